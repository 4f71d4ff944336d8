# A part of acnode's build, or a project of its own that uses an installed acnode.
cmake_minimum_required(VERSION 3.21)
project(acnode_examples LANGUAGES C)

if(PROJECT_IS_TOP_LEVEL)
  find_package(acnode 0.1 REQUIRED)
  enable_testing()
endif()

if(ACNODE_VALGRIND)
  find_program(VALGRIND valgrind REQUIRED)
endif()

# Builds an example against both libraries. Its output has to match `expected`.
function(add_example name expected)
  foreach(linkage shared static)
    set(program ${name}_${linkage})
    add_executable(${program} ${name}.c)
    set_target_properties(${program} PROPERTIES C_STANDARD 99 C_EXTENSIONS OFF)
    target_compile_options(${program} PRIVATE -Wall -Wextra -pedantic -Werror)
    target_link_libraries(${program} PRIVATE acnode::${linkage})
    add_test(NAME ${program} COMMAND ${program})
    set_tests_properties(${program} PROPERTIES PASS_REGULAR_EXPRESSION "${expected}")
  endforeach()
  if(ACNODE_VALGRIND)
    add_test(NAME ${name}_valgrind
      COMMAND "${VALGRIND}" --error-exitcode=1 --leak-check=full $<TARGET_FILE:${name}_shared>)
  endif()
endfunction()

add_example(proper_topology "index 2, substitution t\\^2: .* crossing at 0 1.0+, t = -1 1.* isolated at 0 -4.0+, t = 0\\+2i 0-2i.*to infinity")
add_example(nurbs_self_intersections "^2 self-intersections\ncrosses at .*\ncrosses at ")
add_example(offset_swallowtail "^crossing at .0.000000, 1.250000.: skip t from 0.283494 to 0.716506\ncusp at .*\ncusp at ")
add_example(convex_hull "arc of curve 0.*segment of type IV.*arc of curve 1.*area between 21.10573048.* is on the boundary")
add_example(hull_mesh "^# volume 3.05241847, area 12.56637061, .*\nv .*\ng face_0\nf ")
add_example(spline_faces "^6 regions\nface 1, .*face 6, winding number")
add_example(heal_sketch "gap of .*overshoot of .*tangency of .*0 loose ends.*face 3 has [0-9]+ edges\n$")
add_example(apparent_crossings "^3 apparent crossings.*t = -1.7321 passes 3.4641 above t = 1.7321")
add_example(implicit_topology "genus 0.*multiplicity 2, delta 1, 2 branches.*x = .*t = .*crossing at 0 0")
