#!/usr/bin/env bash
# What conform makes of each thing that a solver can say.
# shellcheck disable=SC2016,SC2317 source=tests/conform/common.sh
source tests/conform/common.sh

violation='s VIOLATION\na 1 2\nb 1\n'
printf 'p hypermatch 1 2 1 3\ne 1 1 2\n' >hyper.hm
while IFS='|' read -r promise file answer code pattern; do
  stream=out
  ((code != 2)) || stream=err
  expect_in $stream "$code" "$pattern" on "$file" --promise "$promise" -- printf "$answer"
done <<EOF
certifying|yes.hm|$matching|0|^PASSED: 1 of 1
certifying|no.hm|$violation|0|^PASSED
certifying|yes.hm|$violation|1|^FAIL yes: wrong answer
certifying|yes.hm|s MATCHING\nm 1 1\nm 2 2\n|1|: wrong answer
certifying|yes.hm|s MATCHING\nm 1 1\n|1|: wrong answer
certifying|no.hm|s NO-MATCHING\n|1|asks for MATCHING or VIOLATION
certifying|yes.hm|s UNKNOWN\n|1|: gave up
certifying|yes.hm||1|: malformed output
certifying|yes.hm|hello\n|1|: malformed output
certifying|yes.hm|$matching$matching|1|: malformed output
haxell|yes.hm|$matching|0|^PASSED
haxell|yes.hm|$violation|1|meets Haxell's condition
haxell|yes.hm|s NO-MATCHING\n|1|: wrong answer
haxell|no.hm|$violation|2|no.hm: .*outside the promise
exact|yes.hm|$matching|0|^PASSED
exact|no.hm|s NO-MATCHING\n|0|^PASSED
exact|no.hm|s NO-MATCHING\na 1 2\nb 1\n|0|^PASSED
exact|no.hm|s NO-MATCHING\na 1\nb 1\n|1|: wrong answer
exact|yes.hm|s NO-MATCHING\n|1|has a perfect matching
exact|no.hm|$violation|1|asks for MATCHING or NO-MATCHING
exact|no.hm|s UNKNOWN\n|1|: gave up
exact|no.hm|s MAXIMUM\nm 1 1\n|1|only the promise .maximum. takes that
certifying|yes.hm|s MAXIMUM\nm 1 2\nm 2 1\n|1|only the promise .maximum. takes that
haxell|yes.hm|s MAXIMUM\nm 1 2\nm 2 1\n|1|only the promise .maximum. takes that
maximum|yes.hm|$matching|0|^PASSED
maximum|no.hm|s MAXIMUM\nm 2 1\n|0|^PASSED
maximum|no.hm|s MAXIMUM\nm 2 1\na 1 2\nb 1\n|0|^PASSED
maximum|no.hm|s MAXIMUM\nm 2 1\na 1\nb 1\n|1|its cover is wrong
maximum|no.hm|s MAXIMUM\nm 1 1\nm 2 1\n|1|used twice
maximum|no.hm|s MATCHING\nm 1 1\n|1|not matched
maximum|yes.hm|s MAXIMUM\nm 1 1\n|1|the maximum is 2.*: A 2 - B 1 = A 1 - B 2$
maximum|no.hm|s NO-MATCHING\n|1|asks for MAXIMUM or MATCHING
maximum|no.hm|$violation|1|asks for MAXIMUM or MATCHING
maximum|hyper.hm|$matching|2|hyper.hm: .*needs a graph
EOF

# A file's word on whether it has a matching counts for nothing.
{ echo 'c has-matching false' && cat yes.hm; } >liar.hm
expect 1 'has a perfect matching' on liar.hm --promise exact -- echo s NO-MATCHING

for code in 0 10 20; do
  expect 0 PASSED on yes.hm -- bash -c "printf '$matching'; exit $code"
