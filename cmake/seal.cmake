# Turns cargo's static library into one object in which only the acn_ functions are global, so that
# its private GMP, MPFR and FLINT cannot clash with those of the host.
# Takes INPUT, OUTPUT, HEADER, LINKER, NM and OBJCOPY.

include("${CMAKE_CURRENT_LIST_DIR}/functions.cmake")
declared_functions("${HEADER}" roots)
list(TRANSFORM roots PREPEND --require-defined=)

set(open "${OUTPUT}.open")
execute_process(
  COMMAND "${LINKER}" -r --gc-sections --force-group-allocation ${roots} "${INPUT}" -o "${open}"
  COMMAND_ERROR_IS_FATAL ANY)
execute_process(
  COMMAND "${OBJCOPY}" --wildcard --keep-global-symbol=acn_* --remove-section=.llvm* "${open}"
  COMMAND_ERROR_IS_FATAL ANY)

# The code that was dropped leaves names behind, and an older C library does not have them all.
listed_symbols(leftovers --undefined-only "${open}")
list(TRANSFORM leftovers PREPEND --strip-unneeded-symbol=)
execute_process(COMMAND "${OBJCOPY}" --strip-debug ${leftovers} "${open}" "${OUTPUT}" COMMAND_ERROR_IS_FATAL ANY)
file(REMOVE "${open}")
