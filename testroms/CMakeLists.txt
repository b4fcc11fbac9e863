# Builds every ROM into roms/ of the build folder, and lists them in roms/index.txt.

find_program(CA65 ca65 REQUIRED)
find_program(LD65 ld65 REQUIRED)
find_program(AR65 ar65 REQUIRED)

set(TESTROMS "${CMAKE_CURRENT_SOURCE_DIR}")
set(ROM_WORK "${CMAKE_CURRENT_BINARY_DIR}")
set(ROM_OUTPUT "${PROJECT_BINARY_DIR}/roms")
set(CA65_COMMAND "${CA65}" -I "${TESTROMS}/lib" -I "${TESTROMS}/boards" -I "${TESTROMS}"
    --bin-include-dir "${ROM_WORK}")

include(roms.cmake)

# The font and the other tiles that every CHR bank holds.
nesconform_assemble("${TESTROMS}/boards/tiles.s" "${ROM_WORK}/tiles.o")
add_custom_command(OUTPUT "${ROM_WORK}/tiles.chr"
    COMMAND "${LD65}" -C "${TESTROMS}/boards/image.cfg" -o tiles.chr tiles.o
    DEPENDS "${ROM_WORK}/tiles.o" boards/image.cfg VERBATIM)

# Every routine in a folder named lib goes into one archive, and a ROM links those that it calls.
file(GLOB_RECURSE routines CONFIGURE_DEPENDS RELATIVE "${TESTROMS}" *.s)
list(FILTER routines INCLUDE REGEX "(^|/)lib/[^/]+$")
foreach(routine IN LISTS routines)
    string(MAKE_C_IDENTIFIER "${routine}" object)
    nesconform_assemble("${TESTROMS}/${routine}" "${ROM_WORK}/${object}.o" "${ROM_WORK}/tiles.chr")
    list(APPEND objects "${ROM_WORK}/${object}.o")
endforeach()
add_custom_command(OUTPUT "${ROM_WORK}/harness.lib"
    COMMAND "${CMAKE_COMMAND}" -E rm -f harness.lib
    COMMAND "${AR65}" r harness.lib ${objects}
    DEPENDS ${objects} VERBATIM)

file(GLOB boards CONFIGURE_DEPENDS boards/*_boards.cmake)
file(GLOB_RECURSE topics CONFIGURE_DEPENDS topic.cmake)
foreach(file IN LISTS boards topics)
    include("${file}")
endforeach()

nesconform_assemble("${TESTROMS}/probe/probe.s" "${ROM_WORK}/probe.o")
add_custom_command(OUTPUT "${ROM_OUTPUT}/adapter-probe.nes"
    COMMAND "${LD65}" -C "${TESTROMS}/probe/probe.cfg" -o "${ROM_OUTPUT}/adapter-probe.nes" probe.o
    DEPENDS "${ROM_WORK}/probe.o" probe/probe.cfg VERBATIM)

get_property(names GLOBAL PROPERTY NESCONFORM_ROMS)
list(JOIN names "\n" index)
file(CONFIGURE OUTPUT "${ROM_OUTPUT}/index.txt" CONTENT "${index}\n")
list(TRANSFORM names REPLACE "(.+)" "${ROM_OUTPUT}/\\1.nes")
add_custom_target(nesconform_roms ALL DEPENDS ${names} "${ROM_OUTPUT}/adapter-probe.nes")
