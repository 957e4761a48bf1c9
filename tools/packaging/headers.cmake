# Copies the public headers to public/hypermatch/ in the build folder, and whatever they reach to
# detail/ below it, so that a user's own src/ or invariants/ is never confused with ours.
file(GLOB pending RELATIVE "${PROJECT_SOURCE_DIR}" CONFIGURE_DEPENDS include/hypermatch/*.h)
set(copied "")
while(pending)
  list(POP_FRONT pending header)
  list(APPEND copied ${header})
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${header})
  file(READ ${header} text)

  string(REGEX MATCHALL "\n#include \"[^\"]+" reached "${text}")
  list(TRANSFORM reached REPLACE ".*\"" "")
  list(APPEND pending ${reached})
  list(REMOVE_ITEM pending ${copied})

  string(REGEX REPLACE "\n#include \"([^\"]+)\"" "\n#include <hypermatch/detail/\\1>" text "${text}")
  string(REPLACE "detail/include/hypermatch/" "" copy "detail/${header}")
  file(CONFIGURE OUTPUT public/hypermatch/${copy} CONTENT "@text@" @ONLY)
endwhile()
