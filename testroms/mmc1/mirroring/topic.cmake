nesconform_rom(modes BOARD skrom VARIANT h-header)
nesconform_rom(modes BOARD skrom VARIANT v-header SET VERTICAL_MIRRORING=1)
