#!/usr/bin/env bash
# Failures are shrunk, saved, and can be run again.
# shellcheck disable=SC2016 source=tests/conform/common.sh
source tests/conform/common.sh

header() { grep -h '^p' "$@" | sort -u; }

# One bug is saved once, however many cases show it.
for promise in certifying haxell exact maximum; do
  expect 1 'likewise:' hypermatch conform --promise $promise --max-edges 12 --out $promise -- \
    "${greedy[@]}"
  same "$(header $promise/*.hm | awk '$5 > 4')" ''
  expect 1 '^FAILED: 0 of [1-3] ' on $promise --promise $promise --out again -- "${greedy[@]}"
done
expect 0 ^PASSED on haxell --promise haxell -- "${right[@]}"
expect 0 ^PASSED on exact --regress haxell --promise exact -- "${right[@]}" --exact
expect 0 ^PASSED on maximum --promise maximum -- "$program" solve - --maximum

# Nor does it hide another, even one with the same exit code.
two_bugs='$5 == 0 { print "ValueError: empty" >"/dev/stderr"; exit 1 }
          $5 >= 9 { print "IndexError: " $5 >"/dev/stderr"; exit 1 }'
expect 1 'to 9 edges' hypermatch conform --promise maximum --max-edges 12 --max-failures 2 -- bash -c \
  'text=$(cat); awk "$1" <<<"$text" && "$0" solve - --maximum <<<"$text"' "$program" "$two_bugs"
same "$(grep -c '^FAIL ' out)" 2
# With no limit, each failure is shrunk and saved.
expect 1 ^FAILED hypermatch conform --max-edges 0 --max-failures 0 --out each -- false
same "$(find each -name '*.hm' | wc -l)" "$(hypermatch conform --max-edges 0 --list | wc -l)"

# From large cases too, and from those where no edge can go without breaking the condition.
expect 1 'from 120 to 3 edges' hypermatch conform --promise exact --suite 1 --max-edges 1000 \
  --jobs 2 --only 'planted_a-40_*' --max-failures 1 --out large -- "${greedy[@]}"
same "$(header large/*.hm)" 'p hypermatch 2 2 3 2'
# conform_test.cc checks, by exhaustive search, that each instance on the way meets the condition.
expect 1 'wrong answer' hypermatch conform --promise haxell --max-edges 30 --only 'tight*rank-3*' \
  --out tight -- "${greedy[@]}"
same "$(header tight/*.hm)" 'p hypermatch 2 2 3 2'

# A hang is shrunk too, in less time than a time-out for each step would take.
{ echo 'p hypermatch 1 1 4096 2' && yes 'e 1 1' | head -4096; } >copies.hm
expect 1 'from 4096 to 2 edges' hypermatch conform --regress copies.hm --timeout 0.5 \
  --shrink-time 100 -- bash -c 'read -r _ _ _ _ edges _; ((edges < 2)) || sleep 300'
holds grep -q 'note: .*--max-edges' out
# The hint fits the case that is shown.
expect 1 'note: .*--max-vertices' hypermatch conform --regress yes.hm --timeout 0.2 -- \
  bash -c 'read -r _ _ a _; ((a == 0)) || sleep 300'
same "$(grep -c -e --max-edges out)" 0

# A failure that needs many edges is shown whole.
expect 1 'to 20 edges' hypermatch conform --regress copies.hm -- awk '$5 >= 20 { exit 1 }'
same "$(grep -c ' e 1 1$' out)" 20

# The failure keeps its kind: smaller instances fail here too, but otherwise.
moody='$1 == "p" { if ($5 >= 3) exit 7; if ($5 == 2) exit 8; print "junk" }'
hypermatch gen planted --a 6 --b 20 >mine.hm
cp mine.hm original
expect 1 'exit code 7' hypermatch conform --regress mine.hm --epsilon 1/7 --out "it's out" -- \
  awk "$moody"
same "$(header "it's out/mine.hm" | cut -d' ' -f5)" 3
holds grep -qx 'c epsilon 1/7' "it's out/mine.hm"

# Both printed commands work in a shell, and leave the saved case as it is.
reproduce=$(sed -n 's/^  reproduce: //p' out)
by_hand=$(sed -n 's/^  by hand: *//p' out)
cp "it's out/mine.hm" saved
expect 1 'exit code 7' sh -c "$reproduce"
sh -c "$by_hand"
same $? 7
holds cmp saved "it's out/mine.hm"
same "$(cd "it's out" && echo *)" 'mine.err mine.hm mine.in mine.out'

# By hand, the solver gets what conform sent, with no comments.
holds cmp "it's out/mine.in" <(grep -v ^c saved)
holds grep -q "mine.in'$" <<<"$by_hand"

# A control character in a word neither reaches the terminal nor breaks them.
expect 1 'saved: *o\\x1b' on mine.hm --out $'o\e[2J\n\\\'1' -- awk "$moody"
same "$(grep -c $'\e' out)" 0
expect 1 'exit code 7' bash -c "$(sed -n 's/^  reproduce: //p' out)"

# A saved case brings its epsilon, unless the flag says otherwise.
expect 1 'stdout: *1/7$' on "it's out" -- echo '{epsilon}'
expect 1 'stdout: *1/3$' on "it's out" --epsilon 1/3 -- echo '{epsilon}'
printf 'c epsilon seven\n' | cat - yes.hm >bad.hm
expect_err 2 'bad.hm:1: the recorded epsilon' on bad.hm -- true
sed -i 1s/seven/70/ bad.hm
expect_err 2 'bad.hm: a miniature epsilon must be at most 3r' on bad.hm --miniature -- true '{trace}'

# A user's own file is never overwritten.
expect 1 'saved: *./mine-shrunk.hm' hypermatch conform --regress mine.hm --out . -- awk "$moody"
expect_err 2 'would overwrite' on mine.hm --junit ./mine.hm -- true
holds cmp mine.hm original

expect 1 'in 2 runs \(see' hypermatch conform --regress mine.hm --shrink-runs 2 -- awk "$moody"
expect 1 'in 0 runs \(see' hypermatch conform --regress mine.hm --shrink-time 0 -- awk "$moody"

# An output that cannot be written costs none of the others.
expect_err 2 'cannot make the directory' on yes.hm --out yes.hm/below --junit kept.xml -- false
holds grep -q ^FAILED out
holds grep -q '<failure' kept.xml
mkdir -p blocked/yes.out
expect_err 2 'cannot write blocked/yes.out' on yes.hm --out blocked -- false
expect_err 2 'cannot write' on yes.hm --junit missing/r.xml -- printf "$matching"
expect_err 2 'cannot write' on yes.hm --junit /dev/full -- printf "$matching"
expect_err 2 'cannot write' bash -c '"$@" >/dev/full' - "$program" conform --regress yes.hm -- "${right[@]}"
expect_err 2 'cannot write standard output' bash -c '"$@" >&-' - "$program" conform --regress yes.hm \
  --junit closed.xml -- "${right[@]}"
holds xmllint --noout closed.xml
expect 0 PASSED bash -c '"$@" <&- 2>&-' - "$program" conform --regress yes.hm --junit closed.xml -- \
  "${right[@]}"
holds xmllint --noout closed.xml
expect_err 2 'temporary directory' env TMPDIR=missing "$program" conform --regress yes.hm -- true
expect 0 PASSED on yes.hm --out unused -- printf "$matching"
holds test ! -e unused

finish_clean
