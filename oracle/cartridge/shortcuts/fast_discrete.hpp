#pragma once

#include <type_traits>

#include "cartridge/discrete/cnrom.hpp"
#include "cartridge/mapper_d/mapper_d.hpp"
#include "cartridge/shortcuts/plain_reads.hpp"
#include "cartridge/shortcuts/shortcuts.hpp"

namespace nesconform::oracle {

/// NROM, CNROM or Mapper D, with shortcuts.
template <class Base>
class FastDiscrete final : public Base, public Shortcuts {
public:
    using Base::Base;

    [[nodiscard]] bool available() const override { return hasWholeChr(board().chips_); }

    void mapPages(CpuPages& pages, CpuPages& /*overheard*/) override {
        for (unsigned start = kPrgRamStart; start <= 0xFFFF; start += k8K) {
            pages.map(start, k8K, board().cpu_.covering(start));
        }
    }

    [[nodiscard]] unsigned concerns(std::uint16_t address, bool write) const override {
        if constexpr (std::is_same_v<Base, Cnrom>) {
            return write && address >= kPrgRomStart ? concern::kPpuBus : 0;
        } else if constexpr (std::is_same_v<Base, MapperD>) {
            return write && MapperD::reachesLatches(address) ? concern::kPages : 0;
        } else {
            static_assert(std::is_same_v<Base, DiscreteBoard>, "say what this board's writes do");
            return 0;
        }
    }

    void readTiles(const TileRun& run) override {
        const auto nametable = [&](unsigned address) {
            const Ciram page = board().ciramPage(address);
            return page != Ciram::Off ? ciramPageOf(run, page)
                                      : board().nametables_.bytes + (address & (kPpuA11 | kPpuA10));
        };
        readPlainTiles(run, nametable, patternWindow());
    }
    void readSprites(std::span<SpriteReads> sprites) override {
        readPlainSprites(sprites, patternWindow());
    }

private:
    Shortcuts* shortcuts() override { return this; }

    [[nodiscard]] const DiscreteBoard& board() const { return *this; }
    [[nodiscard]] auto patternWindow() const {
        return [window = board().patterns_](std::uint16_t) { return window; };
    }
};

}  // namespace nesconform::oracle
