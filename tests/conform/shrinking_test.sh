#!/usr/bin/env bash
# Failures are shrunk, saved, and can be run again.
# shellcheck disable=SC2016 source=tests/conform/common.sh
source tests/conform/common.sh

header() { grep -h '^p' "$@" | sort -u; }

for promise in certifying haxell exact; do
  expect 1 ', 5 failed' hypermatch conform --promise $promise --max-edges 30 --out $promise -- \
    "${greedy[@]}"
  same "$(header $promise/*.hm | awk '$5 > 4')" ''
  expect 1 '^FAILED: 0 of 5' on $promise --promise $promise --out again -- "${greedy[@]}"
done
expect 0 '^PASSED: 5 of 5' on haxell --promise haxell -- "${right[@]}"
expect 0 '^PASSED: 10 of 10' on exact --regress haxell --promise exact -- "${right[@]}" --exact

# From large cases too, and from those where no edge can go without breaking the condition.
expect 1 ', 2 failed' hypermatch conform --promise exact --max-edges 1000 --shard 1/2 --jobs 2 \
  --only 'planted_a-40_*' --max-failures 2 --out large -- "${greedy[@]}"
same "$(header large/*.hm)" 'p hypermatch 2 2 3 2'
mkdir given
expect 1 'wrong answer' hypermatch conform --promise haxell --max-edges 30 --only 'tight*rank-3*' \
  --out tight -- bash -c 'tee "given/$$-${0/\//_}.hm" | "$@"' '{epsilon}' "${greedy[@]}"
same "$(header tight/*.hm)" 'p hypermatch 2 2 3 2'
# All that the solver was given on the way is within the promise.
for file in given/*.hm; do
  epsilon=$(basename "${file#*-}" .hm)
  expect 0 '^s MATCHING' hypermatch solve "$file" --epsilon "${epsilon/_//}"
done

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
same "$(cd "it's out" && echo *)" 'mine.err mine.hm mine.out'

# A saved case brings its epsilon, unless the flag says otherwise.
expect 1 'stdout: *1/7$' on "it's out" -- echo '{epsilon}'
expect 1 'stdout: *1/3$' on "it's out" --epsilon 1/3 -- echo '{epsilon}'
printf 'c epsilon 7\n' | cat - yes.hm >bad.hm
expect 2 'bad.hm:1: the recorded epsilon' on bad.hm -- true

# A user's own file is never overwritten.
expect 1 'saved: *./mine-shrunk.hm' hypermatch conform --regress mine.hm --out . -- awk "$moody"
expect 2 'would overwrite' on mine.hm --junit ./mine.hm -- true
holds cmp mine.hm original

expect 1 'in 2 runs \(see' hypermatch conform --regress mine.hm --shrink-runs 2 -- awk "$moody"
expect 1 'in 0 runs \(see' hypermatch conform --regress mine.hm --shrink-time 0 -- awk "$moody"

expect 2 'cannot make the directory' on yes.hm --out yes.hm/below -- false
mkdir -p blocked/yes.out
expect 2 'cannot write blocked/yes.out' on yes.hm --out blocked -- false
expect 2 'cannot write' on yes.hm --junit missing/r.xml -- printf "$matching"
expect 2 'cannot write' on yes.hm --junit /dev/full -- printf "$matching"
expect 2 'cannot write' bash -c '"$@" >/dev/full' - "$program" conform --regress yes.hm -- "${right[@]}"
expect 2 'temporary directory' env TMPDIR=missing "$program" conform --regress yes.hm -- true
expect 0 PASSED on yes.hm --out unused -- printf "$matching"
holds test ! -e unused

finish_clean
