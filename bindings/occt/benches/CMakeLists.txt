# The drivers of `benches/compare.py occt`, which builds them.
function(add_benchmark name)
  add_executable(occt_${name} EXCLUDE_FROM_ALL ${name}.cpp)
  target_include_directories(occt_${name} PRIVATE "${PROJECT_SOURCE_DIR}/benches/peers")
  target_link_libraries(occt_${name} PRIVATE acnode::occt ${ARGN})
endfunction()

add_benchmark(check_faces)
find_library(ACNODE_OCCT_TKBO TKBO HINTS ENV CASROOT PATH_SUFFIXES lib)
if(ACNODE_OCCT_TKBO)
  add_benchmark(booleans "${ACNODE_OCCT_TKBO}")
endif()
