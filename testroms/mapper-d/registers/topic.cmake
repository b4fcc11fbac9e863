nesconform_rom(decoding BOARD mapper-d)
nesconform_rom(conflicts BOARD mapper-d)
