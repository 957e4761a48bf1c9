(** Lemmas 4.4 and 4.5: the pair (S, T) of a stop is a violation.

    T meets every edge of S. A vertex of S is a parent of some layer, has fewer than U edges there
    and none in the remembered build, so the repaired 4.2 applies to each of its edges.

    The count. Let y = |Y_{<=l}|, the root included, and w = delta y. Four sets spoil it:

      heavy     the vertices with U edges in the tree,
      free      the immediately addable edges of X_{<=l},
      dropped   the edges of the remembered builds,
      top       the edges of X_{l+1}.

    The stop rule says |top| <= w. Each of the others has at most mu |X_{<=l+1}| members, by the
    choice of U, by 4.1 and by 4.2; and |X_{<=l+1}| <= 2 y, so that too is at most w. Now

      |S| >= y - |heavy| - |dropped|,
      |T| <= (2r - 3)(y - 1) + (r - 1) |free| + (r - 1)^2 (|dropped| + |top|),

    where each of the y - 1 blockers pays for the r - 1 vertices of the edge that it blocks and
    for r - 2 of its own. So |T| <= (2r - 3 + eps)(|S| - 1) once eps (y - 1) covers the four sets'
    terms. If w < 1 the sets are empty. If not, eps y = 5 r^2 w is enough. *)

From Coq Require Import Bool List NArith QArith Lia Lqa.
From Hypermatch Require Import Definitions Algorithm Invariants.
From Hypermatch.common Require Import Refutation.
From Hypermatch.algorithm Require Import Lists Parameters Trees Counting Preservation.
Import ListNotations.

(** The arithmetic, with y = |Y_{<=l}| and w = delta y. The four error terms are whole numbers
    of at most w. If w < 1 they vanish (Lemma 4.4); if not, eps y pays for them (Lemma 4.5). *)
Lemma errors_are_paid (r eps w y : Q) (heavy free dropped top : list N) :
  2 <= r -> 0 < eps <= 1 -> 1 <= y -> eps * y == 5 * (r * r) * w ->
  size heavy <= w -> size free <= w -> size dropped <= w -> size top <= w ->
  (2 * r - 3 + eps) * (size heavy + size dropped) + (r - 1) * size free +
    (r - 1) * (r - 1) * (size dropped + size top) <= eps * (y - 1).
Proof.
  intros R E Y W h p m z. destruct (Qlt_le_dec w 1) as [Small|Big].
  - assert (Zero : forall s : list N, size s <= w -> size s == 0).
    { intros s ?. pose proof (size_nonneg s).
      destruct (Qlt_le_dec 0 (size s)) as [?%size_positive|]; lra. }
    rewrite (Zero _ h), (Zero _ p), (Zero _ m), (Zero _ z). clear - E Y. nra.
  - assert (Mono : forall c a b, 0 <= c -> a <= b -> c * a <= c * b) by (clear; intros; nra).
    assert (Sq : 0 <= (r - 1) * (r - 1)) by (clear - R; nra).
    pose proof (Mono (2 * r - 3 + eps) (size heavy + size dropped) (2 * w) ltac:(lra) ltac:(lra)).
    pose proof (Mono (r - 1) _ _ ltac:(lra) p).
    pose proof (Mono _ (size dropped + size top) (2 * w) Sq ltac:(lra)).
    assert (Slack : 2 * (2 * r - 3 + eps) + (r - 1) + 2 * ((r - 1) * (r - 1)) + 1 <= 5 * (r * r))
      by (clear - R E; nra).
    apply (Mono w) in Slack; lra.
Qed.

Section Certificate.
Context {H : hypergraph} {eps : Q} {ok : admissible H eps}.
Notation r := (Z.of_N (rank H)).
Notation Xs Ls := (flat_map X_of Ls).
Notation Ys Ls := (flat_map Y_of Ls).
Notation Ds Ls := (flat_map dropped_X Ls).
Notation Ts Ls := (flat_map (fun L => layer_B H L ++ dropped_B H L) Ls).
Notation free M Ls := (filter (immediately_addable H M) (Xs Ls)).

(** * Sums over the layers *)

Lemma T_cons L Ls :
  (card (Ts (L :: Ls)) <= card (B_of H (X_of L ++ Y_of L)) + card (dropped_B H L) + card (Ts Ls))%Z.
