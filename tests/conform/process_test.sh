#!/usr/bin/env bash
# How conform starts a solver, and ends one that misbehaves.
# shellcheck disable=SC2016 source=tests/conform/common.sh
source tests/conform/common.sh

# Words arrive as they are, with placeholders filled anywhere in them.
expect 0 PASSED env HYPERMATCH_EPSILON=stale "$program" conform --regress yes.hm --epsilon 0.25 -- \
  bash -c 'printf "$0"; printf "%s|" "$HYPERMATCH_EPSILON" "$(cat)" "${@:2}" >words; cp "${1#-i=}" got' \
  "$matching" '-i={instance}' 'a{epsilon}{epsilon}' '$HOME; *' '' '{other}' -- --jobs
same "$(cat words)" '1/4||a1/41/4|$HOME; *||{other}|--|--jobs|'
holds cmp got yes.hm
expect 0 PASSED on yes.hm --epsilon 1 -- bash -c 'printf "$0"; cat >got; echo "$1" >words' \
  "$matching" '{epsilon}'
same "$(cat words)" 1/1
holds cmp got yes.hm

# Memory that the solver never wrote to is not zero by luck.
perturbed=(--regress yes.hm --shrink-runs 0 -- bash -c 'echo "c $MALLOC_PERTURB_"')
expect 1 '^  stdout: *c 165$' env -u MALLOC_PERTURB_ "$program" conform "${perturbed[@]}"
holds grep -q '^  by hand: *MALLOC_PERTURB_=165 ' out
expect 1 '^  stdout: *c 0$' env MALLOC_PERTURB_=0 "$program" conform --persistent "${perturbed[@]}"
holds grep -q '^  by hand: *MALLOC_PERTURB_=0 ' out

# An instance far larger than a pipe, which the solver never reads.
{ echo 'p hypermatch 1 1 50000 2' && yes 'e 1 1' | head -50000; } >large.hm
expect 0 PASSED on large.hm -- printf 's MATCHING\nm 1 1\n'

# A command that cannot start is our user's mistake, not the solver's.
echo 'echo hi' | tee plain >no-shebang
echo '#!/no/such/interpreter' >bad-interpreter
echo '#!/usr/bin/env no-such-interpreter' >bad-env
chmod +x no-shebang bad-interpreter bad-env
for command in ./missing no-such-program ./plain ./no-shebang ./bad-interpreter ./bad-env "$PWD" ''; do
  expect_err 2 'cannot start' on yes.hm --jobs 2 --out unused --junit unused.xml -- "$command"
  holds test ! -s out -a ! -e unused -a ! -e unused.xml
done

# gone FILE: the processes that it lists have ended. Nobody may be there to reap them.
gone() {
  local pid state
  holds test -s "$1"
  while read -r pid; do
    for _ in {1..100}; do
      state=$(cut -d' ' -f3 "/proc/$pid/stat" 2>/dev/null)
      [[ ${state:-Z} == Z ]] && continue 2
      sleep 0.1
    done
    fail "process $pid is still running"
    kill -9 "$pid"
  done <"$1"
  rm -f "$1"
}

# await COMMAND...: it succeeds within a minute.
await() {
  for _ in {1..1200}; do
    "$@" && return
    sleep 0.05
  done
  fail "$* never held"
}
# shellcheck disable=SC2317  # called through `await`
has_lines() { (($(wc -l <"$2") == $1)); }

hang='trap "" TERM INT; sleep 300 & printf "%s\n" $! $$ >>pids; wait'

expect 1 ': time-out' on yes.hm --timeout 1 -- bash -c "$hang"
gone pids
expect 1 ': time-out' on yes.hm --timeout 0.2 -- bash -c 'printf "$0"; exec sleep 300 >&- 2>&-' \
  "$matching"
# A child that keeps the pipe open outlives neither the solver nor our patience.
expect 0 PASSED on yes.hm -- bash -c 'sleep 300 & echo $! >pids; printf "$0"' "$matching"
gone pids

