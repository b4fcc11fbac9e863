nesconform_rom(port BOARD skrom)
nesconform_rom(reset BOARD skrom)
nesconform_rom(back-to-back BOARD skrom)
