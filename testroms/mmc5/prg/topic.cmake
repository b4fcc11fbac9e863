nesconform_rom(modes BOARD ekrom)
nesconform_rom(ignored BOARD ekrom)
nesconform_rom(power-on BOARD ekrom SET PRG_KB=1024)
nesconform_rom(1024k BOARD ekrom SET PRG_KB=1024)
