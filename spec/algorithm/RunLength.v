(** The polynomial bound on the length of a run.

    Label each iteration with its root and its signature vector. Within an augmentation the vector
    falls (Lemma 5.1), and after it the root is matched for good, so no label comes twice. A run
    therefore has at most |A| times as many builds as there are vectors (Lemma 5.3).

    A build pays for itself, for the collapse of its layer, and for the superposed build or the
    next root after that. So there are at most 3 steps for each build, and 2 more. A step lists
    edges of one layer, at most U for each vertex of A. All these factors fit into the 3 d that
    SignatureCount.v leaves of the exponent, so the bound does not depend on |E|. *)

From Coq Require Import List NArith ZArith QArith Lia Permutation.
From Hypermatch Require Import Definitions Algorithm Invariants.
From Hypermatch.algorithm Require Import
  Lists Parameters Trees BuildLayer Collapse Preservation Descent Termination Signature Exponent
  SignatureCount.
Import ListNotations.
Local Open Scope Z_scope.

Definition is_build (x : step) : bool := match x with Build _ => true | _ => false end.
Notation builds xs := (length (filter is_build xs)).

Lemma lex_less_irreflexive v : ~ lex_less v v.
Proof. induction v as [|x v IH]; inversion 1; [lia|auto]. Qed.

Section RunLength.
Context {H : hypergraph} {eps : Q} {ok : admissible H eps}.
Notation n := (Z.of_N (num_a H)).
Notation d := (d_of H eps).
Notation w := (w_of H eps).

(** * No label comes twice *)

