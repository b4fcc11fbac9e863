// Steps the oracle through a small MMC5 program, using only the installed headers.

#include <algorithm>
#include <array>
#include <cstdint>
#include <cstdio>
#include <memory>
#include <vector>

#include <nesconform/oracle/boards.hpp>
#include <nesconform/oracle/bus_observer.hpp>
#include <nesconform/oracle/console.hpp>

namespace oracle = nesconform::oracle;

namespace {

struct WriteCounter final : oracle::BusObserver {
    void onEvent(const oracle::BusEvent& event) override {
        if (event.kind == oracle::BusEvent::Kind::CpuWrite) ++writes;
    }
    int writes = 0;
};

/// A cartridge of one's own, on which every read is a NOP.
struct Nops final : oracle::Cartridge {
    std::uint8_t cpuRead(std::uint16_t address, std::uint8_t bus) override {
        return peek(address, bus);
    }
    void cpuWrite(std::uint16_t /*address*/, std::uint8_t /*value*/) override {}
    oracle::PpuReply ppuRead(std::uint16_t /*address*/, std::uint8_t bus) override { return {bus}; }
    oracle::Ciram ppuWrite(std::uint16_t /*address*/, std::uint8_t /*value*/) override {
        return oracle::Ciram::Off;
    }
    [[nodiscard]] std::uint8_t peek(std::uint16_t /*address*/,
                                    std::uint8_t /*bus*/) const override {
        return 0xEA;
    }
};

/// LDA #12; STA $5205; STA $5206; LDA $5205; STA $10
constexpr std::array<std::uint8_t, 13> kSquareTwelve{0xA9, 12,   0x8D, 0x05, 0x52, 0x8D, 0x06,
                                                     0x52, 0xAD, 0x05, 0x52, 0x85, 0x10};

}  // namespace

int main() {
    oracle::RomImage rom;
    rom.mapper = 5;
    rom.chr.resize(0x2000);
    rom.prg.resize(0x4000);
    std::ranges::copy(kSquareTwelve, rom.prg.begin() + 0x2000);
    rom.prg[0x3FFD] = 0xE0;

    oracle::Console console(oracle::makeCartridge(rom), {rom.region, 0, {}});
    WriteCounter counter;
    console.observeBus(&counter);
    for (int instruction = 0; instruction < 5; ++instruction) console.step();

    oracle::Console own(std::make_unique<Nops>());
    own.step();
    if (own.registers().pc != 0xEAEB) return 1;

    std::printf("12 x 12 = %d, in %d writes\n", console.peek(0x10), counter.writes);
    return console.peek(0x10) == 144 && counter.writes == 3 ? 0 : 1;
}
