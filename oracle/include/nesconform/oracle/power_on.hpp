#pragma once

#include <cstdint>
#include <span>

namespace nesconform::oracle {

enum class Region { Ntsc, Pal, Dendy };

/// What volatile memory holds when power arrives.
struct RamFill {
    enum class Pattern { Zeros, Ones, Seeded };

    Pattern pattern = Pattern::Zeros;
    std::uint64_t seed = 0;

    /// Fills one memory chip. Chips given different `chip` numbers get different seeded bytes.
    /// Which numbers the oracle gives its own chips is not promised.
    void apply(std::span<std::uint8_t> memory, std::uint32_t chip) const;
};

/// Everything that differs between two power-ups of real consoles.
struct PowerOn {
    Region region = Region::Ntsc;
    /// The phase of the PPU's clock against the CPU's, from 0 to alignmentCount(region) - 1.
    int alignment = 0;
    /// For the console's own memories. makeCartridge takes the cartridge's.
    RamFill ramFill;
};

/// How many distinct CPU/PPU clock phases a console of `region` can power up in.
int alignmentCount(Region region);

}  // namespace nesconform::oracle