# An interrupted run is no pass, and says what it has.
for signal in INT TERM; do
  touch pids
  "$program" conform --regress yes.hm --regress no.hm --jobs 2 --timeout 300 --junit cut.xml -- \
    bash -c "$hang" >out &
  await has_lines 4 pids
  kill -"$signal" $!
  wait $!
  same $? $((128 + $(kill -l "$signal")))
  gone pids
  holds grep -q '^UNDECIDED: 0 of 2 .*interrupted, and is incomplete' out
  same "$(xmllint --xpath 'count(//error)' cut.xml)" 2
  rm cut.xml
done

# A failure is shown and saved as soon as it is found: this solver hangs on the first smaller case.
for signal in TERM KILL; do
  touch pids
  TMPDIR=$PWD "$program" conform --regress yes.hm --timeout 300 --shrink-time 300 --out "$signal" \
    --junit "$signal.xml" -- bash -c "cmp -s - yes.hm && exit 7; $hang" >"$signal.out" 2>err &
  await has_lines 2 pids
  holds grep -q 'progress: case yes failed: crash' err
  kill -"$signal" $!
  wait $!
  same $? $((128 + $(kill -l "$signal")))
  gone pids
  holds cmp "$signal/yes.in" yes.hm
done
holds grep -q '^FAILED: 0 of 1 .*1 failed.*incomplete' TERM.out
holds grep -q '^  saved: *TERM/yes.hm' TERM.out
same "$(xmllint --xpath 'count(//failure)' TERM.xml)" 1

# Nor does a solver outlive a conform that has no chance to end it.
touch pids
TMPDIR=$PWD "$program" conform --regress yes.hm --timeout 300 --persistent -- bash -c "read -r; $hang" >out &
await has_lines 2 pids
kill -KILL $!
gone pids

# Time in which conform is stopped is not the solver's, which here waits for it at a full pipe.
"$program" conform --regress yes.hm --timeout 2 -- \
  bash -c 'kill -STOP $PPID; touch stopped; yes c | head -c 1M; printf "$0"' "$matching" >out &
await test -e stopped
sleep 3
kill -CONT $!
wait $!
same $? 0
# Time that it spends computing is, even in a child.
expect 1 ': time-out' on yes.hm --timeout 0.2 -- bash -c '(while :; do :; done); exit'

# Or in short-lived children that nobody waits for.
answer=$'s MATCHING\nm 1 2\nm 2 1\n'
expect 1 ': time-out' on yes.hm --timeout 0.2 -- perl -e '$SIG{CHLD} = "IGNORE";
  for (1 .. 100) { if (!fork) { 1 until (times)[0] + (times)[1] >= 0.02; exit } wait } print shift' \
  "$answer"

# Two children that must share one processor are charged as if each had its own.
if (($(nproc) > 1)); then
  cpu=$(taskset -cp $$ | grep -oE '[0-9]+$')
  expect 0 PASSED on yes.hm --timeout 1 -- taskset -c "$cpu" perl -e \
    '$child = fork; 1 until (times)[0] + (times)[1] >= 0.6; wait; print shift if $child' "$answer"
fi

# A log shows that a long run is alive.
expect_err 0 '^hypermatch: progress: 1 of 1 cases run' on yes.hm --timeout 100 -- \
  bash -c 'sleep 5; printf "$0"' "$matching"

expect 1 'MiB to standard output' on yes.hm --max-output 1 -- yes
holds grep -q ': flood' out
holds test "$(wc -c <hypermatch-failures/yes.out)" -le 65536
expect 1 'MiB to standard error' on yes.hm --max-output 1 -- bash -c 'yes >&2'
holds test "$(wc -c <hypermatch-failures/yes.err)" -le 65536
expect 1 'MiB to its trace' on yes.hm --max-output 1 -- \
  bash -c 'head -c 2M /dev/zero >"$0"; sleep 300' '{trace}'
# Talk within the limit is no fault, even more than a pipe holds.
expect 0 PASSED on yes.hm -- bash -c 'yes c | head -c 1M | tee /dev/stderr; printf "$0"' "$matching"

# A solver that hangs on everything costs a few time-outs, and the rest is not called passed.
expect 1 '^FAILED: 0 of .*, 5 failed, [0-9]+ not run' \
  hypermatch conform --max-edges 12 --timeout 0.05 -- sleep 300

finish_clean
