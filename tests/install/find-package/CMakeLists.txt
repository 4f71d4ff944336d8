cmake_minimum_required(VERSION 3.21)
project(user LANGUAGES CXX)

find_package(acnode 0.1 REQUIRED OPTIONAL_COMPONENTS occt)

add_executable(crossing ../crossing.cpp)
target_link_libraries(crossing PRIVATE acnode::cpp)

if(acnode_occt_FOUND)
  add_executable(occt_crossing occt_crossing.cpp)
  target_link_libraries(occt_crossing PRIVATE acnode::occt)
endif()
