#include <gmock/gmock.h>

#include <stdexcept>

#include "tests/console/rigs.hpp"

namespace nesconform::oracle::console_test {
namespace {

constexpr std::uint8_t kJam = 0x02;

TEST(Console, RefusesWhatNoConsoleHas) {
    EXPECT_THROW(Console(nullptr), std::invalid_argument);
    for (const Region region : {Region::Ntsc, Region::Pal, Region::Dendy}) {
        const int count = alignmentCount(region);
        EXPECT_EQ(count, region == Region::Ntsc ? 4 : 5);
        EXPECT_NO_THROW(ProgramRig({}, powerOnIn(region, count - 1)));
        EXPECT_THROW(ProgramRig({}, powerOnIn(region, count)), std::invalid_argument);
        EXPECT_THROW(ProgramRig({}, powerOnIn(region, -1)), std::invalid_argument);
    }
    EXPECT_THROW(ProgramRig({}).console.setButtons(2, 0), std::invalid_argument);
    EXPECT_THROW(ProgramRig({}).console.watchRam(0x6000, [](auto, auto) {}), std::invalid_argument);
}

TEST(Console, CanBeReadButNotRunAfterAnException) {
    ProgramRig rig({0xA9, 7, 0x85, 0x10});
    rig.console.watchRam(0x10, [](auto, auto) { throw std::runtime_error("a mismatch"); });
    EXPECT_THROW(rig.console.runFrame(), std::runtime_error);
    EXPECT_EQ(rig.console.registers().a, 7);
    EXPECT_THROW(rig.console.step(), std::logic_error);
    EXPECT_THROW(rig.console.runFrame(), std::logic_error);
    EXPECT_THROW(rig.console.reset(), std::logic_error);
}

TEST(Console, RefusesToReplaceAWatcherThatIsRunning) {
    ProgramRig rig({0x85, 0x10});
    rig.console.watchRam(0x10, [&](auto, auto) { rig.console.watchRam(0x10, nullptr); });
    EXPECT_THROW(rig.console.step(), std::logic_error);
}

TEST(Console, FramesLastAsLongAsTheRegionSays) {
    const auto cyclesInSixFrames = [](Region region) {
        ProgramRig rig({kJam}, powerOnIn(region));
        rig.probe.recording = false;
        rig.console.runFrame();
        const std::uint64_t start = rig.console.cycle();
        for (int frame = 0; frame < 6; ++frame) rig.console.runFrame();
        EXPECT_EQ(rig.console.frame(), 7);
        return rig.console.cycle() - start;
    };
    EXPECT_EQ(cyclesInSixFrames(Region::Ntsc), 6 * 262 * 341 / 3);
    EXPECT_EQ(cyclesInSixFrames(Region::Pal), 6 * 312 * 341 * 5 / 16);
    EXPECT_EQ(cyclesInSixFrames(Region::Dendy), 6 * 312 * 341 / 3);
}

TEST(Console, FillsRamAsAsked) {
    PowerOn powerOn;
    powerOn.ramFill.pattern = RamFill::Pattern::Ones;
    EXPECT_THAT(ProgramRig({}, powerOn).console.ram(), testing::Each(0xFF));
}

TEST(Console, ResetStopsM2AndKeepsRamAndRegisters) {
    ProgramRig rig({0xA9, 0x42, 0x85, 0x10, 0x58, kJam});  // LDA #$42, STA $10, CLI
    rig.run(4);
    ASSERT_TRUE(rig.console.jammed());
    rig.probe.events.clear();
    rig.console.reset();
    EXPECT_EQ(rig.probe.take("GRW"), "G R8006 R8006 R01FD R01FC R01FB RFFFC RFFFD");
    EXPECT_FALSE(rig.console.jammed());
    EXPECT_THAT(rig.console.registers(), testing::FieldsAre(0x8000, 0x42, 0, 0, 0xFA, 0x24));
    EXPECT_EQ(rig.console.peek(0x0810), 0x42);
}

TEST(Console, WatcherSeesEachWriteToItsByteWithTheCycle) {
    ProgramRig rig({0xEE, 0x10, 0x08, 0x85, 0x11, 0x85, 0x10});  // INC $0810, STA $11, STA $10
    std::vector<std::pair<std::uint64_t, int>> writes;
    rig.console.watchRam(
        0x10, [&](std::uint64_t cycle, int value) { writes.emplace_back(cycle, value); });
    rig.run(2);
    rig.console.watchRam(0x10, nullptr);
    rig.run(1);
    EXPECT_THAT(writes, testing::ElementsAre(testing::Pair(11, 0), testing::Pair(12, 1)));
}

TEST(Console, KeepsOnlyOneFrameOfSoundWhenStepped) {
    ProgramRig rig({kJam});
    rig.probe.recording = false;
    while (rig.console.frame() < 3) rig.console.step();
    EXPECT_THAT(rig.console.sound().size(), testing::AnyOf(798, 799));
}

}  // namespace
}  // namespace nesconform::oracle::console_test
