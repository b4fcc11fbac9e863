#pragma once

#include <algorithm>

#include "cartridge/mmc1/mmc1.hpp"
#include "cartridge/shortcuts/plain_reads.hpp"
#include "cartridge/shortcuts/shortcuts.hpp"

namespace nesconform::oracle::mmc1 {

/// The reference SxROM board, with shortcuts.
class FastBoard final : public Board<>, public Shortcuts {
public:
    using Board::Board;

    [[nodiscard]] bool available() const override { return hasWholeChr(chips_); }

    void mapPages(CpuPages& pages, CpuPages& /*overheard*/) override {
        for (unsigned start = kPrgRamStart; start <= 0xFFFF; start += k8K) {
            pages.map(start, k8K,
                      followsA12(start) ? Window{} : prg_.windows(false).covering(start));
        }
    }

    [[nodiscard]] unsigned concerns(std::uint16_t address, bool write) const override {
        if (!write || address < kPrgRomStart) return followsA12(address) ? concern::kPpuBus : 0;
        // Only a fifth bit can change what the PPU sees, and not one for the PRG register.
        constexpr std::uint16_t kPrgRegister = 0xE000;
        const bool loadsChr = port_.count_ == SerialPort::kWidth - 1 && address < kPrgRegister;
        return concern::kM2 | concern::kPages | (loadsChr ? concern::kPpuBus : 0);
    }

    /// The serial port remembers a write for two cycles.
    void m2Rises(unsigned count) override {
        for (count = std::min(count, 2U); count != 0; --count) port_.m2Rise();
    }

    void readTiles(const TileRun& run) override {
        const auto nametable = [&](unsigned address) {
            return ciramPageOf(run, chr_.ciramPage(address));
        };
        readPlainTiles(run, nametable,
                       [window = chr_.window(run.patternRow)](std::uint16_t) { return window; });
        ppuAddress(run.patternRow);
    }
    void readSprites(std::span<SpriteReads> sprites) override {
        readPlainSprites(sprites, [this](std::uint16_t address) { return chr_.window(address); });
        ppuAddress(sprites.back().lowPlaneAddress);
    }

private:
    Shortcuts* shortcuts() override { return this; }

    /// Whether a CHR line that the board borrows for this address moves with PPU A12.
    [[nodiscard]] bool followsA12(std::uint16_t address) const {
        return prg_.windows(false).covering(address).bytes !=
               prg_.windows(true).covering(address).bytes;
    }
};

}  // namespace nesconform::oracle::mmc1
