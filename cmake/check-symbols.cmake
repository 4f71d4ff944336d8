# Fails unless the global symbols of LIBRARY are those of the file LIST. Takes NM too.

include("${CMAKE_CURRENT_LIST_DIR}/functions.cmake")
if(LIBRARY MATCHES "\\.a$")
  listed_symbols(symbols --extern-only --defined-only "${LIBRARY}")
else()
  listed_symbols(symbols --dynamic --defined-only "${LIBRARY}")
endif()

file(STRINGS "${LIST}" listed)
set(missing ${listed})
list(REMOVE_ITEM missing ${symbols})
if(missing)
  message(FATAL_ERROR "${LIBRARY} no longer exports: ${missing}")
endif()

list(REMOVE_ITEM symbols ${listed})
if(symbols)
  message(FATAL_ERROR "${LIBRARY} exports symbols that are private, or new to scripts/update-header: ${symbols}")
endif()
