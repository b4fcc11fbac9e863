; The MMC5A's registers before anything has been written to them.

.include "mmc5/mmc5a/mmc5a.inc"

time_limit 40

check_at_power_on "mmc5a.power-on.irq-status"
        expect_bits IRQ_STATUS, IRQ_PENDING | IN_FRAME, 0, "from $5204's flags at power-on"

observe_at_power_on "mmc5a.power-on.multiplier"
        lda PRODUCT_LOW
        sta got
        lda PRODUCT_HIGH
        sta got + 1
        report_word "the product was {got:word}"

check_at_power_on "mmc5a.power-on.timer"
        jsr outwait_timer
        expect_not_expired "at power-on"
        write TIMER_LOW, 10
        delay_cycles 40
        expect_expired "40 cycles after a write of 10, with $520A as it powered up"

observe_at_power_on "mmc5a.pins.undriven-levels", "power-on"
        lda PIN_STATUS
        report_byte "at power-on, $5208 read as {got:byte}"

; Low is safe on a board that grounds the pins.
check_at_power_on "mmc5a.power-on.pin-outputs-low"
        write PIN_DIRECTION, 0
        lda PIN_STATUS
        jsr release_pins
        expect_a #0, "from bits 6 and 7 of $5208, with both pins made outputs and $5208 never written"
