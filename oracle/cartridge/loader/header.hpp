#pragma once

#include <cstddef>
#include <cstdint>
#include <span>

#include "nesconform/oracle/rom_image.hpp"

namespace nesconform::oracle {

inline constexpr std::size_t kHeaderSize = 16;
inline constexpr std::size_t kTrainerSize = 512;

/// The sizes of the parts that follow a header, as it claims them.
struct RomLayout {
    std::uint64_t trainer = 0;
    std::uint64_t prg = 0;
    std::uint64_t chr = 0;

    [[nodiscard]] std::uint64_t fileSize() const { return kHeaderSize + trainer + prg + chr; }
};

/// Fills in all of `rom` but its contents. `file` holds at least a header.
RomLayout readHeader(std::span<const std::uint8_t> file, RomImage& rom);

}  // namespace nesconform::oracle
