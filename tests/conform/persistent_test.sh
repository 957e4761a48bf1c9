#!/usr/bin/env bash
# One process for many cases.
# shellcheck disable=SC2016,SC2317 source=tests/conform/common.sh
source tests/conform/common.sh

mkdir cases
for n in 1 2 3 4 5 6; do
  { echo "p hypermatch 1 $n $n 2" && seq -f 'e 1 %g' $n; } >cases/$n.hm
done
solver=("$root/tests/conform/serve.sh" "$program")
persistent() { hypermatch conform --persistent --promise maximum "$@"; }
# served [BEFORE [AFTER]]
served() { persistent --regress cases -- "${solver[@]}" "$@"; }
field() { sed -n "s/^  $1: *//p" out; }

# What it is sent, by one process for each job, which gets to the end of its input.
printf 'c epsilon 1\nc hello\n' | cat - yes.hm >commented.hm
expect 0 '^PASSED: 2 of 2' persistent --regress commented.hm --regress no.hm -- \
  bash -c 'tee sent | "$@"' - "${solver[@]}"
same "$(cat sent)" "$(echo case 1/2 && cat no.hm && echo case 1/1 && cat yes.hm)"
expect 0 '^PASSED: 6 of 6' served '' 'echo $count >>counts'
same "$(cat counts)" 6
expect 0 '^PASSED: 6 of 6' persistent --regress cases --jobs 2 -- "${solver[@]}" '' 'echo $count >>two'
same "$(awk '{ sum += $1 } END { print sum, (NR <= 2) }' two)" '6 1'
for word in '{instance}' '{epsilon}'; do
  expect_err 2 'cannot have' persistent --regress cases -- cat "$word"
done
expect_err 2 'cannot start' persistent --regress cases -- ./missing

# More than a pipe holds, in each direction at once.
{ echo 'p hypermatch 1 1 50000 2' && yes 'e 1 1' | head -50000; } >large.hm
expect 0 PASSED persistent --regress large.hm -- \
  bash -c 'head -50002 | sed "s/^/c /"; printf "s MAXIMUM\nm 1 1\n END \r\n"'
expect 1 'exited before it printed the line `end`' persistent --regress large.hm -- echo s MAXIMUM
expect 1 'MiB to standard output' persistent --regress yes.hm --max-output 1 --shrink-runs 0 -- yes

# After a crash or a time-out, it starts again. Neither hides the other.
expect 1 '^FAILED: 4 of 6' persistent --regress cases --timeout 1 --shrink-runs 0 -- \
  "${solver[@]}" '((edges == 2)) && exit 7; ((edges == 4)) && sleep 300'
same "$(grep ^FAIL\  out | tr '\n' ' ')" 'FAIL 2: crash FAIL 4: time-out '
holds grep -q 'flushed the line `end`' out

expect 1 'from 6 to 3 edges' persistent --regress cases/6.hm -- "${solver[@]}" '((edges > 2)) && exit 7'
reproduce=$(field reproduce)
sh -c "$(field 'by hand')"
same $? 7
expect 1 'exit code 7' sh -c "$reproduce"

# A failure that needs an earlier case is saved with just that one, and both are shrunk.
rm -r hypermatch-failures
stale='((edges >= 5 && poisoned)) && exit 7; ((edges == 2)) && poisoned=1'
expect 1 'depends on earlier cases: .* after 1 other$' served "$stale"
same "$(grep ^p hypermatch-failures/5.in | cut -d' ' -f5 | tr '\n' ' ')" '2 5 '
reproduce=$(field reproduce)
sh -c "$(field 'by hand')" >/dev/null
same $? 7
expect 1 'depends on earlier cases' sh -c "$reproduce"
expect 1 'depends on earlier cases' persistent --regress hypermatch-failures --regress yes.hm \
  --jobs 2 --shrink-runs 0 --json --out again -- "${solver[@]}" "$stale"
same "$(jq -c '[.cases[].shrunk.earlier[]?.edges]' out)" '[2]'
expect 0 PASSED persistent --regress hypermatch-failures -- "${solver[@]}"

# Damage that shows later is traced to the case that did it.
ulimit -c 0
expect 1 'one of those crashes the solver by itself' served \
  '((edges >= 5 && damaged)) && kill -SEGV $$; ((edges == 2)) && damaged=1' '((!damaged)) || kill -ABRT $$'
holds grep -q 'shrunk: *from 2 to 2 edges' out
expect 1 'end of its input: killed by signal 6' sh -c "$(field reproduce)"

# What fails only in a warm process is not offered as the shrunk case.
expect 1 'from 6 to 5 edges' persistent --regress cases/6.hm -- \
  "${solver[@]}" '((edges >= 5 || (edges >= 3 && count > 1))) && exit 7'
expect 1 'exit code 7' sh -c "$(field reproduce)"

# A wrong answer or a hang stands even if it never comes again.
expect 1 'did not fail again' served '((edges == 3)) && mkdir once 2>/dev/null && echo junk'
expect 1 '^FAIL 3: time-out' persistent --regress cases --timeout 1 -- \
  "${solver[@]}" '((edges == 3)) && mkdir slow 2>/dev/null && sleep 300'
holds grep -q 'did not fail again' out

# What follows a line `end` is blamed on that line's case, unless it is a comment.
expect 0 '^PASSED: 6 of 6' served '' 'printf "\nc bye\n"'
expect 1 'printed "s" after the line `end`' served '' 'echo s UNKNOWN'
expect 1 '^FAILED: 5 of 6' served '((edges == 3)) && printf "s MATCHING\nm 1 1\nend\nend\n" && continue'
same "$(grep ^FAIL\  out)" 'FAIL 3: malformed output'
same "$(field why)" 'printed "end" after the line `end` of this case'
expect 1 'printed "end" after' sh -c "$(field reproduce)"

# Lines may end in CR or CRLF, and the LF of one `end` is no line of the next answer.
expect 0 '^PASSED: 6 of 6' served 'printf "s MATCHING\rm 1 1\rend\r"; continue'
expect 1 'standard output:1:' persistent --regress cases --shrink-runs 0 -- "${solver[@]}" \
  '((count == 2)) && echo junk; printf "s MATCHING\r\nm 1 1\r\nend\r\n"; continue'

# It must end well too.
expect 1 'at the end of its input: exit code 9' served '' 'exit 9'
holds grep -q 'from 6 to 0 edges' out
expect 1 'depends on earlier cases' served '((edges == 2)) && leak=9' 'exit ${leak-0}'

# The trace is one path, to be written anew each time.
echo 'p hypermatch 0 0 0 2' | tee first.hm >second.hm
tracing() {
  on first.hm --regress second.hm --persistent -- \
    bash -c "while read -r && read -r; do $1; printf 's MATCHING\nend\n'; done" '{trace}'
}
expect 0 "solver's own traces" tracing 'touch "$0"'
expect 1 '^FAIL second: illegal trace' tracing '((n++)) || touch "$0"'

finish_clean
