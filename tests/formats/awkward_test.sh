#!/usr/bin/env bash
# Ordinary files that are easy to misread, as a user of the program meets them.
source tests/cli/expect.sh
cp "$root"/tests/formats/awkward/* .

# solves FILE LINES FLAGS...: the answer has these lines, and `check` verifies it, as text and JSON.
solves() {
  expect 0 '^\{"status"' hypermatch solve "$1" --exact --json "${@:3}"
  holds hypermatch check "$1" out "${@:3}" >/dev/null 2>&1
  expect 0 '^s ' hypermatch solve "$1" --exact "${@:3}"
  holds cmp <(grep -v '^c ' out) <(printf '%b\n' "$2")
  holds hypermatch check "$1" out "${@:3}" >/dev/null 2>&1
}
noted() { holds grep -qE -- "^hypermatch: note: .*$1" err; }

for file in dense-01.txt hyperedge-list.txt; do
  expect 0 '^s ' hypermatch solve $file --exact
  noted 'DLX was a guess, and line 1 was taken as the items'
  expect 0 '^s ' hypermatch solve $file --exact --format dlx
  if grep guess err; then fail "--format dlx is no guess"; fi
done

tar cf files.tar c.dlx
expect_err 2 'is a tar archive' hypermatch solve files.tar
for file in konect.txt edges.csv hmetis.hgr; do
  expect_err 2 'cannot tell the format.*native.*Matrix Market, DLX and HIF' hypermatch solve $file
done

# Where the content does not tell the format, the name does.
while read -r name text message; do
  printf '%b\n' "${text//_/ }" >"$name"
  expect_err 2 "^hypermatch: .*$name:$message\$" hypermatch solve "$name"
  expect_err 2 'cannot tell the format' hypermatch solve - <"$name"
done <<'CASES'
glued.dlx a_b_|c\na_c\nb 1: "\|c": the `\|` between DLX items needs a space on each side
nbsp.DLX a\xc2\xa0_b_c\na\xc2\xa0_b\nc 1: the DLX item .* has an invisible character
one-line.xc a_a 1: the DLX item "a" is declared twice
comment.mtx %_a_matrix\n2_2_2\n2_1_1.0\n1_2_1.0 2: expected a banner .* first
bare.hm 2_2_2_2\n1_1 1: expected the header .*
script.hif.json graph_=_{}; 1: invalid JSON.*
CASES
expect_err 2 ':1: expected a banner' hypermatch solve no-banner.mtx
echo 'a b' >items.dlx
solves items.dlx 's NO-MATCHING\na a\nb'
printf 'p cnf 1 1\n1 0\n' >formula.dlx
printf '<?xml version="1.0"?>\n<graphml/>\n' >graph.mtx
expect_err 2 'is a DIMACS file' hypermatch solve formula.dlx
expect_err 2 'is XML' hypermatch solve graph.mtx
cp c.dlx misnamed.mtx
solves misnamed.mtx 's MATCHING\nm c x'

for field in float int; do
  printf '%s\n' "%%MatrixMarket matrix coordinate $field general" '2 2 3' '1 1 0' '1 2 5' '2 1 7' >field.mtx
  solves field.mtx 's MATCHING\nm 1 2\nm 2 1'
  noted 'dropped 1 stored zero'
done

solves no-side.dlx 's MATCHING\nm a\nm b'
noted 'found no side A'
solves unproved-side.dlx 's MATCHING\nm a b\nm c'
expect 0 VERIFIED hypermatch check unproved-side.dlx - <<<$'s MATCHING\nm c\nm b a'
expect 1 'b is not matched' hypermatch check unproved-side.dlx - <<<$'s MATCHING\nm a\nm c'
expect 1 'a is used twice' hypermatch check unproved-side.dlx - <<<$'s MATCHING\nm a\nm a b\nm c'
expect 1 ':2: no option' hypermatch check unproved-side.dlx - <<<$'s MATCHING\nm a b c'
expect 1 REJECTED hypermatch check unproved-side.dlx - <<<'s NO-MATCHING'

# The other commands work on the hypergraph that was built.
printf 'a b c\na b\nb c\na c\n' >triangle.dlx
expect 0 '^s NO-MATCHING$' hypermatch solve triangle.dlx --exact --proof proof
expect 0 VERIFIED hypermatch check triangle.dlx - --proof proof <<<'s NO-MATCHING'
expect 0 '^a .*option:1' hypermatch solve triangle.dlx --trace trace
mv out violation
expect 0 VERIFIED hypermatch check triangle.dlx violation
expect 0 VERIFIED hypermatch replay triangle.dlx trace
expect 0 'label="option:3"' hypermatch draw no-side.dlx --answer - <<<$'s MATCHING\nm b a'
expect_err 2 'needs a graph' hypermatch solve no-side.dlx --maximum
for format in native dlx hif; do
  expect 0 '^s NO-MATCHING$' hypermatch solve --exact <(hypermatch convert triangle.dlx --to $format)
done
expect_err 0 'note: triangle.dlx: found no side A' hypermatch conform --promise exact \
  --regress triangle.dlx -- "$root/hypermatch" solve - --exact

solves slash.dlx 's MATCHING\nm a _1'
noted 'two DLX dialects.*--format dlx1 or --format xc'
solves slash.dlx 's MATCHING\nm a _1' --format xc
solves slash.dlx 's NO-MATCHING\na //b\nb' --format dlx1

solves c.dlx 's MATCHING\nm c x'
expect 0 VERIFIED hypermatch check order.dlx order.answer
solves infinity.hif.json 's MATCHING\nm j m'
expect 0 VERIFIED hypermatch check twins.hif.json twins.answer.json
solves twins.hif.json 's MATCHING\nm j 1\nm k "1"'
solves pattern-with-values.mtx 's MATCHING\nm 1 1\nm 2 2'
noted 'ignored the values of 2 entries'

expect 0 '^night-shift ann$' hypermatch convert long-names.hif.json --to dlx
noted 'longer than the 8 bytes.*--short-names'
expect 0 '^\| a1 is "night-shift"$' hypermatch convert long-names.hif.json --to dlx --short-names
holds cmp <(grep -v '^|' out) <(printf 'a1 | b1\na1 b1\n')
holds test ! -s err
expect_err 2 'only with --to dlx' hypermatch convert long-names.hif.json --to hif --short-names
finish
