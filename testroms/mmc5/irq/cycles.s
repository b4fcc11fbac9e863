; The cycles on which a scanline is detected and a frame ends, and the reads that detection goes by.

.include "mmc5/lib/irq.inc"
.include "moments.inc"

time_limit 60 + 210 * PHASES

; How many dots ahead of its own a PPU read may seem to come, measured from $2002's vblank flag. A
; console latches that flag up to two dots before it takes other data or polls /IRQ, and an emulator
; may put a two-dot fetch on either dot.
SKEW            = 3

; Dots after dot 1 of a line, as vblank starts on dot 1 of its own.
ATTRIBUTE_READ  = 4 - 1
FIRST_DUMMY_READ = 338 - DOTS_PER_LINE - 1
LAST_DUMMY_READ = 340 - DOTS_PER_LINE - 1

; The CPU polls /IRQ up to a dot sooner in its cycle than it takes data.
IRQ_LAG         = 1

; On these lines, in the last phase tried, the oracle's alignments fall on both sides of a cycle's edge.
; So each golden holds both values that the bounds allow, and rejects nothing that the rule accepts.
; If one shrinks to a single value, try the next line.
PENDING_LINE    = 99
IRQ_LINE        = 100

DRIFT_START     = 10
DRIFT_LINES     = 200
DRIFT_TARGET    = 220

; The event comes `soonest` to `latest` dots after dot 1 of `line`, in every phase.
.macro expect_moment sampler, line, soonest, latest, event
        new_site {event, " {wanted} to {at} cycles after vblank starts, got {got} (the search ends 4 past each limit)"}
    .repeat ::PHASES, idle
        find_moment sampler, prepare_frame, ::DOTS_TO_LINE_0 + (line) * ::DOTS_PER_LINE, soonest, latest, idle
        ldy #::site_count
        jsr fail_unless_carry
    .endrepeat
.endmacro

; Only NTSC can be locked to the dot. Elsewhere the rest of a cycle is left to chance at power-on, in
; more ways than the oracle has alignments, so the ROM's bounds are all that can be asked.
.macro check_moment rule
    .if ::PHASES = 3
        check_timing rule
    .else
        check rule
    .endif
.endmacro

.macro report_moment subject
    .if ::PHASES = 3
        report_timing subject
    .endif
.endmacro

routine fail_unless_carry
        bcs held
        jmp fail
held:   rts
end_routine

; Moves the VRAM address off the one that line 239 read last, and ends the last frame as a game would.
routine prepare_frame
        lda #0
        sta PPU_ADDRESS
        sta PPU_ADDRESS
        bit NMI_VECTOR
        bit IRQ_STATUS
        sta irq_count
        rts
end_routine

routine sample_pending
        nop
        lda IRQ_STATUS
        asl a
end_sampler 2

routine sample_irq
        irq_window
        lda irq_count
        lsr a
end_sampler 6

routine sample_in_frame
        nop
        lda IRQ_STATUS
        asl a
        asl a
end_sampler 4

routine sample_out_of_frame
        nop
        lda IRQ_STATUS
        eor #IN_FRAME
        asl a
        asl a
end_sampler 6

; Reads the NMI vector, and sets carry if the coming line then goes undetected.
routine sample_line_lost
        nop
        bit NMI_VECTOR
        delay_cycles 16
        lda IRQ_STATUS
        eor #IN_FRAME
        asl a
        asl a
end_sampler 26

check_moment "mmc5.irq.pending-at-dot-4"
        needs_exact_cycles
        write IRQ_SCANLINE, PENDING_LINE
        write IRQ_STATUS, IRQ_ENABLE
        expect_moment sample_pending, ::PENDING_LINE, ::ATTRIBUTE_READ - ::SKEW, ::ATTRIBUTE_READ, "wanted line 99's pending flag"
        report_moment "the pending flag of line 99 rose {got} cycles after vblank started"

check_moment "mmc5.irq.irq-at-dot-4"
        needs_exact_cycles
        needs_irq_timing
        write IRQ_SCANLINE, IRQ_LINE
        write IRQ_STATUS, IRQ_ENABLE
        expect_moment sample_irq, ::IRQ_LINE, ::ATTRIBUTE_READ - ::SKEW, ::ATTRIBUTE_READ + ::IRQ_LAG, "wanted line 100's IRQ"
        report_moment "the IRQ of line 100 came {got} cycles after vblank started"

check "mmc5.irq.in-frame-at-dot-4"
        needs_exact_cycles
        expect_moment sample_in_frame, 0, ::ATTRIBUTE_READ - ::SKEW, ::ATTRIBUTE_READ, "wanted the in-frame flag to rise"

; The third idle rise of M2 is 9 dots or so after the last read. It is 4 dots sooner if /RD is looked
; at only as M2 rises, and an emulator may clock its mapper up to 2 dots before it reads $2002.
check "mmc5.irq.in-frame-falls-after-3-idle-cycles"
        needs_exact_cycles
        expect_moment sample_out_of_frame, ::VISIBLE_LINES, ::LAST_DUMMY_READ + 4, ::LAST_DUMMY_READ + 11, "wanted the in-frame flag to fall"

observe "mmc5.irq.vector-read-breaks-run"
        needs_exact_cycles
        find_moment sample_line_lost, prepare_frame, ::DOTS_TO_LINE_0 + ::IRQ_LINE * ::DOTS_PER_LINE, ::FIRST_DUMMY_READ - ::SKEW, ::FIRST_DUMMY_READ, 0
        report_word "a read of $FFFA hid line 100 from {got} cycles after vblank started; its first dummy read is at {wanted} to {at}"

; Calls `step`, which takes 24 cycles with its JSR, a dot or so later on each of DRIFT_LINES lines, so
; that a few of the calls fall among the three equal reads. Then looks for the flag as find_match does.
.macro drift_across_line_end step
    .local next, done
        write IRQ_SCANLINE, DRIFT_TARGET
        render_to DRIFT_START
        ldy #DRIFT_LINES
next:   jsr step
        lda line_delay
        jsr delay_a
        delay_cycles ::LINE_LOOP + 1 - (24 + 3 + ::DELAY_A_CYCLES + 7)
        dey
        beq done
        jmp next
done:   delay_cycles 40
        ldy #DRIFT_START + DRIFT_LINES + 1
        jsr find_match
.endmacro

routine move_address
        write PPU_ADDRESS, >NAMETABLE
        write PPU_ADDRESS, <NAMETABLE
        rts
end_routine

routine read_data
        delay_cycles 8
        bit PPU_DATA
        rts
end_routine

; The three reads span five dots, so about that many lines go undetected.
check "mmc5.irq.detects-by-equal-reads"
        needs_exact_cycles
        needs_scanlines
        drift_across_line_end move_address
        tya
        sec
        sbc #DRIFT_TARGET + 2
        cmp #9
        bcc held
        fail_with "writes to $2006 among the three equal reads should hide a few lines: wanted $5203 = 220 to match on line 222 to 230, got line {got} (0 is never)"
held:

observe "mmc5.irq.2007-read-while-rendering"
        needs_exact_cycles
        needs_scanlines
        drift_across_line_end read_data
        report_word "with reads of $2007 drifting across the ends of lines, $5203 = 220 matched on line {got} (0 is never)"
