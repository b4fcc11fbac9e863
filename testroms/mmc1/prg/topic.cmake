nesconform_rom(modes BOARD skrom)
nesconform_rom(small BOARD slrom VARIANT 128k)
nesconform_rom(small BOARD sbrom VARIANT 64k)
