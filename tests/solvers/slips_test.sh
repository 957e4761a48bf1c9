#!/usr/bin/env bash
# Each mistake of slips.py gives one block, which names the rule that it breaks.
# shellcheck source=tests/cli/expect.sh
source tests/cli/expect.sh

slips=$root/tests/solvers/slips.py
cat >table <<'EOF'
EOF
same "$("$slips" --list)" "$(cut -d' ' -f1 table)"

while read -r slip check; do
  expect 1 "check $check " hypermatch conform --miniature --persistent --max-edges 5000 \
    --shrink-runs 0 -- "$slips" "$slip" '{trace}'
  same "$slip $(grep -c '^FAIL ' out)" "$slip 1"
done <table
finish
