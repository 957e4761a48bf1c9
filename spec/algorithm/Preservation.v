(** One invariant that every step preserves, and the paper's invariants drawn from it.

    The state is an alternating tree, and each layer below the top is [settled]: not collapsible
    (4.1), saturated (4.2, repaired) and large (4.3). A layer has all three when another is built
    on it, because it has just passed the stop rule and failed the collapse test. It keeps them
    until it is the top again, because a collapse higher up does not touch it. What holds of the
    top layer depends on the phase.

    In a settled layer |Y_i| >= (1 - mu) |X_i| > (1 - mu) delta |Y_{<i}|, so the tree grows
    geometrically, and that bounds its depth (Lemma 4.7). *)

From Coq Require Import List NArith QArith Qpower Lia Lqa Permutation.
From Hypermatch Require Import Definitions Algorithm Invariants.
From Hypermatch.algorithm Require Import Lists Parameters Trees BuildLayer Counting Collapse.
Import ListNotations.

(** The repaired 4.2, in a form that also holds of an empty layer, with the count of
    Claim 4.6. It does not mention the matching, so no deeper collapse can break it. *)
Record saturated H eps a0 (L : layer) (below : list layer) : Prop := {
  saturated_maximal : nothing_addable H eps a0 L below;
  saturated_small : dropped_X L = [] \/ size (dropped_X L) < mu H eps * size (X_of L);
  saturated_card :
    (card (dropped_B H L) <= (Z.of_N (rank H) - 1) * (Z.of_N (rank H) - 1) * len (dropped_X L))%Z }.

(** What holds of all layers but the top one. *)
Record settled H eps M a0 Ls : Prop := {
  settled_lazy : every_layer (fun L _ => ~ collapsible H eps M L) Ls;
  settled_saturated : every_layer (saturated H eps a0) Ls;
  settled_large : every_layer (large H eps a0) Ls }.

Definition top_invariant H eps a0 L below (p : phase) : Prop :=
  match p with
  | Idle => False
  | Running => saturated H eps a0 L below /\ large H eps a0 L below
  | Built => saturated H eps a0 L below
  | Collapsed => large H eps a0 L below
  | Stopped => saturated H eps a0 L below /\ too_small H eps a0 (L :: below)
  end.

Inductive invariant H eps : state -> Prop :=
| invariant_idle M a0 : partial_matching H M -> invariant H eps (State M a0 [] Idle)
| invariant_root M a0 : tree H eps M a0 [] -> invariant H eps (State M a0 [] Running)
| invariant_layers M a0 L below p :
    tree H eps M a0 (L :: below) -> settled H eps M a0 below -> top_invariant H eps a0 L below p ->
    invariant H eps (State M a0 (L :: below) p).

Section Preservation.
Context {H : hypergraph} {eps : Q} {ok : admissible H eps}.

Lemma settled_pop {M a0 L Ls} : settled H eps M a0 (L :: Ls) ->
  ~ collapsible H eps M L /\ saturated H eps a0 L Ls /\ large H eps a0 L Ls /\
  settled H eps M a0 Ls.
Proof. now intros [[] [] []]. Qed.

Lemma large_nonempty {a0 L Ls} : large H eps a0 L Ls -> 0 < size (X_of L).
Proof.
  unfold large. pose proof (tree_A_nonempty (H := H) a0 Ls). destruct delta_range as [? _]. nra.
Qed.

Lemma invariant_matching {s} : invariant H eps s -> partial_matching H (matching s).
Proof. intros [M a0 PM|M a0 T|M a0 L below p T _ _]; [exact PM|exact (tree_matching T)..]. Qed.

Lemma invariant_tree {s} :
  invariant H eps s -> phase_of s <> Idle -> tree H eps (matching s) (root s) (layers s).
Proof. now intros []. Qed.

Lemma invariant_top {M a0 L below p} : invariant H eps (State M a0 (L :: below) p) ->
  tree H eps M a0 (L :: below) /\ settled H eps M a0 below /\ top_invariant H eps a0 L below p.
Proof. now inversion 1. Qed.

Lemma lower_settled {s} : invariant H eps s -> settled H eps (matching s) (root s) (tl (layers s)).
Proof. intros []; auto; now constructor. Qed.

Lemma tested_top {M a0 L below p} : invariant H eps (State M a0 (L :: below) p) ->
  at_collapse_test H eps (State M a0 (L :: below) p) ->
  saturated H eps a0 L below /\ large H eps a0 L below.
Proof.
  intros (_ & _ & Top)%invariant_top [E|[E Big]]; cbn in E; subst p; auto.
  split; auto. now apply Qnot_le_lt.
Qed.

Lemma tested_is_busy {s} : at_collapse_test H eps s -> phase_of s <> Idle.
Proof. intros [->|[-> _]]; discriminate. Qed.

Lemma start_settled {s} : invariant H eps s -> iteration_start H eps s ->
  tree H eps (matching s) (root s) (layers s) /\ settled H eps (matching s) (root s) (layers s).
Proof.
  intros I [At Lazy]. split.
  - exact (invariant_tree I (tested_is_busy At)).
  - destruct s as [M a0 [|L below] p]; [now constructor|].
    destruct (tested_top I At), (invariant_top I) as (_ & [] & _). now constructor.
Qed.

Lemma commit_invariant {M a0 L below es} :
  tree H eps M a0 below -> fits H eps M a0 (X_of L) (Y_of L) below ->
  build_layer H eps M a0 below (X_of L) (Y_of L) es ->
  tree H eps M a0 (commit H M L es :: below) /\ saturated H eps a0 (commit H M L es) below.
