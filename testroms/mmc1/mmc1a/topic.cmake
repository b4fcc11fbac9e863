nesconform_rom(bit4 BOARD skrom-mmc1a)
