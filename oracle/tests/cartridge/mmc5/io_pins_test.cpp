#include <gtest/gtest.h>

#include "tests/cartridge/support/bare_mmc5.hpp"

namespace nesconform::oracle::test {
namespace {

constexpr std::uint8_t kCl3 = 0x40;
constexpr std::uint8_t kSl3 = 0x80;

TEST(Mmc5IoPins, PowerUpAsInputs) {
    BareMmc5 cart;
    cart.write(kPinData, kCl3);
    cart.chip().ioPins().driveFromBoard(kSl3);
    EXPECT_EQ(cart.read(kPinData), kSl3);
}

TEST(Mmc5IoPins, OutputsStartLowAndFollow5208) {
    BareMmc5 cart;
    cart.chip().ioPins().driveFromBoard(kCl3 | kSl3);
    cart.write(kPinControl, kSl3);
    EXPECT_EQ(cart.chip().ioPins().levels(), kSl3);
    cart.write({{kPinControl, 0}, {kPinData, kCl3}});
    EXPECT_EQ(cart.chip().ioPins().levels(), kCl3);
    EXPECT_EQ(cart.read(kPinData), kCl3);
}

TEST(Mmc5IoPins, Cl3PulsesOnReadsAndSl3OnWritesOf5800To5BFF) {
    BareMmc5 cart;
    const auto& pins = cart.chip().ioPins();
    cart.write({{kPinControl, 0xC3}, {kExRamMode, 0}});
    for (const std::uint16_t address : {0x57FF, 0x5800, 0x5BFF, 0x5C00}) {
        const bool decoded = address == 0x5800 || address == 0x5BFF;
        cart.write(address, 0);
        EXPECT_EQ(pins.levels(), decoded ? kCl3 : kCl3 | kSl3);
        EXPECT_EQ(cart.read(address), kOpenBus);
        EXPECT_EQ(pins.levels(), decoded ? kSl3 : kCl3 | kSl3);
        cart.wait(1);
        EXPECT_EQ(pins.levels(), kCl3 | kSl3);
    }
}

TEST(Mmc5IoPins, EachPinHasItsOwnFunctionBit) {
    BareMmc5 cart;
    cart.write(kPinControl, 1);
    EXPECT_EQ(cart.chip().ioPins().levels(), kCl3);
    cart.write(kPinControl, 2);
    EXPECT_EQ(cart.chip().ioPins().levels(), kSl3);
}

TEST(Mmc5IoPins, InputsReadHighOnlyOnTheBoardWithPullUps) {
    EXPECT_EQ(Exrom("mmc5a").read(kPinData), 0);
    EXPECT_EQ(Exrom("mmc5a-pull-ups").read(kPinData), kCl3 | kSl3);
}

TEST(Mmc5IoPins, TheOriginalRevisionHasNo5208) {
    EXPECT_EQ(Exrom("mmc5").read(kPinData), kOpenBus);
}

}  // namespace
}  // namespace nesconform::oracle::test
