#include "catalogue/kit.hpp"

namespace nesconform::faults {
namespace {

constexpr Byte kTallSprites = 0x20;
/// The address lines that the PPU does not decode.
constexpr Address kPpuMirrors = 0x1FF8;

Mechanism ungated() {
    return mmc5Chr([](auto& e) {
               if (e.kind == Fetch::Kind::Pattern && e.seen.core.tallSprites) e.set = ChrSet::B;
           }) +
           layers([](auto& e) {
               e.split = e.inRegion && e.splitEnabled();
               e.extended = e.exRamMode() == ExRam::Mode::Attributes;
           });
}

}  // namespace

Faults mmc5SnoopFaults() {
    return {
        {"mmc5-snoop-size-heard-late",
         "A return to 8x8 sprites reaches the CHR banks one PPU read late.",
         afterWrite(kPpuCtrl, [](auto& e) { e.now.tallSprites |= e.was.tallSprites; }) +
             afterPpu({0, 0x1FFF},
                      [](auto& e) {
                          if (e.seen.core.tallSprites && (e[kPpuCtrl] & kTallSprites) == 0)
                              e.also = {kPpuCtrl, e[kPpuCtrl]};
                      })},
        {"mmc5-snoop-size-from-bits-3-and-5", "Bit 3 of $2000 is also taken to mean 8x16 sprites.",
         afterWrite(kPpuCtrl, [](auto& e) { e.now.tallSprites |= (e.value & 0x08) != 0; })},
        {"mmc5-snoop-2000-mirrors-heard", "The MMC5 hears writes to the mirrors of $2000.",
         mirrored(kPpuCtrl, kPpuMirrors)},
        {"mmc5-snoop-2001-mirrors-heard", "The MMC5 hears writes to the mirrors of $2001.",
         mirrored(kPpuMask, kPpuMirrors)},
        {"mmc5-snoop-2001-background-only",
         "Only bit 3 of $2001 tells the MMC5 that the PPU renders.",
         beforeWrite(kPpuMask,
                     [](auto& e) {
                         if ((e.value & kShowBackground) == 0) e.value &= ~kShowBits;
                     })},
        {"mmc5-snoop-2001-gates-nothing",
         "Separate 8x16 banks, extended attributes and the split work whatever was last written to "
         "$2001.",
         ungated()},
        {"mmc5-snoop-2001-unheard",
         "Writes to $2001 neither restart the scanline IRQ nor switch off the MMC5's own drawing.",
         ungated() + keepsFrame(afterWrite, kPpuMask)},
        {"mmc5-snoop-asks-ppu",
         "The MMC5 goes by what the PPU holds in $2000 and $2001, so writes to their mirrors "
         "count.",
         mirrored({kPpuCtrl, kPpuMask}, kPpuMirrors)},
        {"mmc5-snoop-missing",
         "The MMC5 overhears no write: it asks the PPU for $2000 and $2001, and $2001 never "
         "restarts the scanline IRQ.",
         mirrored({kPpuCtrl, kPpuMask}, kPpuMirrors) + keepsFrame(afterWrite, kPpuMask)},
    };
}

}  // namespace nesconform::faults
