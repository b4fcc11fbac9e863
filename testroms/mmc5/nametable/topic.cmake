nesconform_rom(mapping BOARD ekrom TILES ../lib/video_tiles.inc)
nesconform_rom(fill BOARD ekrom TILES ../lib/video_tiles.inc)
