(** A collapse keeps a matching and an alternating tree, and shrinks the layer below.

    The edges that enter M are unblocked, disjoint and for different vertices, so M stays a
    matching. They lie in the top layer, and those that leave lie in the layer below it. No lower
    layer shares a B vertex with either kind, so none notices the change.

    More than mu |X| edges of the top layer are immediately addable, and a vertex has at most U of
    them, so more than mu |X| / U vertices swap. Since |X| > delta |Y| for the Y below, that Y
    loses more than mu^3 of its edges. This is what the degree bound is for. *)

From Coq Require Import Bool List NArith QArith Lia Lqa Permutation.
From Hypermatch Require Import Definitions Algorithm Invariants.
From Hypermatch.algorithm Require Import Lists Parameters Trees.
Import ListNotations.

(** * Layers do not notice a change of the matching away from their B vertices *)

Section Frame.
Context {H : hypergraph} {eps : Q} {ok : admissible H eps}.
Variables M M' : list N.

Definition agree_on (bs : list N) : Prop :=
  forall f b, In b (bs_at H f) -> In b bs -> In f M <-> In f M'.

Lemma agree_on_app s t : agree_on (s ++ t) -> agree_on s /\ agree_on t.
Proof. intros Ag. split; intros f b ? ?; apply (Ag f b); auto using in_or_app. Qed.

Lemma same_blockers X Y e f :
  agree_on (B_of H (X ++ Y)) -> In e X -> intersect H e f -> In f M <-> In f M'.
Proof. intros Ag ? (b & ? & ?). apply (Ag f b); auto. apply in_B_of_pair with e; auto. Qed.

Lemma frame_fits a0 Ls : agree_on (tree_B H Ls) -> all_fit H eps M a0 Ls -> all_fit H eps M' a0 Ls.
Proof.
  induction Ls as [|L Ls IH]; [easy|]. intros [Ag Ag_below]%agree_on_app [Fits Fit_below].
  split; [|now apply IH]. pose proof (fun e f => same_blockers _ _ e f Ag) as Same.
  destruct Fits as [Layer Parents Apart Degrees], Layer as [X_set Y_set Out X_apart Bl One].
  constructor; auto. constructor; auto.
  - intros e He. destruct (Out e He) as [E ?]. destruct (edge_has_B e E) as [b ?].
    rewrite <- (Same e e); auto. now exists b.
  - intros f. rewrite Bl. split; intros (? & e & ? & ?); (split; [now apply (Same e)|eauto]).
Qed.

