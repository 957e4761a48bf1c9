#!/usr/bin/env bash
# Each mistake of slips.py is caught, and gives one block for each rule that it breaks.
# shellcheck source=tests/cli/expect.sh
source tests/cli/expect.sh

slips=$root/tests/solvers/slips.py
cat >table <<'EOF'
degree-bound-rounded-down build-maximal
mu-in-doubles collapse-threshold degree-bound commit-threshold
rank-from-edges build-maximal collapse-threshold commit-threshold
degree-counts-blocker build-maximal
degree-restarts degree-bound
superposed-parents-from-x build-maximal
swap-frees-too-much layers-disjoint x-disjoint
collapse-counts-vertices collapse-threshold
collapse-against-y collapse-threshold
collapse-before-superposed build-maximal
commit-against-new-size commit-threshold
dropped-stays-in-tree build-maximal
extend-forgets-layer-b build-maximal
count-misses-extend stop-threshold
count-keeps-swapped stop-threshold
stop-after-collapse-test stop-threshold
saturated-misses-last-layer answer
s-keeps-remembered answer
remembered-blockers-of-now answer
remembers-first-drop answer
EOF
same "$("$slips" --list)" "$(cut -d' ' -f1 table)"

while read -r slip checks; do
  expect 1 '^FAIL ' hypermatch conform --miniature --persistent --max-edges 5000 \
    --shrink-runs 0 -- "$slips" "$slip" '{trace}'
  same "$slip $(sed -n 's/.*\bcheck \([a-z-]*\) (.* failed .*/\1/p' out | xargs)" "$slip $checks"
  same "$slip $(grep -c '^FAIL ' out)" "$slip $(wc -w <<<"$checks")"
done <table
finish
