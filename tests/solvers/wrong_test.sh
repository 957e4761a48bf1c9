#!/usr/bin/env bash
# The default suite catches every wrong solver, as the table in docs/families.md says.
# shellcheck source=tests/cli/expect.sh
source tests/cli/expect.sh

measure() { "$root/tests/solvers/measure.sh" "$root/hypermatch" "$root/tests/solvers/variant" "$@"; }
without_last_column() { sed -E 's/[0-9,]+ \|$//; s/([0-9]),([0-9])/\1\2/g'; }

measure --shrink-runs 0 --timeout 5 >rows || fail "a wrong solver was not caught as expected"
cat rows
holds test "$(wc -l <rows)" -ge 20
grep -E '\| (illegal trace|wrong answer|crash|time-out) \|' "$root/docs/families.md" >documented
holds diff <(without_last_column <rows) <(without_last_column <documented)

ONLY='^greedy$' expect 0 'greedy.*\| [1-4] \|$' measure
# Epsilon 1 leaves only the cases that meet the strongest condition.
ONLY='^first-fit$' expect 0 'first-fit.*\| [1-4] \|$' measure --epsilon 1

# A solver that is not caught fails the measurement.
ONLY='^stop-strict$' expect 1 'expected exit 1' measure --max-edges 10
finish
