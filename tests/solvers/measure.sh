#!/usr/bin/env bash
# measure.sh HYPERMATCH VARIANT [CONFORM OPTION]...
# Runs the default suite on each wrong solver up to its first failure, and prints a row of the table
# in README.md for it. Exits 1 unless each is caught with the kind of failure that it should.
# ONLY=REGEX in the environment picks solvers by name.
set -euo pipefail
if (($# < 2)); then
  echo "usage: measure.sh HYPERMATCH VARIANT [CONFORM OPTION]..." >&2
  exit 2
fi
hypermatch=$1 variant=$2
shift 2
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
ulimit -S -s 8192

"$variant" --list >"$work/list"
status=0
while IFS=$'\t' read -r name expected claims what; do
  [[ $expected != legal && $expected != slow && $name =~ ${ONLY-.} ]] || continue
  command=("$variant" --persistent "$name")
  # All others must be caught from the answer alone.
  if [[ $expected == 'illegal trace' ]]; then command+=('{trace}'); fi
  code=0
  read -ra options <<<"$claims"
  "$hypermatch" conform "${options[@]}" --persistent --max-failures 1 --out "$work/$name" "$@" \
    -- "${command[@]}" </dev/null >"$work/report" || code=$?
  kind=$(sed -n 's/^FAIL [^:]*: //p' "$work/report")
  family=$(sed -n 's/^FAIL \([a-z]*\)_.*/\1/p' "$work/report")
  sizes=$(sed -n 's/^ *shrunk: *from \([0-9]*\) to \([0-9]*\) .*/\1 | \2/p' "$work/report")
  echo "| \`$name\` | $what | $kind | \`$family\` | $sizes |"
  if [[ $code != 1 || $kind != "$expected" ]]; then
    echo "$name: expected exit 1 and '$expected', but got exit $code and '$kind'" >&2
    status=1
  fi
done <"$work/list"
exit "$status"
