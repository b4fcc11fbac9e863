// A workload's recorded CPU accesses, replayed with no 6502 and with the PPU at rest.

#include "console/bus.hpp"
#include "recording.hpp"

namespace nesconform::bench {
namespace {

using oracle::BusEvent;

void replayOnBus(benchmark::State& state, const std::string& workload,
                 const std::function<bool(const BusEvent&)>& wanted, const auto& access) {
    oracle::Console console = warmedUp(workload);
    const std::vector<BusEvent> events = recordFrame(console, wanted);
    const auto bus = std::make_unique<oracle::Bus>(console.cartridge(), oracle::PowerOn{});
    std::vector<std::int16_t> sound;
    for ([[maybe_unused]] const auto iteration : state) {
        if (!onExactPath(state)) bus->startFastPath();
        for (const BusEvent& event : events) access(*bus, event);
        bus->stopFastPath();
        bus->resampler().takeSamples(sound);
    }
    state.SetItemsProcessed(state.iterations() * std::ssize(events));
}

auto memoryAccesses(BusEvent::Kind kind) {
    return [kind](const BusEvent& event) {
        return event.kind == kind && event.location.chip != oracle::Chip::Nothing;
    };
}

void cpuReads(benchmark::State& state) {
    replayOnBus(state, "game-mix", memoryAccesses(BusEvent::Kind::CpuRead),
                [](oracle::Bus& bus, const BusEvent& event) {
                    benchmark::DoNotOptimize(bus.read(event.address));
                });
}
BENCHMARK(cpuReads)->Apply(onBothPaths);

void cpuWrites(benchmark::State& state) {
    replayOnBus(
        state, "game-mix", memoryAccesses(BusEvent::Kind::CpuWrite),
        [](oracle::Bus& bus, const BusEvent& event) { bus.write(event.address, event.data); });
}
BENCHMARK(cpuWrites)->Apply(onBothPaths);

void bankSwitches(benchmark::State& state, const std::string& workload, unsigned first,
                  unsigned last) {
    const auto wanted = [=](const BusEvent& event) {
        return event.kind == BusEvent::Kind::CpuWrite && event.address >= first &&
               event.address <= last;
    };
    replayOnBus(state, workload, wanted, [](oracle::Bus& bus, const BusEvent& event) {
        // The MMC1 ignores a write that follows another at once.
        bus.read(0);
        bus.write(event.address, event.data);
    });
}
BENCHMARK_CAPTURE(bankSwitches, mmc5Prg, "prg-switch", 0x5113, 0x5117)->Apply(onBothPaths);
BENCHMARK_CAPTURE(bankSwitches, mmc5Chr, "game-mix", 0x5120, 0x512B)->Apply(onBothPaths);
BENCHMARK_CAPTURE(bankSwitches, mmc1, "mmc1-writes", 0x8000, 0xFFFF)->Apply(onBothPaths);

}  // namespace
}  // namespace nesconform::bench
