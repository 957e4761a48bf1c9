#!/usr/bin/env bash
# --explain, for solve and replay.
# shellcheck source=tests/cli/expect.sh
source tests/cli/expect.sh
cp "$root"/tests/cases/* .

has() { holds grep -qxF -- "$1" out; }

# As text it adds only comments.
expect 0 '^s MATCHING' hypermatch solve swap.hm --explain
has 'c r = 3, epsilon = 1/2, mu = 1/360, delta = 1/90, U = 360'
has 'c step 10: collapse L_2, as 2 immediately addable > mu|X_2| = 1/180; 2 swaps; now |X_1| = 1, |Y_1| = 0'
has 'c step 11: drop, as 0 new < mu|X_1| = 1/360; now |X_1| = 1, |Y_1| = 0'
# These two numbers are a row of signatures.tsv.
has 'c   signature (-209943117, 242412372, inf): coordinate 1 fell from inf'
holds cmp <(grep -v '^c' out) <(grep -v '^c' swap.answer)
mv out explained
expect 0 '^s VERIFIED' hypermatch check swap.hm explained
expect 0 '^s VERIFIED' hypermatch replay swap.hm swap.trace --explain
holds cmp <(grep -E '^c (step|  signature)' out) <(grep -E '^c (step|  signature)' explained)

# A swap makes Y smaller: the next two rows of signatures.tsv.
expect 0 '-699553782, 731906251, inf\): coordinate 4 fell from ' \
  hypermatch replay stale-build.hm stale-build.trace --explain
expect 0 '^c step [0-9]+: stop, as \|X_[0-9]\| = 0 <= delta' hypermatch solve tight-k4.hm --explain

json() { jq -c "$1" out; }
expect 0 MATCHING hypermatch solve swap.hm --explain --json
same "$(json '[.mu, .delta, .U]')" '["1/360","1/90","360"]'
same "$(jq -r '.run[].kind' out)" "$(cut -d' ' -f1 swap.trace)"
same "$(json '.run[7]')" '{"kind":"build","layer":1,"x":1,"y":2,"signature":["-209943117","242412372"]}'
same "$(json '[.run[] | select(.signature)] | length')" 1
same "$(json '.checks | [."step-order", ."commit-threshold", ."whole-run", .answer]')" '[12,1,1,1]'
mv out explained
expect 0 '^s VERIFIED' hypermatch check swap.hm explained
expect 0 MATCHING hypermatch solve swap.hm --explain --json --checks full
holds test "$(json .checks.matching)" -gt "$(jq .checks.matching explained)"

# A check that did not run is not listed.
expect 0 VERIFIED hypermatch replay swap.hm swap.trace --explain --json
same "$(json '.checks | has("answer")')" false
expect 0 MATCHING hypermatch solve - --explain --json <<<$'p hypermatch 1 1 1 2\ne 1 1'
same "$(json '.checks | has("commit-threshold") or has("signature-decreases")')" false

# A rejected trace is explained up to its illegal step.
sed '9s/.*/build 2/' swap.trace >illegal.trace
expect 1 'check build-maximal .* at step 9' hypermatch replay swap.hm illegal.trace --explain
same "$(grep -c '^c step' out)" 8
expect 1 REJECTED hypermatch replay swap.hm illegal.trace --explain --json
same "$(json '.run | length')" 8

# The output is linear in the depth of the tree.
bytes() { hypermatch gen path --a "$1" | hypermatch solve - --epsilon 0 --explain | wc -c; }
holds test "$(bytes 400)" -lt $((3 * $(bytes 200)))

for other in --exact --maximum --checks=off; do
  expect_err 2 'does not go with' hypermatch solve swap.hm --explain $other
done

# A file's own epsilon is never used, but is pointed out.
hypermatch gen degree --side above >degree.hm
hypermatch solve degree.hm --epsilon 1 --trace degree.trace >/dev/null
expect_err 1 'suggests --epsilon 1$' hypermatch replay degree.hm degree.trace
expect_err 1 'suggests --epsilon 1$' hypermatch draw degree.hm --trace degree.trace --step 1
expect 1 REJECTED hypermatch replay degree.hm degree.trace --epsilon 1/2
holds test ! -s err

echo $'s MATCHING\nm 1 1 2\nm 2 3 4\nm 3 1 3' >clash.answer
expect 1 'B vertex 1\b' hypermatch check swap.hm clash.answer
expect 1 'B vertex 0\b' hypermatch check swap.hm clash.answer --from-zero
finish