Proof.
  intros T F B. split; [now apply tree_push, build_fits|]. constructor.
  - now apply commit_nothing_addable.
  - now left.
  - cbn [commit dropped_X length]. now rewrite Z.mul_0_r.
Qed.

Lemma next_invariant {s x s'} : next H eps s x s' -> invariant H eps s -> invariant H eps s'.
Proof.
  intros [M a0 Ls a ? ?|M a0 Ls p es St B|M a0 Ls Small|M a0 L Ls p es At Co C
         |M a0 L Ls es B W|M a0 L Ls es B W] I.
  - apply invariant_matching in I. now do 2 constructor.
  - destruct (start_settled I St) as [T ?].
    destruct (commit_invariant (L := empty_layer) T (empty_fits T) B). now constructor.
  - destruct Ls; [easy|]. destruct (invariant_top I) as (? & ? & ?). now constructor.
  - destruct (invariant_top I) as (T & Se & _). destruct Ls as [|L' Ls]; constructor.
    + apply (swap_matching T C).
    + apply (collapse_tree T C).
    + destruct (settled_pop Se) as (_ & _ & _ & []). constructor; auto.
      now apply (frame_collapsible _ _ _ (lower_layers_untouched T C)).
    + apply (settled_pop Se).
  - destruct (invariant_top I) as ([F T]%tree_pop & ? & Big), (commit_invariant T F B).
    constructor; auto. split; auto. cbn in Big. unfold large in *. cbn [commit X_of].
    rewrite size_app. pose proof (size_nonneg es). lra.
  - destruct (invariant_top I) as ([F T]%tree_pop & ? & Big).
    constructor; [now apply tree_push|easy|]. split; auto. constructor.
    + now apply remember_nothing_addable.
    + right. apply Qnot_le_lt in W. rewrite size_app in W. cbn [remember X_of dropped_X]. lra.
    + apply build_card, T.
Qed.

Lemma run_invariant {s xs s'} : run H eps s xs s' -> invariant H eps s -> invariant H eps s'.
Proof. induction 1; eauto using next_invariant. Qed.

Lemma reachable_invariant {s} : reachable H eps s -> invariant H eps s.
Proof. intros [xs R]. apply (run_invariant R). do 2 constructor; try easy. constructor. Qed.

Lemma next_matched {s x s'} : next H eps s x s' -> invariant H eps s ->
  Permutation (A_of H (matching s'))
              (if matches_root s x then root s :: A_of H (matching s) else A_of H (matching s)).
Proof.
  intros [| | |M a0 L Ls p es _ Co C| |] I; try reflexivity.
  destruct (invariant_top I) as [T _], Ls; [exact (root_matched T C Co)|exact (same_matched T C)].
Qed.

Lemma settled_not_collapsible {M a0 Ls} : tree H eps M a0 Ls -> settled H eps M a0 Ls ->
  every_layer (fun L _ => not_collapsible H eps M L) Ls.
Proof.
  intros [_ _ _ F] [Lazy _ _]. generalize (every_layer_and _ _ _ F Lazy). apply every_layer_impl.
  intros L below [[La _ _ _] No]. exact (conj No (Y_against_X La No)).
Qed.

Lemma settled_remembers {M a0 Ls} :
  settled H eps M a0 Ls -> every_layer (remembers_small_build H eps a0) Ls.
Proof.
  intros [_ Sat Big]. generalize (every_layer_and _ _ _ Sat Big). apply every_layer_impl.
  intros L below [[? Small _] ?%large_nonempty]. split; auto. destruct Small as [->|]; auto.
  rewrite size_nil. destruct mu_range as [? _]. nra.
Qed.

(** * Lemma 4.7 *)

Lemma settled_growth {M a0 Ls} : tree H eps M a0 Ls -> settled H eps M a0 Ls ->
  (1 + (1 - mu H eps) * delta H eps) ^ len Ls <= size (tree_A H a0 Ls).
Proof.
  destruct mu_range as (? & ? & ?). assert (0 < (1 - mu H eps) * delta H eps) by nra.
  induction Ls as [|L Ls IH]; [easy|].
  intros [[La _ _ _] T]%tree_pop (No & _ & Big & Se)%settled_pop.
  specialize (IH T Se). pose proof (Y_against_X La No). unfold large in Big.
  cbn [length]. rewrite Nat2Z.inj_succ, <- Z.add_1_l, Qpower_plus, Qpower_1_r, tree_A_size by lra.
  assert ((1 - mu H eps) * delta H eps * size (tree_A H a0 Ls) <= size (Y_of L)) by nra.
  set (g := (1 - mu H eps) * delta H eps) in *. nra.
Qed.

Lemma settled_depth {M a0 Ls} :
  tree H eps M a0 Ls -> settled H eps M a0 Ls -> depth_bound H eps (length Ls).
Proof.
  intros T Se. apply (Qle_trans _ _ _ (settled_growth T Se)).
  unfold size. rewrite <- Zle_Qle. apply (tree_A_length T).
Qed.

Lemma invariant_depth {s} :
  invariant H eps s -> phase_of s <> Idle -> depth_bound H eps (length (layers s) - 1).
Proof.
  intros [|M a0 T|M a0 L below p [_ T]%tree_pop Se _] Busy; [easy| |].
  - apply (settled_depth T). now constructor.
  - cbn. rewrite Nat.sub_0_r. apply (settled_depth T Se).
Qed.

End Preservation.
