nesconform_rom(modes BOARD skrom)
nesconform_rom(ram BOARD sgrom)
nesconform_rom(rendering BOARD skrom TILES rendering_tiles.inc)
