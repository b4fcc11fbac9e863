# docs/fuzzing.md describes the targets. In every build, runner_tests tries them on their seeds.
add_library(fuzz_targets OBJECT "${PROJECT_SOURCE_DIR}/oracle/tests/fast/random_program.cpp")
nesconform_sources(fuzz_targets)
target_include_directories(fuzz_targets PRIVATE "${PROJECT_SOURCE_DIR}/oracle")
target_link_libraries(fuzz_targets PRIVATE nesconform_runner)
target_compile_options(fuzz_targets PRIVATE $<$<NOT:$<CONFIG:Fuzz>>:-O0>)

if(CMAKE_BUILD_TYPE STREQUAL "Fuzz")
    # Beside nesconform, so that it finds the same ROMs.
    add_executable(nesconform-fuzz)
    target_link_libraries(nesconform-fuzz PRIVATE fuzz_targets nesconform_runner)
    target_link_options(nesconform-fuzz PRIVATE -fsanitize=fuzzer)
    set_target_properties(nesconform-fuzz PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")
    add_dependencies(nesconform-fuzz nesconform_roms)
endif()
