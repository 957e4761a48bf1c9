#!/usr/bin/env bash
# hypermatch-verified as a user meets it: arguments, messages, and little memory, stack or disk.
# shellcheck disable=SC2317  # functions are called through `expect`
source tests/cli/expect.sh

verified() { "$root/spec/hypermatch-verified" "$@"; }
# limited 'ULIMIT FLAGS' ARGS...
limited() { bash -c "ulimit $1 && exec \"\$0\" \"\${@:2}\"" "$root/spec/hypermatch-verified" "$@"; }
to_full_disk() { verified "$@" >/dev/full; }
cp "$root"/tests/cases/* .

expect 0 '^hypermatch-verified 1\.1\.0$' verified --version
holds test "$(verified --version)" = "$(hypermatch --version | sed 's/ /-verified /')"
expect 0 '^Usage:' verified check --help
for case in swap tight-k4 stale-build; do
  expect 0 '^s VERIFIED$' verified check $case.hm $case.answer
  expect 0 '^s VERIFIED$' verified replay - $case.trace <$case.hm
done

# both EXIT ARGS...: the two programs exit so, and give a verdict unless that is 2.
both() {
  local program pattern='^s '
  (($1 != 2)) || pattern='^hypermatch'
  for program in hypermatch verified; do
    expect "$1" "$pattern" $program "${@:2}" </dev/null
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

# A right answer that it cannot read is not called wrong.
hypermatch solve swap.hm --json >answer.json
expect 2 'JSON' verified check swap.hm answer.json

# A file's name cannot add a line to the verdict, or break the JSON.
name=$'"\\\xff\ns VERIFIED'
: >"$name"
expect 1 '^s REJECTED$' verified check swap.hm "$name"
holds test "$(grep -c '^s' out)" = 1
expect 1 REJECTED verified check swap.hm "$name" --json
holds jq -e '.status == "REJECTED" and (.reason | startswith("\"\\??s VERIFIED: "))' out
expect 2 'cannot write' to_full_disk check swap.hm swap.answer

# Thirteen pigeons in twelve holes are too many for the search.
awk 'BEGIN {
  print "p hypermatch 13 12 156 2"
  for (a = 1; a <= 13; a++) for (b = 1; b <= 12; b++) print "e", a, b
}' >pigeons.hm
echo 's NO-MATCHING' >bare
expect 3 'more than 10000000 steps' verified check pigeons.hm bare
expect 3 'out of time' verified check pigeons.hm bare --time-limit 0

printf 'p hypermatch 100000000 100000000 1 3\ne 1 7 100000000\n' >sparse.hm
printf 's MATCHING\nm 1 7 100000000\n' >sparse.answer
expect 0 '^s VERIFIED$' limited '-v 60000' check sparse.hm bare
expect 1 'vertex 2 is not matched' limited '-v 60000' check sparse.hm sparse.answer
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
awk -v n=$n 'BEGIN { print "p hypermatch", n, n, n, 2; while (a++ < n) print "e", a, a }' >easy.hm
expect 1 'found a perfect' limited '-s 256' check easy.hm bare --time-limit 1e99
printf 's VIOLATION\na %s\nb %s\n' "$(seq -s ' ' $((n + 1)))" "$(seq -s ' ' $((n + 1)))" >long
expect 0 '^s VERIFIED$' limited '-s 256' check path.hm long
printf 's MATCHING\nm %s\n' "$(seq -s ' ' $n)" >long
expect 1 'not an edge' limited '-s 256' check path.hm long
expect 3 '^s UNKNOWN$' limited '-v 50000' replay path.hm path.trace --epsilon 0
expect 3 '^\{"status":"UNKNOWN"' limited '-v 50000' check path.hm path.answer --json
finish
