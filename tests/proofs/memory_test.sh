#!/usr/bin/env bash
# Wherever memory runs out, in a search, inside CaDiCaL or in a proof, the answer is UNKNOWN.
source tests/cli/expect.sh

# limited KILOBYTES ARGS...
# shellcheck disable=SC2317  # called through `expect`
limited() { (ulimit -v "$1" && hypermatch "${@:2}"); }

echo 's NO-MATCHING' >no
hypermatch gen latin --a 120 >large.hm
inside=0
for ((kilobytes = 14000; kilobytes <= 26000; kilobytes += 2000)); do
  expect 3 'out of memory' limited $kilobytes check large.hm no
  holds grep -qx 's UNKNOWN' out
  grep -q CaDiCaL out && inside=$((inside + 1))
done
holds test $inside -ge 2

hypermatch gen latin --a 12 >square.hm
expect 3 'out of memory during a backtracking search' \
  limited 40000 solve square.hm --exact --proof proof
holds test ! -e proof
expect 0 '^s NO-MATCHING$' hypermatch solve square.hm --exact --proof proof
expect 0 '^s VERIFIED$' hypermatch check square.hm no --proof proof
expect 3 '^s UNKNOWN$' limited 40000 check square.hm no --proof proof
finish
