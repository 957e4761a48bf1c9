#!/usr/bin/env bash
# expect.sh passes a right test, and fails each kind of broken one. So this does not use it.
set -eu

# verdict EXIT SCRIPT
verdict() {
  local got=0
  TEST_TMPDIR=$(mktemp -d -p "$TEST_TMPDIR") bash -c "source tests/cli/expect.sh; $2" || got=$?
  ((got == $1)) || { echo "exit $got, not $1, from: $2" && exit 1; }
}

verdict 0 'expect 0 yes echo yes; expect_err 2 error hypermatch bogus; holds true; same a a; finish'
verdict 1 'expcet 0 yes echo yes; finish'
verdict 1 'expect 0 yes echo yes; finsih'
verdict 1 'expect 0 yes sh -c "echo yes >&2"; finish'
verdict 1 'expect_err 0 yes echo yes; finish'
verdict 1 'expect 1 yes echo yes; finish'
verdict 1 'holds false | cat; finish'
verdict 1 'same a b; finish'
verdict 1 'exit 0'