Lemma frame_collapsible Ls : agree_on (tree_B H Ls) ->
  every_layer (fun L _ => ~ collapsible H eps M L) Ls ->
  every_layer (fun L _ => ~ collapsible H eps M' L) Ls.
Proof.
  induction Ls as [|L Ls IH]; [easy|]. intros [Ag ?]%agree_on_app [? ?]. split; [|now apply IH].
  unfold collapsible. rewrite (filter_ext_in _ (immediately_addable H M)); auto.
  intros e He. apply negb_sym, eq_sym, eq_true_iff_eq.
  rewrite negb_true_iff, blocked_iff, existsb_exists. setoid_rewrite meets_intersect.
  split; intros (f & ? & ?); exists f; (split; [now apply (same_blockers _ _ e f Ag)|easy]).
Qed.

End Frame.

Definition without H es (L : layer) : layer :=
  {| X_of := X_of L; Y_of := unswapped H es (Y_of L);
     dropped_X := dropped_X L; dropped_Y := dropped_Y L |}.

(** * Any collapse *)

Section Swap.
Context {H : hypergraph} {eps : Q} {ok : admissible H eps}.
Context {M es : list N} {a0 : N} {top : layer} {below : list layer}.
Context (T : tree H eps M a0 (top :: below)) (C : collapse_choice H M top es).

Lemma chosen_in_X e : In e es -> In e (X_of top).
Proof. now intros ?%C%filter_In. Qed.

Lemma chosen_unblocked e f : In e es -> In f M -> ~ intersect H e f.
Proof.
  intros [_ Free]%C%filter_In ? ?. apply not_false_iff_true in Free.
  apply Free, blocked_iff. eauto.
Qed.

Lemma chosen_parents : incl (A_of H es) (parents H a0 below).
Proof.
  intros a (e & <- & ?)%in_map_iff. apply (tree_pop T). auto using in_A_of, chosen_in_X.
Qed.

Lemma chosen_avoid_tree e b : In e es -> In b (bs_at H e) -> ~ In b (tree_B H below).
Proof.
  intros ? ?. refine (fits_disjoint (proj1 (tree_pop T)) b _).
  apply in_B_of_pair with e; auto using chosen_in_X.
Qed.

Lemma in_swapped f :
  In f (es ++ unswapped H es M) <-> In f es \/ In f M /\ ~ In (a_at H f) (A_of H es).
Proof. now rewrite in_app_iff, in_unswapped. Qed.

Lemma swap_matching : partial_matching H (es ++ unswapped H es M).
Proof.
  destruct (tree_matching T) as [D E DA DB]. pose proof (fits_layer (proj1 (tree_pop T))) as Layer.
  pose proof (X_outside_M _ _ _ _ Layer) as Out. pose proof (X_disjoint_in_B _ _ _ _ Layer) as DX.
  pose proof C as (_ & Des & _). constructor.
  - apply NoDup_append. repeat split; [exact (NoDup_map_inv _ _ Des)|now apply NoDup_filter|].
    intros e ? [_ []]%in_unswapped. now apply in_A_of.
  - intros e [?%chosen_in_X%Out|[? _]]%in_swapped; intuition.
  - intros e f [?|[? Ne]]%in_swapped [?|[? Nf]]%in_swapped Eq; auto.
    + now apply (NoDup_map_injective _ _ _ _ Des).
    + destruct Nf. rewrite <- Eq. now apply in_A_of.
    + destruct Ne. rewrite Eq. now apply in_A_of.
  - intros e f [?|[? _]]%in_swapped [?|[? _]]%in_swapped I; auto using chosen_in_X.
    + now destruct (chosen_unblocked e f).
    + destruct (chosen_unblocked f e); auto using intersect_sym.
Qed.

Lemma swap_matched a :
  In a (A_of H (es ++ unswapped H es M)) <-> In a (A_of H es) \/ In a (A_of H M).
Proof.
  rewrite A_of_app, in_app_iff. destruct (in_dec N.eq_dec a (A_of H es)); [tauto|].
  apply or_iff_compat_l. unfold A_of. rewrite !in_map_iff. setoid_rewrite in_unswapped.
  split; intros (f & <- & ?); exists f; tauto.
Qed.

(** The degree bound at work: many immediately addable edges belong to many vertices. *)
Lemma many_chosen :
  collapsible H eps M top -> mu H eps * size (X_of top) < inject_Z (U H eps) * size es.
Proof.
  unfold collapsible. set (free := filter _ _). intros Co.
  enough (Le : (len (A_of H free) <= U H eps * len (A_of H es))%Z).
  { unfold A_of in Le. rewrite !map_length in Le. to_Q Le. lra. }
  apply many_are_present; [apply C|]. intros a.
  rewrite <- (fits_degree (proj1 (tree_pop T)) a). apply inj_le. unfold free. clear.
  induction (X_of top) as [|e X IH]; cbn; auto.
  destruct (immediately_addable H M e); cbn; destruct (N.eq_dec _ a); unfold A_of in *; lia.
Qed.

End Swap.

Section Collapse.
Context {H : hypergraph} {eps : Q} {ok : admissible H eps}.

Lemma matching_A_NoDup {M} : partial_matching H M -> NoDup (A_of H M).
Proof. intros PM. apply (matched_NoDup M); [easy|apply PM|apply incl_refl]. Qed.

(** * The collapse of L_1 *)

Lemma root_matched {M a0 top es} :
  tree H eps M a0 [top] -> collapse_choice H M top es -> collapsible H eps M top ->
  Permutation (A_of H (es ++ unswapped H es M)) (a0 :: A_of H M).
Proof.
  intros T C Co. apply NoDup_Permutation.
  - apply matching_A_NoDup, (swap_matching T C).
  - constructor; [apply T|apply matching_A_NoDup, T].
  - intros a. rewrite swap_matched. apply or_iff_compat_r.
    pose proof (chosen_parents T C) as P. split; [now intros [|[]]%P|intros <-].
    destruct es as [|e es]; [|destruct (P (a_at H e)) as [->|[]]; now left].
    pose proof (many_chosen T C Co) as Lt. rewrite size_nil in Lt.
    pose proof (size_nonneg (X_of top)). destruct mu_range as [? _]. nra.
Qed.

(** * The collapse of a higher layer, on top of L *)

Context {M es : list N} {a0 : N} {top L : layer} {Ls : list layer}.
Context (T : tree H eps M a0 (top :: L :: Ls)) (C : collapse_choice H M top es).
Notation M' := (es ++ unswapped H es M).
Let T' := proj2 (tree_pop T).
Let F := proj1 (tree_pop T').

Lemma same_matched : Permutation (A_of H M') (A_of H M).
Proof.
  apply NoDup_Permutation; try apply matching_A_NoDup; [apply (swap_matching T C)|apply T|].
  intros a. rewrite swap_matched. split; auto. intros [Ha%(chosen_parents T C)|]; auto.
  exact (incl_map _ (Y_in_M (fits_layer F)) a Ha).
Qed.

Lemma lower_layers_untouched : agree_on (H := H) M M' (tree_B H Ls).
Proof.
  intros f b Hb Ht. rewrite in_swapped. split.
  - intros Hf. right. split; auto. intros P%(chosen_parents T C).
    destruct (parent_edge f T' Hf P) as (? & ? & [= <- <-] & ?).
    apply (fits_disjoint F b); auto. apply in_B_of_pair with f; auto.
  - intros [Hf|[]]; auto. destruct (chosen_avoid_tree T C f b Hf Hb). apply in_or_app. now right.
Qed.

Lemma collapse_is_layer : is_layer H M' (X_of L) (unswapped H es (Y_of L)).
Proof.
  destruct (fits_layer F) as [X_set Y_set Out X_apart Bl One].
  assert (Av : forall e f, In e (X_of L) -> In f es -> ~ intersect H e f).
  { intros e f ? Hf (b & ? & Hb). apply (chosen_avoid_tree T C f b Hf Hb), in_or_app. left.
    apply in_B_of_pair with e; auto. }
  constructor; auto.
  - now apply NoDup_filter.
  - intros e He. destruct (Out e He) as [E ?], (edge_has_B e E) as [b ?]. split; auto.
    intros [?|[]]%in_swapped; auto. apply (Av e e); auto. now exists b.
  - intros f. rewrite in_swapped, in_unswapped, Bl. split; [tauto|].
    intros ([?|[]] & e & ? & ?); [now destruct (Av e f)|eauto 6].
  - intros f [? _]%in_unswapped. auto.
Qed.

Lemma collapse_tree : tree H eps M' a0 (without H es L :: Ls).
Proof.
  constructor; [apply (swap_matching T C)|apply T|rewrite same_matched; apply T|]. split.
  - constructor; [apply collapse_is_layer|apply F| |apply F].
    intros b (f & Hf & ?)%in_B_of. apply F. apply in_B_of_pair with f; auto.
    cbn in Hf. rewrite in_app_iff, in_unswapped in Hf. tauto.
  - apply (frame_fits M M'); [apply lower_layers_untouched|apply T'].
Qed.

(** The first subcase in the proof of Lemma 5.1. *)
Lemma collapse_shrinks : collapsible H eps M top -> large H eps a0 top (L :: Ls) ->
  size (unswapped H es (Y_of L)) < (1 - mu H eps ^ 3) * size (Y_of L).
Proof.
  intros Many%(many_chosen T C) Big. unfold large in Big. rewrite tree_A_size in Big.
  assert (Gone : (len es + len (unswapped H es (Y_of L)) <= len (Y_of L))%Z).
  { rewrite (filter_split (fun f => member (a_at H f) (A_of H es)) (Y_of L)), Nat2Z.inj_add.
    apply Z.add_le_mono_r, inj_le.
    rewrite <- (map_length (a_at H)), <- (map_length (a_at H) (filter _ _)).
    apply NoDup_incl_length; [apply C|]. intros a Ha.
    pose proof (chosen_parents T C a Ha) as (f & <- & ?)%in_map_iff.
    apply in_map, filter_In. now rewrite member_In. }
  to_Q Gone. destruct mu_range as (? & ? & ?), U_range as [_ HU].
  pose proof (size_nonneg es). pose proof (size_nonneg (Y_of L)).
  pose proof (size_nonneg (tree_A H a0 Ls)).
  change (mu H eps ^ 3) with (mu H eps * (mu H eps * mu H eps)).
  set (m := mu H eps) in *. set (u := inject_Z (U H eps)) in *.
  assert (2 * m * size (Y_of L) < size (X_of top)) by nra.
  assert (2 * m * m * size (Y_of L) < u * size es) by nra.
  assert (2 * m * m * m * size (Y_of L) < m * u * size es) by nra.
  assert (m * u * size es <= 2 * size es) by (apply Qmult_le_compat_r; lra). lra.
Qed.

End Collapse.
