#!/usr/bin/env bash
# solve, check and replay, as a script sees them.
source tests/cli/expect.sh
cases=$root/tests/cases
examples=$root/examples

for name in swap tight-k4 stale-build; do
  expect 0 '^s ' hypermatch solve "$cases/$name.hm" --trace trace
  holds cmp <(grep -v '^c ' out) "$cases/$name.answer"
  holds cmp trace "$cases/$name.trace"
  holds test ! -s err
  expect 0 '^s VERIFIED$' hypermatch check "$cases/$name.hm" - <"$cases/$name.answer"
  expect 0 '^s VERIFIED$' hypermatch replay - trace <"$cases/$name.hm"
done

# The examples do what their comments say.
expect 0 '^s MATCHING$' hypermatch solve "$examples/jobs.hm"
expect 0 '^s NO-MATCHING$' hypermatch solve "$examples/tight.hm" --exact
expect 0 '^c .*perfect matching may still exist' hypermatch solve "$examples/violation-but-matchable.hm"
expect 0 '^s MATCHING$' hypermatch solve "$examples/violation-but-matchable.hm" --exact
expect 0 '^a 1 2 4$' hypermatch solve "$examples/singular.mtx" --exact
expect 0 '^m 2 1 5$' "$root/examples/library"

# --exact can follow a traced run.
expect 0 '^s NO-MATCHING$' hypermatch solve "$examples/tight.hm" --exact --epsilon 1 --trace trace
expect 0 'ends with a violation' hypermatch replay "$examples/tight.hm" trace --epsilon 1

expect 0 '^c max_depth 2$' hypermatch solve "$cases/swap.hm" --stats
expect 0 '^c max_depth 2$' hypermatch solve "$examples/tight.hm" --exact --epsilon 1 --stats
expect 0 '"status"' hypermatch solve "$cases/swap.hm" --stats --json
cp out answer.json
expect 0 true jq -e '.status == "MATCHING" and .stats.swaps == 5 and .epsilon == "1/2"' answer.json
expect 0 '"status"' hypermatch check "$cases/swap.hm" answer.json --json
holds jq -e '.status == "VERIFIED"' out

# A checker takes epsilon from its own flag.
expect 0 VERIFIED hypermatch check "$cases/stale-build.hm" "$cases/stale-build.answer" --epsilon 0
expect 1 REJECTED hypermatch replay "$cases/stale-build.hm" "$cases/stale-build.trace" --epsilon 1

expect 1 '^s REJECTED$' hypermatch check "$cases/swap.hm" /dev/null
expect 1 '^s REJECTED$' hypermatch check "$cases/swap.hm" - < <(head -n 3 "$cases/swap.answer")
expect 1 '^s REJECTED$' hypermatch check "$cases/swap.hm" - <<<'s NO-MATCHING'
expect 3 '^s UNKNOWN$' hypermatch check "$cases/swap.hm" - <<<'s UNKNOWN'
expect 0 '^s VERIFIED$' hypermatch check "$cases/tight-k4.hm" - <<<'s NO-MATCHING'

{ echo 'c a comment' && sed 's/^collapse 2 4$/collapse 2/' "$cases/swap.trace"; } >partial
expect 1 '^c partial:11: check collapse-swaps \(section 3.2' hypermatch replay "$cases/swap.hm" partial
holds grep -q '^c due: .collapse. of L_2' out
expect 1 'cut off' hypermatch replay "$cases/swap.hm" - < <(head -n 11 "$cases/swap.trace")
expect 1 'cut off' hypermatch replay "$cases/swap.hm" /dev/null
expect 1 'all of A is matched' hypermatch replay "$cases/swap.hm" - < <(cat "$cases"/swap.trace{,})
expect 1 ':1: ' hypermatch replay "$cases/swap.hm" - <<<'swap 1'

expect 3 '^s UNKNOWN$' hypermatch solve "$cases/swap.hm" --time-limit 0 --trace unfinished
holds test ! -e unfinished

expect 0 '^hypermatch [0-9.]+$' hypermatch --version
expect 0 'replay' hypermatch --help
expect 0 '--checks' hypermatch solve --help
expect_err 2 'command is required' hypermatch
expect_err 2 'bogus' hypermatch bogus
expect_err 2 'INSTANCE' hypermatch solve
expect_err 2 'missing.hm' hypermatch solve missing.hm
expect_err 2 'missing.answer' hypermatch check "$cases/swap.hm" missing.answer
expect_err 2 'from 0 to 1' hypermatch solve "$cases/swap.hm" --epsilon 3/2
expect_err 2 'off, on or full' hypermatch solve "$cases/swap.hm" --checks some
for seconds in nan inf 1e999 0x10 +1 ' 1' 1e . 1..2; do
  expect_err 2 'seconds' hypermatch solve "$cases/swap.hm" --exact --time-limit "$seconds"
done
expect_err 2 'empty|required' hypermatch solve "$cases/swap.hm" --trace ''
expect_err 2 'standard input' hypermatch check - - </dev/null
expect_err 2 'standard output' hypermatch solve "$cases/swap.hm" --trace -

# Nothing is lost.
cat "$cases/swap.hm" >own.hm
expect_err 2 'overwrite the instance' hypermatch solve own.hm --trace ./own.hm
holds cmp own.hm "$cases/swap.hm"
expect_err 2 'no/such' hypermatch solve own.hm --trace no/such/trace
expect_err 2 'No space' hypermatch solve own.hm --trace /dev/full
holds test ! -s out
for words in "solve own.hm" "check own.hm answer.json" --version --help; do
  expect_err 2 'No space' sh -c "\"\$0\" $words >/dev/full" "$root/hypermatch"
done

# A file that is replaced keeps its mode, and its owner where we may set that.
echo old >theirs && chmod 640 theirs
chown 12345:54321 theirs 2>/dev/null
before=$(stat -c %u:%g:%a theirs)
holds hypermatch convert own.hm --to native -o theirs
holds test "$(stat -c %u:%g:%a theirs)" = "$before"

# `| head` ends us quietly, but not as a success.
{ echo p hypermatch 99999 99999 99999 2 && seq 99999 | sed 's/.*/e & &/'; } >long.hm
hypermatch solve long.hm 2>err | head -n 1 >out
holds test "${PIPESTATUS[0]}" = 2
holds cmp out <(echo s MATCHING)
holds test ! -s err

# A file's name cannot write to the terminal, or start a line of its own.
name=$'x\e[2J\ns VERIFIED'
spelled() { expect_in "$1" "$2" 'x\\x1b\[2J\\x0as VERIFIED' hypermatch "${@:3}"; }
spelled err 2 solve "$name"
spelled err 2 solve own.hm "$name"
spelled err 2 solve own.hm --trace "no/$name"
echo nonsense >"$name"
spelled err 2 solve "$name"
spelled out 1 check own.hm "$name"
spelled out 1 replay own.hm "$name"
spelled err 1 draw own.hm --answer "$name"
cat own.hm >"$name"
spelled err 2 solve "$name" --transpose
spelled err 2 convert "$name" --to dlx -o "$name"
# A layer drops a build and commits a later one, so the certificate must forget the first.
# shellcheck disable=SC2317
recommitted() {
  hypermatch gen random --a 500 --b 1150 --degree 6 --seed 2 | hypermatch solve - --epsilon 1 | sha256sum
}
expect 0 '^ace5023e3a26919a' recommitted

finish
