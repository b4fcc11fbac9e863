find_package(benchmark REQUIRED)

# Beside nesconform, so that it finds the same ROMs.
add_executable(oracle-bench)
nesconform_sources(oracle-bench)
target_include_directories(oracle-bench PRIVATE . ../oracle)
target_link_libraries(oracle-bench PRIVATE nesconform_runner benchmark::benchmark_main)
set_target_properties(oracle-bench PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")
add_dependencies(oracle-bench nesconform_roms nesconform_workloads)

# Times nothing: each benchmark throws if it has no traffic to replay.
add_test(NAME bench.runs COMMAND oracle-bench --benchmark_min_time=0 --benchmark_filter=-wholeSuite)
set_tests_properties(bench.runs PROPERTIES LABELS unit)
