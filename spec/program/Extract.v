(** Only bool, option, list, pairs, sums and unit become OCaml's own. Numbers stay Coq's. *)

From Coq Require Import Extraction ExtrOcamlBasic.
From Hypermatch Require Import program.Main.

(** The set and map operations are opaque only to keep [simpl] out of them. *)
Set Warnings "-extraction-opaque-accessed".
Extraction "extracted.ml" main.
