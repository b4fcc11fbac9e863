; What the harness needs of an MMC5 board.

.include "mmc5_registers.inc"

; The state in which each check starts: PRG mode 3 with ROM banks 0, 1, 2 and the last; RAM bank 0
; at $6000, unlocked; 1K CHR banks 0-7 in set A, written last, and 0-3 in set B; CIRAM page 0 in
; every nametable; ExRAM as plain memory; no split, IRQ, timer or sound.
routine board_reset
        write_each settings
        bit IRQ_STATUS
        bit TIMER_STATUS
        bit PCM_CONTROL
        rts

settings:
        setting TIMER_HIGH, 0
        setting TIMER_LOW, 0
        setting PCM_CONTROL, 0
        setting MMC5_SOUND_STATUS, 0
        ; The mode goes first: the sources disagree on whether an unused bank register takes a write.
        setting PRG_MODE, 3
        setting PRG_BANK_8000, ROM | 0
        setting PRG_BANK_A000, ROM | 1
        setting PRG_BANK_C000, ROM | 2
        setting PRG_BANK_E000, $FF
        setting PRG_BANK_6000, 0
        setting RAM_PROTECT_1, UNLOCK_1
        setting RAM_PROTECT_2, UNLOCK_2
        setting CHR_MODE, 3
        setting CHR_UPPER_BITS, 0
    .repeat 4, bank
        setting CHR_SET_B + bank, bank
    .endrepeat
    .repeat 8, bank
        setting CHR_SET_A + bank, bank
    .endrepeat
        setting EXRAM_MODE, EXRAM_READ_WRITE
        setting NAMETABLE_MAP, ALL_NAMETABLES * FROM_CIRAM_0
        setting FILL_TILE, 0
        setting FILL_COLOUR, 0
        setting SPLIT_MODE, 0
        setting SPLIT_SCROLL, 0
        setting SPLIT_BANK, 0
        setting IRQ_SCANLINE, 0
        setting IRQ_STATUS, 0
        end_settings
end_routine
