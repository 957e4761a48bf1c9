#!/usr/bin/env bash
# conformance.sh HYPERMATCH COUNT [OPTION...] -- COMMAND...
# Runs `conform` with the options that Bazel's test environment asks for. The first COUNT words of
# the options are the macro's, and the rest come from --test_arg.
set -eo pipefail # with -u, old versions of bash refuse an empty array

hypermatch=$1
macro=("${@:3:$2}")
shift $((2 + $2))

rerun=false
arguments=()
while [[ $1 != -- ]]; do
  [[ $1 == --regress || $1 == --regress=* ]] && rerun=true
  arguments+=("$1")
  shift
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

options+=("${arguments[@]}")

if [[ -n ${TEST_SHARD_STATUS_FILE} ]]; then
  touch "$TEST_SHARD_STATUS_FILE"
fi
has_cases() { "$hypermatch" conform "${options[@]}" --list --filter "$1" &>/dev/null; }
if [[ -n ${TESTBRIDGE_TEST_ONLY} ]]; then
  # Bazel gives the filter to every test, so it may be meant for another.
  if ! has_cases "$TESTBRIDGE_TEST_ONLY" && has_cases '*'; then
    echo "No case matches --test_filter=$TESTBRIDGE_TEST_ONLY, so none was run."
    exit 0
  fi
  options+=(--filter "$TESTBRIDGE_TEST_ONLY")
fi
if ((${TEST_TOTAL_SHARDS:-0} > 0)); then
  # Bazel counts from 0. It runs every shard, so an empty one leaves no case untested.
  options+=(--shard "$((TEST_SHARD_INDEX + 1))/$TEST_TOTAL_SHARDS" --allow-empty-shard)
fi
xml=${XML_OUTPUT_FILE}
if [[ -n $xml ]]; then
  options+=(--junit "$xml")
fi
if [[ -n ${TEST_TMPDIR} ]]; then
  export TMPDIR=$TEST_TMPDIR
fi
# These are meant for us. A solver built with a test framework would act on them too.
unset TEST_TOTAL_SHARDS TEST_SHARD_INDEX TEST_SHARD_STATUS_FILE XML_OUTPUT_FILE TESTBRIDGE_TEST_ONLY

outputs=${TEST_UNDECLARED_OUTPUTS_DIR}
[[ -n $outputs ]] || exec "$hypermatch" conform "${options[@]}" "$@"
kept=bazel-testlogs/${outputs#*/bazel-out/*/testlogs/}

# The report's paths are in a sandbox, which is gone by the time that anyone reads them. Its command
# cannot name the saved file either, since Bazel clears a test's outputs before it runs it again.
for_the_workspace() {
  local line file filter alone=true again=(bazel test "${TEST_TARGET}")
  again+=("${arguments[@]/#/--test_arg=}")
  trap '' INT TERM
  while IFS= read -r line; do
    case $line in
      '  earlier: '* | '  note: '*'earlier case'*) alone=false && echo "$line" ;;
      '  saved: '*)
        file=${line##*/} filter=()
        if $alone; then filter=("--test_filter=${file%.*}"); fi
        echo "  saved:     $kept/$file (or in outputs.zip there)"
        echo "  reproduce:$(printf ' %q' "${again[@]}" "${filter[@]}")"
        alone=true
        ;;
      '  reproduce: '* | '  by hand: '*) ;;
      *) printf '%s\n' "${line//"$outputs"/"$kept"}" ;;
    esac
  done
}

# At a time-out, Bazel signals the whole group. The report that `conform` then writes must get out.
trap : INT TERM
status=0
"$hypermatch" conform "${options[@]}" --out "$outputs" "$@" | for_the_workspace || status=$?
if [[ -s $xml ]]; then
  text=$(grep -avE '^  (saved|reproduce|by hand): ' "$xml")
  printf '%s\n' "${text//"$outputs"/"$kept"}" >"$xml"
fi
exit $status
