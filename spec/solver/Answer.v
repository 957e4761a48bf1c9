(** The answer of a finished run, in its order, from the state of the trace checker. *)

From Coq Require Import List NArith QArith Bool Sorted Permutation Lia.
From Hypermatch Require Import Definitions Algorithm Invariants Canonical solver.Ascending.
From Hypermatch.checker Require Import Sets Replay ReplayParts ReplayRuns.
From Hypermatch.algorithm Require Trees.
Import ListNotations.

(** The trace checker has no use for the remembered builds, so they are kept beside it: the edges
    and the blockers for each layer, the top one first. *)
Definition remembered : Type := list (list N * list N).

Section Answer.
Variable c : context.

Definition remembered_after (k : machine) (r : remembered) (x : step) : remembered :=
  match x with
  | Root _ => []
  | Build _ => ([], []) :: r
  | Collapse _ => tl r
  | Extend _ => ([], []) :: tl r
  | Drop es => (es, flat_map' (blocking c (index k)) es) :: tl r
  | Stop => r
  end.

Definition S_at (k : machine) (r : remembered) : list N :=
  let degrees := fold_left (count_edge c) (flat_map' level_X (levels k)) no_entries in
  let dropped := set_of (map' (a_ c) (flat_map' fst r)) in
  filter' (fun a => (get 0 degrees a <? the_U c)%Z && negb (mem a dropped))
    (root_at k :: map' (a_ c) (flat_map' level_Y (tl (levels k)))).

Definition T_at (k : machine) (r : remembered) : list N :=
  flat_map' (bs_ c) (app' (flat_map' (fun l => app' (level_X l) (level_Y l)) (levels k))
                          (flat_map' (fun build => app' (fst build) (snd build)) r)).

Definition partner_of (m : matching_index) (a : N) : N :=
  match get None (partner m) a with Some e => e | None => 0%N end.

