add_library(acnode_cpp INTERFACE)
add_library(acnode::cpp ALIAS acnode_cpp)
set_target_properties(acnode_cpp PROPERTIES EXPORT_NAME cpp)
target_compile_features(acnode_cpp INTERFACE cxx_std_17)
target_include_directories(acnode_cpp INTERFACE "$<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>")
target_link_libraries(acnode_cpp INTERFACE acnode::shared)

if(ACNODE_INSTALL)
  install(TARGETS acnode_cpp EXPORT acnode-targets)
  install(DIRECTORY include/ TYPE INCLUDE)
endif()

if(ACNODE_TESTS)
  acnode_page_program(cpp_first_program cpp.md LIBRARIES acnode::cpp
    PRINTS "^crossing at \\(0, 0\\)\n  t = -1.0+\n  t = 1.0+\na loop of 4 edges\nunbounded: ")

  acnode_program(cpp_binding LIBRARIES acnode::cpp
    SOURCES tests/main.cpp tests/curves.cpp tests/graphs.cpp tests/healing.cpp
            tests/regions.cpp tests/sketches.cpp tests/hulls.cpp tests/space_hulls.cpp tests/algebraic.cpp)
  acnode_test_memory(cpp_binding)
  acnode_program(cpp_plain_reads LIBRARIES acnode::cpp SOURCES tests/plain_reads.cpp)
  target_link_options(cpp_plain_reads PRIVATE LINKER:--wrap=acn_context_new)
  add_test(NAME cpp_coverage
    COMMAND "${CMAKE_COMMAND}" "-DNM=${CMAKE_NM}" "-DPROGRAM=$<TARGET_FILE:cpp_binding>"
            "-DHEADER=${PROJECT_SOURCE_DIR}/include/acnode.h" -P "${PROJECT_SOURCE_DIR}/cmake/check-coverage.cmake")
endif()
