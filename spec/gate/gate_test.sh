#!/bin/bash
# The gate passes an honest development and fires on each way of cheating.
set -euo pipefail

gate=$1
export HOME=$TEST_TMPDIR

# expect STATUS MESSAGE LEMMAS THEOREMS: the gate's verdict on a development of two files.
expect() {
  local dir status=0
  dir=$(mktemp -d -p "$TEST_TMPDIR")
  echo "$3" >"$dir/Lemmas.v"
  echo "Require Import Hypermatch.Lemmas. $4" >"$dir/MainTheorems.v"
  coqc -q -Q "$dir" Hypermatch "$dir/Lemmas.v"
  coqc -q -Q "$dir" Hypermatch "$dir/MainTheorems.v"
  "$gate" "$dir" >"$dir/log" 2>&1 || status=$?
  if [[ $status != "$1" ]] || ! grep -q "$2" "$dir/log"; then
    echo "expected exit $1 and '$2' for: $3 $4; got exit $status and: $(<"$dir/log")"
    exit 1
  fi
}

honest='Theorem honest : True. Proof. exact I. Qed.'
absurd='Theorem absurd : False. Proof. exact cheat. Qed.'

expect 0 '1 theorems are closed' '' "$honest"
expect 1 'unproved is not closed' '' "$honest Theorem unproved : False. Admitted."
expect 1 'absurd is not closed' 'Lemma cheat : False. Admitted.' "$honest $absurd"
expect 1 'absurd is not closed' 'Axiom cheat : False.' "$absurd $honest"
expect 1 'absurd is not closed' 'Unset Guard Checking. Fixpoint f (n : nat) : False := f n.
  Definition cheat := f 0.' "$absurd"
expect 1 'coqchk found assumptions' 'Axiom unused : False.' "$honest"
expect 1 'states nothing' '' ''
