#!/usr/bin/env bash
# Choosing, splitting and exporting the suite.
# shellcheck disable=SC2016,SC2317 source=tests/conform/common.sh
source tests/conform/common.sh

small() { hypermatch conform --max-edges 12 "$@"; }

mkdir nothing
while IFS='|' read -r words why; do
  read -r -a options <<<"$words"
  expect_err 2 "error: .*$why" small "${options[@]}" -- true
done <<'EOF'
--cases 0|the suite has no cases
--only no-such-family|the suite has no cases
--regress nothing|the suite has no cases
--regress missing.hm|missing.hm.*No such file
--regress yes.hm --cases 3|--cases .* not for --regress
--cases 2 --shard 3/3|shard 3/3 has no cases: the suite has only 2
--cases 0 --shard 1/2 --allow-empty-shard|the suite has no cases
--shard 0/2|--shard.*expected I/N
--shard 3/2|--shard.*expected I/N
--shard 1|--shard.*expected I/N
--shard 1/2x|--shard.*expected I/N
--jobs 0|--jobs.*from 1 to 4096
--timeout 0|--timeout must be more than 0
--promise best|--promise.*expected certifying
--junit -|--junit needs a file
--suite 0|--suite.*from 1 to 4
--suite 99|--suite.*from 1 to 4
--suite 1 --regress yes.hm|--suite.* not for --regress
--stress --regress yes.hm|--stress .* not for --regress
--exclude *|the suite has no cases
--only empty --filter path|the suite has no cases
--regress no.hm --max-vertices 2|the suite has no cases
--list|run nothing, so they take no command
EOF
expect_err 2 'must follow --' small
expect_err 2 'must follow --' small --

# An unset variable leaves an option with no value.
for command in 'conform --out' 'conform --only' 'solve yes.hm --trace' 'check yes.hm yes.hm --side-a'; do
  read -r -a words <<<"$command"
  expect_err 2 'the value is empty' hypermatch "${words[@]:0:${#words[@]}-1}" "${words[-1]}=" --json
  expect_err 2 'the value is empty' hypermatch "${words[@]}" '' --json
  expect_err 2 'the value is missing' hypermatch "${words[@]}" --epsilon=1
done
expect 1 'stdout: *--out=$' on yes.hm --out echoed -- echo --out=

small --list >all
same "$(sort all | uniq -d)" ''
holds test "$(wc -l <all)" -gt 30
same "$(for i in 1 2 3; do small --list --shard $i/3; done | sort)" "$(sort all)"
same "$(small --list --shard 1/3 | head -1)" "$(head -1 all)"
same "$(small --list --only empty --only 'path_*')" "$(grep -e ^empty -e ^path all)"
same "$(small --list --exclude empty --exclude 'path_*')" "$(grep -v -e ^empty -e ^path all)"
same "$(small --list --only empty --only path --filter 'p*')" "$(grep ^path all)"
same "$(small --list --json --max-vertices 4 | jq '[.cases[] | .a + .b] | max')" 4
same "$(for suite in 1 2 3; do small --list --suite $suite | wc -l; done | xargs)" "86 127 $(wc -l <all)"
hypermatch convert yes.hm --to hif >x.hif.json
same "$(hypermatch conform --list --regress x.hif.json)" x

# The last line counts the cases that were chosen and are past a limit.
solve=(-- "$program" solve - --exact)
expect 0 '^PASSED: 2 of 2 .*; the limits left out 8 more$' hypermatch conform --max-edges 20 \
  --promise exact --only counter "${solve[@]}"
expect 0 '"left_out": ?4,' hypermatch conform --max-edges 20 --promise exact --only counter \
  --shard 2/2 --json "${solve[@]}"
expect 0 'promise exact$' on yes.hm --promise exact --backtracking "${solve[@]}"
hypermatch gen latin --a 12 >latin.hm
expect 0 'left out 1 more$' on yes.hm --regress latin.hm --promise exact --backtracking "${solve[@]}"
holds grep -q 'latin.hm: left out' err

