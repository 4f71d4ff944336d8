# Fails unless PROGRAM calls every function of HEADER. Takes NM too.

include("${CMAKE_CURRENT_LIST_DIR}/functions.cmake")
declared_functions("${HEADER}" unused)
listed_symbols(used --undefined-only "${PROGRAM}")
list(REMOVE_ITEM unused ${used})
if(unused)
  message(FATAL_ERROR "The C++ binding or its tests leave out: ${unused}")
endif()
