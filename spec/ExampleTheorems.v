(** The definitions are not vacuous: the condition can hold, it can fail by a hair, a proof can
    be accepted, a matching can be maximum or not, and `check` can exit with 0 or with 1. *)

From Coq Require Import List NArith QArith.
From Hypermatch Require Import Definitions Printers AnswerTheorems.
From Hypermatch.checker Require Import Check Formats ProofFormat Subsets Text.
From Hypermatch.program Require Import Options Main.
Import ListNotations.

Local Notation e a bs := {| a_of := a%N; bs_of := bs%N |}.

(** * An instance that meets the condition *)

Definition roomy : hypergraph :=
  {| num_a := 2; num_b := 8; rank := 3;
     edges := [e 1 [1; 2]; e 1 [3; 4]; e 2 [1; 3]; e 2 [5; 6]; e 2 [7; 8]] |}.

Example roomy_well_formed : well_formed roomy.
Proof. now apply well_formed_decided. Qed.

Example roomy_meets_condition : condition roomy (1 # 2).
Proof.
  intros S T InA Hit. apply Z.ltb_lt.
  apply (always_sound roomy (fun s t =>
    let b := (inject_Z 3 + (1 # 2)) * inject_Z (s - 1) in (Qnum b * 1 <? t * Zpos (Qden b))%Z));
    [vm_compute|..]; easy.
Qed.

Example roomy_has_matching : perfect_matching roomy [e 2 [6; 5]; e 1 [1; 2]].
Proof. now apply (matching_accepted roomy 0 0 _ roomy_well_formed). Qed.

(** * tests/cases/tight-k4.hm: Haxell's bound cannot be lowered *)

Definition tight_k4 : hypergraph :=
  {| num_a := 2; num_b := 4; rank := 3;
     edges := [e 1 [1; 2]; e 1 [3; 4]; e 2 [1; 3]; e 2 [1; 4]; e 2 [2; 3]; e 2 [2; 4]] |}.

Example tight_k4_well_formed : well_formed tight_k4.
Proof. now apply well_formed_decided. Qed.

(** Haxell's condition with >= in place of >. *)
Example tight_k4_meets_weak_condition S T :
  Forall (in_A tight_k4) S -> hitting_set tight_k4 S T -> bound tight_k4 0 S <= inject_Z (card T).
Proof.
  intros InA Hit. apply Qle_bool_iff.
  apply (always_sound tight_k4
    (fun s t => Qle_bool ((inject_Z 3 + 0) * inject_Z (s - 1)) (inject_Z t)));
    [vm_compute|..]; easy.
Qed.

Example tight_k4_breaks_condition : ~ condition tight_k4 0.
Proof. now apply (accepted_violation_refutes_condition _ 0 _ [1; 2]%N [1; 2; 3]%N). Qed.

Example tight_k4_has_no_matching : ~ has_perfect_matching tight_k4.
Proof. now apply (search_correct _ 100 tight_k4_well_formed). Qed.

(** A vertex 1 needs edge 1 or edge 2, and each of them meets every edge of A vertex 2. *)
Example tight_k4_has_a_proof : Words.read (proof_format tight_k4) (t "p hypermatch-proof 1
  a 1 1 1 2
  a 2 2 3 4 5 6
  l 3 1 0 0 2
  l 4 0 0 1 2") = inl tt.
Proof. now vm_compute. Qed.

(** * A graph whose maximum matching is not perfect *)

Definition fork : hypergraph :=
  {| num_a := 3; num_b := 2; rank := 2; edges := [e 1 [1]; e 1 [2]; e 2 [1]; e 3 [1]] |}.

Example fork_well_formed : well_formed fork.
Proof. now apply well_formed_decided. Qed.

Example fork_has_maximum : maximum_matching fork [e 1 [2]; e 3 [1]].
Proof. now apply (accepted_cover_proves_maximum _ 0 0 _ [2; 3]%N [1]%N fork_well_formed). Qed.

(** No edge can be added to this matching, and yet it is not maximum. *)
Example fork_maximal_is_not_maximum : ~ maximum_matching fork [e 1 [1]].
Proof. intros [_ Max]. apply (Nat.nle_succ_diag_l 1), (Max _ (proj1 fork_has_maximum)). Qed.

(** * Commands that meet the hypotheses of [check_decides_matching_and_violation] *)

(** With H printed in the file `h` and x in any other, the command reads both and gives [code]. *)
Definition reads_and_exits (command : list literal) H x (code : N) : Prop :=
  let args := map t command in
  let content path := if Sets.same path (t "h") then print_instance H else print_answer x in
  match request_of args with
  | CheckAnswer instance answer _ =>
      Words.read instance_format (content instance) = inl H /\
      Words.read answer_format (content answer) = inl (Answer x) /\
      exit_code (perform content (main args)) = code
  | _ => False
  end.

Example right_matching_exits_0 :
  reads_and_exits ["check"; "h"; "x"] roomy (Matching [e 2 [6; 5]; e 1 [1; 2]]) 0.
Proof. vm_compute. repeat split. Qed.

Example wrong_matching_exits_1 :
  reads_and_exits ["check"; "--json"; "h"; "-"] roomy (Matching [e 2 [1; 3]; e 1 [1; 2]]) 1.
Proof. vm_compute. repeat split. Qed.

(** |T| = 4 is within (3 + eps)(2 - 1) only at eps = 1. *)
Example right_violation_exits_0 :
  reads_and_exits ["check"; "h"; "x"; "--epsilon=1"; "--proof"; "p"]
    tight_k4 (Violation [1; 2] [1; 2; 3; 4])%N 0.
Proof. vm_compute. repeat split. Qed.

Example wrong_violation_exits_1 :
  reads_and_exits ["check"; "--epsilon"; "0.99"; "--time-limit"; "1"; "--"; "h"; "x"]
    tight_k4 (Violation [1; 2] [1; 2; 3; 4])%N 1.
Proof. vm_compute. repeat split. Qed.
