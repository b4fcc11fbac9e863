#include <array>
#include <bit>
#include <string_view>

#include "cartridge/chips/chips.hpp"
#include "cartridge/loader/header.hpp"

namespace nesconform::oracle {
namespace {

struct ForeignFormat {
    std::string_view magic;
    std::string_view name;
};

constexpr std::array<ForeignFormat, 9> kForeignFormats{{
    {"FDS\x1A", "an FDS disk image"},
    {"\x01*NINTENDO-HVC*", "an FDS disk image"},
    {"NESM\x1A", "an NSF music file"},
    {"NSFE", "an NSFe music file"},
    {"UNIF", "a UNIF file"},
    {"PK\x03\x04", "a zip archive"},
    {"7z\xBC\xAF", "a 7z archive"},
    {"Rar!\x1A", "a RAR archive"},
    {"\x1F\x8B\x08", "a gzip archive"},
}};

bool startsWith(std::span<const std::uint8_t> file, std::string_view magic) {
    return std::string_view(reinterpret_cast<const char*>(file.data()), file.size())
        .starts_with(magic);
}

void requireLength(std::span<const std::uint8_t> file, std::uint64_t wanted) {
    if (file.size() >= wanted) return;
    throw RomError("the file is truncated: wanted " + std::to_string(wanted) + " bytes, found " +
                   std::to_string(file.size()));
}

void requireWithinLimit(const std::string& what, std::uint64_t size) {
    if (size <= kMaxRomFileSize) return;
    throw RomError(what + " is over the limit of " + std::to_string(kMaxRomFileSize >> 20) +
                   " MiB");
}

void requireHeader(std::span<const std::uint8_t> file) {
    if (file.empty()) throw RomError("the file is empty");
    for (const ForeignFormat& format : kForeignFormats) {
        if (!startsWith(file, format.magic)) continue;
        throw RomError("this is " + std::string(format.name) + ", not an iNES or NES 2.0 ROM");
    }
    if (!startsWith(file, "NES\x1A")) {
        throw RomError("the file has no iNES header: it is headerless, or not a NES ROM");
    }
    requireLength(file, kHeaderSize);
}

void noteOddSize(RomImage& rom, const std::string& name, std::size_t size) {
    if (size == 0 || std::has_single_bit(size)) return;
    rom.notes.push_back("The " + name + " size is not a power of two; its last part repeats.");
}

void settleChr(RomImage& rom) {
    const bool asksForRam = rom.chrRam && totalSize(*rom.chrRam) != 0;
    if (!rom.chr.empty() && asksForRam) {
        rom.notes.emplace_back("The header has both CHR ROM and CHR RAM; the RAM is ignored.");
    } else if (rom.chr.empty() && !asksForRam) {
        rom.chrRam.reset();
        rom.notes.emplace_back("There is no CHR ROM and no CHR RAM size; 8K of RAM is assumed.");
    }
}

}  // namespace

RomImage parseRom(std::span<const std::uint8_t> file) {
    requireWithinLimit("the file", file.size());
    requireHeader(file);
    RomImage rom;
    const RomLayout layout = readHeader(file, rom);
    if (layout.prg == 0) throw RomError("the header says that there is no PRG ROM");
    requireWithinLimit("the ROM size in the header", layout.fileSize());
    requireLength(file, layout.fileSize());

    std::span<const std::uint8_t> rest = file.subspan(kHeaderSize);
    const auto take = [&rest](std::vector<std::uint8_t>& part, std::size_t size) {
        part.assign(rest.data(), rest.data() + size);
        rest = rest.subspan(size);
    };
    take(rom.trainer, layout.trainer);
    take(rom.prg, layout.prg);
    take(rom.chr, layout.chr);

    if (!rom.trainer.empty()) {
        rom.notes.emplace_back("The trainer is loaded at $7000 if the board has RAM there.");
    }
    if (!rest.empty()) {
        rom.notes.push_back(std::to_string(rest.size()) + " bytes after the ROM data are ignored.");
    }
    noteOddSize(rom, "PRG ROM", rom.prg.size());
    noteOddSize(rom, "CHR ROM", rom.chr.size());
    settleChr(rom);
    return rom;
}

}  // namespace nesconform::oracle
