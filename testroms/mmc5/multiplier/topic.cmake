nesconform_rom(products BOARD ekrom)
