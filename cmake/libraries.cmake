# Runs cargo, and makes acnode::shared and acnode::static from its archive.

# Every target directory compiles FLINT anew, so the default is the one that cargo uses by itself.
if(DEFINED ENV{CARGO_TARGET_DIR})
  set(default_target_dir "$ENV{CARGO_TARGET_DIR}")
else()
  set(default_target_dir "${PROJECT_SOURCE_DIR}/target")
endif()
set(ACNODE_TARGET_DIR "${default_target_dir}" CACHE PATH "Cargo's target directory")

find_program(CARGO cargo HINTS "$ENV{HOME}/.cargo/bin" REQUIRED)

set(built "${ACNODE_TARGET_DIR}/release")
add_custom_target(acnode_cargo ALL
  COMMAND "${CARGO}" build --release --locked --target-dir "${ACNODE_TARGET_DIR}"
  BYPRODUCTS "${built}/libacnode.a" "${built}/acnode"
  WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}"
  USES_TERMINAL VERBATIM)

set(sealed "${PROJECT_BINARY_DIR}/acnode.o")
add_custom_command(OUTPUT "${sealed}"
  COMMAND "${CMAKE_COMMAND}" "-DINPUT=${built}/libacnode.a" "-DOUTPUT=${sealed}"
          "-DHEADER=${PROJECT_SOURCE_DIR}/include/acnode.h" "-DLINKER=${CMAKE_LINKER}"
          "-DNM=${CMAKE_NM}" "-DOBJCOPY=${CMAKE_OBJCOPY}" -P "${PROJECT_SOURCE_DIR}/cmake/seal.cmake"
  DEPENDS acnode_cargo "${built}/libacnode.a" cmake/seal.cmake
  VERBATIM)
add_custom_target(acnode_sealed DEPENDS "${sealed}")

set(system_libraries pthread ${CMAKE_DL_LIBS} m)
foreach(linkage shared static)
  string(TOUPPER ${linkage} type)
  add_library(acnode_${linkage} ${type} "${sealed}")
  add_library(acnode::${linkage} ALIAS acnode_${linkage})
  add_dependencies(acnode_${linkage} acnode_sealed)
  set_target_properties(acnode_${linkage} PROPERTIES OUTPUT_NAME acnode EXPORT_NAME ${linkage} LINKER_LANGUAGE C)
  target_link_libraries(acnode_${linkage} PRIVATE ${system_libraries})
  target_include_directories(acnode_${linkage} INTERFACE "$<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>")
endforeach()
set_target_properties(acnode_shared PROPERTIES VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR})
target_link_options(acnode_shared PRIVATE LINKER:-z,defs,-z,noexecstack,-z,relro,-z,now,-Bsymbolic)
