#pragma once

#include <cstdint>

#include "nesconform/oracle/location.hpp"

namespace nesconform::oracle {

/// One access on either bus, or one edge of an interrupt line. Later versions may add kinds, so
/// ignore one that you do not know.
struct BusEvent {
    enum class Kind : std::uint8_t {
        CpuRead,
        CpuWrite,
        PpuRead,
        PpuWrite,
        /// The cartridge's /IRQ output.
        CartridgeIrq,
        /// The CPU's /IRQ input, which the APU pulls low too.
        CpuIrq,
        Nmi,
    };

    enum class Purpose : std::uint8_t {
        /// Any other cycle of the CPU, a PPU access through $2007, or an edge.
        Plain,
        /// Includes the fetch that an interrupt throws away.
        Opcode,
        /// Either byte of the NMI, reset or IRQ vector, read to enter the handler.
        Vector,
        /// Any cycle for which DMA has halted the CPU.
        Dma,
        /// A PPU access while the PPU renders.
        Rendering,
    };

    Kind kind = Kind::CpuRead;
    Purpose purpose = Purpose::Plain;
    /// 0 for an edge.
    std::uint16_t address = 0;
    /// For an edge, 1 as the line is pulled low and 0 as it is released.
    std::uint8_t data = 0;
    /// The memory at the address. For a CPU write, as it was mapped before the write.
    Location location;

    /// The CPU cycle under way, counted as Console::cycle does.
    std::uint64_t cycle = 0;
    /// Of the last PPU dot that began. `frame` counts finished pictures, so it steps at line 240.
    /// The pre-render line is the last, 261 or 311.
    std::uint64_t frame = 0;
    int scanline = 0;
    int dot = 0;
};

/// Hears every event in order of time, just after it took effect. It may call the Console's const
/// functions, and no others. The registers are then partway through an instruction, and
/// Console::frame moves only as the step ends.
class BusObserver {
public:
    virtual ~BusObserver() = default;
    virtual void onEvent(const BusEvent& event) = 0;
};

}  // namespace nesconform::oracle
