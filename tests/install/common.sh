# shellcheck shell=bash
# For tools/test-install, test-portable and test-toolchains, which set $root and $way. After this they
# run in the temporary folder $work, where every build that they start also puts its files.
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

# expect_shrunk WHAT STATUS COMMAND...: a test fails with STATUS, and shows a case of a few edges.
expect_shrunk() {
  exits "$2" "$1" "" "${@:3}"
  [[ $output =~ shrunk:\ +from\ [^\ ]+\ to\ [0-4]\ edge ]] ||
    fail "$1: no case of a few edges in"$'\n'"$output"
}

# try_shell_tests PROGRAM TEST...: runs each tests/TEST_test.sh on that program, without Bazel.
try_shell_tests() {
  local test
  mkdir tree
  ln -s "$root"/{docs,examples,tests} "$PWD/$1" tree
  for test in "${@:2}"; do
    expect "tests/${test}_test.sh passes" "" \
      env -C tree "TEST_TMPDIR=$(mktemp -d)" bash "tests/${test}_test.sh"
  done
}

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

# enter_workspace FOLDER WORKSPACE|MODULE.bazel URL COMMIT: a user's Bazel project, which fetches that.
enter_workspace() {
  local text
  mkdir -p "$1"/src/{model,solver} && cd "$1" || exit
  text=$(<"$root/tests/install/$2.in")
  text=${text/@COMMIT@/$4}
  echo "${text/@REMOTE@/"$3"}" >"$2"
  cp "$root/tests/install/BUILD.in" BUILD
  cp "$root"/tests/install/{user.cc,solver_test.cc,solver.sh} "$root/examples/jobs.hm" .
  echo '#error "a header of the user was taken for one of hypermatch"' |
    tee src/model/step.h >src/solver/solver.h
}

# try_workspace BAZEL...
try_workspace() {
  local saved again
  expect "runs the solver" "s MATCHING" "$@" run @hypermatch//:hypermatch -- solve "$PWD/jobs.hm"
  expect_user "links the library" "$@" run :user
  expect "a right solver passes under GoogleTest and RapidCheck, whose filter suits the macro" \
    "PASSED  ] 2 tests" "$@" test :solver_test :right :wrong --test_output=all '--test_filter=Mine.*'
  expect_shrunk "a wrong one fails" 3 "$@" test :solver_test --test_output=all '--test_filter=Hasty.*'
  expect "a right program conforms" "PASSED: 10 of 10" env VERB=solve "$@" test :right --test_output=all
  exits 3 "a wrong program does not" "FAILED: 0 of 2" "$@" test :wrong --test_output=all

  read -r saved _ < <(sed -n 's/^  saved://p' <<<"$output")
  read -ra again < <(sed -n 's/^  reproduce: bazel//p' <<<"$output")
  [[ -s $saved ]] || expect "its case is saved" "p hypermatch" unzip -p "${saved%/*}/outputs.zip" "${saved##*/}"
  exits 3 "its command runs that case again" "FAILED: 0 of 1" "$@" "${again[@]}" --test_output=all
}
