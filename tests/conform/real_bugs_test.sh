#!/usr/bin/env bash
# The suite finds the bugs of the matchers in Debian 12: SciPy 1.10 and NetworkX 2.8.
# shellcheck disable=SC2317 source=tests/conform/common.sh
source tests/conform/common.sh
export PYTHONDONTWRITEBYTECODE=1

# matcher NAME [OPTION...]
matcher() {
  hypermatch conform --promise maximum --persistent --shrink-runs 0 "${@:2}" -- \
    "$root/examples/adapters/$1_matcher.py"
}

# Each adapter is right where its library is.
expect 0 ^PASSED matcher scipy --max-edges 200 --exclude bundle --exclude repeated
expect 0 ^PASSED matcher networkx --max-edges 200

expect 1 'FAIL fork_exit-first_rungs-48_eps-0: time-out' matcher scipy --max-edges 500 --timeout 2 \
  --only fork_exit-first_rungs-48_eps-0
# It overruns its heap, so it may also hang.
expect 1 '^FAIL bundle_.*: (crash|time-out)' matcher scipy --max-edges 70000 --timeout 2 \
  --only 'bundle_copies-65536*'
expect 1 'why: *RecursionError' matcher networkx --max-edges 4000 --only 'path_a-2000_*'

finish_clean
