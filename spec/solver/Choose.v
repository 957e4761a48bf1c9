(** The canonical step from a state of the trace checker.

    A build passes once over the edges of its parents, in the canonical order, and adds each that is
    addable. An edge that it passes over cannot become addable later, since the layer only grows.
    The roots come in ascending order, so the next one is the last one plus 1. *)

From Coq Require Import List NArith QArith Bool Sorted Permutation Lia.
From Hypermatch Require Import Definitions Algorithm Canonical solver.Ascending.
From Hypermatch.checker Require Import Sets Replay ReplayParts ReplayRuns.
From Hypermatch.algorithm Require Trees Preservation.
Import ListNotations.
Local Open Scope N_scope.

Section Choose.
Variable c : context.

Fixpoint additions (m : matching_index) (taken : set) (degrees : table Z)
    (added candidates : list N) : list N :=
  match candidates with
  | [] => rev' added
  | e :: rest =>
      let edge := edge_numbered c e in
      if negb (meets (bs_of edge) taken) && (get 0 degrees (a_of edge) <? the_U c)%Z
      then additions m (add_edges c (blocking c m e) (add_all (bs_of edge) taken))
             (count_edge c degrees e) (e :: added) rest
      else additions m taken degrees added rest
  end.

Definition lowest_build (m : matching_index) (a0 : N) (below : list level) (l : level) : list N :=
  additions m (level_B l) (fold_left (count_edge c) (level_X l) no_entries) []
    (flat_map' (edges_for c) (ascending (parents_on c a0 below))).

Definition least (l : list N) : N := fold_left N.min l (hd 0 l).

Definition lowest_choice (m : matching_index) (l : level) : list N :=
  let free := free_edges c m l in
  let by_a := group (a_ c) free in
  map' (fun a => least (get [] by_a a)) (ascending (map' (a_ c) free)).

(** [None] once the run is finished. *)
Definition choose (k : machine) : option step :=
  let '(Machine m a0 ls _) := k in
  match due_at c k, ls with
  | DueRoot, _ => if a0 <? a_count c then Some (Root (N.succ a0)) else None
  | DueBuild, _ => Some (Build (lowest_build m a0 ls (level_on c ls [] [])))
  | DueStop, _ => Some Stop
  | DueCollapse, l :: _ => Some (Collapse (lowest_choice m l))
  | DueSuperposed, l :: below =>
      let es := lowest_build m a0 below l in
      Some (if is_worth_committing c l es then Extend es else Drop es)
  | _, _ => None
  end.

(** * Proofs *)

Variables (H : hypergraph) (eps : Q).
Hypotheses (D : describes c H eps) (ok : admissible H eps).

(** ** Builds *)

Lemma candidates_sorted parents :
  StronglySorted N.lt parents -> StronglySorted (no_later H) (flat_map (edges_for c) parents).
