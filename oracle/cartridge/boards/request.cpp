#include "cartridge/boards/request.hpp"

#include <algorithm>
#include <cctype>

#include "cartridge/chips/chips.hpp"
#include "cartridge/loader/header.hpp"

namespace nesconform::oracle {
namespace {

std::optional<Family> familyOfMapper(int mapper) {
    switch (mapper) {
        case 0: return Family::Nrom;
        case 1:
        case kMmc1aMapper: return Family::Mmc1;
        case 3: return Family::Cnrom;
        case 5: return Family::Mmc5;
        default: return std::nullopt;
    }
}

std::string inQuotes(std::string_view name) {
    std::string text = "'";
    for (const unsigned char c : name) text += std::iscntrl(c) != 0 ? '?' : static_cast<char>(c);
    return text + "'";
}

const CatalogueEntry& findEntry(std::string_view name) {
    const auto sameLetter = [](unsigned char given, char known) {
        return std::tolower(given) == known;
    };
    std::string known;
    for (const CatalogueEntry& entry : boardCatalogue()) {
        if (std::ranges::equal(name, entry.name, sameLetter)) return entry;
        known.append(known.empty() ? "" : ", ").append(entry.name);
    }
    throw RomError("unknown board " + inQuotes(name) + "; the boards are " + known);
}

std::vector<const CatalogueEntry*> findEntries(std::string_view names) {
    std::vector<const CatalogueEntry*> entries;
    for (std::size_t start = 0; !names.empty() && start <= names.size();) {
        const std::size_t end = std::min(names.find(',', start), names.size());
        std::string_view name = names.substr(start, end - start);
        while (name.starts_with(' ')) name.remove_prefix(1);
        while (name.ends_with(' ')) name.remove_suffix(1);
        const CatalogueEntry* entry = &findEntry(name);
        if (std::ranges::count(entries, entry) == 0) entries.push_back(entry);
        start = end + 1;
    }
    return entries;
}

void requireCompatible(const CatalogueEntry& a, const CatalogueEntry& b) {
    if (a.family != b.family || (a.circuit && b.circuit) || (a.mmc1Revision && b.mmc1Revision) ||
        (a.mmc5Revision && b.mmc5Revision && a.mmc5Revision != b.mmc5Revision) ||
        (a.splitWiring && b.splitWiring)) {
        throw RomError("boards " + inQuotes(a.name) + " and " + inQuotes(b.name) +
                       " contradict each other");
    }
}

void requireRoom(const std::string& board, const Circuit& circuit, const RomImage& rom) {
    const auto require = [&board](const char* memory, std::size_t size, std::size_t limit) {
        if (size <= limit * k1K) return;
        throw RomError(board + " takes at most " + std::to_string(limit) + "K of " + memory +
                       ", and the ROM has " + std::to_string((size + k1K - 1) / k1K) + "K");
    };
    require("PRG", rom.prg.size(), circuit.maxPrg);
    // Spare CHR RAM does no harm, but spare ROM is content that the program would never find.
    require("CHR", rom.chr.size(), circuit.maxChr);
}

void requireAddressable(Family family, const RomImage& rom) {
    switch (family) {
        case Family::Nrom: return requireRoom("NROM", {32, 8}, rom);
        case Family::Cnrom: return requireRoom("CNROM", {32, 2048}, rom);
        case Family::Mmc1: return requireRoom("the MMC1", {512, 128}, rom);
        case Family::Mmc5: return requireRoom("the MMC5", {1024, 1024}, rom);
        case Family::MapperD: return requireRoom("Mapper D", {1024, 1024}, rom);
    }
}

void requireSuitable(const CatalogueEntry& entry, const RomImage& rom) {
    const std::string board = "board " + inQuotes(entry.name);
    if (entry.family != Family::MapperD && entry.family != familyOfMapper(rom.mapper)) {
        throw RomError(board + " contradicts the header's mapper " + std::to_string(rom.mapper));
    }
    if (entry.circuit) requireRoom(board, *entry.circuit, rom);
}

/// parseRom never gives these, but a program may fill in an image itself.
void requireWellFormed(const RomImage& rom) {
    if (rom.prg.empty()) throw RomError("the image has no PRG ROM");
    if (!rom.trainer.empty() && rom.trainer.size() != kTrainerSize)
        throw RomError("a trainer is 512 bytes, not " + std::to_string(rom.trainer.size()));
    for (const auto& sizes : {rom.prgRam, rom.chrRam}) {
        if (sizes && std::max(sizes->plain, sizes->battery) > kMaxRomFileSize)
            throw RomError("the image asks for more RAM than any header can");
    }
}

Family headerFamily(const RomImage& rom) {
    if (const auto family = familyOfMapper(rom.mapper)) return *family;
    throw RomError("unsupported mapper " + std::to_string(rom.mapper) +
                   "; supported are 0 (NROM), 1 (MMC1), 3 (CNROM), 5 (MMC5) and 155 (MMC1A)");
}

}  // namespace

CatalogueEntry resolveBoard(const RomImage& rom, std::string_view names) {
    requireWellFormed(rom);
    const std::vector<const CatalogueEntry*> entries = findEntries(names);
    for (std::size_t later = 1; later < entries.size(); ++later) {
        for (std::size_t i = 0; i < later; ++i) requireCompatible(*entries[i], *entries[later]);
    }
    CatalogueEntry merged{{}, {}, entries.empty() ? headerFamily(rom) : entries.front()->family};
    for (const CatalogueEntry* entry : entries) {
        requireSuitable(*entry, rom);
        if (entry->circuit) merged.circuit = entry->circuit;
        if (entry->mmc1Revision) merged.mmc1Revision = entry->mmc1Revision;
        if (entry->mmc5Revision) merged.mmc5Revision = entry->mmc5Revision;
        if (entry->splitWiring) merged.splitWiring = entry->splitWiring;
        if (entry->pinPullUps) merged.pinPullUps = true;
    }
    requireAddressable(merged.family, rom);
    return merged;
}

RamSizes circuitRam(const Circuit& circuit, const RomImage& rom) {
    const bool battery = rom.battery || (rom.prgRam && rom.prgRam->battery != 0);
    const std::size_t kept = battery ? circuit.batteryRam : 0;
    return {.plain = (circuit.ram - kept) * k1K, .battery = kept * k1K};
}

}  // namespace nesconform::oracle