Proof. apply card_app3. Qed.

Lemma tree_counts {M a0 Ls} : tree H eps M a0 Ls -> every_layer (saturated H eps a0) Ls ->
  (len (Xs Ls) <= len (free M Ls) + len (Ys Ls) /\
   card (Ts Ls) <= (2 * r - 3) * len (Ys Ls) + (r - 1) * len (free M Ls) +
                   (r - 1) * (r - 1) * len (Ds Ls))%Z.
Proof.
  induction Ls as [|L Ls IH]; [intros _ _; cbn [flat_map filter length]; change (card []) with 0%Z;
    lia|].
  intros [[La _ _ _] T]%tree_pop [[_ _ CD] Sat]. destruct (IH T Sat) as [IHX IHT].
  pose proof (T_cons L Ls) as Sum. cbn [flat_map]. rewrite filter_app, !app_length.
  pose proof (X_against_Y La) as XY. split; [lia|].
  cbn [flat_map] in Sum. pose proof (blocked_card (X_of L) (Y_of L) ltac:(now intros f ?%La)).
  pose proof rank_at_least_2. apply (Z.mul_le_mono_nonneg_l _ _ (r - 1)) in XY; lia.
Qed.

Lemma few_free {M Ls} : every_layer (fun L _ => ~ collapsible H eps M L) Ls ->
  size (free M Ls) <= mu H eps * size (Xs Ls).
Proof.
  induction Ls as [|L Ls IH]; cbn [flat_map filter]; [rewrite size_nil; lra|].
  intros [?%Qnot_lt_le ?%IH]. rewrite filter_app, !size_app. lra.
Qed.

Lemma few_dropped {a0 Ls} :
  every_layer (saturated H eps a0) Ls -> size (Ds Ls) <= mu H eps * size (Xs Ls).
Proof.
  induction Ls as [|L Ls IH]; cbn [flat_map]; [rewrite size_nil; lra|].
  intros [[_ [->|] _] ?%IH]; rewrite !size_app, ?size_nil; [|lra].
  pose proof (size_nonneg (X_of L)). destruct mu_range as [? _]. nra.
Qed.

(** * T is a hitting set (Claim 4.6) *)

Lemma tree_B_in_T Ls : incl (tree_B H Ls) (Ts Ls).
Proof. intros b (L & ? & ?)%in_flat_map. apply in_flat_map. eauto using in_or_app. Qed.

Lemma saturated_hits {a0} below : forall L e,
  every_layer (saturated H eps a0) (L :: below) -> in_E H e -> In (a_at H e) (tree_A H a0 below) ->
  (degree H (Xs (L :: below)) (a_at H e) < U H eps)%Z ->
  ~ In (a_at H e) (A_of H (Ds (L :: below))) ->
  exists b, In b (bs_at H e) /\ In b (Ts (L :: below)).
