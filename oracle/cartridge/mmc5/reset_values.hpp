#pragma once

#include <array>

#include "cartridge/mmc5/registers.hpp"

namespace nesconform::oracle::mmc5 {

struct ResetValue {
    Register address;
    std::uint8_t value;
};

/// The registers that a reset reaches, besides the timer's. Power-on is a reset too.
inline constexpr auto kResetValues = std::to_array<ResetValue>({
    {kPcmControl, 0},
    {kPrgMode, 3},
    {kRamProtect1, 1},
    {kRamProtect2, 2},
    {kExRamMode, 3},
    {kPrgBankE000, 0xFF},
    {kChrUpperBits, 0},
    {kSplitControl, 0},
    {kSplitScroll, 0},
    {kIrqStatus, 0},
    {kPinControl, 0xC0},
    {kPinData, 0},
});

}  // namespace nesconform::oracle::mmc5
