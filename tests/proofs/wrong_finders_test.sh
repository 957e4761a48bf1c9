#!/usr/bin/env bash
# A finder with a bug refutes an instance that has a matching, and the proof checker stops it.
source tests/cli/expect.sh

# Four queens: each row takes a column and two diagonals.
awk 'BEGIN {
  print "p hypermatch 4 18 16 4"
  for (i = 1; i <= 4; i++) for (j = 1; j <= 4; j++) print "e", i, j, 3 + i + j, 15 + i - j
}' >queens.hm
echo 's NO-MATCHING' >no
expect 0 '^s MATCHING$' hypermatch solve queens.hm --exact

# caught PROGRAM CAUSE
caught() {
  local program=$root/tests/proofs/$1
  expect_err 4 "internal error.*$2" "$program" solve queens.hm --exact
  holds test ! -s out
  expect_err 4 "$2" "$program" solve queens.hm --exact --proof proof
  holds test ! -e proof
  expect_err 4 "$2" "$program" check queens.hm no
  holds test ! -s out
}

caught wrong-deduction 'B vertex [0-9]+ is not forced'
caught wrong-clause 'CaDiCaL.*the clause leaves out edge'
finish
