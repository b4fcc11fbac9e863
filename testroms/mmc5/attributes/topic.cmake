nesconform_rom(banks BOARD ekrom TILES ../lib/video_tiles.inc SET CHR_KB=1024)
nesconform_rom(palettes BOARD ekrom TILES ../lib/video_tiles.inc SET CHR_KB=256)
