(** What is proved about answers and their checker. The proofs are in checker/. *)

From Coq Require Import List NArith QArith.
From Hypermatch Require Import Definitions checker.Refutation.

(** * What a certificate proves *)

Theorem violation_refutes_condition H eps S T : violation H eps S T -> ~ condition H eps.
Proof. apply violation_not_condition. Qed.

Theorem deficiency_refutes_matching H S T : deficiency H S T -> ~ has_perfect_matching H.
Proof. apply deficiency_no_matching. Qed.
