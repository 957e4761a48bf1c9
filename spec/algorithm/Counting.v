(** How many edges and B vertices a layer has.

    An edge of X has at most r - 1 vertices of B, and so at most r - 1 blockers, since those are
    disjoint. A blocker shares a vertex with X and brings at most r - 2 more. That makes at most
    (r - 1)^2 vertices for an edge with its blockers. In the other direction, a blocker meets only
    one edge of X, so |Y| is at least the number of edges that are not immediately addable. *)

From Coq Require Import Bool List NArith QArith Lia Lqa.
From Hypermatch Require Import Definitions Algorithm Invariants.
From Hypermatch.algorithm Require Import Lists Parameters Trees.
Import ListNotations.
Local Open Scope Z_scope.

Section Counting.
Context {H : hypergraph} {eps : Q} {ok : admissible H eps}.
Notation r := (Z.of_N (rank H)).

Lemma B_of_len F : len (B_of H F) <= (r - 1) * len F.
Proof. apply flat_map_len. intros. apply bs_at_bounded. Qed.

(** A blocking edge shares a vertex with X, so it brings at most r - 2 of its own. *)
Lemma blocked_card X Y : (forall f, In f Y -> exists e, In e X /\ intersect H e f) ->
  card (B_of H (X ++ Y)) <= (r - 1) * len X + (r - 2) * len Y.
Proof.
  induction Y as [|f Y IH]; intros Bl; cbn [length].
  - rewrite app_nil_r. pose proof (card_le_len _ _ (incl_refl (B_of H X))).
    pose proof (B_of_len X). lia.
  - specialize (IH (fun g Hg => Bl g (or_intror Hg))).
    destruct (Bl f (or_introl eq_refl)) as (e & He & b & Be & Bf).
    pose proof (card_overlap b _ _ Bf (in_B_of_pair b e X Y (or_introl He) Be)).
    destruct (bs_at_bounded f) as [_ ?].
    enough (card (B_of H (X ++ f :: Y)) <= card (bs_at H f ++ B_of H (X ++ Y))) by lia.
    apply card_incl. intros x. rewrite !B_of_app. cbn. rewrite !in_app_iff. tauto.
Qed.

Lemma few_blockers M X Y : partial_matching H M -> NoDup Y ->
  (forall f, In f Y -> In f M /\ exists e, In e X /\ intersect H e f) -> len Y <= (r - 1) * len X.
Proof.
  intros PM D Bl. rewrite <- B_of_len.
  apply inj_le, (injection_on (fun f b => In b (bs_at H f))); auto.
  - intros f (_ & e & ? & b & ? & ?)%Bl. exists b. rewrite in_B_of. eauto.
  - intros f g b [? _]%Bl [? _]%Bl _ ? ?. apply (M_disjoint_in_B _ _ PM); auto. now exists b.
Qed.

(** An edge and its blockers have at most (r - 1)^2 vertices of B. *)
Lemma square_card X Y : (forall f, In f Y -> exists e, In e X /\ intersect H e f) ->
  len Y <= (r - 1) * len X -> card (B_of H (X ++ Y)) <= (r - 1) * (r - 1) * len X.
Proof.
  intros ?%blocked_card Le. pose proof rank_at_least_2.
  apply (Z.mul_le_mono_nonneg_l _ _ (r - 2)) in Le; lia.
Qed.

Lemma layer_card {M X Y} : partial_matching H M -> is_layer H M X Y ->
  card (B_of H (X ++ Y)) <= (r - 1) * (r - 1) * len X.
Proof.
  intros PM [_ D _ _ Bl _]. apply square_card; [now intros f ?%Bl|].
  apply (few_blockers M); auto. apply Bl.
Qed.

Lemma build_card M es : partial_matching H M ->
  card (B_of H (es ++ flat_map (blockers H M) es)) <= (r - 1) * (r - 1) * len es.
Proof.
  intros PM. apply square_card.
  - intros f (e & ? & [_ ?]%in_blockers)%in_flat_map. eauto.
  - apply flat_map_len. intros e _. rewrite <- (Z.mul_1_r (r - 1)).
    apply (few_blockers M [e]); [easy|apply NoDup_filter, PM|].
    intros f [? ?]%in_blockers. cbn. eauto.
Qed.

(** Each edge of X is immediately addable or has a blocker of its own. *)
Lemma X_against_Y {M X Y} :
  is_layer H M X Y -> len X <= len (filter (immediately_addable H M) X) + len Y.
Proof.
  intros [D _ _ _ Bl One]. rewrite (filter_split (immediately_addable H M) X) at 1.
  rewrite Nat2Z.inj_add. apply Z.add_le_mono_l, inj_le, (injection_on (intersect H)).
  - now apply NoDup_filter.
  - intros e [? (f & ? & ?)%negb_true_iff%blocked_iff]%filter_In. exists f. rewrite Bl. eauto 6.
  - intros e e' f [? _]%filter_In [? _]%filter_In (g & _ & Uq)%One ? ?.
    now rewrite <- (Uq e), <- (Uq e').
Qed.

(** The corollary of Proposition 4.1. *)
Lemma Y_against_X {M L} : is_layer H M (X_of L) (Y_of L) -> ~ collapsible H eps M L ->
  ((1 - mu H eps) * size (X_of L) <= size (Y_of L))%Q.
Proof. intros Le%X_against_Y ?%Qnot_lt_le. to_Q Le. lra. Qed.

End Counting.
