# Sets dependency_folders and dependency_libraries, or names all that is missing. It looks for files
# and not for CMake packages: CaDiCaL has none, and their targets could clash with a parent's.
find_path(HYPERMATCH_BOOST_INCLUDE boost/multiprecision/cpp_int.hpp)
find_path(HYPERMATCH_CADICAL_INCLUDE cadical.hpp PATH_SUFFIXES cadical)
find_path(HYPERMATCH_CLI11_INCLUDE CLI/App.hpp)
find_path(HYPERMATCH_FMT_INCLUDE fmt/format.h)
find_path(HYPERMATCH_JSON_INCLUDE nlohmann/json.hpp)
find_library(HYPERMATCH_CADICAL_LIBRARY cadical)
find_library(HYPERMATCH_FMT_LIBRARY fmt)

set(dependency_folders "")
set(dependency_libraries "")
set(missing "")
set(packages "")

# The package is Debian's.
macro(hypermatch_need key name package)
  set(library HYPERMATCH_${key}_LIBRARY)
  if(NOT HYPERMATCH_${key}_INCLUDE OR (DEFINED ${library} AND NOT ${library}))
    list(APPEND missing ${name})
    string(APPEND packages " ${package}")
  endif()
  list(APPEND dependency_folders ${HYPERMATCH_${key}_INCLUDE})
  list(APPEND dependency_libraries ${${library}})
endmacro()

hypermatch_need(BOOST Boost libboost-dev)
hypermatch_need(CADICAL CaDiCaL libcadical-dev)
hypermatch_need(CLI11 CLI11 libcli11-dev)
hypermatch_need(FMT fmt libfmt-dev)
hypermatch_need(JSON nlohmann-json nlohmann-json3-dev)
list(APPEND dependency_libraries -pthread)

if(missing)
  list(JOIN missing ", " missing)
  message(FATAL_ERROR
    "hypermatch cannot find: ${missing}. With apt:\n"
    "  sudo apt install${packages}\n"
    "Otherwise install each with its headers, and name any unusual prefix in CMAKE_PREFIX_PATH.")
endif()