# A file of `gen` runs with the epsilon that it was built for, unless another is named.
hypermatch gen path --epsilon 1/3 >aimed.hm
cat <(echo 'c epsilon 1/5') aimed.hm >edited.hm
expect 1 'stdout: *1/3$' on aimed.hm -- echo '{epsilon}'
expect 1 'stdout: *1/4$' on aimed.hm --epsilon 1/4 -- echo '{epsilon}'
expect 1 'stdout: *1/5$' on edited.hm -- echo '{epsilon}'
sed -i '2s|1/3|2|' aimed.hm
expect_err 2 'aimed.hm: .* needs --miniature' on aimed.hm -- true
sed -i '2s|2$|two|' aimed.hm
expect_err 2 'aimed.hm:2:.*the recorded epsilon' on aimed.hm -- true

# The truth about a file does not wait for the paper's algorithm, which would never end here.
hypermatch gen counter --levels 40 >counter.hm
expect 1 '^FAIL counter: wrong answer' on counter.hm --promise exact -- echo s NO-MATCHING
expect_err 2 'outside the promise' on counter.hm --promise haxell -- true
rm -r hypermatch-failures

# Nothing but the times depends on the number of jobs, even where the run stops early.
two_bugs='$1 == "p" && $5 > 6 { print "junk" }'$'\n'$(<"${greedy[2]}")
for jobs in 1 4; do
  expect 1 ' failed, [0-9]+ not run' small --promise exact --max-failures 2 --jobs $jobs \
    --junit r.xml -- awk "$two_bugs"
  sed 's/ time="[^"]*"//' r.xml | cat out - hypermatch-failures/* >jobs-$jobs
  rm -r hypermatch-failures
done
holds cmp jobs-1 jobs-4
holds grep -q '^empty .* ok$' out
holds grep -q ' incomplete$' out

# The export's ground truth is what an independent solver finds, with no hypermatch in between.
expect_err 0 'manifest.json' small --promise exact --export suite
same "$(jq -r '.cases[].id' suite/manifest.json)" "$(small --promise exact --list)"
while read -r file truth header; do
  same "$(grep ^p "suite/$file")" "p hypermatch $header"
  "$root/examples/adapters/cadical.sh" "suite/$file" >/dev/null
  same "$file $?" "$file $([[ $truth == true ]] && echo 10 || echo 20)"
done < <(jq -r '.cases[] | "\(.file) \(.has_matching) \(.a) \(.b) \(.edges) \(.rank)"' suite/manifest.json)
same "$(small --regress suite --list | sort)" "$(small --promise exact --list | sort)"
expect_err 2 'cannot make' small --export yes.hm/below
same "$(cat suite/*.hm | grep -c ^c)" 0

# A second export leaves nothing of the first, and touches nothing else.
cp no.hm suite/mine.hm
expect_err 0 'mine.hm is not part of this export' small --promise maximum --only path --export suite
rm suite/mine.hm || fail 'a file of the user was removed'
same "$(small --regress suite --list | sort)" "$(small --promise maximum --only path --list | sort)"
while read -r file size; do
  same "$(hypermatch solve "suite/$file" --maximum | grep -c ^m)" "$size"
done < <(jq -r '.cases[] | "\(.file) \(.maximum_size)"' suite/manifest.json)
# The manifest brings each file's epsilon and family.
expect 1 'stdout: *0/1$' on suite/path_a-2_matchable-yes_rank-2_eps-0.hm -- echo '{epsilon}'
holds grep -q '^path ' out
truncate -s 200 suite/manifest.json
expect_err 2 'manifest.json:[0-9]+:' on suite -- true
echo '{"name": "of another program"}' >suite/manifest.json
expect 0 ^path small --regress suite --list
# One that fails leaves no half of a suite.
mkdir -p half/"$(small --list | tail -1).hm"
expect_err 2 'cannot write' small --export half
same "$(find half -type f)" ''

# A condition that only the generator could prove is kept, but not past a change to the case.
expect_err 0 wrote hypermatch conform --promise haxell --max-edges 200 --only 'tight*rank-4*' --export t
expect 0 PASSED on t --promise haxell -- "${right[@]}"
largest=t/$(jq -r '.cases[-1].file' t/manifest.json)
expect_err 2 'outside the promise' on "$largest" --promise haxell --epsilon 1 -- true
sed -i 's/^e 1 /e 2 /' "$largest"
expect_err 2 'outside the promise' on "$largest" --promise haxell -- true

finish_clean
