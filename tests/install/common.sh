# shellcheck shell=bash
# For tools/test-install and tools/test-portable, which set $root and $way. After this they run in
# the temporary folder $work, where every build that they start also puts its files.
: "${root:?}" "${way:?}"
work=$(mktemp -d)
trap 'chmod -R u+w "$work"; rm -rf "$work"' EXIT
cd "$work" || exit
export TMPDIR=$work CCACHE_BASEDIR=$work
export CMAKE_BUILD_PARALLEL_LEVEL=${CMAKE_BUILD_PARALLEL_LEVEL:-$(nproc)}

fail() {
  echo "FAILED: $way: $1" >&2
  exit 1
}

# exits STATUS WHAT TEXT COMMAND...: the command exits so, and TEXT is in what it prints, which is
# left in $output.
exits() {
  local status=0
  output=$("${@:4}" 2>&1) || status=$?
  ((status == $1)) || fail "$2: exit $status, not $1"$'\n'"$output"
  [[ $output == *"$3"* ]] || fail "$2: expected '$3' in"$'\n'"$output"
  echo "ok: $way: $2"
}

expect() { exits 0 "$@"; }

# build_project FOLDER CMAKE_FLAG...: builds the user's project there, and runs its program.
build_project() {
  mkdir "$1"
  cp "$root"/tests/install/{CMakeLists.txt,user.cc,solver_test.cc} "$1"
  expect "a CMake project finds it" "" cmake -S "$1" -B "$1/build" "${@:2}"
  expect "the project builds" "" cmake --build "$1/build"
  expect_user "it links the library" "$1/build/user"
  expect "it runs the program" "Subcommands:" cmake --build "$1/build" --target usage
}

# expect_user WHAT COMMAND...: the command runs user.cc.
expect_user() { expect "$1" "VERIFIED: settled by a search with CaDiCaL" "${@:2}"; }

# expect_mismatch WHAT PREFIX LIBRARY COMPILER...: a file that only includes the header fails to link.
expect_mismatch() {
  echo 'int main() {}' >"$work/empty.cc"
  exits 1 "$1 is an error" was_built_with_another_standard_library_or_GLIBCXX_mode \
    "${@:4}" -std=c++20 -I "$2/include" -include hypermatch/hypermatch.h -o "$work/empty" \
    "$work/empty.cc" "$3"
}
