cmake_minimum_required(VERSION 3.16)
project(user CXX)

find_package(hypermatch 1.0 REQUIRED)
add_executable(user user.cc)
target_link_libraries(user PRIVATE hypermatch::hypermatch)

find_package(GTest REQUIRED)
find_package(rapidcheck REQUIRED)
add_executable(solver_test solver_test.cc)
target_link_libraries(solver_test PRIVATE hypermatch::hypermatch GTest::gtest_main rapidcheck)
