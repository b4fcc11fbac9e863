; Finds out the RAM lock and the ExRAM mode without writing to their registers.

RAM_CELL = $6000 + RAM_SCRATCH

.define EXRAM_KEY "(1 if $5C00 reads as open bus, 2 if it takes a write, 3 if it is read-only)"

; Returns 1 in A if $6000 takes a write, and otherwise 0.
routine try_ram
        lda RAM_CELL
        eor #$FF
        sta RAM_CELL
        eor RAM_CELL
        beq taken
        lda #0
        rts
taken:  lda #1
        rts
end_routine

; Returns in A a number of EXRAM_KEY. Open bus is the high byte of the address, and so differs by page.
routine try_exram
        ldx #2
        lda EXRAM
        eor #$FF
        sta EXRAM
        cmp EXRAM
        beq done
        inx
    .repeat 2, page
        lda EXRAM + page * $100
        cmp #>EXRAM + page
        bne done
    .endrepeat
        ldx #1
done:   txa
        rts
end_routine
