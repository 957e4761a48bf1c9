#!/usr/bin/env bash
# hypermatch and the variant with random tie-breaking pass the whole default suite, with traces.
# shellcheck source=tests/cli/expect.sh
source tests/cli/expect.sh

passes() {
  local promise=$1
  shift
  expect 0 '^PASSED' hypermatch conform --promise "$promise" --timeout 120 -- "$@"
  tail -n 1 out
}

solve=("$root/hypermatch" solve '{instance}' --epsilon '{epsilon}' --trace '{trace}')
passes certifying "${solve[@]}"
holds test "$(grep -c 'not reached' out)" = 0
passes haxell "${solve[@]}"
passes exact "${solve[@]}" --exact

variant=("$root/tests/solvers/variant")
passes certifying "${variant[@]}" random '{instance}' '{epsilon}' '{trace}'
passes haxell "${variant[@]}" random '{instance}' '{epsilon}' '{trace}'
passes exact "${variant[@]}" random-exact '{instance}' '{epsilon}' '{trace}'
finish
