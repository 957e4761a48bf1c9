#!/usr/bin/env bash
# bazel run //tests/verified:benchmark: hypermatch-verified on large files, with an 8 MB stack.
# Needs GNU time.
set -euo pipefail
hypermatch=$PWD/hypermatch
verified=$PWD/spec/hypermatch-verified
work=$(mktemp -d)
trap 'rm -r "$work"' EXIT
cd "$work"
ulimit -s 8192

# timed LABEL ARGS...
timed() {
  command time -f "$1: %e s elapsed, %U s user, %S s system, %M KB" "$verified" "${@:2}" >/dev/null
}

# No two of a million edges share a vertex, so the answers are as long as the instance.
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
    timed "$1 ${job#*:}" "${job%:*}" instance "${job#*:}"
  done
}

measure ascending 1 1
measure scattered 7919 104729

# The fewer the B vertices, the larger the trees.
for b in 40000 26000 22500; do
  "$hypermatch" gen random --a 10000 --b $b --degree 10 --seed 1 >instance
  timed "solve with |B| = $b" solve instance
  timed "the same with a trace" solve instance --trace trace
  echo "the trace has $(wc -c <trace) bytes"
done

# The proofs that Latin squares of even order have no perfect matching.
for order in 6 8 10 12; do
  "$hypermatch" gen latin --a $order >instance
  "$hypermatch" solve instance --exact --proof proof >answer
  timed "latin $order, a proof of $(wc -c <proof) bytes" check instance answer --proof proof
done
