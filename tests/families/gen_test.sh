#!/usr/bin/env bash
# shellcheck source=tests/cli/expect.sh
source tests/cli/expect.sh

mapfile -t families < <(hypermatch gen --list | grep -E '^[a-z]+$')
holds test "${#families[@]}" -ge 38

for family in "${families[@]}"; do
  hypermatch gen "$family" --seed 3 >"$family.hm"
  # The first comment makes the file again, and the second has its epsilon.
  read -ra again < <(sed -n '1s/^c hypermatch //p' "$family.hm")
  holds cmp "$family.hm" <(hypermatch "${again[@]}")
  read -ra aim < <(sed -n '2s/^c aims at //p' "$family.hm")
  expect 0 '^s (MATCHING|VIOLATION)$' hypermatch solve "$family.hm" "${aim[@]}"
  expect 0 "^ *$family " hypermatch gen --help
  holds grep -q "^| \`$family\` |" "$root/docs/families.md"
done

# The bytes of a released family never change. The first 18 are those of 1.0.0.
for family in "${families[@]:0:18}"; do cat "$family.hm"; done >all
for order in reversed edges-reversed shuffled; do hypermatch gen tight --order "$order" >>all; done
expect 0 '^9e60b03217971c604920954e252b649cac1621f5dce2345b48d153f8535f30b1 ' sha256sum all
for family in "${families[@]:18:18}"; do cat "$family.hm"; done >all
expect 0 '^dd277d8c022b893a2b6f02b848328229bda396a0e14a503e10bd1a68ce924729 ' sha256sum all
cat counter.hm zigzag.hm <(hypermatch gen counter --leaves open) >all
expect 0 '^ddb1837d2601ad02ef9cb32a2ce111f14be94a7da0d25173714bfc96b95a1772 ' sha256sum all
cat miniature.hm tangle.hm <(hypermatch gen stop --top saturated --edges short) >all
expect 0 '^2a9e7af267854fbb81097d46339c90f9480c3f665e59f04138b215462e504bfe ' sha256sum all

# The suite has two graphs that broke a real matcher, and a counter small enough to follow.
hypermatch conform --only konig --only counter --max-edges 40 --export suite 2>/dev/null
is_case() { holds cmp <(grep -v '^c' "$root/tests/families/faults/$1.hm") <(grep -v '^c' "suite/$2.hm"); }
is_case cover-1 konig_example-1_eps-0
is_case cover-2 konig_example-2_eps-0
is_case counter-4 counter_levels-4_eps-1over2
hypermatch gen counter --levels 40 | grep -v ^c >counter-40
expect 0 '^5aa05405d3365bc05b61eabc55cc893a83dc6449897f74eeb3052271080bdee9 ' sha256sum counter-40

expect 0 '^p hypermatch 7 30 35 4$' hypermatch gen random --a 7 --b 30 --degree 5 --rank 4
expect 0 '^p hypermatch 7 28 21 3$' hypermatch gen random --a 7
expect 0 '^c aims at --epsilon 1/2$' hypermatch gen degree --epsilon 0.5
expect 0 '--side below\|equal\|above' hypermatch gen --list stop

refuses() {
  local pattern=$1
  shift
  expect_err 2 "$pattern" hypermatch gen "$@"
  holds test ! -s out
}
refuses 'needs a FAMILY'
refuses "no family 'paths'.*path" paths
refuses "no family 'paths'" --list paths
refuses 'takes no other option' --list path --a 3
refuses 'path has no option --degree; it has --a' path --degree 3
refuses '--colour' path --colour red
for value in 1 100000001 99999999999999999999 3x -3 1e3; do
  refuses "--a of the family path takes 2..100000000, not '$value'" path --a "$value"
done
refuses "takes below.equal.above, not 'left'" stop --side left
refuses 'takes 1..1000000' counter --levels 0
refuses 'past the limit' zigzag --roots 100000000
refuses 'takes 3..1024' commit --rank 2
refuses 'at least 2 to fill an edge' random --b 1
refuses 'at least 20 to hold a perfect matching' planted --b 19
refuses 'past the limit' random --a 100000000 --degree 2
refuses 'past the limit' random --a 100000000 --degree 1
refuses 'at least twice --degree' regular --a 5 --degree 3
refuses 'past the limit' grid --width 100000000 --height 100000000
refuses 'past the limit' band --a 100000000 --width 100000000
refuses 'past the limit' saturated --paths 100000000 --length 100000000
refuses 'past the limit' deficient --spare-b 100000000
for family in degree collapse commit stop remembered stale chase; do
  refuses 'needs --epsilon above 0' "$family" --epsilon 0
  refuses 'past the limit of 100000000 edges' "$family" --epsilon 1e-18
done
hypermatch gen path >/dev/full 2>err
holds test $? = 2
finish
