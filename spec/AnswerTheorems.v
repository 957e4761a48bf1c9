(** What is proved about answers and their checker. The proofs are in checker/. *)

From Coq Require Import List NArith QArith.
From Hypermatch Require Import Definitions.
From Hypermatch.common Require Import Refutation.
From Hypermatch.checker Require Import Alternating Check Cover Search WellFormed.

(** * What a certificate proves *)

Theorem violation_refutes_condition H eps S T : violation H eps S T -> ~ condition H eps.
Proof. apply violation_not_condition. Qed.

Theorem deficiency_refutes_matching H S T : deficiency H S T -> ~ has_perfect_matching H.
Proof. apply deficiency_no_matching. Qed.

Theorem cover_proves_maximum H M S T : well_formed H ->
  matching_with_cover H M S T -> maximum_matching H M.
Proof. apply cover_maximum. Qed.

(** König's theorem: in a graph, every maximum matching has such a certificate. *)
Theorem maximum_has_cover H M : well_formed H -> is_graph H ->
  maximum_matching H M -> exists S T, matching_with_cover H M S T.
Proof. apply maximum_cover. Qed.

(** * The checker, for instances of any size *)

Theorem well_formed_decided H : is_well_formed H = true <-> well_formed H.
Proof. apply is_well_formed_true. Qed.

Theorem matching_accepted H budget eps M : well_formed H ->
  check H budget eps (Matching M) = Verified <-> perfect_matching H M.
Proof. intro Wf. simpl. now rewrite verdict_of_Verified, matching_fault_None. Qed.

Theorem violation_accepted H budget eps S T :
  check H budget eps (Violation S T) = Verified <-> violation H eps S T.
Proof. simpl. now rewrite verdict_of_Verified, violation_fault_None. Qed.

Theorem accepted_violation_refutes_condition H budget eps S T :
  check H budget eps (Violation S T) = Verified -> ~ condition H eps.
Proof. rewrite violation_accepted. apply violation_refutes_condition. Qed.

Theorem deficiency_accepted H budget eps S T :
  check H budget eps (NoMatchingBy S T) = Verified <-> deficiency H S T.
Proof. simpl. now rewrite verdict_of_Verified, deficiency_fault_None. Qed.

Theorem accepted_deficiency_refutes_matching H budget eps S T :
  check H budget eps (NoMatchingBy S T) = Verified -> ~ has_perfect_matching H.
Proof. rewrite deficiency_accepted. apply deficiency_refutes_matching. Qed.

Theorem cover_accepted H budget eps M S T : well_formed H ->
  check H budget eps (MaximumBy M S T) = Verified <-> is_graph H /\ matching_with_cover H M S T.
Proof. intro Wf. simpl. now rewrite verdict_of_Verified, cover_fault_None. Qed.

Theorem accepted_cover_proves_maximum H budget eps M S T : well_formed H ->
  check H budget eps (MaximumBy M S T) = Verified -> maximum_matching H M.
Proof. intros Wf [_ Cover]%cover_accepted; eauto using cover_proves_maximum. Qed.

Theorem maximum_accepted H budget eps M : well_formed H ->
  check H budget eps (Maximum M) = Verified <-> is_graph H /\ maximum_matching H M.
Proof. intro Wf. simpl. now rewrite verdict_of_Verified, maximum_fault_None. Qed.

(** Every verdict is true, and only two kinds of answer can be left undecided. *)
Theorem check_correct H budget eps x : well_formed H ->
  match check H budget eps x with
  | Verified => right_answer H eps x
  | Rejected _ => ~ right_answer H eps x
  | Undecided => x = NoMatching \/ x = Unknown
  end.
Proof. intro Wf. now apply check_meaning. Qed.

(** * The exhaustive search *)

Theorem search_correct H budget : well_formed H ->
  (search budget H = Found -> has_perfect_matching H) /\
  (search budget H = Exhausted -> ~ has_perfect_matching H).
Proof. intro Wf. rewrite <- (search_succeeds H Wf budget). now split; intros ->. Qed.

Theorem search_terminates H : exists budget, search budget H = Found \/ search budget H = Exhausted.
Proof. apply search_ends. Qed.
