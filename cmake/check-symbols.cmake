# Fails if LIBRARY lacks a symbol of the file LIST, or has a global one without the prefix acn_.
# Takes NM too.

include("${CMAKE_CURRENT_LIST_DIR}/functions.cmake")
if(LIBRARY MATCHES "\\.a$")
  listed_symbols(symbols --extern-only --defined-only "${LIBRARY}")
else()
  listed_symbols(symbols --dynamic --defined-only "${LIBRARY}")
endif()

file(STRINGS "${LIST}" missing)
list(REMOVE_ITEM missing ${symbols})
if(missing)
  message(FATAL_ERROR "${LIBRARY} no longer exports: ${missing}")
endif()

list(FILTER symbols EXCLUDE REGEX "^acn_")
if(symbols)
  message(FATAL_ERROR "${LIBRARY} exports private symbols: ${symbols}")
endif()
