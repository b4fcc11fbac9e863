# Builds the ROMs that `nesconform bench` times into workloads/ of the build folder, and lists them
# in workloads/index.txt. The first is the one that the others are measured against.

set(names plain prg-switch chr-8x16 ext-attr split line-irq mmc1-writes game-mix)

set(output "${PROJECT_BINARY_DIR}/workloads")
set(lib "${CMAKE_CURRENT_SOURCE_DIR}/lib")
set(CA65_COMMAND "${CA65}" -I "${lib}"
    -I "${PROJECT_SOURCE_DIR}/testroms/lib" -I "${PROJECT_SOURCE_DIR}/testroms/boards")

set(banks "${CMAKE_CURRENT_BINARY_DIR}/banks.o")
nesconform_assemble("${lib}/banks.s" "${banks}")
foreach(name IN LISTS names)
    set(object "${CMAKE_CURRENT_BINARY_DIR}/${name}.o")
    nesconform_assemble("${CMAKE_CURRENT_SOURCE_DIR}/${name}.s" "${object}")
    add_custom_command(OUTPUT "${output}/${name}.nes"
        COMMAND "${LD65}" -C "${lib}/workload.cfg" -o "${output}/${name}.nes" "${object}" "${banks}"
        DEPENDS "${object}" "${banks}" "${lib}/workload.cfg" VERBATIM)
endforeach()

list(JOIN names "\n" index)
file(CONFIGURE OUTPUT "${output}/index.txt" CONTENT "${index}\n")
list(TRANSFORM names REPLACE "(.+)" "${output}/\\1.nes")
add_custom_target(nesconform_workloads ALL DEPENDS ${names})
