# What the tests, and the examples of the bindings, have in common.

if(ACNODE_VALGRIND)
  find_program(VALGRIND valgrind REQUIRED)
endif()

set(strict_warnings -Wall -Wextra -pedantic -Werror)

# Builds a program with warnings as errors, and makes it a test. Its output has to match PRINTS.
function(acnode_program name)
  cmake_parse_arguments(PARSE_ARGV 1 the "" "PRINTS" "SOURCES;LIBRARIES;ARGUMENTS")
  add_executable(${name} ${the_SOURCES})
  set_target_properties(${name} PROPERTIES C_STANDARD 99 C_EXTENSIONS OFF CXX_STANDARD 17 CXX_EXTENSIONS OFF)
  target_compile_options(${name} PRIVATE ${strict_warnings})
  target_link_libraries(${name} PRIVATE ${the_LIBRARIES})
  add_test(NAME ${name} COMMAND ${name} ${the_ARGUMENTS})
  if(DEFINED the_PRINTS)
    set_tests_properties(${name} PROPERTIES PASS_REGULAR_EXPRESSION "${the_PRINTS}")
  endif()
endfunction()

function(acnode_test_memory name)
  if(ACNODE_VALGRIND)
    add_test(NAME ${name}_valgrind COMMAND "${VALGRIND}" --error-exitcode=1 --leak-check=full $<TARGET_FILE:${name}>)
  endif()
endfunction()

# Writes the first block of a language on a page of the manual to a file.
function(acnode_first_block page language file)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/docs/${page}")
  file(READ "${PROJECT_SOURCE_DIR}/docs/${page}" text)
  if(NOT text MATCHES "```${language}\n([^`]+)```")
    message(FATAL_ERROR "docs/${page} has no ${language} block")
  endif()
  set(block "${CMAKE_MATCH_1}")
  file(CONFIGURE OUTPUT "${file}" CONTENT "@block@" @ONLY)
endfunction()

# Like acnode_program, for the first C++ program on a page.
function(acnode_page_program name page)
  cmake_parse_arguments(PARSE_ARGV 2 the "" "PRINTS" "LIBRARIES")
  acnode_first_block(${page} cpp ${name}.cpp)
  acnode_program(${name} SOURCES "${CMAKE_CURRENT_BINARY_DIR}/${name}.cpp" LIBRARIES ${the_LIBRARIES}
    PRINTS "${the_PRINTS}")
endfunction()
