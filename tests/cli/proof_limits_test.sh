#!/usr/bin/env bash
# A short proof cannot ask for much memory, nor one step outlast the time limit.
source tests/cli/expect.sh

# shellcheck disable=SC2317  # called through `expect`
limited() { (ulimit -v 200000 -t 20 && "$@"); }
repeat() { yes "$1" | head -n "$2" | paste -sd ' '; }

echo 's NO-MATCHING' >no
star() { echo "p hypermatch 1 $1 $1 2" && seq "$1" | sed 's/^/e 1 /'; }

# The line names one large variable again and again.
star 16000 >star.hm
printf 'p hypermatch-proof 1\nv 16001 %s\na 1 1 %s\n' "$(seq -s ' ' 16000)" "$(repeat 16001 16000)" >proof
expect 1 'ends before a contradiction' limited hypermatch check star.hm no --proof proof
expect 1 '^s REJECTED$' limited "$root/spec/hypermatch-verified" check star.hm no --proof proof

# The lemma would read 10^11 literals.
star 2 >star.hm
printf 'p hypermatch-proof 1\na 1 1 %s 2\nl 2 0 1 0 %s\n' "$(repeat 1 300000)" "$(repeat 1 300000)" >proof
expect 3 'time limit' limited hypermatch check star.hm no --proof proof --time-limit 0.2
finish
