#!/usr/bin/env bash
# The program with little memory, stack or disk.
source tests/cli/expect.sh

# limited 'ULIMIT FLAGS' ARGS...
# shellcheck disable=SC2317  # called through `expect`
limited() { bash -c "ulimit $1 && exec \"\$0\" \"\${@:2}\"" "$root/hypermatch" "$@"; }

printf 'p hypermatch 100000000 100000000 1 3\ne 1 7 100000000\n' >sparse.hm
expect 0 '^s VIOLATION$' limited '-v 60000' solve sparse.hm --checks full
expect 0 '^s NO-MATCHING$' limited '-v 60000' solve sparse.hm --exact
cp out sparse.answer
expect 0 '^s VERIFIED$' limited '-v 60000' check sparse.hm sparse.answer

# One augmenting path through every vertex.
awk -v n=100000 'BEGIN {
  print "p hypermatch", n + 1, n + 1, 2 * n + 1, 2
  for (a = 1; a <= n; a++) { print "e", a, a; print "e", a, a + 1 }
  print "e", n + 1, 1
}' >path.hm
expect 0 '^c max_depth 100001$' limited '-s 256' solve path.hm --epsilon 0 --stats --trace trace
expect 0 '^s VERIFIED$' limited '-s 256' replay path.hm trace --epsilon 0
expect 3 '^s UNKNOWN$' limited '-v 30000' solve path.hm --epsilon 0
expect 3 '^s UNKNOWN$' limited '-v 30000' replay path.hm trace --epsilon 0

echo old >kept
expect_err 2 'kept' limited '-f 8' solve path.hm --trace kept
holds cmp kept <(echo old)
finish
