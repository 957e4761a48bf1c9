#!/usr/bin/env bash
# One wrong solver of each kind is caught as a program. variants_test has them all in process.
# shellcheck disable=SC2317 source=tests/cli/expect.sh
source tests/cli/expect.sh

measure() { "$root/tests/solvers/measure.sh" "$root/hypermatch" "$root/tests/solvers/variant" "$@"; }

ONLY='^(stop-strict|hk-fixed-stack|recursive)$' expect 0 'recursive.*\| crash \| .path. \| 599999 \|' \
  measure --shrink-runs 0
holds test "$(wc -l <out)" = 3
ONLY='^hk-stack-no-dead-ends$' expect 0 'time-out \| .fork.' measure --shrink-runs 0 --timeout 1
ONLY='^dlx-(four-items|64-options)$' expect 0 'dlx-64-options' measure --shrink-runs 0

ONLY='^greedy$' expect 0 'greedy.*\| [1-4] \|$' measure
# Epsilon 1 leaves only the cases that meet the strongest condition.
ONLY='^first-fit$' expect 0 'first-fit.*\| [1-4] \|$' measure --epsilon 1

# A solver that is not caught fails the measurement.
ONLY='^hk-stack-no-dead-ends$' expect_err 1 'expected exit 1' measure --suite 1
finish
