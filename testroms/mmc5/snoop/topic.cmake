nesconform_rom(ppu-registers BOARD ekrom TILES ../lib/video_tiles.inc)
