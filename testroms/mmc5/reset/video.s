; What the reset button does to the registers that choose what is drawn.

.include "mmc5/split/split.inc"

time_limit 300

SPLIT_TILES = 37                ; a 4K bank

check_reset "mmc5.reset.keeps-other-registers", "chr"
        write CHR_MODE, 2
        jsr write_set_a
        await_reset
        expect_ppudata_banks A_BANKS_2K

; The console's own $2000 may or may not outlast the button, but only $2007 is used here.
check_reset "mmc5.reset.keeps-other-registers", "2000"
        write PPU_CTRL, CTRL_8X16
        write_a_then_b 3
        await_reset
        jsr enter_vblank
        jsr write_set_b
        expect_ppudata_banks B_BANKS, B_BANKS

check_reset "mmc5.reset.keeps-other-registers", "5202"
        begin_split LEFT_SPLIT, TILE_BLANK
        write SPLIT_BANK, SPLIT_TILES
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
        put_split_tile STAGE_COLUMN, STAGE_ROW, TILE_DOT
        report_spot "{got} (1 if the split's scroll is 0 after a reset with 32 in $5201)"
