(** Runs in which every layer has one edge.

    If |A| < 1 / delta, a layer with one edge is never too small. It is collapsible exactly when
    that edge has no blocker, and no superposed build adds to it. The algorithm is then a plain
    recursion, which [clears] states without layers, phases or parameters:

      to clear e:  while e has blockers,
                     take an edge g of one of them, after which no edge is addable;
                     clear g, and swap to it.

    Each swap is three steps of the algorithm: a build, a collapse and a drop. *)

From Coq Require Import List NArith QArith Lia Lqa Permutation.
From Hypermatch Require Import Definitions Algorithm Invariants.
From Hypermatch.algorithm Require Import Lists Parameters Trees Preservation.
Import ListNotations.

(** Here a matching is a list of edges, where the algorithm has their numbers. *)
Definition represents (H : hypergraph) (M : list N) (Es : list edge) : Prop :=
  Permutation (map (edge_at H) M) Es.

Definition blocked_by (e : edge) (Es Y : list edge) : Prop :=
  forall f, In f Y <-> In f Es /\ exists b, In b (bs_of e) /\ In b (bs_of f).

(** T meets every edge of the A vertices in P. *)
Definition shuts_out (H : hypergraph) (T P : list N) : Prop :=
  forall f, In f (edges H) -> In (a_of f) P -> exists b, In b (bs_of f) /\ In b T.

(** In a tree with the B vertices T and the parents P, a build can add g and nothing more. *)
Record builds_alone (H : hypergraph) (T P : list N) (g : edge) : Prop := {
  alone_edge : In g (edges H);
  alone_parent : In (a_of g) P;
  alone_addable : disjoint (bs_of g) T;
  alone_last : shuts_out H (bs_of g ++ T) P }.

