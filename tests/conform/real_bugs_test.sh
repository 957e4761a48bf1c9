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

# finds PATTERN NAME OPTION...: these cases fail so, unless the library has been mended. Then its
# answers must also be right without `conform`.
finds() {
  local file
  matcher "${@:2}" >report
  case $? in
    0)
      hypermatch conform --promise maximum "${@:3}" --export mended 2>/dev/null
      for file in mended/*.hm; do
        sed '1i case 0' "$file" | timeout 20 "$root/examples/adapters/$2_matcher.py" | grep -vx end >answer
        expect 0 '^s VERIFIED$' hypermatch check "$file" answer
      done
      ;;
    1) expect 0 "$1" cat report ;;
    *) fail "conform did not judge ${*:2}" ;;
  esac
}

finds 'FAIL fork_exit-first_rungs-48_eps-0: time-out' scipy --max-edges 500 --timeout 2 \
  --only fork_exit-first_rungs-48_eps-0
# It overruns its heap, so it may also hang.
finds '^FAIL bundle_.*: (crash|time-out)' scipy --max-edges 70000 --timeout 2 --only 'bundle_copies-65536*'
finds 'why: *RecursionError' networkx --max-edges 4000 --only 'path_a-2000_*'

finish_clean
