#!/usr/bin/env bash
# Memory follows what a file holds, and not what its header claims.
source tests/cli/expect.sh
big=100000000
printf 'p hypermatch %d %d %d 1024\ne 1 1\n' $big $big $big >claims.hm
printf 'p hypermatch %d %d 1 1024\ne 1 1\n' $big $big >sparse.hm
printf '%%%%MatrixMarket matrix coordinate pattern symmetric\n%d %d %d\n1 1\n' $big $big $big >a.mtx
printf '%%%%MatrixMarket matrix array real general\n%d %d\n1\n' $big $big >b.mtx
awk 'BEGIN { printf "{\"incidences\": ["; for (i = 0; i < 3000000; i++) printf "0,"; print "0]}" }' >c.json

ulimit -v 60000
for file in claims.hm a.mtx b.mtx; do
  expect_err 2 'but the file ends after 1$' hypermatch solve $file
done
expect 0 '^ a2: zero = 1$' hypermatch convert sparse.hm --to lp
expect 0 '^p cnf ' hypermatch convert sparse.hm --to cnf
expect 3 '^s UNKNOWN$' hypermatch solve c.json
# Past a limit, what follows the header is not read: here it has no end.
expect_err 2 ':1: .*past the limit' hypermatch solve - < <(echo "p hypermatch 1 1 ${big}1 2" && yes e 1 1)
expect_err 2 ':2: .*past the limit' hypermatch solve - < <(head -n 1 a.mtx && echo "${big}1 1 1" && yes 1 1)
finish