Lemma stays_matched {s xs s'} : run H eps s xs s' -> invariant H eps s ->
  incl (A_of H (matching s)) (A_of H (matching s')).
Proof.
  induction 1 as [|s x s1 xs s' Step _ IH]; [easy|]. intros Inv a Matched.
  apply (IH (next_invariant Step Inv)). rewrite (next_matched Step Inv).
  destruct (matches_root s x); auto using in_cons.
Qed.

Lemma busy_step {s x s'} : next H eps s x s' -> phase_of s <> Idle ->
  root s' = root s /\ forall a, x <> Root a.
Proof. intros Step. now destruct Step as [| | |M a0 L [|L' Ls]| |]. Qed.

Lemma same_augmentation_or_matched {s xs s'} :
  run H eps s xs s' -> invariant H eps s -> phase_of s <> Idle ->
  same_augmentation xs \/ In (root s) (A_of H (matching s')).
Proof.
  induction 1 as [|s x s1 xs s' Step Rest IH]; intros Inv Busy; [now left; intros a|].
  pose proof (next_invariant Step Inv) as Inv1. destruct (matches_root s x) eqn:Last.
  - right. apply (stays_matched Rest Inv1). rewrite (next_matched Step Inv), Last. now left.
  - destruct (busy_step Step Busy) as [<- No_root].
    destruct (IH Inv1 (ends_augmentation Step Last)) as [Same|Matched]; [left|now right].
    intros a [First|Later]; [exact (No_root a First)|exact (Same a Later)].
Qed.

Definition labels (s : state) (label : N * list Z) : Prop :=
  iteration_start H eps s /\ root s = fst label /\ signature H eps s (snd label).

Lemma label_is_new {s x xs s' label} : run H eps s (x :: xs) s' -> invariant H eps s ->
  labels s label -> ~ labels s' label.
Proof.
  intros Run Inv (Start & Root_is & Sig) (Start' & Root_is' & Sig').
  destruct (same_augmentation_or_matched Run Inv (tested_is_busy (proj1 Start))) as [Same|Matched].
  - apply (lex_less_irreflexive (snd label)), (ahead_lex_less Sig' _ _ Sig).
    now apply (iteration_ahead Run).
  - destruct (start_settled (run_invariant Run Inv) Start') as [Tree _].
    apply (tree_unmatched Tree). congruence.
Qed.

Lemma builds_have_labels {s xs s'} : run H eps s xs s' -> invariant H eps s ->
  exists used, length used = builds xs /\ NoDup used /\
    forall label, In label used -> exists ys t, run H eps s ys t /\ labels t label.
Proof.
  induction 1 as [|s x s1 xs s' Step _ IH]; intros Inv.
  { exists []. repeat split; [constructor|easy]. }
  destruct (IH (next_invariant Step Inv)) as (used & Length & Distinct & Later).
  assert (From_s : forall label, In label used -> exists ys t, run H eps s ys t /\ labels t label).
  { intros label (ys & t & Run & Label)%Later. eauto using run_cons. }
  cbn [filter]. destruct (is_build x) eqn:Is_build; [|now exists used].
  assert (Start : iteration_start H eps s) by now destruct Step.
  destruct (start_signature Inv Start) as (v & Sig & _).
  assert (Now : labels s (root s, v)) by easy.
  exists ((root s, v) :: used). split; [cbn [length]; congruence|split].
  - constructor; [|exact Distinct]. intros (ys & t & Run & Again)%Later.
    exact (label_is_new (run_cons _ _ _ _ _ _ _ Step Run) Inv Now Again).
  - intros label [<-|Used]; eauto using run_nil.
Qed.

Lemma initial_invariant : invariant H eps initial.
Proof. apply reachable_invariant. exists []. constructor. Qed.

Lemma few_builds {trace s} : run H eps initial trace s ->
  Z.of_nat (builds trace) <= n * (n + 2) ^ (d * (13 * w - 3)).
Proof.
  intros Run. destruct (builds_have_labels Run initial_invariant) as (used & <- & Distinct & Used).
  destruct all_signatures as (V & Few & Has).
  apply Z.le_trans with (len (list_prod (range (num_a H)) V)).
  - apply inj_le, NoDup_incl_length; [exact Distinct|].
    intros [a v] (ys & t & Reaches & Start & Root_is & Sig)%Used. cbn [fst snd] in *.
    destruct (start_settled (run_invariant Reaches initial_invariant) Start) as [Tree _].
    apply in_prod; [rewrite <- Root_is; apply in_range, Tree|].
    apply Has. exists t. split; [now exists ys|easy].
  - unfold range. rewrite prod_length, map_length, seq_length, Nat2Z.inj_mul, N_nat_Z.
    apply Z.mul_le_mono_nonneg_l; [apply N2Z.is_nonneg|exact Few].
Qed.

(** * Steps for each build *)

(** At most this many steps can follow without a build. *)
Definition credit (s : state) : nat :=
  match phase_of s with
  | Idle => 2
  | Running | Built => 2 * length (layers s) + 1
  | Collapsed => 2 * length (layers s) + 2
  | Stopped => 0
  end.

Lemma step_is_paid {s x s'} :
  next H eps s x s' -> (credit s' < credit s + if is_build x then 3 else 0)%nat.
Proof.
  assert (Tested : at_collapse_test H eps s -> credit s = (2 * length (layers s) + 1)%nat).
  { unfold credit. now intros [->|[-> _]]. }
  intros Step. destruct Step as [|M a0 Ls p es [At _]| |M a0 L [|L' Ls] p es At| |];
    try rewrite (Tested At); clear; cbn; lia.
Qed.

Lemma few_steps {s xs s'} : run H eps s xs s' -> (length xs <= credit s + 3 * builds xs)%nat.
Proof.
  induction 1 as [|s x s1 xs s' Paid%step_is_paid _ IH]; [apply Nat.le_0_l|].
  cbn [filter]. destruct (is_build x); cbn [length]; lia.
Qed.

(** * Edges for each step *)

Lemma layer_is_small {M a0 X Y below} :
  tree H eps M a0 below -> fits H eps M a0 X Y below -> len X <= U H eps * n.
Proof.
  intros Tree Fits. rewrite <- (map_length (a_at H)).
  apply Z.le_trans with (U H eps * len (tree_A H a0 below)).
  - apply many_are_present; [|exact (fits_degree Fits)].
    exact (incl_tran (fits_parents Fits) (parents_in_tree a0 below)).
  - apply Z.mul_le_mono_pos_l; [exact U_positive|exact (tree_A_length Tree)].
Qed.

Lemma step_is_short {s x s'} :
  next H eps s x s' -> invariant H eps s -> len (edges_listed x) <= U H eps * n.
Proof.
  assert (Nothing : 0 <= U H eps * n) by (pose proof U_positive; apply Z.mul_nonneg_nonneg; lia).
  intros [|M a0 Ls p es Start Builds| |M a0 L Ls p es _ _ Choice
         |M a0 L Ls es Builds _|M a0 L Ls es Builds _] Inv; try exact Nothing; cbn [edges_listed].
  1: { destruct (start_settled Inv Start) as [Tree _].
       exact (layer_is_small Tree (build_fits Tree Builds (empty_fits Tree))). }
  all: destruct (invariant_top Inv) as [Tree _], (tree_pop Tree) as [Fits Below].
  1: { rewrite <- (layer_is_small Below Fits). apply inj_le, NoDup_incl_length.
       - apply (NoDup_map_inv (a_at H)), Choice.
       - exact (chosen_in_X Choice). }
  all: rewrite <- (layer_is_small Below (build_fits Below Builds Fits)), app_length; lia.
Qed.

Lemma few_edges {s xs s'} : run H eps s xs s' -> invariant H eps s ->
  len (flat_map edges_listed xs) <= U H eps * n * len xs.
Proof.
  induction 1 as [|s x s1 xs s' Step _ IH]; intros Inv; cbn [flat_map length]; [lia|].
  pose proof (step_is_short Step Inv). specialize (IH (next_invariant Step Inv)).
  rewrite app_length. lia.
Qed.

(** * The product of the three *)

Lemma total_length_bound {trace s} : run H eps initial trace s ->
  (N.of_nat (total_length trace) <= (num_a H + 2) ^ exponent (rank H) eps)%N.
Proof.
  intros Run. apply N2Z.inj_le. rewrite nat_N_Z, N2Z.inj_pow, N2Z.inj_add, exponent_is.
  change (Z.of_N 2) with 2. destruct w_range as [W _]. pose proof d_is_large as Large.
  assert (Main : 0 <= d * (13 * w - 3)) by (apply Z.mul_nonneg_nonneg; lia).
  assert (Steps : len trace <= (n + 2) ^ 3 * (n + 2) ^ (d * (13 * w - 3))).
  { pose proof (few_builds Run) as Builds. pose proof (few_steps Run) as Paid.
    pose proof (Z.pow_pos_nonneg (n + 2) _ ltac:(lia) Main) as Positive.
    set (count := (n + 2) ^ (d * _)) in *. change (credit initial) with 2%nat in Paid.
    apply Z.le_trans with ((3 * n + 2) * count); [clearbody count; lia|].
    apply Z.mul_le_mono_pos_r; [exact Positive|].
    clear. pose proof (N2Z.is_nonneg (num_a H)). nia. }
  assert (Width : 1 + U H eps * n <= (n + 2) ^ (w + w) * (n + 2) ^ 1).
  { pose proof U_positive. apply Z.le_trans with (U H eps * (n + 2)); [clear Steps; lia|].
    rewrite Z.pow_1_r. apply Z.mul_le_mono_pos_r; [clear; lia|].
    apply Z.le_trans with (2 ^ (w + w)); [|apply Z.pow_le_mono_l; clear; lia].
    pose proof U_against_w. clear Steps. rewrite Z.pow_add_r; lia. }
  apply Z.le_trans with ((1 + U H eps * n) * len trace).
  { pose proof (few_edges Run initial_invariant) as Edges.
    unfold total_length. clear - Edges. lia. }
  rewrite (fun Natural => Z.mul_le_mono_nonneg _ _ _ _ Natural Width (Nat2Z.is_nonneg _) Steps);
    clear Steps Width.
  - rewrite <- !Z.pow_add_r by lia. apply Z.pow_le_mono_r; lia.
  - pose proof (Z.mul_nonneg_nonneg (U H eps) n). pose proof U_positive. lia.
Qed.

Lemma length_bound {trace s} : run H eps initial trace s ->
  (N.of_nat (length trace) <= (num_a H + 2) ^ exponent (rank H) eps)%N.
Proof. intros Run. rewrite <- (total_length_bound Run). unfold total_length. lia. Qed.

End RunLength.
