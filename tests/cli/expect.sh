# shellcheck shell=bash
# For shell tests of the program: source this, and end with `finish`. The test then runs in a
# scratch folder, with the project's files under $root.
set -uo pipefail
root=$PWD
cd "$TEST_TMPDIR" || exit 1
failures=0

hypermatch() { "$root/hypermatch" "$@"; }

fail() {
  echo "FAIL: $*"
  failures=$((failures + 1))
}

# expect EXIT PATTERN COMMAND...: the command exits so, and a line of its output matches the extended
# regular expression. It leaves that output in the files `out` and `err`.
expect() {
  local code=$1 pattern=$2
  shift 2
  "$@" >out 2>err
  local got=$?
  if ((got != code)) || ! cat out err | grep -aE -- "$pattern" >/dev/null; then
    fail "$* gave exit $got; wanted $code and /$pattern/"
    head -c 1000 out err
  fi
}

# holds COMMAND...: the command succeeds.
holds() { "$@" || fail "$*"; }

finish() { exit $((failures > 0)); }
