# An emulator author's project. It takes nesconform from GIT_URL if that is given, and otherwise from
# an installed package.
cmake_minimum_required(VERSION 3.25)
project(consumer LANGUAGES CXX)
enable_testing()

# Targets are global, and an emulator may well have these.
add_custom_target(roms)
add_custom_target(workloads)

if(GIT_URL)
    include(FetchContent)
    FetchContent_Declare(nesconform GIT_REPOSITORY "${GIT_URL}" GIT_TAG "${GIT_TAG}")
    FetchContent_MakeAvailable(nesconform)
else()
    find_package(nesconform 0.1 REQUIRED)
endif()

add_executable(lockstep lockstep.cpp)
target_link_libraries(lockstep PRIVATE nesconform::oracle)
add_test(NAME lockstep COMMAND lockstep)
# As a libretro core would, and many emulators are built.
add_library(lockstep_module MODULE lockstep.cpp)
target_link_libraries(lockstep_module PRIVATE nesconform::oracle)
target_compile_options(lockstep PRIVATE -fno-rtti)

if(TARGET nesconform::nesconform)
    nesconform_add_suite(NAME conformance ADAPTER oracle PROFILES mmc1a)
endif()