done
for code in 1 3 127; do
  expect 1 "exit code $code" on yes.hm -- bash -c "printf '$matching'; echo oops >&2; exit $code"
  holds grep -q '^FAIL yes: crash' out
  holds grep -q 'stderr: *oops' out
done
expect 1 'signal 11' on yes.hm -- bash -c "printf '$matching'; ulimit -c 0; kill -SEGV \$\$"

# The message is shown wherever it stands in a long standard error.
for where in 'echo $0; seq 30000' 'seq 50; echo $0; seq 50' 'seq 30000; echo $0' 'seq -s " " 500 | tr "\n" " "; echo $0'; do
  expect 1 'panicked: index 3' on yes.hm -- bash -c "($where) >&2; exit 1" 'panicked: index 3'
  holds test "$(wc -l <out)" -lt 30
done

# tracing TEXT: a right answer, with this trace.
tracing() { on yes.hm -- bash -c 'printf "$1"; printf "$2" >"$0"' '{trace}' "$matching" "$1"; }
expect 0 "solver's own traces" tracing 'root 2\nbuild 3\ncollapse 3\nroot 1\nbuild 1 2\ncollapse 2\n'
expect 1 ': illegal trace' tracing 'root 2\nbuild 3\ncollapse 3\n'
expect 1 'trace:2:' tracing 'root 2\nbuild 1\n'
holds grep -q 'build 1' hypermatch-failures/yes.trace
expect 1 ': illegal trace' tracing 'nonsense'
expect 1 ': illegal trace' tracing ''
expect 1 'no readable file' on yes.hm -- bash -c 'printf "$1"; mkfifo "$0"' '{trace}' "$matching"
holds test ! -e hypermatch-failures/yes.trace
expect 0 PASSED on yes.hm -- printf "$matching"
same "$(grep -c reached out)" 0

# Even where the empty trace is right it must be written, and anew for each case.
echo 'p hypermatch 0 0 0 2' | tee first.hm >second.hm
expect 1 '^FAIL second: illegal trace' on first.hm --regress second.hm -- \
  bash -c 'echo s MATCHING; [[ -e once ]] || touch once "$0"' '{trace}'
holds grep -q '1 of 2 cases passed' out

# JUnit stays well-formed, and the terminal safe, whatever the solver prints or a file is called.
nasty='<a b="c">&x; ]]> \0\001\033[2J \377\303 \355\240\200 \357\277\277 \303\251\n'
cp yes.hm 'a<&">.hm'
expect 1 'malformed' on 'a<&">.hm' --regress no.hm --regress yes.hm --max-failures 2 \
  --junit r.xml -- bash -c 'printf "$0"; printf "$0" >&2' "$nasty"
holds xmllint --noout r.xml
same "$(grep -c $'\033' out)" 0
xpath() { xmllint --xpath "$1" r.xml; }
same "$(xpath 'concat(//testsuite/@tests, //testsuite/@failures, //testsuite/@skipped)')" 321
same "$(xpath 'concat(count(//testcase), count(//failure), count(//skipped))')" 321
same "$(xpath 'count(/testsuites/@skipped)')" 0
same "$(xpath 'string(//testcase[2]/@name)')" 'a<&">'
same "$(xpath 'string(//failure/@type)')" 'malformed output'
holds grep -qF '<a b="c">&x; ]]> \x00\x01\x1b[2J \xff\xc3' <<<"$(xpath 'string(//failure)')"

# So does JSON.
expect 1 FAILED on no.hm --regress yes.hm --json -- bash -c 'printf "$0"; printf "$1" >&2' "$matching" "$nasty"
same "$(jq -c '[.status, .passed, .failed, (.cases[] | .id, .result, .shrunk.edges)]' out)" \
  '["FAILED",1,1,"no","wrong answer",2,"yes","passed",null]'
same "$(jq -j '.cases[0].shrunk.instance' out)" "$(cat no.hm)"
holds jq -e '.cases[0].shrunk | (.reason | test("not an edge")) and (.stderr | test("^<a b"))' out

finish_clean
