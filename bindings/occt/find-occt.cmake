# Makes acnode::occt_toolkits if OpenCASCADE's modelling libraries are there. OpenCASCADE's own package
# file is not used: Debian's fails unless the development files of Tk, TBB and all its modules are installed.

find_path(ACNODE_OCCT_INCLUDE_DIR Standard_Version.hxx HINTS ENV CASROOT PATH_SUFFIXES opencascade include/opencascade)
set(_acnode_toolkits)
foreach(_acnode_toolkit TKernel TKMath TKG2d TKG3d TKGeomBase TKBRep TKGeomAlgo TKTopAlgo)
  find_library(ACNODE_OCCT_${_acnode_toolkit} ${_acnode_toolkit} HINTS ENV CASROOT PATH_SUFFIXES lib)
  list(APPEND _acnode_toolkits "${ACNODE_OCCT_${_acnode_toolkit}}")
endforeach()

# Every shape needs this header, which Debian has in libocct-visualization-dev.
if(NOT TARGET acnode::occt_toolkits AND NOT _acnode_toolkits MATCHES NOTFOUND
   AND EXISTS "${ACNODE_OCCT_INCLUDE_DIR}/NCollection_AliasedArray.hxx")
  add_library(acnode::occt_toolkits INTERFACE IMPORTED)
  target_include_directories(acnode::occt_toolkits INTERFACE "${ACNODE_OCCT_INCLUDE_DIR}")
  target_link_libraries(acnode::occt_toolkits INTERFACE ${_acnode_toolkits})
endif()
