#!/usr/bin/env bash
# solve --proof and check --proof, and the proofs that version 1 wrote.
source tests/cli/expect.sh

echo 's NO-MATCHING' >no
samples=0
for proof in "$root"/tests/proofs/v1/*.proof; do
  expect 0 '^s VERIFIED$' hypermatch check "${proof%.proof}.hm" no --proof "$proof"
  sed '$d' "$proof" >cut.proof
  expect 1 'ends before a contradiction' hypermatch check "${proof%.proof}.hm" no --proof cut.proof
  samples=$((samples + 1))
done
holds test $samples -ge 5

# proves STAGE INSTANCE
proves() {
  rm -f proof
  expect 0 "^c settled by $1" hypermatch solve "$2" --exact --proof proof
  cp out answer
  expect 0 'the proof reaches a contradiction' hypermatch check "$2" answer --proof proof
}
hypermatch gen latin --a 6 >even.hm
hypermatch gen latin --a 7 >odd.hm
hypermatch gen path --a 5 --matchable no >path.hm
hypermatch convert even.hm --to dlx >even.dlx
proves "the paper's algorithm" path.hm
printf 's NO-MATCHING\na 1\nb 1 2\n' >wrong-certificate
expect 1 '^s REJECTED$' hypermatch check path.hm wrong-certificate --proof proof
proves counting "$root/tests/proofs/v1/weights.hm"
proves 'a backtracking search' even.dlx
expect 0 '^s VERIFIED$' hypermatch check even.hm no --proof proof
expect 0 '"status": "VERIFIED"' hypermatch check even.hm no --proof - --json <proof

# The paper's algorithm would count to 2^40 here. Only a plain `solve` and a trace wait for it.
hypermatch gen counter --levels 40 >counter.hm
expect 0 '^s MATCHING$' hypermatch solve counter.hm --exact --time-limit 50
expect 0 '^s MATCHING$' hypermatch solve counter.hm --exact --epsilon 1/3 --time-limit 50
expect 1 'found a perfect matching' hypermatch check counter.hm no --time-limit 50
hypermatch gen counter --levels 17 >counter.hm
expect_err 0 'note: one root.*--exact tries.*--time-limit' hypermatch solve counter.hm --checks off
same "$(wc -l <err)" 1
expect_err 0 '--exact without --trace' hypermatch solve counter.hm --checks off --exact --trace /dev/null
hypermatch gen counter --levels 16 >counter.hm
expect 0 '^s MATCHING$' hypermatch solve counter.hm --checks off
holds test ! -s err

# Only the proof counts, even where a search would verify the answer.
expect 1 '^c line [0-9]+ of the proof: ' hypermatch check odd.hm no --proof proof
expect 1 '/dev/null:1: the proof is empty' hypermatch check even.hm no --proof /dev/null
printf 'p hypermatch-proof 1\nd 2147483648\n' >huge.proof
expect 1 'huge.proof:2: .*past the limit' hypermatch check even.hm no --proof huge.proof
expect_err 2 'missing' hypermatch check even.hm no --proof missing
expect_err 2 'standard input' hypermatch check even.hm - --proof - <no
expect_err 2 'standard input' hypermatch check - no --proof - <even.hm
expect 3 'time limit' hypermatch check even.hm no --proof proof --time-limit 0

# Any other answer leaves the file alone, and needs none.
echo old >kept
expect 3 '^s UNKNOWN$' hypermatch solve even.hm --exact --proof kept --time-limit 0
expect 0 '^s MATCHING$' hypermatch solve odd.hm --exact --proof kept
holds cmp kept <(echo old)
hypermatch solve odd.hm --exact --proof absent >answer
holds test ! -e absent
expect 0 '^s VERIFIED$' hypermatch check odd.hm answer --proof absent

expect_err 2 'needs --exact' hypermatch solve even.hm --proof kept
expect_err 2 'needs a file' hypermatch solve even.hm --exact --proof -
expect_err 2 'overwrite the instance' hypermatch solve even.hm --exact --proof ./even.hm
expect_err 2 'the same file' hypermatch solve even.hm --exact --proof both --trace ./both
for path in nowhere/proof /dev/full; do
  expect_err 2 "$path" hypermatch solve even.hm --exact --proof $path
  holds test ! -s out
done

finish
