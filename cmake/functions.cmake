# Sets `result` to the names of the functions that a header declares.
function(declared_functions header result)
  file(STRINGS "${header}" lines REGEX "^[a-z].*acn_[a-z0-9_]+\\(")
  list(TRANSFORM lines REPLACE "^.*[ *](acn_[a-z0-9_]+)\\(.*$" "\\1")
  list(FILTER lines INCLUDE REGEX "^acn_")
  set(${result} ${lines} PARENT_SCOPE)
endfunction()

# Sets `result` to the symbols that the program NM lists for the further arguments.
function(listed_symbols result)
  execute_process(COMMAND "${NM}" --format=just-symbols ${ARGN} OUTPUT_VARIABLE text COMMAND_ERROR_IS_FATAL ANY)
  string(REGEX MATCHALL "[^\n]+" symbols "${text}")
  set(${result} ${symbols} PARENT_SCOPE)
endfunction()