(** [clears H T e Es n Es']: above layers with the B vertices T, n swaps turn the matching Es into
    Es', in which nothing blocks e. *)
Inductive clears (H : hypergraph) (T : list N) (e : edge) : list edge -> nat -> list edge -> Prop :=
| clears_now Es : blocked_by e Es [] -> clears H T e Es 0 Es
| clears_after_swap Y g old before after n1 n2 Es Es' :
    blocked_by e Es Y -> builds_alone H (flat_map bs_of (e :: Y) ++ T) (map a_of Y) g ->
    a_of old = a_of g ->
    clears H (flat_map bs_of (e :: Y) ++ T) g Es n1 (before ++ old :: after) ->
    clears H T e (before ++ g :: after) n2 Es' ->
    clears H T e Es (S (n1 + n2)) Es'.

Section Clearing.
Context {H : hypergraph} {eps : Q} {ok : admissible H eps}.
Hypothesis few_vertices : delta H eps * inject_Z (Z.of_N (num_a H)) < 1.

Lemma run_append {s xs s' ys s''} :
  run H eps s xs s' -> run H eps s' ys s'' -> run H eps s (xs ++ ys) s''.
Proof. induction 1; cbn; eauto using run_cons. Qed.

Lemma never_stops {M a0 L Ls} :
  tree H eps M a0 Ls -> X_of L <> [] -> at_collapse_test H eps (State M a0 (L :: Ls) Built).
Proof.
  intros Few%tree_A_length Some. right. split; [easy|]. cbn [too_small root layers].
  assert (One : (1 <= len (X_of L))%Z) by (destruct (X_of L); [easy|cbn [length]; lia]).
  to_Q Few. to_Q One. destruct delta_range as [? _]. nra.
Qed.

Lemma build_ends M a0 Ls X Y T : shuts_out H T (parents H a0 Ls) ->
  incl T (B_of H (X ++ Y) ++ tree_B H Ls) -> build_layer H eps M a0 Ls X Y [].
Proof.
  intros Shut Within. apply build_done. intros x (E%edge_at_In & Parent & _ & Misses).
  destruct (Shut _ E Parent) as (b & Hb & ?%Within). now apply (Misses b).
Qed.

Lemma shut_layer_ends M a0 Ls x Y T : shuts_out H (bs_at H x ++ T) (parents H a0 Ls) ->
  incl T (tree_B H Ls) -> build_layer H eps M a0 Ls [x] Y [].
Proof.
  intros Shut Within. apply (build_ends _ _ _ _ _ _ Shut), incl_app_app; [|easy].
  apply incl_appl, incl_refl.
Qed.

Lemma lone_build M a0 Ls T g : (forall b, In b T <-> In b (tree_B H Ls)) ->
  builds_alone H T (parents H a0 Ls) g ->
  exists x, edge_at H x = g /\ build_layer H eps M a0 Ls [] [] [x].
Proof.
  intros Tree [(x & E & <-)%edge_has_number Parent Misses Shut]. exists x. split; [easy|].
  apply build_add.
  - do 2 (split; [easy|]). split; [apply U_positive|]. intros b Hb ?%Tree. now apply (Misses b).
  - apply (shut_layer_ends _ _ _ _ _ _ Shut). intro. apply Tree.
Qed.

Lemma lone_collapsible M L x :
  X_of L = [x] -> collapsible H eps M L <-> immediately_addable H M x = true.
Proof.
  unfold collapsible. intros ->. cbn [filter]. pose proof mu_range.
  destruct (immediately_addable H M x); change (size [x]) with 1; rewrite ?size_nil.
  - split; [easy|lra].
  - split; [lra|easy].
Qed.

Lemma blockers_represented {M Es x Y} : represents H M Es -> blocked_by (edge_at H x) Es Y ->
  forall f, In f Y <-> exists y, edge_at H y = f /\ In y M /\ intersect H x y.
Proof.
  unfold represents. intros Same Blocked f. rewrite (Blocked f), <- Same, in_map_iff. split.
  - intros [(y & <- & ?) ?]. now exists y.
  - intros (y & <- & ? & ?). eauto.
Qed.

Lemma layer_represented {M Es x Y_ Y} :
  is_layer H M [x] Y_ -> represents H M Es -> blocked_by (edge_at H x) Es Y ->
  forall f, In f Y <-> In f (map (edge_at H) Y_).
Proof.
  intros Layer Same Blocked f. rewrite (blockers_represented Same Blocked), in_map_iff.
  setoid_rewrite (Y_is_blockers _ _ _ _ Layer). split.
  - intros (y & ? & ? & ?). eauto 7 using in_eq.
  - intros (y & ? & ? & ? & [<-|[]] & ?). eauto.
Qed.

Lemma unblocked {M Es x} :
  represents H M Es -> blocked_by (edge_at H x) Es [] -> immediately_addable H M x = true.
Proof.
  intros Same Free. destruct (immediately_addable H M x) eqn:Blocked; [easy|].
  apply blocked_iff in Blocked as (y & ?).
  destruct (blockers_represented Same Free (edge_at H y)) as [_ []]. eauto.
Qed.

Lemma unswapped_absent x F : ~ In (a_at H x) (A_of H F) -> unswapped H [x] F = F.
Proof.
  induction F as [|y F IH]; [easy|]. intros [Other Absent]%not_in_cons. cbn.
  destruct (N.eqb_spec (a_at H y) (a_at H x)); [congruence|]. cbn. f_equal. now apply IH.
Qed.

Lemma swap_represented {M x old before after} :
  partial_matching H M -> represents H M (before ++ old :: after) -> a_of old = a_at H x ->
  represents H (x :: unswapped H [x] M) (before ++ edge_at H x :: after).
Proof.
  unfold represents. intros Matching Same Owner.
  assert (Distinct : NoDup (A_of H M)).
  { apply (matched_NoDup M); [easy|apply Matching|apply incl_refl]. }
  assert (Old : In old (map (edge_at H) M)) by (rewrite Same; apply in_elt).
  apply in_map_iff in Old as (y & <- & (M1 & M2 & ->)%in_split).
  change (a_at H y = a_at H x) in Owner.
  rewrite A_of_app in Distinct. apply NoDup_remove_2 in Distinct.
  rewrite Owner, in_app_iff in Distinct.
  assert (Removed : unswapped H [x] (M1 ++ y :: M2) = unswapped H [x] M1 ++ unswapped H [x] M2).
  { unfold unswapped. rewrite filter_app. cbn. now rewrite Owner, N.eqb_refl. }
  rewrite Removed, !unswapped_absent by tauto. cbn [map]. apply Permutation_cons_app.
  rewrite map_app in *. exact (Permutation_app_inv _ _ _ _ _ Same).
Qed.

(** The B vertices and the parents of a tree whose top layer has the edge x and the blockers Y. *)
Lemma lone_layer_sides a0 L Ls x Y T :
  X_of L = [x] -> (forall f, In f Y <-> In f (map (edge_at H) (Y_of L))) ->
  (forall b, In b T <-> In b (tree_B H Ls)) ->
  (forall b, In b (flat_map bs_of (edge_at H x :: Y) ++ T) <-> In b (tree_B H (L :: Ls))) /\
  (forall a, In a (map a_of Y) <-> In a (parents H a0 (L :: Ls))).
Proof.
  intros Lone Blockers Tree. split.
  - intro b. cbn [tree_B flat_map]. unfold layer_B. rewrite Lone. cbn [app B_of flat_map].
    rewrite !in_app_iff, Tree, (in_flat_map bs_of). setoid_rewrite Blockers.
    now rewrite <- in_flat_map, flat_map_concat_map, map_map, <- flat_map_concat_map.
  - intro a. rewrite in_map_iff. setoid_rewrite Blockers. now rewrite <- in_map_iff, map_map.
Qed.

(** From a top layer with the one edge e to the collapse of that layer. *)
Lemma clears_run {T e Es n Es'} : clears H T e Es n Es' -> forall M a0 L Ls p x,
  invariant H eps (State M a0 (L :: Ls) p) -> at_collapse_test H eps (State M a0 (L :: Ls) p) ->
  X_of L = [x] -> edge_at H x = e -> represents H M Es ->
  (forall b, In b T <-> In b (tree_B H Ls)) -> shuts_out H (bs_of e ++ T) (parents H a0 Ls) ->
  exists trace M', run H eps (State M a0 (L :: Ls) p) trace (after_collapse H M' a0 Ls [x]) /\
    length trace = (3 * n + 1)%nat /\ represents H M' Es' /\ partial_matching H M'.
Proof.
  induction 1 as [T e Es Free
                 |T e Y g old before after n1 n2 Es Es' Blocked Alone Owner _ IHg _ IHe];
    intros M a0 L Ls p x Inv Testing Lone <- Same Tree Shut;
    destruct (invariant_top Inv) as [Whole _].
  - apply (unblocked Same) in Free. exists [Collapse [x]], M.
    split; [|now pose proof (tree_matching Whole)].
    eapply run_cons, run_nil. apply next_collapse; [easy|now apply (lone_collapsible M L x)|].
    unfold collapse_choice. rewrite Lone. cbn [filter]. rewrite Free.
    repeat split; try apply incl_refl. now repeat constructor.
  - destruct (tree_pop Whole) as [Layer%fits_layer _]. rewrite Lone in Layer.
    destruct (lone_layer_sides a0 L Ls x Y T Lone (layer_represented Layer Same Blocked) Tree)
      as [Tree' Parents].
    assert (Lazy : ~ collapsible H eps M L).
    { rewrite (lone_collapsible M L x Lone), Bool.not_true_iff_false, blocked_iff.
      destruct Alone as [_ (f & _ & Hf)%in_map_iff _ _].
      apply (blockers_represented Same Blocked) in Hf as (y & _ & ?). eauto. }
    assert (Alone' : builds_alone H (flat_map bs_of (edge_at H x :: Y) ++ T)
                                  (parents H a0 (L :: Ls)) g).
    { destruct Alone as [? ?%Parents ? Last]. constructor; try easy. intros f ? ?%Parents. auto. }
    destruct (lone_build M _ _ _ _ Tree' Alone') as (y & <- & Built_y).
    pose proof (next_build H eps M a0 (L :: Ls) p [y] (conj Testing Lazy) Built_y) as Up.
    edestruct IHg as (inner & M1 & Inner & Length1 & Same1 & Matching1);
      [exact (next_invariant Up Inv)|now apply never_stops|easy|easy|easy|easy|apply Alone'|].
    pose proof (run_cons _ _ _ _ _ _ _ Up Inner) as Down. cbn [after_collapse] in Down.
    eassert (Dropped : next H eps _ (Drop []) _); [|pose proof (run_append Down
      (run_cons _ _ _ _ _ _ _ Dropped (run_nil _ _ _))) as Round].
    { apply (next_drop H eps (y :: unswapped H [y] M1) a0
        {| X_of := X_of L; Y_of := unswapped H [y] (Y_of L);
           dropped_X := dropped_X L; dropped_Y := dropped_Y L |} Ls);
        unfold worth_committing; cbn [X_of Y_of]; rewrite Lone.
      - apply (shut_layer_ends _ _ _ _ _ _ Shut). intro. apply Tree.
      - change (~ (1 + mu H eps) * 1 <= 1). pose proof mu_range. lra. }
    edestruct IHe as (rest & M2 & Rest & Length2 & Done);
      [exact (run_invariant Round Inv)|now left|exact Lone|easy
      |exact (swap_represented Matching1 Same1 Owner)|easy|easy|].
    eexists _, M2. split; [exact (run_append Round Rest)|]. split; [|easy].
    rewrite !app_length. cbn [length]. lia.
Qed.

End Clearing.
