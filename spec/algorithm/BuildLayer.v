(** BuildLayer keeps an alternating tree, ends with no edge addable, and can always be run.

    An addable edge misses the tree. So do its blockers: a matched edge that touches the tree is
    already in it, and the new edge would have met it there. Adding both therefore keeps
    Definitions 2.3 and 2.4. A build ends only when nothing is addable, which is the second half
    of the repaired Proposition 4.2. It does end, since X grows and has no edge twice. *)

From Coq Require Import List NArith QArith Lia.
From Hypermatch Require Import Definitions Algorithm Invariants.
From Hypermatch.algorithm Require Import Lists Parameters Trees.
Import ListNotations.

Section BuildLayer.
Context {H : hypergraph} {eps : Q} {ok : admissible H eps}.
Context {M : list N} {a0 : N} {below : list layer} (T : tree H eps M a0 below).

Lemma empty_fits : fits H eps M a0 [] [] below.
Proof.
  constructor; try easy.
  - constructor; try easy; try apply NoDup_nil. now firstorder.
  - intros. apply Z.lt_le_incl, U_positive.
Qed.

Lemma addable_avoids_layer {X Y e} f :
  addable H eps a0 below X Y e -> In f X \/ In f Y -> ~ intersect H e f.
Proof.
  intros (_ & _ & _ & D) Hf (b & ? & ?). apply (D b); auto.
  apply in_or_app. left. now apply in_B_of_pair with f.
Qed.

Lemma addable_avoids_tree {X Y e} f :
  addable H eps a0 below X Y e -> In f (flat_map Y_of below) -> ~ intersect H e f.
Proof.
  intros (_ & _ & _ & D) Hf (b & ? & ?). apply (D b); auto.
  apply in_or_app. right. now apply blocker_in_tree_B with f.
Qed.

Lemma add_is_layer X Y e : is_layer H M X Y -> addable H eps a0 below X Y e ->
  is_layer H M (X ++ [e]) (Y ++ blockers H M e).
