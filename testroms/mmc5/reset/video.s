; What the reset button does to the registers that choose what is drawn.

.include "mmc5/split/split.inc"

time_limit 300

SPLIT_TILES = 37                ; a 4K bank

check_reset "mmc5.reset.keeps-other-registers", "chr"
        write CHR_MODE, 2
        jsr write_set_a
        await_reset
        expect_ppudata_banks A_BANKS_2K

; One write chooses set B, and its other banks must have been kept. The console's own $2000 may or
; may not outlast the button, but only $2007 is used here.
.macro expect_set_b when
        jsr enter_vblank
        write CHR_SET_B, B_FIRST_BANK
        lda #>$0C00
        jsr read_chr_bank
        expect_word B_BANK_8K, .concat("wanted 1K bank {wanted}, from $512B, at PPU $0C00 ", when, ", got {got:bank}")
        write PPU_MASK, 0
.endmacro

check_reset "mmc5.reset.keeps-other-registers", "8x16"
        write PPU_CTRL, CTRL_8X16
        write_a_then_b 3
        expect_set_b "with 8x16 sprites, before the reset"
        await_reset
        expect_set_b "after a reset with 8x16 sprites"

check_reset "mmc5.reset.keeps-other-registers", "5202"
        begin_split LEFT_SPLIT, TILE_BLANK
        put_split_tile STAGE_COLUMN, STAGE_ROW, TILE_ID
        write SPLIT_BANK, SPLIT_TILES
        expect_background_bank SPLIT_TILES * 4, "the split, before the reset"
        await_reset
        write SPLIT_MODE, LEFT_SPLIT
        put_split_tile STAGE_COLUMN, STAGE_ROW, TILE_ID
        expect_background_bank SPLIT_TILES * 4, "the split, with $5202 = 37 written before a reset"

observe "mmc5.reset.restores-registers", "5130"
        write CHR_UPPER_BITS, 3
        await_reset
        write CHR_MODE, 3
        write CHR_SET_A, 9
        lda #>$0000
        jsr read_chr_bank
        report_word "a write of 9 to $5120 gave 1K {got:bank} after a reset with $5130 = 3: 777 if that is kept"

observe "mmc5.reset.restores-registers", "5200"
        begin_split LEFT_SPLIT, TILE_SOLID_1
        await_reset
        write EXRAM_MODE, EXRAM_NAMETABLE
        report_spot "{got} (1 if the split is still on after a reset)"

observe "mmc5.reset.restores-registers", "5201"
        begin_split LEFT_SPLIT, TILE_BLANK
        write SPLIT_SCROLL, 4 * 8
        await_reset
        write SPLIT_MODE, LEFT_SPLIT
        put_split_tile STAGE_COLUMN, STAGE_ROW, TILE_SOLID_1
        aim STAGE_X, STAGE_Y + 7
        report_spot "{got} (1 if the split's scroll is 0 after a reset with 32 in $5201)"
