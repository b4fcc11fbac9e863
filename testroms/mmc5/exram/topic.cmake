nesconform_rom(cpu BOARD ekrom)
nesconform_rom(ppu BOARD ekrom TILES ../lib/video_tiles.inc)
