cmake_minimum_required(VERSION 3.21)
project(acnode VERSION 0.1.0 LANGUAGES C)

option(ACNODE_EXAMPLES "Build the C examples, and run them under ctest" ${PROJECT_IS_TOP_LEVEL})
option(ACNODE_VALGRIND "Run the C examples under valgrind as well" OFF)

# Every target directory compiles FLINT anew, so the default is the one that cargo uses by itself.
if(DEFINED ENV{CARGO_TARGET_DIR})
  set(default_target_dir "$ENV{CARGO_TARGET_DIR}")
else()
  set(default_target_dir "${PROJECT_SOURCE_DIR}/target")
endif()
set(ACNODE_TARGET_DIR "${default_target_dir}" CACHE PATH "Cargo's target directory")

find_program(CARGO cargo HINTS "$ENV{HOME}/.cargo/bin" REQUIRED)
find_package(Threads REQUIRED)

set(built "${ACNODE_TARGET_DIR}/release")
add_custom_target(acnode_cargo ALL
  COMMAND "${CARGO}" build --release --locked --target-dir "${ACNODE_TARGET_DIR}"
  BYPRODUCTS "${built}/libacnode.so" "${built}/libacnode.a"
  WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}"
  USES_TERMINAL VERBATIM)

set(sealed "${PROJECT_BINARY_DIR}/libacnode.a")
add_custom_command(OUTPUT "${sealed}"
  COMMAND "${CMAKE_COMMAND}" "-DINPUT=${built}/libacnode.a" "-DOUTPUT=${sealed}"
          "-DHEADER=${PROJECT_SOURCE_DIR}/include/acnode.h" "-DLINKER=${CMAKE_LINKER}"
          "-DOBJCOPY=${CMAKE_OBJCOPY}" "-DAR=${CMAKE_AR}" -P "${PROJECT_SOURCE_DIR}/cmake/seal-static.cmake"
  DEPENDS acnode_cargo "${built}/libacnode.a" cmake/seal-static.cmake
  VERBATIM)
add_custom_target(acnode_sealed ALL DEPENDS "${sealed}")

add_library(acnode::shared SHARED IMPORTED GLOBAL)
set_target_properties(acnode::shared PROPERTIES IMPORTED_LOCATION "${built}/libacnode.so" IMPORTED_NO_SONAME ON)
add_dependencies(acnode::shared acnode_cargo)

add_library(acnode::static STATIC IMPORTED GLOBAL)
set_target_properties(acnode::static PROPERTIES IMPORTED_LOCATION "${sealed}")
target_link_libraries(acnode::static INTERFACE ${CMAKE_THREAD_LIBS_INIT} ${CMAKE_DL_LIBS} m)
add_dependencies(acnode::static acnode_sealed)

foreach(library acnode::shared acnode::static)
  target_include_directories(${library} INTERFACE "${PROJECT_SOURCE_DIR}/include")
endforeach()

if(ACNODE_EXAMPLES)
  enable_testing()
  add_subdirectory(examples-c)
  add_test(NAME static_symbols
    COMMAND "${CMAKE_COMMAND}" "-DNM=${CMAKE_NM}" "-DLIBRARY=${sealed}" -P "${PROJECT_SOURCE_DIR}/cmake/check-symbols.cmake")
endif()
