#include <gtest/gtest.h>

#include "tests/cartridge/support/slot.hpp"

namespace nesconform::oracle::test {
namespace {

TEST(Boards, EveryListedNameBuilds) {
    for (const BoardName& board : boardNames()) {
        EXPECT_TRUE(refusal(taggedRom(1, 32, 8), board.name).empty() ||
                    refusal(taggedRom(5, 32, 8), board.name).empty())
            << board.name;
    }
}

TEST(Boards, NamesCombineInAnyCase) {
    EXPECT_EQ(refusal(taggedRom(5, 32, 8), "ETROM, mmc5,mmc5-sl,mmc5"), "");
}

TEST(Boards, AnUnsupportedMapperListsTheSupportedUnlessItIsMapperD) {
    EXPECT_EQ(refusal(taggedRom(4, 32, 8)),
              "unsupported mapper 4; supported are 0 (NROM), 1 (MMC1), 3 (CNROM), 5 (MMC5) and "
              "155 (MMC1A)");
    EXPECT_EQ(refusal(taggedRom(4, 32, 8), "mapper-d"), "");
}

TEST(Boards, AnUnknownNameListsTheKnownOnOneLine) {
    const RomImage rom = taggedRom(1, 32, 8);
    EXPECT_TRUE(refusal(rom, "sn\nrom").starts_with("unknown board 'sn?rom'; the boards are mmc5"));
    EXPECT_TRUE(refusal(rom, "snrom,").starts_with("unknown board ''"));
}

TEST(Boards, ContradictionsAreNamed) {
    const RomImage rom = taggedRom(1, 512, 16);
    EXPECT_EQ(refusal(rom, "mmc1a,mmc1c"), "boards 'mmc1a' and 'mmc1c' contradict each other");
    for (const char* names : {"snrom,sorom", "mmc5,mmc5a", "mmc5-cl,mmc5-sl", "mapper-d,mmc1a"}) {
        EXPECT_TRUE(refusal(rom, names).ends_with("contradict each other")) << names;
    }
    EXPECT_EQ(refusal(rom, "ekrom"), "board 'ekrom' contradicts the header's mapper 1");
    EXPECT_EQ(refusal(rom, "skrom"),
              "board 'skrom' takes at most 256K of PRG, and the ROM has 512K");
    EXPECT_EQ(refusal(rom, "surom"), "board 'surom' takes at most 8K of CHR, and the ROM has 16K");
}

TEST(Boards, TwoNamesOfOneRevisionAgree) {
    EXPECT_NO_THROW(makeCartridge(taggedRom(5, 32, 8), "mmc5a,mmc5a-pull-ups"));
}

TEST(Boards, AnImageThatNoFileCouldGiveIsRefused) {
    RomImage rom = taggedRom(5, 32, 8);
    rom.prgRam = {12 * 1024, 2 * 1024};
    EXPECT_EQ(refusal(rom), "the size of a RAM chip is a power of two");
    rom.chrRam = {std::size_t{1} << 50, 0};
    EXPECT_EQ(refusal(rom), "the image asks for more RAM than any header can");
    rom.trainer.resize(5000);
    EXPECT_EQ(refusal(rom), "a trainer is 512 bytes, not 5000");
    rom.prg.clear();
    EXPECT_EQ(refusal(rom), "the image has no PRG ROM");
}

TEST(Boards, MemoryThatTheMapperCannotAddressIsRefused) {
    EXPECT_TRUE(
        refusal(taggedRom(5, 32, 8, 256)).starts_with("the header asks for 256K of PRG RAM"));
    EXPECT_EQ(refusal(taggedRom(5, 2048, 8)),
              "the MMC5 takes at most 1024K of PRG, and the ROM has 2048K");
    EXPECT_EQ(refusal(taggedRom(1, 32, 256)),
              "the MMC1 takes at most 128K of CHR, and the ROM has 256K");
    EXPECT_EQ(refusal(taggedRom(0, 64, 8)), "NROM takes at most 32K of PRG, and the ROM has 64K");
}

}  // namespace
}  // namespace nesconform::oracle::test
