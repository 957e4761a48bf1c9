#!/usr/bin/env bash
# Cases with an epsilon above 1, and what the report says of a solver's steps.
# shellcheck disable=SC2016 source=tests/conform/common.sh
source tests/conform/common.sh

variant=$root/tests/solvers/variant
field() { sed -n "s/^  $1: *//p" out; }

# The range widens only on request, and only where the steps are judged.
printf 'root 1\nbuild 1\ncollapse 1\nroot 2\nbuild 2\nbuild\nstop\n' >no.trace
expect 0 '^s VERIFIED' hypermatch replay no.hm no.trace --epsilon 6 --miniature
expect 0 '^digraph' hypermatch draw no.hm --trace no.trace --step 5 --miniature --epsilon 6
expect_err 2 'at most 3r' hypermatch replay no.hm no.trace --miniature --epsilon 6.5
for words in 'replay no.hm no.trace' 'draw no.hm' 'solve no.hm' 'check no.hm no.trace' 'gen miniature' \
  'conform --list'; do
  # shellcheck disable=SC2086
  expect_err 2 'epsilon' hypermatch $words --epsilon 2
done
expect_err 2 'must have \{trace\}' hypermatch conform --miniature -- true
expect_err 2 certifying hypermatch conform --miniature --promise haxell -- true '{trace}'
expect_err 2 'needs suite 4' hypermatch conform --miniature --suite 3 --list
{ echo 'c epsilon 6' && cat no.hm; } >six.hm
expect_err 2 'needs --miniature' on six.hm -- true '{trace}'
expect 0 '^miniature_' hypermatch conform --miniature --list
same "$(grep -c '^miniature_' <(hypermatch conform --list))" 0

# says ANSWER [TRACE]: a solver with these fixed outputs.
# shellcheck disable=SC2317
says() { on six.hm --miniature -- bash -c 'printf "$0"; cp "$1" "$2"' "$1" "${2-no.trace}" '{trace}'; }
expect 0 '^PASSED' says 's VIOLATION\na 1 2\nb 1\n'
expect 0 '^PASSED' says 's VIOLATION\na\nb 1\n'
same "$(grep -ci verified out)" 0
expect 1 'T misses edge 2' says 's VIOLATION\na 2\nb\n'
head -6 no.trace >cut.trace
expect 1 'check whole-run' says 's VIOLATION\na 1 2\nb 1\n' cut.trace
{ echo 'c epsilon 6' && cat yes.hm; } >six.hm
"$variant" canonical yes.hm 6 yes.trace >/dev/null
expect 1 'its trace leads to MATCHING' says 's VIOLATION\na\nb\n' yes.trace
printf 's VIOLATION\na 1 2\nb 1\n' >no.answer
expect 3 'is UNKNOWN' hypermatch draw no.hm --answer no.answer --miniature --epsilon 6

# One bug is one block, whose commands work.
expect 1 'check collapse-threshold' hypermatch conform --miniature --persistent -- \
  "$variant" --persistent collapse-inclusive '{trace}'
same "$(grep -c '^FAIL ' out)" 1
holds grep -q 'with: r = .*, mu = .*, U = ' out
holds grep -qE '^ +(trace: +)?[0-9]+: collapse' out
holds grep -q 'constants of its own' out
explain=$(field explain) draw=$(field draw) again=$(field reproduce)
expect 1 '^c step 1: root' eval "$explain"
expect 1 'last legal one' eval "$draw"
expect 1 'check collapse-threshold' eval "$again"

# The illegal step is named, though the answer is wrong too.
printf 'root 1\nbuild\nstop\n' >idle.trace
wrong=(bash -c 'printf "s VIOLATION\na\nb\n"; cp idle.trace "$0"' '{trace}')
expect 1 '^FAIL no: illegal trace' on no.hm -- "${wrong[@]}"
holds grep -q 'check build-maximal .* edge 1: A vertex 1 ' out
holds grep -q 'after that: .*S is empty' out
same "$(grep -c 'note: .*epsilon' out)" 0
expect 1 'edge 0: A vertex 0 ' on no.hm --from-zero -- "${wrong[@]}"

# Hints at the usual slips.
expect 1 'note: .*has no \{epsilon\}' on no.hm --epsilon 1 -- "${wrong[@]}"
expect 1 'note: .*epsilon = 0, which the paper excludes' on no.hm --epsilon 0 -- "${wrong[@]}" '{epsilon}'
same "$(grep -c 'has no {epsilon}' out)" 0
hypermatch gen path --a 1000 >long.hm
expect 1 'note: .*out of stack' on long.hm -- bash -c 'kill -SEGV $$'
expect 1 crash on no.hm -- bash -c 'kill -SEGV $$'
same "$(grep -c stack out)" 0

# The report names the pairs that the steps did not reach.
expect 0 'not reached:.* extend/stop' hypermatch conform --only path --max-edges 50 -- \
  "${right[@]}" --trace '{trace}'
finish_clean
