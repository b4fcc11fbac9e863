#include <bit>

#include "cartridge/boards/request.hpp"
#include "cartridge/chips/chips.hpp"

namespace nesconform::oracle {
namespace {

mmc5::RamLayout exromLayout(const RamSizes& sizes) {
    const std::size_t total = totalSize(sizes);
    // No 16K or 64K SRAM was made, so those sizes mean two chips.
    if (total == k16K || total == 2 * k32K) return {total / 2, total / 2, sizes.battery};
    if (total == 0 || (std::has_single_bit(total) && total <= 4 * k32K)) {
        return {total, 0, sizes.battery};
    }
    if (sizes.battery <= k32K && sizes.plain <= k32K) {
        if (!std::has_single_bit(sizes.battery) || !std::has_single_bit(sizes.plain))
            throw RomError("the size of a RAM chip is a power of two");
        return {sizes.battery, sizes.plain, sizes.battery};
    }
    throw RomError("the header asks for " + std::to_string(total / k1K) +
                   "K of PRG RAM, and an MMC5 takes one chip of up to 128K or two of up to 32K");
}

}  // namespace

mmc5::Config mmc5Config(const RomImage& rom, const CatalogueEntry& request) {
    // Two 32K chips serve every game, and each game keeps its saves in the first.
    const RamSizes superset = rom.battery ? RamSizes{k32K, k32K} : RamSizes{.plain = 2 * k32K};
    mmc5::Config config;
    config.revision = request.mmc5Revision.value_or(config.revision);
    config.splitWiring = request.splitWiring.value_or(config.splitWiring);
    config.pinPullUps = request.pinPullUps;
    config.ram = exromLayout(request.circuit ? circuitRam(*request.circuit, rom)
                                             : rom.prgRam.value_or(superset));
    return config;
}

}  // namespace nesconform::oracle
