#!/bin/bash
# `convert --to native` writes the bytes of the printer in spec/Printers.v, after its comments.
# shellcheck source=tests/cli/expect.sh
source tests/cli/expect.sh
export HOME=$PWD # Coq warns if it has none.

# coq_text FILE: its bytes, as a list in Coq.
coq_text() { echo "[$(od -An -v -tu1 "$1" | xargs | tr ' ' ';')]"; }

# claim NATIVE PRINTED: Coq reads an instance from the first file, and prints it as the second.
claim() {
  echo "Goal reprinted $(coq_text "$1") = Some $(coq_text "$2"). vm_compute. reflexivity. Qed."
}

coqc=(coqc -q -noglob -Q "$root/spec" Hypermatch)
tee Right.v >Wrong.v <<'COQ'
From Coq Require Import List NArith.
From Hypermatch Require Import Printers checker.Words checker.Formats.
Import ListNotations.
Open Scope N_scope.
Definition reprinted bytes :=
  match read instance_format bytes with inl H => Some (print_instance H) | inr _ => None end.
COQ

printf 'p hypermatch 0 0 0 2\n' >empty.hm
printf 'p hypermatch 100000000 100000000 1 1024\ne 100000000 100000000 1\n' >limits.hm
printf '\xef\xbb\xbfc loose\r\nP  hypermatch\t3 12 3 4\r\n\r\ne 02 10 9 1\nc\n E 1 12 \ne 1 12' \
  >loose.hm
hypermatch gen counter --levels 3 >counter.hm
for file in empty.hm limits.hm loose.hm counter.hm; do
  expect 0 '^p ' hypermatch convert "$file" --to native
  claim "$file" out >>Right.v
done

# Names become comments, which come first and have no line break inside.
printf 'Zoë Max | x y\nZoë y x\nMax y\n' >named.dlx
cat >line-break.json <<'JSON'
{"nodes": [{"node": "a\ne 1 1\r", "attrs": {"side": "A"}}, {"node": "b", "attrs": {"side": "B"}}],
 "incidences": [{"edge": 1, "node": "a\ne 1 1\r"}, {"edge": 1, "node": "b"}]}
JSON
for file in named.dlx line-break.json; do
  expect 0 '^p ' hypermatch convert "$file" --to native
  sed '/^p /,$d' out >comments
  holds test -s comments
  same "$(grep -acvP '^c [^\r]*$' comments)" 0
  sed -n '/^p /,$p' out >instance
  claim out instance >>Right.v
done
holds "${coqc[@]}" Right.v

claim loose.hm loose.hm >>Wrong.v
expect_err 1 'Unable to unify' "${coqc[@]}" Wrong.v

finish
