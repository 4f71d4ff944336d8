# The component occt of the installed package.

include("${CMAKE_CURRENT_LIST_DIR}/find-occt.cmake")
if(TARGET acnode::occt_toolkits)
  include("${CMAKE_CURRENT_LIST_DIR}/acnode-occt-targets.cmake")
endif()
