# What `cmake --install` puts under the prefix. The build files find the prefix from their own
# place, so the folders are fixed.
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS src/model/version.h)
file(STRINGS src/model/version.h VERSION REGEX "kVersion")
string(REGEX MATCH "[0-9]+\\.[0-9]+\\.[0-9]+" VERSION "${VERSION}")

set(LIBRARIES "${dependency_libraries}")
configure_file(tools/packaging/hypermatch-config.cmake.in cmake/hypermatch-config.cmake @ONLY)
list(JOIN LIBRARIES " " LIBRARIES)
configure_file(tools/packaging/hypermatch.pc.in hypermatch.pc @ONLY)
include(CMakePackageConfigHelpers)
write_basic_package_version_file(cmake/hypermatch-config-version.cmake
  VERSION ${VERSION} COMPATIBILITY SameMajorVersion)

install(TARGETS hypermatch hypermatch-program ARCHIVE DESTINATION lib RUNTIME DESTINATION bin)
install(DIRECTORY "${PROJECT_BINARY_DIR}/public/" DESTINATION include)
install(DIRECTORY "${PROJECT_BINARY_DIR}/cmake/" DESTINATION lib/cmake/hypermatch)
install(FILES "${PROJECT_BINARY_DIR}/hypermatch.pc" DESTINATION lib/pkgconfig)