Proof.
  assert (Top : forall L Ls e, saturated H eps a0 L Ls -> in_E H e ->
    In (a_at H e) (parents H a0 Ls) ->
    (degree H (Xs (L :: Ls)) (a_at H e) < U H eps)%Z -> ~ In (a_at H e) (A_of H (Ds (L :: Ls))) ->
    exists b, In b (bs_at H e) /\ In b (Ts (L :: Ls))).
  { intros L Ls e [Max _ _] E P Deg No. cbn [flat_map] in Deg, No.
    rewrite A_of_app, in_app_iff in No. rewrite degree_app in Deg.
    destruct (Max e E P) as (b & ? & Hb).
    - rewrite degree_app, (degree_absent (dropped_X L)) by tauto.
      pose proof (degree_nonneg (H := H) (Xs Ls) (a_at H e)). lia.
    - exists b. split; auto. apply in_app_or in Hb as [?|?]; [now apply tree_B_in_T|].
      cbn [flat_map]. rewrite !in_app_iff. auto. }
  induction below as [|L' Ls IH]; intros L e [Sat Rest] E In_tree Deg No; [now apply Top|].
  rewrite tree_A_cons in In_tree. apply in_app_or in In_tree as [?|?]; [now apply Top|].
  remember (L' :: Ls) as below. cbn [flat_map] in Deg, No |- *.
  rewrite A_of_app, in_app_iff in No. rewrite degree_app in Deg. subst below.
  pose proof (degree_nonneg (H := H) (X_of L) (a_at H e)).
  destruct (IH L' e) as (b & ? & ?); auto; [lia|]. eauto using in_or_app.
Qed.

Section Stop.
Context {M : list N} {a0 : N} {L : layer} {below : list layer}.
Context (T : tree H eps M a0 (L :: below)) (Se : settled H eps M a0 below).
Context (Sat : saturated H eps a0 L below) (Small : too_small H eps a0 (L :: below)).
Let s := State M a0 (L :: below) Stopped.
Let T' := proj2 (tree_pop T).
Let all_saturated : every_layer (saturated H eps a0) (L :: below) :=
  conj Sat (settled_saturated _ _ _ _ _ Se).

Lemma in_certificate_S a : In a (certificate_S H eps s) <->
  In a (tree_A H a0 below) /\ (degree H (Xs (L :: below)) a < U H eps)%Z /\
  ~ In a (A_of H (Ds (L :: below))).
Proof. unfold certificate_S. now rewrite filter_In, andb_true_iff, Z.ltb_lt, not_member. Qed.

Lemma certificate_hits : hitting_set H (certificate_S H eps s) (certificate_T H s).
Proof.
  split.
  - apply Forall_forall. now intros b (? & _ & [?%B_of_in_B|?%B_of_in_B]%in_app_or)%in_flat_map.
  - intros x [(e & E & <-)%edge_has_number (? & ? & ?)%in_certificate_S].
    now apply (saturated_hits below L e all_saturated).
Qed.

(** * S is large and T is small *)

Let heavy := filter (fun a => U H eps <=? degree H (Xs (L :: below)) a)%Z (tree_A H a0 below).

Lemma few_heavy : size heavy <= mu H eps * size (Xs (L :: below)).
Proof.
  assert (Le : (U H eps * len heavy <= len (A_of H (Xs (L :: below))))%Z).
  { apply few_are_frequent; [apply NoDup_filter, (tree_A_NoDup T')|].
    now intros a [_ ?%Z.leb_le]%filter_In. }
  unfold A_of in Le. rewrite map_length in Le. to_Q Le.
  pose proof (size_nonneg heavy). destruct mu_range as [? _], U_range as [? _]. nra.
Qed.

Lemma S_is_large :
  (len (tree_A H a0 below) <= card (certificate_S H eps s) + len heavy + len (Ds (L :: below)))%Z.
Proof.
  enough (Le : (card (tree_A H a0 below) <=
                card ((certificate_S H eps s ++ heavy) ++ A_of H (Ds (L :: below))))%Z).
  { rewrite (card_NoDup _ (tree_A_NoDup T')), card_app3 in Le.
    pose proof (card_le_len _ _ (incl_refl heavy)).
    pose proof (card_le_len _ _ (incl_refl (A_of H (Ds (L :: below))))).
    unfold A_of in *. rewrite map_length in *. lia. }
  apply card_incl. intros a Ha.
  unfold heavy. rewrite !in_app_iff, in_certificate_S, filter_In, Z.leb_le.
  destruct (in_dec N.eq_dec a (A_of H (Ds (L :: below)))); [now right|left].
  destruct (Z_lt_le_dec (degree H (Xs (L :: below)) a) (U H eps)); auto.
Qed.

Lemma tree_A_len : len (tree_A H a0 below) = (len (Ys below) + 1)%Z.
Proof. unfold tree_A, A_of. cbn [length]. rewrite map_length. lia. Qed.

Lemma T_is_small :
  (card (certificate_T H s) <=
   (2 * r - 3) * (len (tree_A H a0 below) - 1) + (r - 1) * len (free M below) +
   (r - 1) * (r - 1) * (len (Ds (L :: below)) + len (X_of L)))%Z.
Proof.
  destruct (tree_counts T' (proj2 all_saturated)) as [_ ?]. pose proof Sat as [_ _ ?].
  pose proof (layer_card (tree_matching T) (fits_layer (proj1 (tree_pop T)))).
  apply (Z.le_trans _ _ _ (T_cons L below)). cbn [flat_map]. rewrite app_length, tree_A_len. lia.
Qed.

Lemma errors_are_small :
  mu H eps * size (Xs (L :: below)) <= delta H eps * size (tree_A H a0 below).
Proof.
  assert (Le : (len (Xs below) <= len (free M below) + len (tree_A H a0 below))%Z).
  { destruct (tree_counts T' (proj2 all_saturated)) as [? _]. rewrite tree_A_len. lia. }
  to_Q Le. pose proof (few_free (settled_lazy _ _ _ _ _ Se)). cbn [too_small] in Small.
  pose proof (size_nonneg (Xs below)). pose proof (size_nonneg (tree_A H a0 below)).
  destruct mu_range as (? & ? & ?). cbn [flat_map]. rewrite size_app.
  assert (size (free M below) <= (1 # 40) * size (Xs below)) by nra.
  assert (size (X_of L) <= (1 # 20) * size (tree_A H a0 below)) by nra.
  assert (size (X_of L) + size (Xs below) <= 2 * size (tree_A H a0 below)) by lra. nra.
Qed.

Lemma certificate_bound :
  inject_Z (card (certificate_T H s)) <= bound H eps (certificate_S H eps s).
Proof.
  pose proof errors_are_small. pose proof few_heavy. pose proof (few_dropped all_saturated).
  assert (size (free M below) <= mu H eps * size (Xs (L :: below))).
  { pose proof (few_free (settled_lazy _ _ _ _ _ Se)). cbn [flat_map]. rewrite size_app.
    pose proof (size_nonneg (X_of L)). destruct mu_range as [? _]. nra. }
  assert (W : eps * size (tree_A H a0 below) ==
              5 * (r_of H * r_of H) * (delta H eps * size (tree_A H a0 below))).
  { rewrite Qmult_assoc, <- eps_from_delta. reflexivity. }
  pose proof (errors_are_paid _ _ _ _ heavy (free M below) (Ds (L :: below)) (X_of L)
    r_at_least_2 eps_range (tree_A_nonempty a0 below) W ltac:(lra) ltac:(lra) ltac:(lra) Small) as
      Paid.
  pose proof S_is_large as SL. pose proof T_is_small as TS. to_Q SL. to_Q TS.
  pose proof r_at_least_2 as R. pose proof eps_range as E. unfold r_of in *.
  apply (Qmult_le_compat_r _ _ (2 * inject_Z r - 3 + eps)) in SL; [|lra].
  unfold bound, Z.sub. rewrite !inject_Z_plus, inject_Z_mult, !inject_Z_opp.
  change (inject_Z 1) with 1. change (inject_Z 2) with 2. change (inject_Z 3) with 3.
  clear - Paid SL TS. lra.
Qed.

Lemma certificate_violation : violation H eps (certificate_S H eps s) (certificate_T H s).
Proof.
  pose proof certificate_bound as B. split; [|split; [|exact (conj certificate_hits B)]].
  - intros E. rewrite E in B. unfold bound in B. change (inject_Z (card [] - 1)) with (-1 # 1) in B.
    assert (P : (0 <= card (certificate_T H s))%Z) by apply Nat2Z.is_nonneg.
    assert (R : (0 <= 2 * r - 3)%Z) by (pose proof rank_at_least_2; lia).
    rewrite Zle_Qle in P, R. change (inject_Z 0) with 0 in *. pose proof eps_range. lra.
  - apply Forall_forall. intros a [? _]%in_certificate_S. now apply (tree_A_in_A T').
Qed.

End Stop.

Lemma stop_violation {s} : invariant H eps s -> phase_of s = Stopped ->
  violation H eps (certificate_S H eps s) (certificate_T H s).
Proof.
  intros [| |M a0 L below p T Se Top]; try easy. cbn [phase_of]. intros ->.
  now apply certificate_violation; try apply Top.
Qed.

(** Theorem 4.3 for the layer just built: under the condition, the stop rule never applies. *)
Lemma built_large {s} : condition H eps -> invariant H eps s -> phase_of s = Built ->
  every_layer (large H eps (root s)) (layers s).
Proof.
  intros C [| |M a0 L below p T Se Top]; try easy. cbn [phase_of]. intros ->. split; [|apply Se].
  apply Qnot_le_lt. intros Small.
  exact (violation_not_condition _ _ _ _ (certificate_violation T Se Top Small) C).
Qed.

End Certificate.
