; What happens at power-on and after a reset. Nothing here touches the mapper, so that checks can see
; the state that either one left it in.

.include "routines.inc"

.proc start
        sei
        cld
        ; The PPU ignores writes for about a frame. Until the stack is chosen, nothing may be pushed.
        bit STATUS_MIRROR
        ldx #2
        ldy #0
        tya
warm_up:
        bit STATUS_MIRROR
        bmi next_frame
        iny
        bne warm_up
        clc
        adc #8                  ; gives up after three frames' worth of polling
        bcc warm_up
next_frame:
        lda #0
        dex
        bne warm_up

        ; The lower half of the stack page leaves alone what a waiting check has pushed.
        ldx #$7F
        txs
        write APU_FRAME, NO_FRAME_IRQ
        jsr check_block
        bne first_start
        lda BLOCK_STATE
        cmp #State::WANTS_RESET
        beq resume
        cmp #State::DONE
        beq first_start
        cmp #State::WANTS_POWER_CYCLE
        beq first_start
        lda BLOCK_RUNNING
        cmp #CHECK_COUNT
        beq first_start
        jmp end_crashed

resume: jmp resume_after_reset

first_start:
        lda #0
        tax
clear:
    .repeat 8, page
        sta page * $100,x
    .endrepeat
        inx
        bne clear
        jsr detect_region
        jsr open_block
        jmp run_checks
.endproc
