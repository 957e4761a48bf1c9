cmake_minimum_required(VERSION 3.16)
project(user CXX)

find_package(hypermatch 1.0 REQUIRED)
add_executable(user user.cc)
target_link_libraries(user PRIVATE hypermatch::hypermatch)
