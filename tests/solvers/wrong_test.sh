#!/usr/bin/env bash
# The default suite catches every wrong solver.
# shellcheck source=tests/cli/expect.sh
source tests/cli/expect.sh

measure() { "$root/tests/solvers/measure.sh" "$root/hypermatch" "$root/tests/solvers/variant" "$@"; }

measure --shrink-runs 0 --timeout 5 >rows || fail "a wrong solver was not caught as expected"
cat rows
holds test "$(wc -l <rows)" -ge 20

ONLY='^greedy$' expect 0 'greedy.*\| [1-4] \|$' measure
# Epsilon 1 leaves only the cases that meet the strongest condition.
ONLY='^first-fit$' expect 0 'first-fit.*\| [1-4] \|$' measure --epsilon 1

# A solver that is not caught fails the measurement.
ONLY='^stop-strict$' expect 1 'expected exit 1' measure --max-edges 10
finish
