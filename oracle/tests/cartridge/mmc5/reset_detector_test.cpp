#include <gtest/gtest.h>

#include "tests/cartridge/support/bare_mmc5.hpp"

namespace nesconform::oracle::test {
namespace {

TEST(Mmc5Reset, DisablesTheScanlineIrqAndKeepsTheRestOfIt) {
    Exrom cart;
    cart.write({{kIrqTarget, 1}, {kIrqStatus, kPending}});
    cart.startFrame();
    cart.lines(2);
    ASSERT_TRUE(cart->irq());
    cart->m2Gap();
    EXPECT_FALSE(cart->irq());
    cart.write(kIrqStatus, kPending);
    EXPECT_TRUE(cart->irq());
}

TEST(Mmc5Reset, ClearsTheTimerAndItsIrq) {
    for (const int count : {1, 100}) {
        Exrom cart;
        cart.write(kTimerLow, count);
        cart.wait(2);
        cart->m2Gap();
        cart.wait(200);
        EXPECT_FALSE(cart->irq());
        EXPECT_EQ(cart.read(kTimerLow), 0);
    }
}

TEST(Mmc5Reset, BringsBackTheLastBankAndLocksRamButKeepsTheOtherBanks) {
    Exrom cart;
    cart.unlockRam();
    cart.write({{kPrgBank8000, kRom | 1}, {kPrgBankA000, kRom | 2}, {kPrgBankC000, kRom | 3}});
    const Banks before = cart.prgBanks(k8K);
    cart.write({{kPrgMode, 0}, {kPrgBankE000, 4}, {0x6000, 0x12}});
    cart->m2Gap();
    cart.write(0x6000, 0x34);
    EXPECT_EQ(cart.read(0x6000), 0x12);
    EXPECT_EQ(cart.prgBanks(k8K), before);
}

TEST(Mmc5Reset, RamChipEnableReflectsIt) {
    BareMmc5 cart;
    EXPECT_TRUE(cart.chip().ramChipEnable());
    cart->m2Gap();
    EXPECT_FALSE(cart.chip().ramChipEnable());
    cart.wait(1);
    EXPECT_TRUE(cart.chip().ramChipEnable());
}

TEST(Mmc5Reset, LossOfAvccLatchesItUntilAGapInM2) {
    BareMmc5 cart;
    cart.chip().setSupplies({.avccPresent = false});
    cart->m2Gap();
    EXPECT_EQ(cart.read(0x6000), kOpenBus);
    cart.chip().setSupplies({});
    EXPECT_EQ(cart.read(0x6000), kOpenBus);
    cart->m2Gap();
    EXPECT_EQ(cart.read(0x6000), 0);
}

TEST(Mmc5Reset, ASupplyOutOfToleranceProtectsRam) {
    BareMmc5 cart;
    cart.unlockRam();
    cart.chip().setSupplies({.vccInTolerance = false});
    cart.write(0x6000, 1);
    EXPECT_EQ(cart.read(0x6000), 0);
    cart.chip().setSupplies({});
    cart.write(0x6000, 1);
    EXPECT_EQ(cart.read(0x6000), 1);
}

}  // namespace
}  // namespace nesconform::oracle::test
