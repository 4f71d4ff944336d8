# Gives acnode::shared, acnode::static and acnode::cpp; with the component occt, also acnode::occt.

include("${CMAKE_CURRENT_LIST_DIR}/acnode-targets.cmake")

foreach(_acnode_component IN LISTS acnode_FIND_COMPONENTS)
  include("${CMAKE_CURRENT_LIST_DIR}/acnode-${_acnode_component}.cmake" OPTIONAL)
  if(TARGET acnode::${_acnode_component})
    set(acnode_${_acnode_component}_FOUND TRUE)
  elseif(acnode_FIND_REQUIRED_${_acnode_component})
    set(acnode_FOUND FALSE)
    set(acnode_NOT_FOUND_MESSAGE "The component ${_acnode_component}, or a library that it needs, is not installed.")
  endif()
endforeach()
