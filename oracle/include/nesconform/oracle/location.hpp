#pragma once

#include <cstdint>

namespace nesconform::oracle {

enum class Chip : std::uint8_t {
    /// A register, an address that selects no memory, or a cartridge that does not say. It is not
    /// None, which Xlib defines as a macro.
    Nothing,
    CpuRam,
    /// The console's nametable RAM.
    Ciram,
    PrgRom,
    PrgRam,
    ChrRom,
    ChrRam,
    /// The RAM of a four-screen board.
    NametableRam,
    ExRam,
    /// The MMC5's fill mode.
    Fill,
};

/// A byte of one of the memories.
struct Location {
    Chip chip = Chip::Nothing;
    std::uint32_t offset = 0;

    bool operator==(const Location&) const = default;
};

}  // namespace nesconform::oracle
