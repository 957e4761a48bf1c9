#!/usr/bin/env bash
# MAXIMUM answers in solve, check and draw, and how --exact settles a graph.
# shellcheck disable=SC2317 source=tests/cli/expect.sh
source tests/cli/expect.sh

printf '%s\n' 'p hypermatch 4 3 4 2' 'e '{'1 1','1 2','2 1','3 1'} >g.hm
judge() { printf '%s\n' 's MAXIMUM' "$@" | hypermatch check g.hm -; }

for json in '' --json; do
  hypermatch solve g.hm --maximum $json >answer
  expect 0 'no matching is larger' hypermatch check g.hm answer
  expect 0 'vertex cover' hypermatch draw g.hm --answer answer
done
expect 0 '^a 2 3 4$' hypermatch solve g.hm --maximum
holds grep -qx 'b 1' out
expect 0 '^c seconds ' hypermatch solve g.hm --maximum --stats
same "$(grep -c '^c' out)" 1
expect 0 'hypermatch found one' judge 'm 1 2' 'm 3 1'
expect 1 'size 1, but the maximum is 2\..*: A [23] - B 1 = A 1 - B 2$' judge 'm 1 1'
expect 1 'size 1, but the maximum is 2' judge 'm 1 1' 'a 2 3 4' 'b 1'
expect 1 'is maximum, but .* has neither end of edge 3' judge 'm 1 2' 'm 3 1' 'a 2 3 4'
expect 1 'not an edge' judge 'm 4 3'
expect 3 '^s UNKNOWN' hypermatch solve g.hm --maximum --time-limit 0
printf 's MAXIMUM\nm 1 1\n' >bare
expect 3 'time limit' hypermatch check g.hm bare --time-limit 0

jobs=$root/examples/jobs.hm
expect_err 2 'needs a graph.*edge 1 has 2' hypermatch solve "$jobs" --maximum
expect_err 2 'needs a graph' hypermatch check "$jobs" bare
expect_err 2 'needs a graph' hypermatch draw "$jobs" --answer bare
for flag in --exact --epsilon=0 --trace=t; do
  expect_err 2 'does not go with' hypermatch solve g.hm --maximum $flag
done

# A very long augmenting path is shown by its ends.
awk 'BEGIN { print "p hypermatch 1201 1201 2401 2"; print "e 1 1"
             for (a = 2; a <= 1201; a++) { print "e", a, a - 1; print "e", a, a } }' >path.hm
awk 'BEGIN { print "s MAXIMUM"; for (a = 2; a <= 1201; a++) print "m", a, a - 1 }' >shifted
expect 1 'A 500 - B 500 = \(201 more A vertices\) = A 702 .* A 1201 - B 1201$' \
  hypermatch check path.hm shifted

# Row i has columns 1 to 301 - i, on which the paper's algorithm takes cubic time.
triangle() {
  awk -v extra="$1" 'BEGIN { print "p hypermatch", 300 + extra, 300, 45150 + extra, 2
    for (a = 1; a <= 300; a++) for (b = 1; b <= 301 - a; b++) print "e", a, b
    if (extra) print "e 301 1" }' >triangle.hm
  hypermatch solve triangle.hm --exact | tee answer
}
expect 0 'settled by Hopcroft-Karp' triangle 0
expect 0 'a perfect matching' hypermatch check triangle.hm answer
expect 0 'settled by Hopcroft-Karp' triangle 1
expect 0 '\|T\| = 1 is less than \|S\| = 2' hypermatch check triangle.hm answer
expect 0 "settled by the paper's algorithm" hypermatch solve g.hm --exact

finish
