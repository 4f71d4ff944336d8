# Turns cargo's static library into one object in which only the acn_ functions are global, so that
# its private GMP, MPFR and FLINT cannot clash with those of the host.
# Takes INPUT, OUTPUT, HEADER, LINKER, OBJCOPY and AR.

file(STRINGS "${HEADER}" declarations REGEX "^[a-z].*acn_[a-z_]+\\(")
list(TRANSFORM declarations REPLACE "^.*[ *](acn_[a-z_]+)\\(.*$" "--undefined=\\1")
list(FILTER declarations INCLUDE REGEX "^--undefined=")

set(object "${OUTPUT}.o")
file(REMOVE "${OUTPUT}")
execute_process(
  COMMAND "${LINKER}" -r --gc-sections --force-group-allocation ${declarations} "${INPUT}" -o "${object}"
  COMMAND_ERROR_IS_FATAL ANY)
execute_process(
  COMMAND "${OBJCOPY}" --wildcard --keep-global-symbol=acn_* --strip-debug --remove-section=.llvm* "${object}"
  COMMAND_ERROR_IS_FATAL ANY)
execute_process(COMMAND "${AR}" rcs "${OUTPUT}" "${object}" COMMAND_ERROR_IS_FATAL ANY)
file(REMOVE "${object}")
