; The MMC5's registers and their bits, and the unlocking of its RAM.

MMC5_PULSE_1        = $5000     ; four registers each, laid out as the APU's
MMC5_PULSE_2        = $5004
PCM_CONTROL         = $5010
    PCM_READ_MODE       = $01
    PCM_IRQ             = $80
PCM_DATA            = $5011
MMC5_SOUND_STATUS   = $5015

PRG_MODE            = $5100
CHR_MODE            = $5101
RAM_PROTECT_1       = $5102
    UNLOCK_1            = 2
RAM_PROTECT_2       = $5103
    UNLOCK_2            = 1
EXRAM_MODE          = $5104
    EXRAM_NAMETABLE     = 0
    EXRAM_ATTRIBUTES    = 1
    EXRAM_READ_WRITE    = 2
    EXRAM_READ_ONLY     = 3
NAMETABLE_MAP       = $5105     ; two bits for each nametable, $2000's lowest
    FROM_CIRAM_0        = 0
    FROM_CIRAM_1        = 1
    FROM_EXRAM          = 2
    FROM_FILL           = 3
    ALL_NAMETABLES      = %01010101 ; times a source
FILL_TILE           = $5106
FILL_COLOUR         = $5107

PRG_BANK_6000       = $5113     ; each named for its window in mode 3
PRG_BANK_8000       = $5114
PRG_BANK_A000       = $5115
PRG_BANK_C000       = $5116
PRG_BANK_E000       = $5117
    ROM                 = $80
    RAM                 = $00

CHR_SET_A           = $5120     ; eight registers
CHR_SET_B           = $5128     ; four registers
CHR_UPPER_BITS      = $5130

SPLIT_MODE          = $5200
    SPLIT_ON            = $80
    SPLIT_RIGHT         = $40
SPLIT_SCROLL        = $5201
SPLIT_BANK          = $5202
IRQ_SCANLINE        = $5203
IRQ_STATUS          = $5204
    IRQ_ENABLE          = $80   ; written
    IRQ_PENDING         = $80   ; read
    IN_FRAME            = $40   ; read
MULTIPLICAND        = $5205
MULTIPLIER          = $5206
PRODUCT_LOW         = $5205
PRODUCT_HIGH        = $5206

; MMC5A only
PIN_DIRECTION       = $5207
PIN_STATUS          = $5208
TIMER_LOW           = $5209
TIMER_STATUS        = $5209
    TIMER_EXPIRED       = $80
TIMER_HIGH          = $520A

EXRAM               = $5C00
EXRAM_SIZE          = $0400

; A reset may lock it.
.macro unlock_ram
        write RAM_PROTECT_1, UNLOCK_1
        write RAM_PROTECT_2, UNLOCK_2
.endmacro