Proof.
  intros [DX DY Out Dis Bl One] Ad. pose proof (fun f => addable_avoids_layer f Ad) as Av.
  assert (E : in_E H e) by apply Ad.
  assert (Self : intersect H e e) by (destruct (edge_has_B e E) as [b ?]; now exists b).
  assert (InX : forall g, In g (X ++ [e]) <-> In g X \/ e = g).
  { intros. rewrite in_app_iff. cbn. tauto. }
  constructor.
  - apply NoDup_append. repeat split; auto; [repeat constructor; easy|].
    intros g ? [<-|[]]. apply (Av e); auto.
  - apply NoDup_append. repeat split; auto; [apply NoDup_filter, T|].
    intros f ? [_ ?]%in_blockers. apply (Av f); auto.
  - intros g [?| <-]%InX; auto. split; auto. intros Hm.
    destruct (parent_edge e T Hm) as (L & Ls & Eq & ?); [apply Ad|].
    apply (addable_avoids_tree e Ad); auto. rewrite Eq. apply in_or_app. now left.
  - intros g g' [?| <-]%InX [?| <-]%InX I; auto; exfalso.
    + apply (Av g); auto using intersect_sym.
    + apply (Av g'); auto.
  - intros f. rewrite in_app_iff, Bl, in_blockers. setoid_rewrite InX. split.
    + intros [(? & g & ? & ?)|[? ?]]; eauto.
    + intros (? & g & [?| <-] & ?); eauto.
  - intros f [Hf|[? ?]%in_blockers]%in_app_or.
    + destruct (One f Hf) as (g & [? ?] & Uq). exists g. split; [rewrite InX; auto|].
      intros g' [[?| <-]%InX ?]; auto. destruct (Av f); auto.
    + exists e. split; [rewrite InX; auto|]. intros g [[?| <-]%InX ?]; auto.
      destruct (Av f); auto. right. apply Bl. eauto.
Qed.

Lemma add_fits X Y e : fits H eps M a0 X Y below -> addable H eps a0 below X Y e ->
  fits H eps M a0 (X ++ [e]) (Y ++ blockers H M e) below.
Proof.
  intros [La P D Deg] Ad. pose proof Ad as (_ & Pe & De & Av). constructor.
  - now apply add_is_layer.
  - rewrite A_of_app. apply incl_app; auto. now intros a [<-|[]].
  - intros b (f & Hf & Hb)%in_B_of Ht. rewrite !in_app_iff in Hf.
    destruct Hf as [[?|[<-|[]]]|[?|[Hm I]%in_blockers]].
    1, 3: apply (D b); auto; apply in_B_of_pair with f; auto.
    + apply (Av b); auto. apply in_or_app. auto.
    + exact (addable_avoids_tree f Ad (touching_is_blocker f b T Hm Hb Ht) I).
  - intros a. rewrite degree_app. specialize (Deg a). unfold degree at 2. cbn.
    destruct (N.eq_dec _ a) as [<-|]; lia.
Qed.

Lemma build_fits {X Y es} : build_layer H eps M a0 below X Y es -> fits H eps M a0 X Y below ->
  fits H eps M a0 (X ++ es) (Y ++ flat_map (blockers H M) es) below.
Proof.
  induction 1 as [|X Y e es Ad _ IH]; intros F; cbn; [now rewrite !app_nil_r|].
  specialize (IH (add_fits _ _ _ F Ad)). now rewrite <- !app_assoc in IH.
Qed.

Lemma build_maximal {X Y es} : build_layer H eps M a0 below X Y es ->
  forall e, ~ addable H eps a0 below (X ++ es) (Y ++ flat_map (blockers H M) es) e.
Proof.
  induction 1 as [|X Y e es _ _ IH]; cbn; [now rewrite !app_nil_r|].
  now rewrite <- !app_assoc in IH.
Qed.

Lemma unaddable_meets {X Y e} : ~ addable H eps a0 below X Y e ->
  in_E H e -> In (a_at H e) (parents H a0 below) -> (degree H X (a_at H e) < U H eps)%Z ->
  exists b, In b (bs_at H e) /\ In b (B_of H (X ++ Y) ++ tree_B H below).
Proof.
  intros No Edge Parent Degree. edestruct disjoint_or_meet as [D|Ex]; [|exact Ex].
  destruct No. repeat (split; [assumption|]). exact D.
Qed.

Lemma commit_nothing_addable {L es} : build_layer H eps M a0 below (X_of L) (Y_of L) es ->
  nothing_addable H eps a0 (commit H M L es) below.
Proof.
  intros B e. cbn. rewrite !app_nil_r. apply unaddable_meets, (build_maximal B).
Qed.

Lemma remember_nothing_addable {L es} : build_layer H eps M a0 below (X_of L) (Y_of L) es ->
  nothing_addable H eps a0 (remember H M L es) below.
Proof.
  intros B e E P D. destruct (unaddable_meets (build_maximal B e) E P D) as (b & ? & I).
  exists b. split; auto. revert I. unfold tree_B. cbn [flat_map].
  unfold layer_B at 2, dropped_B. cbn [remember X_of Y_of dropped_X dropped_Y].
  rewrite !B_of_app, !in_app_iff. tauto.
Qed.

Lemma addable_decidable X Y e :
  addable H eps a0 below X Y e \/ ~ addable H eps a0 below X Y e.
Proof.
  unfold addable. assert (in_E H e \/ ~ in_E H e) as [] by (unfold in_E; lia); [|tauto].
  destruct (in_dec N.eq_dec (a_at H e) (parents H a0 below)); [|tauto].
  destruct (Z_lt_dec (degree H X (a_at H e)) (U H eps)); [|tauto].
  destruct (disjoint_or_meet (bs_at H e) (B_of H (X ++ Y) ++ tree_B H below)) as [|(b & ? & ?)].
  - auto.
  - right. intros (_ & _ & _ & D). now apply (D b).
Qed.

Lemma X_length {X Y} : is_layer H M X Y -> (length X <= length (edges H))%nat.
Proof. intros La. apply edge_set_length; apply La. Qed.

Lemma build_exists {X Y} :
  fits H eps M a0 X Y below -> exists es, build_layer H eps M a0 below X Y es.
Proof.
  remember (length (edges H) - length X)%nat as n eqn:En. revert X Y En.
  induction n as [n IH] using lt_wf_ind. intros X Y -> F.
  destruct (search_range _ (N.of_nat (length (edges H))) (addable_decidable X Y))
    as [(e & _ & Ad)|No].
  - pose proof (add_fits _ _ _ F Ad) as F'. pose proof (X_length (fits_layer F')) as Le.
    edestruct IH as [es B]; [|reflexivity|exact F'|exists (e :: es); now constructor].
    rewrite app_length in *. cbn in *. lia.
  - exists []. constructor. intros e Ad. apply (No e); apply Ad.
Qed.

End BuildLayer.
