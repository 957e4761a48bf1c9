#!/usr/bin/env bash
# hypermatch, the variant with random tie-breaking and Kuhn's algorithm pass the whole default suite.
# shellcheck source=tests/cli/expect.sh
source tests/cli/expect.sh

passes() {
  expect 0 '^PASSED' hypermatch conform --timeout 120 "$@"
  tail -n 1 out
}

solve=("$root/hypermatch" solve '{instance}' --epsilon '{epsilon}' --trace '{trace}')
passes --promise certifying -- "${solve[@]}"
same "$(sed -n 's/.*not reached: //p' out)" above/degree # only in miniature
passes --promise haxell -- "${solve[@]}"
passes --promise exact -- "${solve[@]}" --exact

variant=(--persistent -- "$root/tests/solvers/variant" --persistent)
for solver in canonical fresh-builds; do
  passes --miniature "${variant[@]}" "$solver" '{trace}'
  holds test "$(grep -c 'not reached' out)" = 0
done
passes --miniature --only '*eps-[2-9]*' "${variant[@]}" random '{trace}'
passes --promise certifying "${variant[@]}" random '{trace}'
holds test "$(grep -v pairs out | grep -c 'not reached')" = 0
passes --promise haxell "${variant[@]}" random '{trace}'
passes --promise exact "${variant[@]}" random-exact '{trace}'
# Only the stress cases may punish it.
passes --promise maximum "${variant[@]}" kuhn
finish
