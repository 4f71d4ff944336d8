cmake_minimum_required(VERSION 3.21)
project(user LANGUAGES CXX)

include(FetchContent)
FetchContent_Declare(acnode GIT_REPOSITORY "${REPOSITORY}" GIT_TAG "${COMMIT}")
FetchContent_MakeAvailable(acnode)

add_executable(crossing ../crossing.cpp)
target_link_libraries(crossing PRIVATE acnode::cpp)
