# The program and the library, for those without Bazel: see docs/install.md. Tests and proofs are
# built by Bazel alone. Every flag here is set on our own targets, so a parent project keeps its own.
cmake_minimum_required(VERSION 3.22)
project(hypermatch LANGUAGES CXX)

include(tools/packaging/dependencies.cmake)
include(tools/packaging/headers.cmake)

file(GLOB_RECURSE library_sources RELATIVE "${PROJECT_SOURCE_DIR}" CONFIGURE_DEPENDS
  include/*.cc invariants/*.cc src/*.cc)
list(FILTER library_sources EXCLUDE REGEX "_test\\.cc$")
set(program_sources ${library_sources})
list(FILTER program_sources INCLUDE REGEX "^src/cli/")
list(REMOVE_ITEM library_sources ${program_sources})

add_library(hypermatch STATIC ${library_sources})
add_library(hypermatch::hypermatch ALIAS hypermatch)
target_compile_features(hypermatch PUBLIC cxx_std_20)
target_include_directories(hypermatch SYSTEM INTERFACE "${PROJECT_BINARY_DIR}/public")
target_link_libraries(hypermatch PRIVATE ${dependency_libraries})

add_executable(hypermatch-program ${program_sources})
add_executable(hypermatch::program ALIAS hypermatch-program)
set_target_properties(hypermatch-program PROPERTIES OUTPUT_NAME hypermatch)
target_link_libraries(hypermatch-program PRIVATE hypermatch)

foreach(target hypermatch hypermatch-program)
  # First, in case a parent has a src/ of its own on the path.
  target_include_directories(${target} BEFORE PRIVATE "${PROJECT_SOURCE_DIR}")
  target_include_directories(${target} SYSTEM PRIVATE ${dependency_folders})
  # Files share the names of their private functions, so they cannot be compiled as one.
  set_target_properties(${target} PROPERTIES POSITION_INDEPENDENT_CODE ON UNITY_BUILD OFF)
  target_compile_options(${target} PRIVATE
    -pthread
    -w # Bazel checks the warnings, and a parent's -Werror must not meet another compiler's
    "$<$<CXX_COMPILER_ID:GNU>:-fno-semantic-interposition>"
    "$<$<CXX_COMPILER_ID:Clang,AppleClang>:-DBOOST_NO_CXX98_FUNCTION_BASE>" # old Boost, new libc++
    "$<$<CONFIG:>:-O2;-DNDEBUG;-fstack-protector>")
endforeach()

# As in tools/bazel/cc.bzl, the speed of the solver and its monitor is left to the compiler.
list(FILTER library_sources INCLUDE REGEX "^(invariants|src/solver)/")
set_source_files_properties(${library_sources} PROPERTIES COMPILE_OPTIONS "$<$<CONFIG:>:-O3>")

if(PROJECT_IS_TOP_LEVEL)
  include(tools/packaging/install.cmake)
else()
  set_target_properties(hypermatch-program PROPERTIES EXCLUDE_FROM_ALL ON)
endif()
