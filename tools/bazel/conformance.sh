#!/usr/bin/env bash
# conformance.sh HYPERMATCH COUNT [OPTION...] -- COMMAND...
# Runs `conform` with the options that Bazel's test environment asks for. The first COUNT words of
# the options are the macro's, and the rest come from --test_arg.
set -euo pipefail

hypermatch=$1
macro=("${@:3:$2}")
shift $((2 + $2))

rerun=false
for word; do
  [[ $word == -- ]] && break
  [[ $word == --regress || $word == --regress=* ]] && rerun=true
done

# A file to run again takes the place of whatever cases the macro chose.
choosing='^--(regress|suite|seed|cases|stress|backtracking|only|exclude|filter|max-(rank|edges|vertices))(=|$)'
options=()
for ((i = 0; i < ${#macro[@]}; i++)); do
  if ! $rerun || [[ ! ${macro[i]} =~ $choosing ]]; then
    options+=("${macro[i]}")
  elif [[ ! ${macro[i]} =~ ^--(stress|backtracking)$|= ]]; then
    i=$((i + 1))
  fi
done

if [[ -n ${TEST_SHARD_STATUS_FILE:-} ]]; then
  touch "$TEST_SHARD_STATUS_FILE"
fi
if ((${TEST_TOTAL_SHARDS:-0} > 0)); then
  # Bazel counts from 0. It runs every shard, so an empty one leaves no case untested.
  options+=(--shard "$((TEST_SHARD_INDEX + 1))/$TEST_TOTAL_SHARDS" --allow-empty-shard)
fi
if [[ -n ${XML_OUTPUT_FILE:-} ]]; then
  options+=(--junit "$XML_OUTPUT_FILE")
fi
if [[ -n ${TEST_UNDECLARED_OUTPUTS_DIR:-} ]]; then
  options+=(--out "$TEST_UNDECLARED_OUTPUTS_DIR")
  echo "Any failing cases end up in test.outputs, beside this log. To run one again, add"
  echo "--test_arg=--regress --test_arg=/ABSOLUTE/PATH.hm to the bazel command."
fi
if [[ -n ${TESTBRIDGE_TEST_ONLY:-} ]]; then
  options+=(--filter "$TESTBRIDGE_TEST_ONLY")
fi
if [[ -n ${TEST_TMPDIR:-} ]]; then
  export TMPDIR=$TEST_TMPDIR
fi
# These are meant for us. A solver built with a test framework would act on them too.
unset TEST_TOTAL_SHARDS TEST_SHARD_INDEX TEST_SHARD_STATUS_FILE XML_OUTPUT_FILE

exec "$hypermatch" conform "${options[@]}" "$@"
