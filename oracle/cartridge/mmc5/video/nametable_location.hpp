#pragma once

#include "cartridge/chips/chips.hpp"
#include "cartridge/mmc5/video/nametable_format.hpp"

namespace nesconform::oracle::mmc5 {

inline Location exRamAt(std::uint16_t address) {
    return {Chip::ExRam, static_cast<std::uint32_t>(address & kNametableOffsetBits)};
}

/// Stands in for ExRAM, to learn which of its bytes a unit reads first and last.
struct ExRamProbe {
    mutable Location first;
    mutable Location last;

    std::uint8_t ppuRead(std::uint16_t address) const {
        last = exRamAt(address);
        if (first.chip == Chip::Nothing) first = last;
        return 0;
    }
};

/// The memory that $5105 puts at a nametable address.
Location locateNametable(const auto& nametables, std::uint16_t address) {
    const ExRamProbe probe;
    const Ciram page = nametables.ppuRead(address, probe).ciram;
    if (probe.last.chip == Chip::ExRam) return probe.last;
    Location location = page == Ciram::Off ? Location{Chip::Fill} : ciramBank(page);
    location.offset += address & kNametableOffsetBits;
    return location;
}

}  // namespace nesconform::oracle::mmc5