Proof.
  induction 1 as [|a parents _ IH First]; [constructor|]. apply sorted_app; [|easy|].
  - apply (sorted_weaken _ N.lt).
    + rewrite (edges_for_is _ _ _ D). apply sorted_filter, one_to_sorted.
    + intros e f [_ ?]%(in_edges_for c H eps D) [_ ?]%(in_edges_for c H eps D) ?. right. lia.
  - rewrite Forall_forall in First. intros e f [_ ?]%(in_edges_for c H eps D).
    intros (a' & ?%First & [_ ?]%(in_edges_for c H eps D))%in_flat_map. left. lia.
Qed.

Lemma addable_before a0 Ls X Y e blockers f :
  addable H eps a0 Ls (X ++ [e]) (Y ++ blockers) f -> addable H eps a0 Ls X Y f /\ e <> f.
Proof.
  intros (InE & Parent & Degree & Apart). split; [repeat split; try apply InE; [easy|..]|].
  - unfold degree, A_of in *. rewrite map_app, count_occ_app in Degree. lia.
  - intros b I%Apart. revert I. rewrite !B_of_app, !in_app_iff. tauto.
  - intros ->. destruct (Trees.edge_has_B (ok := ok) f InE) as [b I]. apply (Apart b I).
    rewrite !B_of_app. cbn. rewrite !in_app_iff. tauto.
Qed.

Lemma additions_lowest m s Ls candidates : holds_matching H m (matching s) ->
  StronglySorted (no_later H) candidates ->
  (forall e, In e candidates -> in_E H e /\ In (a_at H e) (parents H (root s) Ls)) ->
  forall taken degrees added X Y, takes H Ls taken X Y -> counts H degrees X ->
  (forall e, addable H eps (root s) Ls X Y e -> In e candidates) ->
  exists es, additions m taken degrees added candidates = rev added ++ es /\
    build_layer H eps (matching s) (root s) Ls X Y es /\ lowest_first H eps s Ls X Y es.
Proof.
  intro Hm. induction 1 as [|e rest _ IH First]; intros Eligible taken degrees added X Y Tk C All.
  - exists []. rewrite app_nil_r. split; [apply rev'_rev|]. split; [constructor; exact All|easy].
  - specialize (IH (fun f I => Eligible f (in_cons _ _ _ I))). cbn [additions].
    fold (a_ c e) (bs_ c e).
    assert (Test : negb (meets (bs_ c e) taken) && (get 0 degrees (a_ c e) <? the_U c)%Z = true <->
                   addable H eps (root s) Ls X Y e).
    { rewrite andb_true_iff, negb_true_iff, meets_false, Z.ltb_lt, C, (a_is c H eps D),
        (bs_is c H eps D), (U_is _ _ _ D).
      unfold takes in Tk. setoid_rewrite Tk. specialize (Eligible e (in_eq _ _)).
      unfold addable. tauto. }
    destruct (_ && _).
    + edestruct IH as (es & -> & Build & Lowest);
        [exact (add_edges_takes c H eps D m _ Ls Hm _ X Y e Tk)
        |now apply (count_edge_counts c H eps D)| |].
      { now intros f [[|]%All Other]%addable_before. }
      exists (e :: es). split; [simpl; now rewrite <- app_assoc|].
      split; [constructor; [now apply Test|easy]|]. split; [|easy].
      rewrite Forall_forall in First. intros f [<-|]%All; [right; lia|auto].
    + apply IH; try assumption. intros f Add. destruct (All f Add) as [<-|]; [|easy].
      now apply Test in Add.
Qed.

Lemma lowest_build_is m s l ls L Ls :
  holds_matching H m (matching s) -> holds_tree c (l :: ls) (L :: Ls) ->
  let es := lowest_build m (root s) ls l in
  build_layer H eps (matching s) (root s) Ls (X_of L) (Y_of L) es /\
  lowest_first H eps s Ls (X_of L) (Y_of L) es.
Proof.
  intros Hm T. pose proof (B_up_to_is c H eps D _ _ T) as Tk.
  assert (Below : holds_tree c ls Ls) by now inversion T.
  unfold lowest_build. rewrite flat_map'_flat_map, (top_X c _ _ _ _ T).
  destruct (ascending_sorts (parents_on c (root s) ls)) as [Sorted Members].
  assert (Candidates : forall e,
    In e (flat_map (edges_for c) (ascending (parents_on c (root s) ls))) <->
    in_E H e /\ In (a_at H e) (parents H (root s) Ls)).
  { intro e. rewrite in_flat_map, <- (parents_on_is c H eps D _ _ _ _ Below), <- Members.
    setoid_rewrite (in_edges_for c H eps D).
    split; [now intros (a & ? & ? & ->)|intros []; eauto]. }
  edestruct (additions_lowest m s Ls _ Hm (candidates_sorted _ Sorted)) as (es & -> & Lowest);
    [apply Candidates|exact Tk|apply (count_edges_counts c H eps D)| |exact Lowest].
  intros e (InE & Parent & _). now apply Candidates.
Qed.

(** ** Collapses *)

Lemma least_is l n : In n l -> In (least l) l /\ least l <= n.
Proof.
  assert (Fold : forall first, In (fold_left N.min l first) (first :: l) /\
                               forall n, In n l -> fold_left N.min l first <= n).
  { intro first. induction l as [|k l [Member Low]] using rev_ind; [simpl; tauto|].
    rewrite fold_left_app. cbn [fold_left]. split.
    - rewrite app_comm_cons, in_app_iff. apply N.min_case; auto using in_eq.
    - intros j [?%Low|[<-|[]]]%in_app_iff; lia. }
  intro I. destruct (Fold (hd 0 l)) as [Member Low]. split; [|now apply Low].
  destruct Member as [E|]; [|easy]. unfold least. rewrite <- E. destruct l; [easy|now left].
Qed.

Lemma lowest_choice_is m M a0 l L Ls p : holds_matching H m M -> level_X l = X_of L ->
  collapse_choice H M L (lowest_choice m l) /\
  canonical_step H eps (State M a0 (L :: Ls) p) (Collapse (lowest_choice m l)).
Proof.
  intros Hm EX. unfold lowest_choice, collapse_choice. cbn [canonical_step layers matching].
  rewrite (A_is c H eps D), map'_map, (free_edges_is c H eps D _ _ Hm), EX.
  set (free := filter _ (X_of L)). set (lowest := fun a => least _).
  destruct (ascending_sorts (A_of H free)) as [Sorted Members].
  assert (Lowest : forall f, In f free -> let e := lowest (a_at H f) in
                   In e free /\ a_at H e = a_at H f /\ e <= f).
  { intros f I. destruct (least_is (get [] (group (a_ c) free) (a_at H f)) f) as [Member Low].
    - apply in_group. now rewrite (a_is c H eps D).
    - apply in_group in Member. now rewrite (a_is c H eps D) in Member. }
  assert (A_of H (map lowest (ascending (A_of H free))) = ascending (A_of H free)) as ->.
  { unfold A_of at 1. rewrite map_map, <- map_id. apply map_ext_in.
    intros a (f & <- & I)%Members%in_map_iff. now apply Lowest. }
  repeat split; [|now apply sorted_NoDup|intro; apply Members|easy|].
  - intros e (a & <- & (f & <- & I)%Members%in_map_iff)%in_map_iff. now apply Lowest.
  - intros e f (a & <- & (g & <- & I)%Members%in_map_iff)%in_map_iff J.
    destruct (Lowest g I) as (_ & -> & _). intros ->. now apply Lowest.
Qed.

(** ** Roots *)

(** Exactly the roots before this one are matched, and this one too once it is done with. *)
Definition roots_in_order (s : state) : Prop :=
  forall a, In a (A_of H (matching s)) <->
            1 <= a /\ (a < root s \/ a = root s /\ phase_of s = Idle).

Lemma idle_matched M a0 Ls : roots_in_order (State M a0 Ls Idle) ->
  forall a, In a (A_of H M) <-> 1 <= a <= a0.
Proof. intros Order a. rewrite (N.lt_eq_cases a a0). specialize (Order a). cbn in Order. tauto. Qed.

Lemma next_roots_in_order s x s' : Preservation.invariant H eps s -> roots_in_order s ->
  next H eps s x s' -> canonical_step H eps s x -> roots_in_order s'.
Proof.
  intros Inv Order Next Canon a. rewrite (Preservation.next_matched (ok := ok) Next Inv).
  pose proof (Order a) as Before.
  destruct Next as [M a0 Ls a1 InA Unmatched|M a0 Ls p es [Test _]| |M a0 L Ls p es Test| |];
    try (apply Preservation.tested_is_busy in Test); try (cbn in *; intuition congruence).
  - specialize (Canon (N.succ a0)). unfold in_A in *. cbn in *.
    rewrite (idle_matched _ _ _ Order) in Canon, Unmatched |- *.
    assert (a1 = N.succ a0) as -> by lia.
    clear. intuition (discriminate || lia).
  - destruct (Trees.tree_alternating (Preservation.invariant_tree Inv Test)) as [[Positive _] _].
    destruct Ls; cbn in *; intuition congruence.
Qed.

(** ** Steps *)

Lemma choose_canonical k s : simulates c H k s -> Preservation.invariant H eps s ->
  roots_in_order s ->
  match choose k with
  | Some x => canonical_step H eps s x /\ exists s', next H eps s x s'
  | None => finished H s
  end.
Proof.
  intros Sim Inv Order. pose proof (proj1 (due_at_is c H eps D k s _ Sim) eq_refl) as Due.
  destruct Sim as [m M a0 ls Ls p Hm T]. unfold choose.
  pose proof (fun l ls L Ls' => lowest_build_is m (State M a0 Ls p) l ls L Ls' Hm) as Build.
  cbn [matching root] in Build.
  destruct (due_at c _); cbn in Due.
  - subst p. pose proof (idle_matched _ _ _ Order) as Matched. rewrite (a_count_is _ _ _ D).
    destruct (N.ltb_spec a0 (num_a H)).
    + split; [intro a|eexists; apply next_root]; cbn; unfold in_A; rewrite ?Matched; lia.
    + right. split; [easy|]. intros a InA. apply Matched. unfold in_A in InA. lia.
  - destruct (Build _ _ _ _ (empty_holds c _ _ T)). eauto using next.
  - destruct Due as [-> Small]. split; [easy|eauto using next].
  - destruct Due, Ls as [|L Ls], ls as [|l ls]; try easy.
    destruct (lowest_choice_is m M a0 l L Ls p Hm (top_X c _ _ _ _ T)). eauto using next.
  - subst p. destruct Ls as [|L Ls]; [inversion Inv|]. destruct ls as [|l ls]; [easy|].
    destruct (Build _ _ _ _ T).
    pose proof (is_worth_committing_true c H eps D l L (lowest_build m a0 ls l)
                  (top_X c _ _ _ _ T)) as Worth.
    cbv zeta. destruct (is_worth_committing _ _ _); (split; [easy|eexists]);
      [apply next_extend|apply next_drop]; now rewrite <- ?Worth.
  - now left.
Qed.
End Choose.
