# shellcheck shell=bash
# For shell tests of the program: source this. The test then runs in a scratch folder, with the
# project's files under $root. It passes if it comes to `finish` and nothing has failed.
set -uo pipefail
root=$PWD
cd "$TEST_TMPDIR" || exit 1

# In a file, so that a failure inside a pipeline or $(...) counts too.
failures=$TEST_TMPDIR/.failures
: >"$failures"
fail() { echo "FAIL: $*" >>"$failures"; }

command_not_found_handle() {
  fail "$1: command not found"
  return 127
}

finished=false
finish() {
  finished=true
  exit
}

verdict() {
  $finished || fail "the test ended before \`finish\`"
  cat "$failures"
  [[ ! -s $failures ]]
  exit $?
}
trap verdict EXIT

hypermatch() { "$root/hypermatch" "$@"; }

# expect_in out|err EXIT PATTERN COMMAND...: one of the next two.
expect_in() {
  local stream=$1 code=$2 pattern=$3
  shift 3
  "$@" >out 2>err
  local got=$?
  if ((got != code)) || ! grep -aqE -- "$pattern" "$stream"; then
    fail "$* gave exit $got; wanted $code and /$pattern/ in $stream"
    head -c 1000 out err >>"$failures"
  fi
}

# expect EXIT PATTERN COMMAND...: the command exits so, and a line of its standard output matches
# the extended regular expression. It leaves what it printed in the files `out` and `err`.
expect() { expect_in out "$@"; }

# The same, for a line of its standard error.
expect_err() { expect_in err "$@"; }

# holds COMMAND...: the command succeeds.
holds() { "$@" || fail "$*"; }

same() { [[ $1 == "$2" ]] || fail "got '$1'; wanted '$2'"; }
