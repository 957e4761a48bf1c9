#!/usr/bin/env bash
# bazel run //tests/verified:benchmark: hypermatch-verified on a million edges, with an 8 MB stack.
# No two edges share a vertex, so the answers are as long as the instance. Needs GNU time.
set -euo pipefail
verified=$PWD/spec/hypermatch-verified
work=$(mktemp -d)
trap 'rm -r "$work"' EXIT
cd "$work"
ulimit -s 8192

n=1000000
printf 's VIOLATION\na %s\nb %s\n' "$(seq -s ' ' $n)" "$(seq -s ' ' $((2 * n)))" >violation

# measure ORDER A_STRIDE B_STRIDE: strides prime to n visit every vertex once.
measure() {
  awk -v n=$n -v p="$2" -v q="$3" 'BEGIN {
    print "p hypermatch", n, 2 * n, n, 3
    for (i = 0; i < n; i++) print "e", i * p % n + 1, 2 * (i * q % n) + 1, 2 * (i * q % n) + 2
  }' >instance
  sed '1s/.*/s MATCHING/; s/^e/m/' instance >matching
  awk 'NR > 1 { print "root", $2; print "build", NR - 1; print "collapse", NR - 1 }' instance >trace
  for job in check:matching check:violation replay:trace; do
    command time -f "$1 ${job#*:}: %e s elapsed, %U s user, %S s system, %M KB" \
      "$verified" "${job%:*}" instance "${job#*:}" >/dev/null
  done
}

measure ascending 1 1
measure scattered 7919 104729
