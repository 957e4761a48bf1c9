(** What is proved about the algorithm. The statements use only Definitions.v, Algorithm.v and
    Invariants.v; the proofs are in algorithm/. The bounds count the steps of a run and the edges
    that they list, not the instructions of a machine. *)

From Coq Require Import List NArith QArith Qround Permutation Sorted.
From Hypermatch Require Import Definitions Algorithm Invariants.
From Hypermatch.algorithm Require
  Trees Preservation Certificate Progress Descent Termination Signature Answers
  Exponent SignatureCount RunLength.
Import ListNotations.

(** * Every state of a run, for r >= 2 and 0 < eps <= 1 *)

Section States.
Variables (H : hypergraph) (eps : Q) (s : state).
Hypotheses (ok : admissible H eps) (reached : reachable H eps s).
Let inv := Preservation.reachable_invariant (ok := ok) reached.

Theorem always_a_matching : partial_matching H (matching s).
Proof. exact (Preservation.invariant_matching inv). Qed.

(** The matched vertices stay the same, until the collapse of L_1 adds the root. *)
Theorem only_the_root_is_added x s' : next H eps s x s' ->
  Permutation (A_of H (matching s'))
              (if matches_root s x then root s :: A_of H (matching s) else A_of H (matching s)).
Proof. intros Step. exact (Preservation.next_matched (ok := ok) Step inv). Qed.

(** Definitions 2.3 and 2.4. *)
Theorem always_an_alternating_tree :
  phase_of s <> Idle -> alternating_tree H (matching s) (root s) (layers s).
Proof. intros Busy. exact (Trees.tree_alternating (Preservation.invariant_tree inv Busy)). Qed.

Theorem always_the_degree_bound : phase_of s <> Idle -> degree_bound H eps (layers s).
Proof.
  intros Busy. exact (Trees.tree_degree_bound (ok := ok) (Preservation.invariant_tree inv Busy)).
Qed.

Let start := Preservation.start_settled inv.

Theorem proposition_4_1 : iteration_start H eps s ->
  every_layer (fun L _ => not_collapsible H eps (matching s) L) (layers s).
Proof. intros [T Se]%start. exact (Preservation.settled_not_collapsible T Se). Qed.

Theorem proposition_4_2_repaired : iteration_start H eps s ->
  every_layer (remembers_small_build H eps (root s)) (layers s).
Proof. intros [_ Se]%start. exact (Preservation.settled_remembers (ok := ok) Se). Qed.

(** Below the top layer it holds at all times. *)
Theorem proposition_4_2_below_the_top :
  every_layer (remembers_small_build H eps (root s)) (tl (layers s)).
Proof. exact (Preservation.settled_remembers (ok := ok) (Preservation.lower_settled inv)). Qed.

(** Theorem 4.3 on any input, for the layers that passed the stop rule. *)
Theorem theorem_4_3 : iteration_start H eps s -> every_layer (large H eps (root s)) (layers s).
Proof. now intros [_ []]%start. Qed.

(** Theorem 4.3 as printed: under the condition, the layer just built is large too. *)
Theorem theorem_4_3_new_layer : condition H eps -> phase_of s = Built ->
  every_layer (large H eps (root s)) (layers s).
Proof. intros C. exact (Certificate.built_large (ok := ok) C inv). Qed.

(** Lemmas 4.4 and 4.5, with Claim 4.6. *)
Theorem stop_is_a_violation :
  phase_of s = Stopped -> violation H eps (certificate_S H eps s) (certificate_T H s).
Proof. exact (Certificate.stop_violation (ok := ok) inv). Qed.

Theorem lemma_4_7 : iteration_start H eps s -> depth_bound H eps (length (layers s)).
Proof. intros [T Se]%start. exact (Preservation.settled_depth (ok := ok) T Se). Qed.

(** Within an iteration there is at most one layer more. *)
Theorem lemma_4_7_at_all_times : phase_of s <> Idle -> depth_bound H eps (length (layers s) - 1).
Proof. exact (Preservation.invariant_depth (ok := ok) inv). Qed.

(** ** Progress and termination *)

Theorem progress : finished H s \/ exists x s', next H eps s x s'.
Proof. exact (Progress.progress (ok := ok) inv). Qed.

(** Every sequence of steps from s ends. *)
Theorem termination : Acc (fun t' t => exists x, next H eps t x t') s.
Proof. exact (Termination.terminates (ok := ok) s inv). Qed.

(** ** Signature vectors *)

Theorem signature_exists : iteration_start H eps s -> exists! v, signature H eps s v.
Proof.
  intros (v & V & _)%(Signature.start_signature (ok := ok) inv).
  exists v. split; [exact V|intros w; exact (Signature.coordinates_unique V)].
Qed.

(** From the start of an iteration to that of any later one in the same augmentation. *)
Theorem lemma_5_1 steps s' v v' :
  run H eps s steps s' -> steps <> [] -> same_augmentation steps ->
  iteration_start H eps s -> iteration_start H eps s' ->
  signature H eps s v -> signature H eps s' v' -> lex_less v' v.
Proof.
  intros R Some Same St St' V V'. apply (Signature.ahead_lex_less (ok := ok) V' _ _ V).
  exact (Descent.iteration_ahead (ok := ok) R inv Same Some St St').
Qed.

Theorem proposition_5_2 v :
  iteration_start H eps s -> signature H eps s v -> Sorted Z.le (map Z.abs v).
Proof.
  intros (w & W & [Rising _]%Sorted_inv & _)%(Signature.start_signature (ok := ok) inv) V.
  now rewrite (Signature.coordinates_unique V W).
Qed.

End States.

(** * Whole runs *)

Theorem finished_is_final H eps s x s' : finished H s -> ~ next H eps s x s'.
Proof. apply Progress.finished_has_no_step. Qed.

Theorem no_infinite_run H eps (states : nat -> state) (steps : nat -> step) :
  admissible H eps -> states O = initial ->
  ~ forall i, next H eps (states i) (steps i) (states (S i)).
Proof.
  intros ok E. apply Termination.no_infinite_sequence, Preservation.reachable_invariant.
  rewrite E. exists []. constructor.
Qed.

(** Whatever has been chosen so far, the run can be finished. *)
Theorem every_run_can_finish H eps trace s :
  admissible H eps -> run H eps initial trace s ->
  exists rest s', whole_run H eps (trace ++ rest) s'.
Proof. intros ok. exact Answers.run_extends. Qed.

(** Theorem 5.4, the answer: a whole run gives a perfect matching or a violation. *)
Theorem theorem_5_4 H eps trace s :
  admissible H eps -> whole_run H eps trace s -> right_answer H eps (answer_of H eps s).
Proof. intros ok. exact Answers.whole_run_right. Qed.

(** Theorem 1.3, the answer. The condition's eps' may exceed 1. *)
Theorem theorem_1_3 H eps eps' trace s :
  admissible H eps -> eps <= eps' -> condition H eps' -> whole_run H eps trace s ->
  all_matched H s /\ perfect_matching H (map (edge_at H) (matching s)).
Proof. exact Answers.condition_forces_matching. Qed.

(** * The polynomial bound, whatever choices a run makes *)

(** The number of signature vectors, over all runs on H together. *)
Theorem lemma_5_3 H eps vs :
  admissible H eps -> NoDup vs -> Forall (occurring_signature H eps) vs ->
  (N.of_nat (length vs) <= (num_a H + 2) ^ exponent (rank H) eps)%N.
Proof. intros ok. exact (SignatureCount.few_signatures vs). Qed.

Theorem polynomial_bound H eps trace s :
  admissible H eps -> run H eps initial trace s ->
  (N.of_nat (length trace) <= (num_a H + 2) ^ exponent (rank H) eps)%N.
Proof. intros ok. exact RunLength.length_bound. Qed.

(** The same bound holds with the edges counted too, however many edges H has. *)
Theorem polynomial_bound_with_edges H eps trace s :
  admissible H eps -> run H eps initial trace s ->
  (N.of_nat (total_length trace) <= (num_a H + 2) ^ exponent (rank H) eps)%N.
Proof. intros ok. exact RunLength.total_length_bound. Qed.

Theorem theorem_5_4_with_bound H eps trace s :
  admissible H eps -> whole_run H eps trace s ->
  right_answer H eps (answer_of H eps s) /\
  (N.of_nat (total_length trace) <= (num_a H + 2) ^ exponent (rank H) eps)%N.
Proof.
  intros ok Whole. split; [exact (theorem_5_4 H eps trace s ok Whole)|].
  exact (polynomial_bound_with_edges H eps trace s ok (proj1 Whole)).
Qed.

Theorem theorem_1_3_with_bound H eps eps' trace s :
  admissible H eps -> eps <= eps' -> condition H eps' -> whole_run H eps trace s ->
  all_matched H s /\ perfect_matching H (map (edge_at H) (matching s)) /\
  (N.of_nat (total_length trace) <= (num_a H + 2) ^ exponent (rank H) eps)%N.
Proof.
  intros ok Le Condition Whole. apply -> and_assoc.
  split; [exact (theorem_1_3 H eps eps' trace s ok Le Condition Whole)|].
  exact (polynomial_bound_with_edges H eps trace s ok (proj1 Whole)).
Qed.

(** The exponent is at most 390 (r^2 / eps) ceil(log_2 ceil(r / eps)). *)
Theorem exponent_order r eps : (2 <= r)%N -> 0 < eps <= 1 ->
  let r' := inject_Z (Z.of_N r) in
  inject_Z (Z.of_N (exponent r eps)) <=
  390 * (r' * r' / eps) * inject_Z (Z.log2_up (Qceiling (r' / eps))).
Proof. exact (Exponent.exponent_order r eps). Qed.

Theorem exponent_values :
  map (exponent 3) [1; 1 # 2; 1 # 4; 1 # 10; 1 # 10000] = [3588; 8281; 18824; 52767; 111150247]%N.
Proof. reflexivity. Qed.

Theorem exponent_at_most_20000 : (exponent 3 (1 # 2) <= 20000)%N.
Proof. discriminate. Qed.

(** * Haxell's own bound, through eps = 1 / |A|. The exponent then grows with |A|. *)

Theorem running_eps_is_admissible H eps :
  well_formed H -> 0 <= eps <= 1 -> admissible H (running_eps H eps).
Proof. exact Answers.running_admissible. Qed.

(** Theorem 5.4 with eps = 0 allowed: a stop at 1 / |A| gives a violation for eps = 0. *)
Theorem theorem_5_4_from_zero H eps trace s :
  well_formed H -> 0 <= eps <= 1 -> whole_run H (running_eps H eps) trace s ->
  right_answer H eps (answer_of H (running_eps H eps) s).
Proof. exact Answers.running_right. Qed.

Theorem matching_or_violation H eps :
  well_formed H -> 0 <= eps -> has_perfect_matching H \/ exists S T, violation H eps S T.
Proof. exact (Answers.matching_or_violation H eps). Qed.

Theorem theorem_1_1 H : well_formed H -> condition H 0 -> has_perfect_matching H.
Proof. intros W. exact (Answers.haxell H 0 W (Qle_refl 0)). Qed.
