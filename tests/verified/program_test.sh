#!/usr/bin/env bash
# hypermatch-verified as a user meets it: arguments, messages, and little memory, stack or disk.
# shellcheck disable=SC2317  # functions are called through `expect`
source tests/cli/expect.sh

verified() { "$root/spec/hypermatch-verified" "$@"; }
# limited 'ULIMIT FLAGS' ARGS...
limited() { bash -c "ulimit $1 && exec \"\$0\" \"\${@:2}\"" "$root/spec/hypermatch-verified" "$@"; }
to_full_disk() { verified "$@" >/dev/full; }
cp "$root"/tests/cases/* .

expect 0 '^hypermatch-verified 1\.3\.0$' verified --version
holds test "$(verified --version)" = "$(hypermatch --version | sed 's/ /-verified /')"
expect 0 '^Usage:' verified check --help
for case in swap tight-k4 stale-build; do
  expect 0 '^s VERIFIED$' verified check $case.hm $case.answer
  expect 0 '^s VERIFIED$' verified replay - $case.trace <$case.hm
done

# both EXIT ARGS...: the two programs exit so, and give a verdict unless that is 2.
both() {
  local program stream=out pattern='^s '
  (($1 != 2)) || stream=err pattern='^hypermatch'
  for program in hypermatch verified; do
    expect_in $stream "$1" "$pattern" $program "${@:2}" </dev/null
    (($1 != 2)) || holds test ! -s out
  done
}

# |T| = 4 is within (3 + epsilon)(2 - 1) only at epsilon = 1.
printf 's VIOLATION\na 1 2 2\nb 1 2\nb 3 4 4\n' >four
for one in 1 1. 1.0 7/7 01 1e0 10E-1 0.1e+1; do both 0 check tight-k4.hm four --epsilon $one; done
for less in 0 0/5 .5 1e-18 0e9999 0.999999999999999999 2/2000000000000000000; do
  both 1 check --epsilon=$less tight-k4.hm four
done
for bad in '' . e 1e 1/ /2 1/0 3/2 1.01 -0 +1 ' 1' 1e-19 1e-9999 0.5/1 0,5 nan \
  1/1000000000000000001; do
  both 2 check tight-k4.hm four --epsilon "$bad"
done
# The proofs about runs do not cover miniature cases, so no flag lets their epsilon in.
expect_err 2 'from 0 to 1' verified replay swap.hm swap.trace --epsilon 6
expect_err 2 'unknown option' verified replay swap.hm swap.trace --miniature --epsilon 6
both 0 check --format native --time-limit 1e3 -- swap.hm swap.answer
both 0 check swap.hm swap.answer --time-limit 0
for args in '' 'check swap.hm' 'check - -' 'check swap.hm missing' 'check . swap.answer' \
  'replay missing swap.trace' 'replay swap.hm swap.trace --time-limit 1'; do
  read -ra words <<<"$args"
  both 2 "${words[@]}"
done
for args in extra --bogus --epsilon '--epsilon 1 --epsilon 1' '--time-limit -1' '--time-limit x' \
  '--format mtx' --transpose --keep-zeros '--side-a x'; do
  read -ra words <<<"$args"
  both 2 check swap.hm swap.answer "${words[@]}"
done

# says EXIT PATTERN COMMAND INSTANCE JUDGED: the last two are the files' text, with escapes.
says() {
  printf '%b' "$4" >in.hm
  printf '%b' "$5" >judged
  both "$1" "$3" in.hm judged
  holds grep -qE -- "$2" out err
}
two='p hypermatch 2 3 3 3\ne 1 1 2\ne 1 3\ne 2 2\n'
says 2 'in.hm:1: expected the header' check '' ''
says 2 'in.hm:1: .*limit' check 'p hypermatch 100000001 1 0 2' ''
says 2 'in.hm:1: the rank' check 'p hypermatch 1 1 0 1025' ''
says 2 'in.hm:3: B vertex 3 is not in' check 'p hypermatch 1 2 1 3\r\n\re 1 3' ''
says 2 'in.hm:2: .*vertex 2 twice' check 'p hypermatch 1 2 1 3\ne 1 2 2' ''
says 2 'in.hm:2: .*r - 1 is 1' check 'p hypermatch 1 2 1 2\ne 1 1 2' ''
says 2 'in.hm:2: .*ends after 1' check 'p hypermatch 1 2 2 2\ne 1 1\n' ''
says 0 'perfect matching' check 'p hypermatch 0 0 0 2' 's MATCHING'
says 0 'whole run' replay 'p hypermatch 0 0 0 2' ''
says 0 'perfect matching' check "$two" '\xef\xbb\xbfc caf\xe9\ns MATCHING\nm 2 2\nm 1 3'
says 1 'no .s. line' check "$two" 'c nothing'
says 1 'judged:2: a second' check "$two" 's UNKNOWN\ns UNKNOWN'
says 1 'B vertex 2 is used twice' check "$two" 's MATCHING\nm 1 2 1\nm 2 2'
says 1 'A vertex 2 is not matched' check "$two" 's MATCHING\nm 1 3'
says 1 'S is empty' check "$two" 's VIOLATION'
says 1 'not less than' check "$two" 's NO-MATCHING\nb'
says 1 'search found a perfect' check "$two" 's NO-MATCHING'
says 3 'claims nothing' check "$two" 's UNKNOWN'
says 1 'judged:3: edge 2 is still addable' replay "$two" 'root 1\nc\nbuild 1\nnonsense'
says 1 'cut off: .collapse. is due' replay "$two" 'root 1\nbuild 2 1'
says 1 'judged:4: .*the run is over' replay 'p hypermatch 1 0 0 2' 'root 1\nbuild\nstop\nstop'

fork='p hypermatch 3 2 4 2\ne 1 1\ne 1 2\ne 2 1\ne 3 1\n'
says 0 'no matching is larger' check "$fork" 's MAXIMUM\nb 1 1\nm 1 2\na 3\nm 3 1\na 2 3'
says 0 'no augmenting path' check "$fork" 's MAXIMUM\nm 1 2\nm 3 1'
says 0 'no augmenting path' check 'p hypermatch 0 0 0 2' 's MAXIMUM'
says 0 'no augmenting path' check 'p hypermatch 1 1 1 5\ne 1 1' 's MAXIMUM\nm 1 1'
says 1 'path ends at B vertex 2' check "$fork" 's MAXIMUM\nm 1 1'
says 1 'has size 2, .* = 3' check "$fork" 's MAXIMUM\nm 1 2\nm 3 1\na'
says 1 'does not meet the edge .1 2.' check "$fork" 's MAXIMUM\nm 1 1\na 1 2 3\nb 1'
says 1 'B vertex 1 is used twice' check "$fork" 's MAXIMUM\nm 2 1\nm 3 1'
says 1 'not an edge' check "$fork" 's MAXIMUM\nm 1 1 2'
says 2 'needs a graph.* .1 1 2.' check "$two" 's MAXIMUM\nm 1 3\nm 2 2'
says 2 'needs a graph' check "$two" 's MAXIMUM\nm 9 9\na'

# solved_alike 'ULIMIT FLAGS' ARGS...: the two solvers print the same, and write the same trace.
solved_alike() {
  hypermatch solve "${@:2}" --trace theirs.trace >theirs
  expect 0 '^s ' limited "$1" solve "${@:2}" --trace ours.trace
  holds cmp out theirs
  holds cmp ours.trace theirs.trace
}
printf 'p hypermatch 0 0 0 2\n' >empty.hm
for case in swap tight-k4 empty; do solved_alike '-s 256' $case.hm; done
expect 0 '^m 3 1 3$' verified solve - <swap.hm
for args in '' 'swap.hm swap.hm' missing swap.answer 'swap.hm --epsilon 2' 'swap.hm --trace' \
  'swap.hm --trace -' 'swap.hm --trace /dev/full' 'swap.hm --trace missing/trace' \
  'swap.hm --trace .' 'swap.hm --trace ./swap.hm' 'swap.hm --proof proof'; do
  read -ra words <<<"$args"
  both 2 solve "${words[@]}"
done
holds cmp swap.hm "$root/tests/cases/swap.hm"
expect_err 2 'only text' verified solve swap.hm --json
expect_err 2 'cannot write' to_full_disk solve swap.hm

# A trace appears whole or not at all, wherever its name leads.
mkdir traces
echo old >traces/kept
ln -s kept traces/link
expect_err 2 'cannot write traces/link' limited '-f 1' solve stale-build.hm --trace traces/link
holds test ! -s out
same "$(cat traces/kept)" old
expect 0 '^s MATCHING' verified solve swap.hm --trace traces/link
holds cmp traces/kept swap.trace
same "$(ls -A traces)" $'kept\nlink'
expect 0 '^s MATCHING' verified solve swap.hm --trace /dev/stdout
holds cmp out <(cat swap.trace swap.answer)

for named in 'MATCHING\nm ann mon' 'VIOLATION\na 1 ann' 'VIOLATION\na 1\nb "a b"'; do
  expect 1 'convert INSTANCE --answer ANSWER --to native' verified check swap.hm - \
    < <(printf 's %b\n' "$named")
done

# A right answer that it cannot read is not called wrong.
hypermatch solve swap.hm --json >answer.json
expect_err 2 'JSON' verified check swap.hm answer.json

# A file's name cannot add a line to the verdict, or break the JSON.
name=$'"\\\xff\ns VERIFIED'
: >"$name"
expect 1 '^s REJECTED$' verified check swap.hm "$name"
holds test "$(grep -c '^s' out)" = 1
expect 1 REJECTED verified check swap.hm "$name" --json
holds jq -e '.status == "REJECTED" and (.reason | startswith("\"\\??s VERIFIED: "))' out
expect_err 2 'cannot write' to_full_disk check swap.hm swap.answer

# Thirteen pigeons in twelve holes are too many for the search.
awk 'BEGIN {
  print "p hypermatch 13 12 156 2"
  for (a = 1; a <= 13; a++) for (b = 1; b <= 12; b++) print "e", a, b
}' >pigeons.hm
echo 's NO-MATCHING' >bare
expect 3 'more than 10000000 steps' verified check pigeons.hm bare
expect 3 'out of time' verified check pigeons.hm bare --time-limit 0

# With a proof there is no search, whether it is right or wrong.
header='p hypermatch-proof 1'
printf '%s\nw %s 1\n' "$header" "$(seq -s ' 1 ' 12)" >pigeons.proof
printf '%s\nw 1 1\n' "$header" >short.proof
printf 's NO-MATCHING\na %s\nb %s\n' "$(seq -s ' ' 13)" "$(seq -s ' ' 12)" >deficient
printf 's NO-MATCHING\na 1\n' >not-deficient
both 0 check pigeons.hm bare --proof pigeons.proof
both 0 check pigeons.hm deficient --proof=pigeons.proof --time-limit 1e3
both 0 check swap.hm swap.answer --proof missing
both 1 check pigeons.hm bare --proof short.proof
both 1 check pigeons.hm bare --proof /dev/null
both 1 check pigeons.hm deficient --proof short.proof
both 1 check pigeons.hm not-deficient --proof pigeons.proof
both 1 check tight-k4.hm bare --proof short.proof
for args in 'bare --proof missing' 'deficient --proof missing' 'not-deficient --proof missing' \
  'bare --proof' 'bare --proof pigeons.proof --proof pigeons.proof'; do
  read -ra words <<<"$args"
  both 2 check pigeons.hm "${words[@]}"
done
both 2 replay swap.hm swap.trace --proof pigeons.proof
expect 0 '^s VERIFIED$' verified check pigeons.hm bare --proof - <pigeons.proof
expect_err 2 'standard input' verified check pigeons.hm - --proof - <bare
expect 3 'proof ran out of time' verified check pigeons.hm bare --time-limit 0.1 \
  --proof <(echo "$header" && yes d)

frozen=("$root"/tests/proofs/v1/*.proof)
holds test -f "${frozen[0]}"
for proof in "${frozen[@]}"; do both 0 check "${proof%.proof}.hm" bare --proof "$proof"; done

# proves EXIT PATTERN STEPS: on the example of docs/proofs.md. A semicolon ends a line.
proves() {
  tr ';' '\n' <<<"$header;$3" >steps
  both "$1" check "$root/tests/proofs/v1/every-line.hm" bare --proof steps
  holds grep -qE -- "$2" out
}
counted='w 1 1 2 1 3 1 4 1'
refuted='a 1 2 3 4 5;l 2 1 0 0 1;l 3 2 0 0 1;a 4 1'
valid='without a contradiction'
proves 0 contradiction "$refuted"
proves 0 contradiction "$refuted 1;v 99 99"
proves 0 contradiction 'a 1 2 3 4 5;l 2 1 0 0 1;d 2 9;a 3 1 2;w'
proves 1 "$valid" "$counted;b 1 2 2 4;a 2 2 3 4;v 6 3 4 3;x 3 a 2 5 6;l 4 1 2 0 0 99"
proves 1 'steps:2: vertex 5 is not in B' 'w 5 1'
proves 1 'vertex 1 is not in B, or not in ascending' 'w 1 1 1 1'
proves 1 'steps:3: B vertex 2 is not forced' 'w 1 1 2 1 3 1 4 2;b 1 2 2 4 5'
proves 1 'live edge 5' 'w 1 1 2 1 3 1 4 2;a 1 2 3 4'
proves 1 'live edge 3' "$counted;b 1 1 1"
proves 1 'live edge 2' 'v 6 1 2;i 1 6 1'
proves 1 'next variable is 6' 'v 5 1'
proves 1 'edge 6 does not exist' 'v 6 1;v 7 6'
proves 1 'next clause is number 2' 'a 1 1 1 2;d 1;a 1 1 1 2'
proves 1 'vertex 3 is not in A' 'a 1 3'
proves 1 'variable 6 does not exist' 'l 1 6 0 6 0'
proves 1 'edge 4 is in the sets of both' 'v 6 3 4;x 1 a 2 4 6'
proves 1 'edge 3 does not contain' 'x 1 a 1 1 3'
proves 1 'edge 4 does not contain' 'v 6 3 4;x 1 b 1 1 6'
proves 1 'no conflict' 'v 6 2;l 1 1 6 0 0'
proves 1 'hint 1 names no clause' 'a 1 2 3 4 5;d 1;l 2 1 0 0 1'
proves 1 'steps:4: the hint 1 has more' 'a 1 1 1 2 2;l 2 0 1 2 0 1;l 3 0 1 0 1'
# After the contradiction only the form of a line counts.
most=2147483647
proves 0 contradiction "$refuted;w 100000000 $most;v $most 100000000;i $most $most;d $most;d"
for line in 'w 1' 'w 1 0' 'w 1 2147483648' 'w 100000001 1' 'v 6' 'v 6 100000001' 'a 1' 'a 0 1' \
  'a 1 100000001' 'b 1 1 0' 'i 1' 'i 1 2147483648' 'x 1 a 1 1' 'x 1 c 1 1 2' 'x 1 a 1 1 2 3' \
  'x 1 b 100000001 1 2' l 'l 0 0 0' 'l 1 1 0 2' 'l 1 -1 0 0' 'l 1 0 0 1 0' 'd 0' "$header"; do
  proves 1 'steps:6: ' "$refuted;$line"
done
header='p hypermatch-proof 2' proves 1 'steps:1: expected the header' "$refuted"

printf 'p hypermatch 100000000 100000000 1 3\ne 1 7 100000000\n' >sparse.hm
printf 's MATCHING\nm 1 7 100000000\n' >sparse.answer
expect 0 '^s VERIFIED$' limited '-v 60000' check sparse.hm bare
expect 1 'vertex 2 is not matched' limited '-v 60000' check sparse.hm sparse.answer
expect 0 '^s VERIFIED$' limited '-v 60000' check sparse.hm bare --proof short.proof
printf 'p hypermatch 100000000 100000000 1 2\ne 7 100000000\n' >sparse-graph.hm
expect 0 '^s VERIFIED$' limited '-v 60000' check sparse-graph.hm - <<<$'s MAXIMUM\nm 7 100000000'
expect 0 '^a 2$' limited '-v 60000' solve sparse.hm
expect 1 'cut off' limited '-v 60000' replay sparse.hm /dev/null

# A stack of 256 KB overflows at 16,384 calls. The first instance is one augmenting path through
# every vertex; in the second, one layer has every edge.
n=40000
awk -v n=$n 'BEGIN {
  print "p hypermatch", n + 1, n + 1, 2 * n + 1, 2
  for (a = 1; a <= n; a++) { print "e", a, a; print "e", a, a + 1 }
  print "e", n + 1, 1
}' >path.hm
awk -v n=$n 'BEGIN {
  print "p hypermatch", n + 1, 2 * n, 3 * n, 2
  for (a = 1; a <= n; a++) { print "e", a, a; print "e", a, n + a; print "e", n + 1, a }
}' >star.hm
for shape in path star; do
  hypermatch solve $shape.hm --epsilon 0 --trace $shape.trace >$shape.answer
  expect 0 '^s VERIFIED$' limited '-s 256' replay $shape.hm $shape.trace --epsilon 0
done
expect 0 '^s VERIFIED$' limited '-s 256' check path.hm path.answer
solved_alike '-s 256' star.hm --epsilon 0
sed "s/^e $n $((n + 1))$/e $n $n/" path.hm >dead-end.hm
solved_alike '-s 256' dead-end.hm --epsilon 0
holds grep -q '^s VIOLATION$' out
awk -v n=$n 'BEGIN { print "p hypermatch", n, n, n, 2; while (a++ < n) print "e", a, a }' >easy.hm
expect 1 'found a perfect' limited '-s 256' check easy.hm bare --time-limit 1e99
printf 's VIOLATION\na %s\nb %s\n' "$(seq -s ' ' $((n + 1)))" "$(seq -s ' ' $((n + 1)))" >long
expect 0 '^s VERIFIED$' limited '-s 256' check path.hm long
{ echo 's MAXIMUM' && seq $n | sed 's/.*/m & &/'; } >long
expect 1 "path ends at B vertex $((n + 1))" limited '-s 256' check path.hm long
hypermatch solve star.hm --maximum >long
expect 0 '^s VERIFIED$' limited '-s 256' check star.hm long
# The last A vertex of the star has n edges. Each list of this proof is about that long.
mapfile -t spokes < <(seq 3 3 $((3 * n)))
{
  echo "$header"
  echo "w $(seq -s ' 1 ' $((2 * n))) 1"
  echo "v $((3 * n + 1)) ${spokes[*]}"
  echo "i 1 $((3 * n + 1)) ${spokes[*]}"
  echo "a 2 $((n + 1)) ${spokes[*]}"
  echo "l 3 0 ${spokes[*]} 0 $(seq -s ' ' 2 $n)"
  echo "l 4 ${spokes[*]} 0 0"
  echo "d $(seq -s ' ' $n)"
} >long
expect 1 "$valid" limited '-s 256' check star.hm bare --proof long
printf 's MATCHING\nm %s\n' "$(seq -s ' ' $n)" >long
expect 1 'not an edge' limited '-s 256' check path.hm long
expect 3 '^s UNKNOWN$' limited '-v 50000' replay path.hm path.trace --epsilon 0
expect 3 '^s UNKNOWN$' limited '-v 50000' solve path.hm --epsilon 0 --trace unfinished
holds test ! -e unfinished
expect 3 '^\{"status":"UNKNOWN"' limited '-v 50000' check path.hm path.answer --json
finish
