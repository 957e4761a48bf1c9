(** A finished run has a right answer, and what follows for Haxell's condition.

    A run finishes with all of A matched, and then M is a perfect matching, or with a stop, and
    then Certificate.v gives a violation. The condition rules out the second (Theorem 1.3). Some
    run does finish, so one of the two exists for every instance. With eps = 1 / |A| the term
    eps (|S| - 1) is below 1 and rounds away, which gives Haxell's theorem. *)

From Coq Require Import List NArith QArith Lia Lqa Permutation.
From Hypermatch Require Import Definitions Algorithm Invariants.
From Hypermatch.common Require Import Refutation.
From Hypermatch.algorithm Require Import
  Lists Parameters Trees Collapse Preservation Certificate Termination.
Import ListNotations.

Section Answers.
Context {H : hypergraph} {eps : Q} {ok : admissible H eps}.

Lemma matching_is_perfect M : partial_matching H M -> (forall a, in_A H a -> In a (A_of H M)) ->
  perfect_matching H (map (edge_at H) M).
Proof.
  intros PM All. unfold perfect_matching.
  rewrite flat_map_concat_map, !map_map, <- flat_map_concat_map.
  repeat split; [|exact (matching_A_NoDup PM)| |exact All].
  - apply Forall_map, Forall_forall. intros e ?%PM%edge_at_In. now exists (edge_at H e).
  - apply NoDup_flat_map_on; [apply PM|now intros e ?%PM%numbered_edge_fits;
      unfold edge_fits in *|].
    intros e f b Me Mf Be Bf. apply (M_disjoint_in_B _ _ PM e f Me Mf). now exists b.
Qed.

Lemma whole_run_invariant {trace s} : whole_run H eps trace s -> invariant H eps s.
Proof. intros [R _]. apply reachable_invariant. now exists trace. Qed.

Lemma whole_run_answer {trace s} : whole_run H eps trace s ->
  phase_of s = Idle /\ perfect_matching H (map (edge_at H) (matching s)) \/
  phase_of s = Stopped /\ violation H eps (certificate_S H eps s) (certificate_T H s).
Proof.
  intros W. pose proof (whole_run_invariant W) as I.
  destruct W as [_ [|[]]]; auto using stop_violation, matching_is_perfect, (invariant_matching I).
Qed.

Lemma whole_run_right {trace s} : whole_run H eps trace s -> right_answer H eps (answer_of H eps s).
Proof. unfold answer_of. now intros [[-> ?]|[-> ?]]%whole_run_answer. Qed.

Lemma run_app {s xs s1 ys s'} :
  run H eps s xs s1 -> run H eps s1 ys s' -> run H eps s (xs ++ ys) s'.
Proof. induction 1; cbn; eauto using run_cons. Qed.

Lemma run_extends {trace s} :
  run H eps initial trace s -> exists rest s', whole_run H eps (trace ++ rest) s'.
Proof.
  intros R. pose proof (reachable_invariant (ex_intro _ trace R)) as Inv.
  destruct (can_finish Inv) as (rest & s' & R' & Finished).
  exists rest, s'. split; [exact (run_app R R')|easy].
Qed.

End Answers.

(** * Changing eps *)

Lemma violation_monotone {H eps} eps' {S T} :
  eps <= eps' -> violation H eps S T -> violation H eps' S T.
Proof.
  intros ? (Ne & A & Hit & Le). do 3 (split; auto). unfold bound in *.
  assert (P : (0 <= card S - 1)%Z) by (apply card_positive in Ne; lia).
  rewrite Zle_Qle in P. change (inject_Z 0) with 0 in P. nra.
Qed.

Lemma haxell_eps_inverse H :
  let n := inject_Z (Z.max (Z.of_N (num_a H)) 1) in 0 < haxell_eps H <= 1 /\ haxell_eps H * n == 1.
Proof.
  intros n. assert (1 <= n) by (change 1 with (inject_Z 1); unfold n; rewrite <- Zle_Qle; lia).
  assert (haxell_eps H * n == 1) by (change (/ n * n == 1); field; lra).
  assert (0 < haxell_eps H) by nra. repeat split; nra.
Qed.

Lemma haxell_admissible {H} : well_formed H -> admissible H (haxell_eps H).
Proof. split; [easy|apply haxell_eps_inverse]. Qed.

(** eps (|S| - 1) is less than 1, and the rest of the inequality is in whole numbers. *)
Lemma violation_integral {H S T} : violation H (haxell_eps H) S T -> violation H 0 S T.
Proof.
  intros (Ne & A & Hit & Le). do 3 (split; auto). unfold bound in *.
  rewrite Qplus_0_r, <- inject_Z_mult, <- Zle_Qle. apply Z.lt_succ_r. unfold Z.succ.
  rewrite Zlt_Qlt, inject_Z_plus, inject_Z_mult. change (inject_Z 1) with 1.
  assert (Few : (card S - 1 < Z.max (Z.of_N (num_a H)) 1)%Z).
  { rewrite Forall_forall in A. unfold card.
    pose proof (range_length (num_a H) _ (NoDup_nodup N.eq_dec S)
                  (fun a I => A a (proj1 (nodup_In _ _ _) I))). lia. }
  rewrite Zlt_Qlt in Few. destruct (haxell_eps_inverse H) as [[? _] ?]. nra.
Qed.

Lemma running_admissible {H eps} :
  well_formed H -> 0 <= eps <= 1 -> admissible H (running_eps H eps).
Proof.
  intros W ?. unfold running_eps. destruct (Qeq_bool eps 0) eqn:E; [now apply haxell_admissible|].
  apply Qeq_bool_neq in E. split; auto. lra.
Qed.

Lemma running_right {H eps trace s} : well_formed H -> 0 <= eps <= 1 ->
  whole_run H (running_eps H eps) trace s -> right_answer H eps (answer_of H (running_eps H eps) s).
Proof.
  intros W R Run. pose proof (running_admissible W R) as ok. unfold answer_of.
  destruct (whole_run_answer Run) as [[-> ?]|[-> V]]; auto. revert V. unfold running_eps.
  destruct (Qeq_bool eps 0); auto. intros V%violation_integral.
  now apply (violation_monotone eps) in V.
Qed.

(** * Theorems 1.3, 5.4 and 1.1 *)

Lemma condition_forces_matching {H eps eps' trace s} :
  admissible H eps -> eps <= eps' -> condition H eps' -> whole_run H eps trace s ->
  all_matched H s /\ perfect_matching H (map (edge_at H) (matching s)).
Proof.
  intros ok Le C Run. destruct (whole_run_answer Run) as [[E ?]|[_ V]].
  - destruct Run as [_ [|]]; [congruence|auto].
  - now apply (violation_monotone eps' Le), violation_not_condition in V.
Qed.

Lemma matching_or_violation H eps : well_formed H -> 0 <= eps ->
  has_perfect_matching H \/ exists S T, violation H eps S T.
Proof.
  intros ok%haxell_admissible P.
  destruct (run_extends (run_nil H (haxell_eps H) initial)) as (? & s & Run).
  destruct (whole_run_answer Run) as [[_ ?]|[_ ?%violation_integral%(violation_monotone eps P)]];
    unfold has_perfect_matching; eauto.
Qed.

Lemma haxell H eps : well_formed H -> 0 <= eps -> condition H eps -> has_perfect_matching H.
Proof.
  intros W P C.
  now destruct (matching_or_violation H eps W P) as [|(S & T & ?%violation_not_condition)].
Qed.