Definition answer_at (k : machine) (r : remembered) : answer :=
  match mode k with
  | Stopped => Violation (ascending (S_at k r)) (ascending (T_at k r))
  | _ => Matching (map' (edge_numbered c) (map' (partner_of (index k)) (rev' (one_to (a_count c)))))
  end.

(** * Proofs *)

Variables (H : hypergraph) (eps : Q).
Hypotheses (D : describes c H eps) (ok : admissible H eps).

Definition remembers : remembered -> list layer -> Prop :=
  Forall2 (fun build L => fst build = dropped_X L /\ Permutation (snd build) (dropped_Y L)).

Lemma next_remembers k r s x s' : simulates c H k s -> next H eps s x s' ->
  remembers r (layers s) -> remembers (remembered_after k r x) (layers s').
Proof.
  intros Sim Next Rem. destruct Next; cbn in *.
  - constructor.
  - now constructor.
  - easy.
  - inversion Rem as [|? ? ? ? _ Below]; subst. destruct Below; now constructor.
  - inversion Rem; subst. now constructor.
  - inversion Rem; inversion Sim as [m ? ? ? ? ? Hm _]; subst. constructor; [|easy].
    split; [easy|]. cbn. rewrite flat_map'_flat_map. clear - D Hm.
    induction es; simpl; eauto using Permutation_app, blocking_is.
Qed.

Lemma S_at_is k r s a : simulates c H k s -> remembers r (layers s) ->
  In a (S_at k r) <-> In a (certificate_S H eps s).
Proof.
  intros [m M a0 ls Ls p _ T] Rem. unfold S_at, certificate_S, tree_A.
  cbn [levels root_at layers root] in *.
  rewrite filter'_filter, !filter_In, (count_edges_counts c H eps D _ a), (U_is _ _ _ D),
    !(A_is c H eps D), !flat_map'_flat_map.
  assert (flat_map level_X ls = flat_map X_of Ls) as ->.
  { clear Rem. induction T; simpl; congruence. }
  assert (flat_map fst r = flat_map dropped_X Ls) as ->.
  { clear T. induction Rem as [|? ? ? ? []]; simpl; congruence. }
  assert (Permutation (flat_map level_Y (tl ls)) (flat_map Y_of (tl Ls))) as Ys.
  { clear Rem. destruct T as [|? ? ? ? T _]; [easy|]. simpl.
    induction T; simpl; auto using Permutation_app. }
  cbn [In]. unfold A_of at 1. rewrite Ys. apply and_iff_compat_l.
  now rewrite !andb_true_iff, !negb_true_iff, <- !not_true_iff_false, mem_set_of, member_true.
Qed.

Lemma T_at_is k r s b : simulates c H k s -> remembers r (layers s) ->
  In b (T_at k r) <-> In b (certificate_T H s).
Proof.
  intros [m M a0 ls Ls p _ T]. unfold T_at, certificate_T. cbn [levels layers].
  rewrite app'_app, !flat_map'_flat_map, (flat_map_ext _ _ (bs_is c H eps D)).
  change (flat_map (bs_at H)) with (B_of H). rewrite B_of_app, in_app_iff. revert r.
  induction T as [|ls Ls L Y _ IH P]; intros r Rem; inversion Rem as [|build ? ? ? [EX PY] Below];
    subst; cbn [flat_map level_X level_Y level_on]; [simpl; tauto|].
  rewrite !in_app_iff, <- (IH _ Below). unfold layer_B, dropped_B.
  rewrite !app'_app, !B_of_app, !in_app_iff, EX, (B_of_perm H _ _ b P), (B_of_perm H _ _ b PY).
  tauto.
Qed.

Lemma partners_sort m M : holds_matching H m M -> partial_matching H M ->
  (forall a, in_A H a -> In a (A_of H M)) ->
  let sorted := map (partner_of m) (rev (one_to (num_a H))) in
  StronglySorted N.lt (A_of H sorted) /\ Permutation sorted M.
Proof.
  intros [Distinct Index] Partial All sorted.
  assert (Partner : forall e, In e M -> partner_of m (a_at H e) = e).
  { intros e I. unfold partner_of.
    now rewrite (proj2 (partner_is _ _ _ Index _ e) (conj I eq_refl)). }
  assert (Sorted : StronglySorted N.lt (A_of H sorted)).
  { unfold A_of, sorted.
    rewrite map_map, (map_ext_in _ (fun a => a)), map_id; [apply one_to_sorted|].
    intros a (e & <- & I)%in_rev%one_to_spec%All%in_map_iff. now rewrite Partner. }
  split; [easy|].
  apply NoDup_Permutation; [exact (NoDup_map_inv _ _ (sorted_NoDup _ Sorted))|easy|].
  intro f. unfold sorted. rewrite in_map_iff. split.
  - intros (a & <- & (e & <- & I)%in_rev%one_to_spec%All%in_map_iff). now rewrite Partner.
  - intro I. exists (a_at H f). split; [auto|]. apply -> in_rev. apply one_to_spec.
    apply (Trees.numbered_edge_fits (ok := ok)), Partial, I.
Qed.

Lemma answer_at_sorts k r s : simulates c H k s -> remembers r (layers s) ->
  partial_matching H (matching s) -> finished H s ->
  sorts_answer (answer_at k r) (answer_of H eps s).
Proof.
  intros Sim Rem Partial End. unfold answer_at, answer_of.
  replace (mode k) with (phase_of s) by now destruct Sim.
  destruct End as [-> |[-> All]].
  - split; (split; [apply ascending_sorts|]); intro n; rewrite (proj2 (ascending_sorts _));
      auto using S_at_is, T_at_is.
  - destruct Sim as [m M a0 ls Ls p Hm _]. cbn [sorts_answer index matching].
    rewrite !map'_map, rev'_rev, (a_count_is _ _ _ D), (map_ext _ _ (edge_numbered_is _ _ _ D)).
    destruct (partners_sort m M Hm Partial All). rewrite map_map. auto using Permutation_map.
Qed.
End Answer.

Lemma card_sorted sorted l : sorts_set sorted l -> card sorted = card l.
Proof.
  intros [_ Same]. unfold card. f_equal.
  apply Permutation_length, NoDup_Permutation; try apply NoDup_nodup. intro. now rewrite !nodup_In.
Qed.

Lemma sorted_answer_right H eps sorted x :
  sorts_answer sorted x -> right_answer H eps x -> right_answer H eps sorted.
Proof.
  destruct sorted as [M'|S' T'| | | | |]; try contradiction;
    destruct x as [M|S_ T| | | | |]; try contradiction.
  - intros [_ P%Permutation_sym] (Edges & Apart_A & Apart_B & All). repeat split.
    + exact (Permutation_Forall P Edges).
    + exact (Permutation_NoDup (Permutation_map a_of P) Apart_A).
    + exact (Permutation_NoDup (Permutation_flat_map bs_of P) Apart_B).
    + intros a I%All. exact (Permutation_in a (Permutation_map a_of P) I).
  - intros [Sorts_S Sorts_T] (Some_a & InA & [InB Hit] & Small).
    pose proof (proj2 Sorts_S) as Same_S. pose proof (proj2 Sorts_T) as Same_T. repeat split.
    + intros ->. destruct S_ as [|a]; [contradiction|]. apply (Same_S a). now left.
    + revert InA. apply incl_Forall. intro. apply Same_S.
    + revert InB. apply incl_Forall. intro. apply Same_T.
    + intros e [I InS%Same_S]. destruct (Hit e (conj I InS)) as (b & ? & ?%Same_T). eauto.
    + unfold bound. rewrite (card_sorted _ _ Sorts_S), (card_sorted _ _ Sorts_T). exact Small.
Qed.
