#include <gtest/gtest.h>

#include "tests/cartridge/support/exrom.hpp"

namespace nesconform::oracle::test {
namespace {

constexpr std::uint8_t kPcmReadMode = 0x01;

float pcmLevel(int value) {
    constexpr float kApuDmcAt127 = 0.57426F;
    return -kApuDmcAt127 * value / 127;
}

TEST(Mmc5Pcm, PowersUpReadingAs01) {
    EXPECT_EQ(Exrom().read(kPcmControl), 0x01);
}

TEST(Mmc5Pcm, PowersUpDeafToReads) {
    Exrom cart;
    ASSERT_NE(cart.read(0x8000), 0);
    EXPECT_EQ(cart->audio(), 0);
}

TEST(Mmc5Pcm, WriteModeIsLinearInvertedAndDeafToReads) {
    Exrom cart;
    cart.write(kPcmControl, 0);
    for (const int value : {1, 127, 255}) {
        cart.write(kPcmData, value);
        cart.read(0x8000);
        EXPECT_NEAR(cart->audio(), pcmLevel(value), 1e-4);
    }
}

TEST(Mmc5Pcm, ReadModeTakesOnlyReadsOf8000ToBFFF) {
    Exrom cart;
    cart.write({{kPcmControl, kPcmReadMode}, {kPrgBank8000, kRom | 1}, {kPrgBankA000, kRom | 2}});
    for (const std::uint16_t address : {0x8000, 0xBFFF}) {
        const std::uint8_t sample = cart.read(address);
        cart.read(0xC000);
        cart.read(0x7FFF);
        cart.write({{kPcmData, 99}, {0x8000, 99}});
        EXPECT_NEAR(cart->audio(), pcmLevel(sample), 1e-4);
    }
}

TEST(Mmc5Pcm, ZeroTripsTheIrqAndLeavesTheDac) {
    Exrom cart;
    cart.write({{kPcmControl, kPending}, {kPcmData, 50}, {kPcmData, 0}});
    EXPECT_TRUE(cart->irq());
    EXPECT_NEAR(cart->audio(), pcmLevel(50), 1e-4);
    EXPECT_EQ(cart.read(kPcmControl), kPending | mmc5::kRevisionBit);
    EXPECT_FALSE(cart->irq());
    cart.write({{kPcmData, 0}, {kPcmData, 1}});
    EXPECT_FALSE(cart->irq());
}

TEST(Mmc5Pcm, ATripWaitsForTheEnableUnlessRead) {
    Exrom cart;
    cart.write({{kPrgBank8000, kRom}, {kPcmControl, kPcmReadMode}});
    ASSERT_EQ(cart.read(0x8000), 0);
    EXPECT_FALSE(cart->irq());
    cart.write(kPcmControl, kPending);
    EXPECT_TRUE(cart->irq());
    cart.write(kPcmControl, 0);
    EXPECT_EQ(cart.read(kPcmControl), mmc5::kRevisionBit);
    cart.write(kPcmControl, kPending);
    EXPECT_FALSE(cart->irq());
}

}  // namespace
}  // namespace nesconform::oracle::test
