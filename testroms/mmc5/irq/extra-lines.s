; Whether a program can make the chip count more scanlines than the PPU draws.

.include "mmc5/lib/irq.inc"

time_limit 60

BUSY_LINES      = 8
TO_HBLANK       = 40            ; cycles from where render_to returns
EARLY_TARGET    = 200
LATE_TARGET     = 220

; Each sprite's fetch opens with two equal nametable reads. A read for $2007 between them may take
; the byte just read as its address's low half, so every byte here is the low half of its own address.
observe "mmc5.irq.2007-read-adds-lines"
        needs_scanlines
        set_ppu_address NAMETABLE
        ldx #0
        ldy #>NAMETABLE_SIZE
fill:   stx PPU_DATA
        inx
        bne fill
        dey
        bne fill

        write IRQ_SCANLINE, EARLY_TARGET
        render_to STEP_LINE
        delay_cycles ::TO_HBLANK
        ldy #BUSY_LINES
        ; With the lines' own drift, reads 21 dots apart meet each dot of a sprite's fetch.
busy:
    .repeat 3
        bit PPU_DATA
        delay_cycles 3
    .endrepeat
        pass_lines 1
        delay_cycles ::LINE_ALLOWANCE - 3 * 7 - 5
        dey
        bne busy

        ldy #STEP_LINE + BUSY_LINES
        jsr find_match
        write IRQ_SCANLINE, LATE_TARGET
        jsr wait_vblank
        lda IRQ_STATUS
        and #IRQ_PENDING
        sta at
        write got + 1, 0
        sta at + 1
        report_word "after reads of $2007 among the sprite fetches, $5203 = 200 matched on line {got}, and a later match's flag was {at:byte} in vblank ($00 after a 241st line, or if reading $2002 acknowledges)"
