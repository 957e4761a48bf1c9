cmake_minimum_required(VERSION 3.16)
project(user CXX)

if(URL)
  include(FetchContent)
  # A user needs only the first line. With the rest, a compiler cache sees the other builds' paths.
  FetchContent_Declare(hypermatch GIT_REPOSITORY ${URL} GIT_TAG ${COMMIT}
    SOURCE_DIR ${PROJECT_BINARY_DIR}/hypermatch BINARY_DIR ${PROJECT_BINARY_DIR}/hypermatch/build
    PATCH_COMMAND ${CMAKE_COMMAND} -E make_directory build)
  FetchContent_MakeAvailable(hypermatch)
else()
  find_package(hypermatch 1.0 REQUIRED)
endif()

add_executable(user user.cc)
target_link_libraries(user PRIVATE hypermatch::hypermatch)

file(WRITE ${PROJECT_BINARY_DIR}/own/src/model/answer.h
  "#error a header of the user was taken for one of hypermatch\n")
target_include_directories(user PRIVATE ${PROJECT_BINARY_DIR}/own)

add_custom_target(usage COMMAND hypermatch::program --help)

if(FRAMEWORKS)
  find_package(GTest REQUIRED)
  find_package(rapidcheck REQUIRED)
  add_executable(solver_test solver_test.cc)
  target_link_libraries(solver_test PRIVATE hypermatch::hypermatch GTest::gtest_main rapidcheck)
endif()
