#!/bin/bash
# Usage: gate.sh DIR
# Fails unless the compiled Coq files under DIR, the logical root Hypermatch, assume nothing.
# Nobody lists the theorems: they are whatever Coq finds in the files named *Theorems.vo.
set -euo pipefail

root=$1
work=$(mktemp -d)
trap 'rm -r "$work"' EXIT
export HOME=$work # Coq warns if it has none.

fail() {
  echo "gate: $*" >&2
  exit 1
}

# Runs the Coq commands on standard input, with one line for each search result.
coq() {
  { echo 'Set Printing Width 1000. Set Search Output Name Only.' && cat; } >"$work/Query.v"
  coqc -q -noglob -Q "$root" Hypermatch "$work/Query.v"
}

mapfile -t modules < <(find -L "$root" -name '*.vo' -printf 'Hypermatch/%P\n' |
  sed 's/\.vo$//; s,/,.,g' | sort)
mapfile -t statements < <(printf '%s\n' "${modules[@]}" | grep 'Theorems$')
((${#statements[@]} > 0)) || fail "no *Theorems.vo under $root"

theorems=()
for module in "${statements[@]}"; do
  names=$(coq <<<"Require $module. Remove Search Blacklist \"_subproof\" \"_subterm\" \"Private_\".
                  Search _ inside $module.")
  [[ -n $names ]] || fail "$module states nothing"
  mapfile -t -O "${#theorems[@]}" theorems <<<"$names"
done

closed='Closed under the global context'
assumptions() {
  coq <<<"Require ${statements[*]}. Definition all := ($(printf '@%s, ' "$@")tt).
          Print Assumptions all."
}

# One query for all of them walks their shared lemmas once. One each names the culprit.
if [[ $(assumptions "${theorems[@]}") != "$closed" ]]; then
  for theorem in "${theorems[@]}"; do
    assumed=$(assumptions "$theorem")
    [[ $assumed == "$closed" ]] || fail "$theorem is not closed: $assumed"
  done
  fail "Print Assumptions failed"
fi
printf 'closed: %s\n' "${theorems[@]}"

# The independent checker goes over our files again; the installed libraries are taken as they are.
# Its summary names every axiom and every disabled check, used by a theorem or not.
ours=()
for module in "${modules[@]}"; do ours+=(-norec "$module"); done
coqchk -silent -o -Q "$root" Hypermatch "${ours[@]}" \
  >"$work/summary" 2>&1 || fail "coqchk failed: $(<"$work/summary")"
grep -q 'CONTEXT SUMMARY' "$work/summary" || fail "coqchk printed no summary"
if grep 'Hypermatch\.' "$work/summary" >"$work/assumed"; then
  fail "coqchk found assumptions: $(<"$work/assumed")"
fi
echo "${#theorems[@]} theorems are closed, and coqchk accepts ${#modules[@]} files"
