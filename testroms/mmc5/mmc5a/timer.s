; The MMC5A's 16-bit timer at $5209 and $520A.

.include "irq_timing.inc"
.include "mmc5/mmc5a/mmc5a.inc"

time_limit 100

.macro expect_flag_after count
        start_timer count + 1
        delay_cycles count - 4
        expect_not_expired .sprintf("%d cycles after the timer started from %d", count, count + 1)
        bit TIMER_STATUS
        start_timer count
        delay_cycles count - 4
        expect_expired .sprintf("%d cycles after the timer started from %d", count, count)
.endmacro

.macro expect_irqs_at cycles, count, irqs
        write irq_count, 0
        start_timer count
        delay_cycles cycles - ::IRQ_WINDOW_CYCLES
        irq_window
        expect_byte irq_count, irqs, .sprintf("wanted {wanted} IRQs %d cycles after the timer started from %d, got {got}", cycles, count)
        bit TIMER_STATUS
.endmacro

; The timer runs out about `cycles` from now. The margin leaves the exact cycle to its own rule.
.macro expect_expiry_in cycles, text
        delay_cycles (cycles) - 20
        expect_not_expired .concat("just before it is due ", text)
        delay_cycles 24
        expect_expired .concat("just after it is due ", text)
.endmacro

check "mmc5a.timer.counts-16-bits"
    .repeat 10, bit
        start_timer 64 << bit
        expect_expiry_in 64 << bit, .sprintf("from %d", 64 << bit)
    .endrepeat

check "mmc5a.timer.flag-on-exact-cycle"
        needs_irq_timing
        expect_flag_after 4
        expect_flag_after 7
        expect_flag_after $00FF
        expect_flag_after $0100
        expect_flag_after $A55A
        expect_flag_after $FFFE
        start_timer 1
        expect_expired "4 cycles after the timer started from 1"

; The count is even at one write and odd at the other, and the write must not keep or lose that bit.
.macro expect_flag_after_rewrite count, register, value, due
    .repeat 2, late
        start_timer count
        write register, value
        delay_cycles (due) - 5 + late
        .if late
            expect_expired .sprintf("%d cycles after $%04X was rewritten, leaving a count of %d", due, register, due)
        .else
            expect_not_expired .sprintf("%d cycles after $%04X was rewritten, leaving a count of %d", (due) - 1, register, due)
        .endif
        bit TIMER_STATUS
    .endrepeat
.endmacro

check "mmc5a.timer.flag-on-exact-cycle", "rewritten"
        needs_irq_timing
    .repeat 2, odd
        expect_flag_after_rewrite $80 + odd, ::TIMER_LOW, $20, $20
        expect_flag_after_rewrite $0426 + odd, ::TIMER_HIGH, 0, $20 + odd
    .endrepeat

check "mmc5a.timer.irq-on-exact-cycle"
        needs_irq_timing
        expect_irqs_at 8, 9, 0
        expect_irqs_at 9, 9, 1
        expect_irqs_at $1233, $1234, 0
        expect_irqs_at $1234, $1234, 1

check "mmc5a.timer.high-write-does-not-start"
        jsr expect_timer
        write TIMER_HIGH, 1
        delay_cycles 1000
        expect_not_expired "1000 cycles after a write of 1 to $520A alone"
        write TIMER_LOW, 0
        expect_expiry_in $0100, "from $0100, with $520A written long before $5209"

check "mmc5a.timer.zero-does-not-start"
        jsr expect_timer
        start_timer 0
        jsr outwait_timer
        expect_not_expired "65,600 cycles after a count of 0 was written"
        start_timer 0
        write TIMER_HIGH, 1
        delay_cycles 1000
        expect_not_expired "1000 cycles after a count of 0 was written, and then 1 to $520A"

check "mmc5a.timer.stops-at-zero"
        start_timer $0210
        delay_cycles $0300
        expect_expired "768 cycles after the timer started from 528"
        jsr outwait_timer
        expect_not_expired "65,600 cycles after the timer ran out and was acknowledged"

check "mmc5a.timer.no-reload"
        start_timer $0210
        delay_cycles $0300
        bit TIMER_STATUS
        write TIMER_LOW, 100
        expect_expiry_in 100, "from a write of 100 to $5209, after a count of $0210 ran out"

check "mmc5a.timer.writes-replace-half", "low"
        start_timer $03F0
        delay_cycles $0120
        write TIMER_LOW, $10
        expect_expiry_in $0210, "from $0210, after a write of $10 to $5209 at about $02CA"

check "mmc5a.timer.writes-replace-half", "high"
        start_timer $40F0
        delay_cycles $70 - 6
        write TIMER_HIGH, $01
        expect_expiry_in $0180, "from $0180, after a write of 1 to $520A at $4080"
        start_timer $FFF0
        delay_cycles $70 - 6
        write TIMER_HIGH, 0
        expect_expiry_in $0080, "from $0080, after a write of 0 to $520A at $FF80"
    .repeat 3, spare
        start_timer 7 + spare
        write TIMER_HIGH, 0
        delay_cycles 10
        expect_expired .sprintf("after a write of 0 to $520A at about %d", 1 + spare)
    .endrepeat

; The write comes six cycles after the start.
.macro observe_cleared case, count, register
    observe "mmc5a.timer.running-count-cleared", case
        start_timer count
        write register, 0
        jsr outwait_timer
        lda TIMER_STATUS
        and #TIMER_EXPIRED
        report_byte "65,600 cycles after a running count was overwritten with 0, bit 7 of $5209 was {got:byte}"
.endmacro

observe_cleared "low", 200, TIMER_LOW
observe_cleared "high", $0100 + 6, TIMER_HIGH

check "mmc5a.timer.read-keeps-count"
        start_timer 1000
        ldx #10
next:   expect_not_expired "while the timer runs"
        dex
        bne next
        ; A pass takes 16 cycles, or 18 if its branches cross a page.
        delay_cycles 1000 - 10 * 18 - 20
        expect_not_expired "just before it is due from 1000, after ten reads"
        delay_cycles 70
        expect_expired "just after it is due from 1000, after ten reads"

check "mmc5a.timer.irq-held-until-read"
        jsr expire_timer
        expect_irq "after the timer ran out"
        delay_cycles 1000
        expect_irq "again 1000 cycles after the CPU took it"
        expect_expired "after the CPU took the IRQ"

check "mmc5a.timer.read-acknowledges"
        jsr expect_timer
        expect_no_irq "after a read of $5209"
        expect_not_expired "on the second read"

observe "mmc5a.timer.write-with-flag-set"
        jsr expire_timer
        start_timer 1000
        lda TIMER_STATUS
        and #TIMER_EXPIRED
        report_byte "after the timer ran out and was started again, bit 7 of $5209 was {got:byte}"

observe "mmc5a.timer.status-low-bits"
        start_timer $7F7F
        lda TIMER_STATUS
        and #<~TIMER_EXPIRED
        report_byte "bits 0-6 of $5209 read as {got:byte}, where open bus would be $52"
