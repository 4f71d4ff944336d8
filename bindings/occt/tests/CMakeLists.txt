acnode_page_program(occt_first_program occt.md LIBRARIES acnode::occt
  PRINTS "^crosses at u = 0.1726.* and 0.8273.*\n3 edges\n$")

acnode_program(occt_adapter SOURCES main.cpp booleans.cpp conversions.cpp faces.cpp joints.cpp shapes.cpp wires.cpp
  LIBRARIES acnode::occt)
target_include_directories(occt_adapter PRIVATE ../../cpp/tests)

find_program(ACNODE_DRAW NAMES occt-draw DRAWEXE REQUIRED)
find_path(ACNODE_MODELS occ/Top.brep HINTS ENV CSF_OCCTDataPath PATHS /usr/share/opencascade/data REQUIRED)
set(environment "ACNODE_MODELS=${ACNODE_MODELS}"
  "CSF_AcnodePluginDefaults=${CMAKE_CURRENT_SOURCE_DIR}/../draw" "LD_LIBRARY_PATH=$<TARGET_FILE_DIR:acnode_draw>")

# DRAW exits with 0 even after an error, so a script has to reach its last line.
function(add_draw_test name script last_line)
  add_test(NAME draw_${name} COMMAND "${ACNODE_DRAW}" -b -f "${script}")
  set_tests_properties(draw_${name} PROPERTIES ENVIRONMENT "${environment}" PASS_REGULAR_EXPRESSION "${last_line}")
endfunction()

foreach(name commands models)
  add_draw_test(${name} "${CMAKE_CURRENT_SOURCE_DIR}/${name}.tcl" "All checks passed")
endforeach()
acnode_first_block(occt.md tcl first_script.tcl)
add_draw_test(first_script "${CMAKE_CURRENT_BINARY_DIR}/first_script.tcl" "OpenCASCADE finds 0.*acnode finds 1")
add_draw_test(sloppy_sketch "${CMAKE_CURRENT_SOURCE_DIR}/../examples/sloppy_sketch.tcl"
  "it has 1 face.*Healed, it has 3 faces. This shape seems to be valid")
