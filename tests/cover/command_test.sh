#!/usr/bin/env bash
# Exact-cover solvers that are programs.
# shellcheck disable=SC2016 source=tests/cli/expect.sh
source tests/cli/expect.sh

solver=$root/examples/adapters/algorithm_x.py
all() { hypermatch conform --promise all-covers "$@"; }
field() { sed -n "s/^  $1: *//p" out; }
cp -rL "$root/tests/cover/v1" .
chmod -R u+w v1

# The cases of a released suite never change.
pin() {
  rm -rf suite
  expect_err 0 wrote hypermatch conform --suite 3 --export suite "${@:2}"
  same "$(cd suite && jq -r '.cases[].file' manifest.json | xargs tail -n +1 | sha256sum | cut -c-16)" "$1"
}
pin 1520017a5542f63d --promise cover
pin 1520017a5542f63d --promise all-covers
pin e2f30cfb710488d6 --promise cover --secondary --seed 7 --cases 700 --max-edges 100
pin 1239ab7c6262c921 --promise all-covers --secondary
same "$(jq -c '.cases[] | select(.id == "queens_n-8") | [.primary, .secondary, .options, .covers]' \
  suite/manifest.json)" '[16,30,64,92]'
same "$(all --cases 12 --secondary --list | cut -d_ -f1 | sort -u | wc -l)" 12
expect 0 '^PASSED: 2 of 2 .* left out 3 more' all --only long --max-rank 33 -- "$solver"

# What a solver is sent. A file may have names and comments.
printf '| mine\nx y z | w\nx w\ny w\nx y\nz\ny z\n' >named.dlx
sent=$'1 2 3 | 4\n1 4\n2 4\n1 2\n3\n2 3'
expect 0 ^PASSED all --secondary --regress named.dlx -- sh -c 'cp "$0" sent; cat "$1"' '{instance}' \
  v1/example.covers
same "$(cat sent)" "$sent"
expect 0 ^PASSED all --secondary --regress named.dlx --persistent -- sh -c 'tee sent | "$0"' "$solver"
same "$(cat sent)" "case 5"$'\n'"$sent"
expect 1 'gave up' all --secondary --regress named.dlx -- echo s UNKNOWN
expect 1 'why: .*expected COVERS' all --secondary --regress named.dlx -- echo s NO-MATCHING

# One bug is saved once, as a file that the solver can read, and both printed commands work.
first_only=(sh -c '"$0" | awk "!/^o/ || !seen++; /^end/ { seen = 0 } { fflush() }"' "$solver")
expect 1 'likewise:' all --only 'partitions_items-[45]' --out saved -- "${first_only[@]}"
same "$(cd saved && echo *.dlx)" partitions_items-4.dlx
holds grep -q 'from 15 to 2 options' out
same "$(cat saved/*.dlx)" $'1\n1\n1'
reproduce=$(field reproduce)
same "$(sh -c "$(field 'by hand')" | grep -c ^o)" 1
expect 1 'the cover `o [12]` is missing' sh -c "$reproduce"
same "$(cd saved && echo *.dlx)" partitions_items-4.dlx
expect 0 ^PASSED all --regress saved -- "$solver"
expect 0 ^PASSED hypermatch conform --promise cover --regress saved -- "${first_only[@]}"
expect 1 FAILED all --secondary --regress named.dlx --json -- echo s COVERS
same "$(jq -c '.cases[0] | [.edges, (.shrunk | .edges, .epsilon, .instance)]' out)" '[5,1,null,"1\n1\n"]'
expect 1 'listed no cover, but .o 1. is one' sh -c "$(jq -r '.cases[0].shrunk.reproduce' out)"

# A failure that needs an earlier case is saved with it. This solver is right only for one item,
# and keeps its options from case to case.
stale=(bash -c 'while read -r _ n && read -r; do
  for ((i = 1; i <= n; i++)); do read -r; lines[i]="o $i"; done
  printf "%s\n" "s COVERS" "${lines[@]}" end; done')
mkdir pair
printf '1\n1\n1\n' >pair/b.dlx
printf 'case 3\n1\n1\n1\n1\n' >pair/b.earlier
expect 1 'depends on earlier cases' all --persistent --regress pair --out stale -- "${stale[@]}"
same "$(cat stale/b.earlier stale/b.dlx)" $'case 1\n1\n1\n1'
expect 1 'depends on earlier cases' bash -c "$(field reproduce)"
rm pair/b.earlier
expect 1 ^FAILED all --regress pair --out stale -- false
holds test ! -e stale/b.earlier
printf 'case 3\n1\n1\n' >pair/b.earlier
expect_err 2 'b.earlier:3: the file ends inside a case' all --regress pair -- true

# What earlier releases wrote.
expect 1 'depends on earlier cases' all --persistent --regress v1/failures -- "${stale[@]}"
expect 0 '^PASSED: 1 of 1' all --persistent --regress v1/failures -- "$solver"
expect 0 '^queens  *2  *2 ' all --secondary --regress v1/suite -- "$solver"
expect_err 0 wrote all --only long_items-9 --export v1/suite
same "$(cd v1/suite && echo *)" 'long_items-9.dlx manifest.json'

expect_err 2 'needs --secondary' all --regress named.dlx -- true
hypermatch gen path >path.hm
expect_err 2 'path.hm: .* only exact-cover problems' all --regress path.hm -- true
expect_err 2 'suite 1 has no exact-cover problems' all --suite 1 --list
expect_err 2 'suite 2 has no exact-cover problems' all --suite 2 --list
expect_err 2 'secondary is for the promises' hypermatch conform --secondary --list
for flag in --stress --backtracking --epsilon=1; do
  expect_err 2 'not for exact-cover problems' all $flag --list
done
for word in '{trace}' '{epsilon}'; do
  expect_err 2 'has no \{epsilon\}' all -- echo "$word"
done

finish
