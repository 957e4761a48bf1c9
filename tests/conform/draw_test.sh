#!/usr/bin/env bash
# Pictures, as Graphviz itself reads them.
# shellcheck source=tests/conform/common.sh
source tests/conform/common.sh
# Graphviz complains if its font cache is out of date and cannot be written.
export XDG_CACHE_HOME=$TEST_TMPDIR/cache
cp "$root"/tests/cases/* .

# nodes CONDITION: the nodes of the last picture that meet a jq condition.
nodes() {
  dot -Tjson0 out 2>warnings | jq -r "[.objects[] | select(.pos and ($1)) | .name] | sort | join(\" \")"
  cat warnings
}
green='.fillcolor == "#BFE7DC"'
orange='.fillcolor == "#F9E0B0"'

expect 0 '^digraph' hypermatch draw swap.hm
same "$(nodes true)" 'a1 a2 a3 b1 b2 b3 b4 b5 b6 b7 b8 e1 e2 e3 e4 e5'
expect 0 'MATCHING is VERIFIED' hypermatch draw swap.hm --answer swap.answer
same "$(nodes "$green")" 'e2 e4 e5'
expect 0 'VIOLATION is VERIFIED' hypermatch draw tight-k4.hm --answer tight-k4.answer
same "$(nodes '.peripheries == "2"')" 'a1 a2 b1 b2 b3'

while IFS='|' read -r answer code verdict; do
  printf '%b' "$answer" >answer
  expect "$code" "label=.* is $verdict" hypermatch draw yes.hm --answer answer
  same "$(nodes '.name | startswith("a")')" 'a1 a2'
done <<'EOF'
s MATCHING\nm 1 1\nm 2 1\nm 9 9|1|REJECTED
s VIOLATION\na 1 2 9\nb 1 9|1|REJECTED
s NO-MATCHING|1|REJECTED
junk"\\|1|REJECTED
s UNKNOWN|3|UNKNOWN
EOF

expect 0 'After step 9 \(build\)' hypermatch draw swap.hm --trace swap.trace --step 9
same "$(nodes "$green")" 'e2 e4'
same "$(nodes "$orange")" 'e1 e3'
same "$(dot -Tplain out | awk '$1 == "edge" { print $2, $3 }' | sort | paste -sd,)" \
  'e1 e2,e3 e4,e5 e1,e5 e3,root e5'
for step in {1..12}; do
  expect 0 "After step $step " hypermatch draw swap.hm --trace swap.trace --step "$step"
  holds dot -Tsvg -o picture.svg out
done

# Wide layers are summarised, and their one immediately addable edge is still shown.
expect 0 '396 more' hypermatch draw stale-build.hm --trace stale-build.trace --step 2660 --width 4
same "$(nodes "$green")" e1311
holds test "$(nodes true | wc -w)" -lt 50

sed '9s/.*/build 2/' swap.trace >illegal.trace
head -8 swap.trace >cut.trace
for trace in illegal.trace cut.trace; do
  expect 1 'After step 8 .*last legal.*REJECTED' hypermatch draw swap.hm --trace $trace --step 9
  same "$(nodes '(.name | startswith("e")) and .penwidth != "4"')" 'e1 e3 e5'
  expect 1 'After step 2 .*REJECTED' hypermatch draw swap.hm --trace $trace --step 2
done
# The edge that the message names is drawn, though it is not in the tree.
expect_err 1 'layer 2, edge 4:' hypermatch draw swap.hm --trace illegal.trace --step 9
same "$(nodes '.penwidth == "4"')" e4
expect 1 'no legal step.*REJECTED' hypermatch draw swap.hm --trace swap.hm --step 1

expect_err 2 'no step 13' hypermatch draw swap.hm --trace swap.trace --step 13
expect_err 2 error hypermatch draw swap.hm --trace swap.trace --step 0
expect_err 2 'go together' hypermatch draw swap.hm --trace swap.trace
expect_err 2 'go together' hypermatch draw swap.hm --step 1
expect_err 2 'not both' hypermatch draw swap.hm --answer swap.answer --trace swap.trace --step 1
expect_err 2 error hypermatch draw swap.hm --answer missing

expect 0 '99999979 more, isolated' hypermatch draw - <<<$'p hypermatch 100000000 1 1 2\ne 5 1'

# Of a large certificate only a part is drawn, which has the edge that T misses.
hypermatch gen remembered >large.hm
hypermatch solve large.hm --epsilon 1 | sed -E '/^b/s/( [0-9]+){3}$//' >large.answer
expect_err 1 'T misses edge' hypermatch draw large.hm --answer large.answer --epsilon 1
missed=e$(grep -oP 'T misses edge \K[0-9]+' err)
same "$(nodes ".name == \"$missed\"")" "$missed"
holds test "$(dot -Tjson0 out | jq '.bb | split(",")[3] | tonumber | floor')" -lt 3000

# Names stay text.
long=$(printf 'x%.0s' {1..20000})
printf '%s\n' "q\"]; | \\N\\ &lt;<b> é $long" "q\"]; \\N\\ &lt;<b> é $long" >names.dlx
printf 'root 1\nbuild 1\ncollapse 1\n' >names.trace
for options in '' '--trace names.trace --step 2'; do
  # shellcheck disable=SC2086
  expect 0 '^digraph' hypermatch draw names.dlx $options
  shown=$(dot -Tsvg out | xmllint --nonet --xpath 'string(/)' -)
  for name in 'q"];' "\\N\\" '&lt;<b>' é; do holds grep -qF -- "$name" <<<"$shown"; done
done

finish_clean
