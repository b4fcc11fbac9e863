# The on-demand targets `mutation` and `coverage`. docs/mutation.md describes them.

set(NESCONFORM_MUTATION_SEED 1 CACHE STRING "Which draw of mutants the mutation target makes")
set(NESCONFORM_MUTANTS 200 CACHE STRING "How many mutants that compile it draws")

add_executable(measure_suite EXCLUDE_FROM_ALL)
nesconform_sources(measure_suite EXCLUDE modules)
target_include_directories(measure_suite PRIVATE "${PROJECT_SOURCE_DIR}/oracle")
target_link_libraries(measure_suite PRIVATE nesconform_runner)
# The models that it loads take the rest of the oracle from it. It finds the ROMs as nesconform does.
set_target_properties(measure_suite PROPERTIES
    ENABLE_EXPORTS ON RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")
set_property(SOURCE tape.cpp PROPERTY COMPILE_OPTIONS -O2)
add_dependencies(measure_suite nesconform_roms)

set(folders "${PROJECT_SOURCE_DIR}" "${PROJECT_BINARY_DIR}/mutation-work")
add_custom_target(mutation USES_TERMINAL VERBATIM
    COMMAND measure_suite mutants ${folders} "${CMAKE_CXX_COMPILER}"
        "${NESCONFORM_MUTATION_SEED}" "${NESCONFORM_MUTANTS}")
add_custom_target(coverage USES_TERMINAL VERBATIM COMMAND measure_suite coverage ${folders})
