add_library(nesconform_oracle STATIC)
add_library(nesconform::oracle ALIAS nesconform_oracle)
nesconform_sources(nesconform_oracle EXCLUDE tests faults)
target_include_directories(nesconform_oracle
    PUBLIC "$<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>" PRIVATE .)
target_compile_features(nesconform_oracle PUBLIC cxx_std_20)
# A libretro core or a Python module can then hold it.
set_target_properties(nesconform_oracle PROPERTIES POSITION_INDEPENDENT_CODE ON)
target_compile_options(nesconform_oracle PRIVATE -fno-semantic-interposition)
# An unoptimised console is too slow to run the suite on.
target_compile_options(nesconform_oracle PRIVATE $<$<CONFIG:>:-O2> $<$<CONFIG:Sanitize>:-O1>)
# A call into libFuzzer at each comparison would slow it several times over.
target_compile_options(nesconform_oracle PRIVATE $<$<CONFIG:Fuzz>:-fno-sanitize-coverage=trace-cmp>)

if(NESCONFORM_RUNNER)
    add_subdirectory(faults)
endif()

if(NESCONFORM_TESTS)
    add_subdirectory(tests)
endif()
