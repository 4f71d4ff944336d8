# The relocatable prefix, and its archive. The bindings add their own files.

include(CMakePackageConfigHelpers)
set(package_dir "${CMAKE_INSTALL_LIBDIR}/cmake/acnode")

install(TARGETS acnode_shared acnode_static EXPORT acnode-targets INCLUDES DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}")
install(FILES include/acnode.h TYPE INCLUDE)
install(PROGRAMS "${built}/acnode" TYPE BIN)
install(DIRECTORY docs examples-c DESTINATION "${CMAKE_INSTALL_DOCDIR}")
install(FILES README.md TYPE DOC)

# The texts of the GPL and the LGPL, from the sources of FLINT that cargo built.
install(CODE "
  file(GLOB licences \"${built}/build/flint3-sys-*/out/flint/COPYING*\")
  file(INSTALL \${licences} DESTINATION \"\${CMAKE_INSTALL_PREFIX}/${CMAKE_INSTALL_DATADIR}/acnode/licences\")")

install(EXPORT acnode-targets NAMESPACE acnode:: DESTINATION "${package_dir}")
write_basic_package_version_file(acnode-config-version.cmake COMPATIBILITY SameMajorVersion)
install(FILES cmake/acnode-config.cmake "${PROJECT_BINARY_DIR}/acnode-config-version.cmake"
  DESTINATION "${package_dir}")

set(pkgconfig_dir "${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig")
file(RELATIVE_PATH pkgconfig_to_include "${pkgconfig_dir}" "${CMAKE_INSTALL_FULL_INCLUDEDIR}")
list(JOIN system_libraries " -l" private_libraries)
configure_file(cmake/acnode.pc.in acnode.pc @ONLY)
install(FILES "${PROJECT_BINARY_DIR}/acnode.pc" DESTINATION "${CMAKE_INSTALL_LIBDIR}/pkgconfig")

if(PROJECT_IS_TOP_LEVEL)
  set(CPACK_GENERATOR TGZ)
  set(CPACK_SOURCE_GENERATOR TGZ)
  set(CPACK_SOURCE_IGNORE_FILES "/\\.git/" "^${PROJECT_SOURCE_DIR}/(target|build)/")
  set(CPACK_VERBATIM_VARIABLES ON)
  set(CPACK_SYSTEM_NAME "${CMAKE_SYSTEM_NAME}-${CMAKE_SYSTEM_PROCESSOR}")
  include(CPack)
endif()
