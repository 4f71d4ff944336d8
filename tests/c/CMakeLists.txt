# The libraries as they are installed, inside demanding hosts. Cargo runs the other programs here.

foreach(linkage shared static)
  add_test(NAME symbols_${linkage}
    COMMAND "${CMAKE_COMMAND}" "-DNM=${CMAKE_NM}" "-DLIBRARY=$<TARGET_FILE:acnode::${linkage}>"
            "-DLIST=${PROJECT_SOURCE_DIR}/include/acnode.symbols" -P "${PROJECT_SOURCE_DIR}/cmake/check-symbols.cmake")
  acnode_program(own_gmp_${linkage} SOURCES own_gmp.c LIBRARIES acnode::${linkage} gmp)
endforeach()

acnode_program(small_stack SOURCES small_stack.c LIBRARIES acnode::shared pthread)
acnode_program(shared_curve SOURCES shared_curve.c LIBRARIES acnode::shared pthread)

acnode_program(unload SOURCES unload.c LIBRARIES pthread ${CMAKE_DL_LIBS} ARGUMENTS 1000)
target_include_directories(unload PRIVATE "${PROJECT_SOURCE_DIR}/include")
# Blocks in malloc's thread cache would count as used.
set_tests_properties(unload PROPERTIES
  ENVIRONMENT "LD_LIBRARY_PATH=${PROJECT_BINARY_DIR};GLIBC_TUNABLES=glibc.malloc.tcache_count=0")

set(locale de_DE.ISO-8859-1)
add_test(NAME make_locale COMMAND localedef -i de_DE -f ISO-8859-1 "${CMAKE_CURRENT_BINARY_DIR}/${locale}")
set_tests_properties(make_locale PROPERTIES FIXTURES_SETUP locale)
acnode_program(comma_locale SOURCES comma_locale.c LIBRARIES acnode::shared ARGUMENTS ${locale})
set_tests_properties(comma_locale PROPERTIES FIXTURES_REQUIRED locale ENVIRONMENT "LOCPATH=${CMAKE_CURRENT_BINARY_DIR}")
