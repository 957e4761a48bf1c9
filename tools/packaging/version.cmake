# cmake -DVERSION=... -DOUT=... -P version.cmake: writes the file that find_package asks for a version.
include(CMakePackageConfigHelpers)
write_basic_package_version_file("${OUT}" VERSION "${VERSION}" COMPATIBILITY SameMajorVersion)
