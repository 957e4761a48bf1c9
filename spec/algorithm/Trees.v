(** Facts about edges, and about any alternating tree.

    [tree] is Definition 2.4 with the degree bound, stated layer by layer so that a layer can be
    pushed or popped. Layers share no B vertex, so no matched edge blocks in two of them, and no
    A vertex is in the tree twice. Hence |Y_{<=l}| <= |A|. Hence also a vertex is a parent of one
    layer only, and its bound of U edges in that layer is a bound in the whole tree. *)

From Coq Require Import Bool List NArith QArith Lia Permutation.
From Hypermatch Require Import Definitions Algorithm Invariants.
From Hypermatch.algorithm Require Import Lists Parameters.
Import ListNotations.

Section Edges.
Context {H : hypergraph}.

Lemma in_B_of b F : In b (B_of H F) <-> exists e, In e F /\ In b (bs_at H e).
Proof. apply in_flat_map. Qed.

Lemma in_A_of e F : In e F -> In (a_at H e) (A_of H F).
Proof. apply in_map. Qed.

Lemma A_of_app F G : A_of H (F ++ G) = A_of H F ++ A_of H G.
Proof. apply map_app. Qed.

Lemma B_of_app F G : B_of H (F ++ G) = B_of H F ++ B_of H G.
Proof. apply flat_map_app. Qed.

Lemma in_B_of_pair b e X Y : In e X \/ In e Y -> In b (bs_at H e) -> In b (B_of H (X ++ Y)).
Proof. intros. apply in_B_of. exists e. now rewrite in_app_iff. Qed.

Lemma intersect_sym e f : intersect H e f -> intersect H f e.
Proof. intros (b & ? & ?). now exists b. Qed.

Lemma meets_intersect e f : meets H e f = true <-> intersect H e f.
Proof. unfold meets. rewrite existsb_exists. now setoid_rewrite member_In. Qed.

Lemma in_blockers M e f : In f (blockers H M e) <-> In f M /\ intersect H e f.
Proof. unfold blockers. now rewrite filter_In, meets_intersect. Qed.

Lemma blocked_iff M e :
  immediately_addable H M e = false <-> exists f, In f M /\ intersect H e f.
Proof.
  unfold immediately_addable. rewrite negb_false_iff, existsb_exists.
  now setoid_rewrite meets_intersect.
Qed.

Lemma in_unswapped es F f : In f (unswapped H es F) <-> In f F /\ ~ In (a_at H f) (A_of H es).
Proof. unfold unswapped. now rewrite filter_In, not_member. Qed.

Lemma degree_app F G a : degree H (F ++ G) a = (degree H F a + degree H G a)%Z.
Proof. unfold degree. rewrite A_of_app, count_occ_app. lia. Qed.

Lemma degree_absent F a : ~ In a (A_of H F) -> degree H F a = 0%Z.
Proof. unfold degree. now intros ->%(count_occ_not_In N.eq_dec). Qed.

Lemma degree_nonneg F a : (0 <= degree H F a)%Z.
Proof. apply Nat2Z.is_nonneg. Qed.

Lemma edge_at_In e : in_E H e -> In (edge_at H e) (edges H).
Proof. unfold in_E. intros. apply nth_In. lia. Qed.

Lemma edge_has_number x : In x (edges H) -> exists e, in_E H e /\ edge_at H e = x.
Proof.
  intros Hx. edestruct (In_nth _ _ {| a_of := 0; bs_of := [] |} Hx) as (k & ? & <-).
  exists (N.of_nat (S k)). unfold in_E, edge_at. split; [|f_equal]; lia.
Qed.

Lemma edge_set_length F :
  NoDup F -> (forall e, In e F -> in_E H e) -> (length F <= length (edges H))%nat.
Proof. intros D E. apply (range_length _ _ D) in E. lia. Qed.

Lemma matched_NoDup M F : partial_matching H M -> NoDup F -> incl F M -> NoDup (A_of H F).
Proof. intros [] ? ?. apply NoDup_map_on; auto. Qed.

Lemma tree_A_cons a0 L Ls :
  Permutation (tree_A H a0 (L :: Ls)) (A_of H (Y_of L) ++ tree_A H a0 Ls).
Proof. unfold tree_A. cbn [flat_map]. rewrite A_of_app. apply Permutation_middle. Qed.

Lemma tree_A_size a0 L Ls : size (tree_A H a0 (L :: Ls)) == size (Y_of L) + size (tree_A H a0 Ls).
Proof.
  rewrite <- size_app. unfold size. rewrite (Permutation_length (tree_A_cons a0 L Ls)).
  unfold A_of. now rewrite !app_length, map_length.
Qed.

Lemma tree_A_nonempty a0 Ls : 1 <= size (tree_A H a0 Ls).
Proof. unfold size, tree_A, Qle. cbn [length inject_Z Qnum Qden]. lia. Qed.

Lemma parents_in_tree a0 Ls : incl (parents H a0 Ls) (tree_A H a0 Ls).
Proof.
  destruct Ls; [apply incl_refl|]. intros a ?. rewrite tree_A_cons. apply in_or_app. now left.
Qed.

End Edges.

(** Definitions 2.3 and 2.4 and the degree bound, for a layer (X, Y) on top of [below]. *)
Record fits H eps M a0 (X Y : list N) (below : list layer) : Prop := {
  fits_layer : is_layer H M X Y;
  fits_parents : incl (A_of H X) (parents H a0 below);
  fits_disjoint : disjoint (B_of H (X ++ Y)) (tree_B H below);
  fits_degree : forall a, (degree H X a <= U H eps)%Z }.
Arguments fits_layer {H eps M a0 X Y below}.
Arguments fits_parents {H eps M a0 X Y below}.
Arguments fits_disjoint {H eps M a0 X Y below}.
Arguments fits_degree {H eps M a0 X Y below}.

Definition all_fit H eps M a0 : list layer -> Prop :=
  every_layer (fun L => fits H eps M a0 (X_of L) (Y_of L)).

Record tree H eps M a0 Ls : Prop := {
  tree_matching : partial_matching H M;
  tree_root : in_A H a0;
  tree_unmatched : ~ In a0 (A_of H M);
  tree_fits : all_fit H eps M a0 Ls }.
Arguments tree_matching {H eps M a0 Ls}.
Arguments tree_root {H eps M a0 Ls}.
Arguments tree_unmatched {H eps M a0 Ls}.
Arguments tree_fits {H eps M a0 Ls}.

Section Trees.
Context {H : hypergraph} {eps : Q} {ok : admissible H eps}.

Lemma numbered_edge_fits e : in_E H e -> edge_fits H (edge_at H e).
Proof. destruct ok as [[_ W] _]. rewrite Forall_forall in W. auto using edge_at_In. Qed.

Lemma edge_has_B e : in_E H e -> exists b, In b (bs_at H e).
Proof.
  intros (_ & _ & _ & ?)%numbered_edge_fits. unfold bs_at.
  destruct (bs_of _) as [|b ?]; cbn in *; [lia|eauto].
Qed.

(** A number that is not an edge's has no vertices, so these two need no premise. *)
Lemma bs_at_bounded e :
  Forall (in_B H) (bs_at H e) /\ (len (bs_at H e) <= Z.of_N (rank H) - 1)%Z.
Proof.
  pose proof rank_at_least_2. destruct ok as [[_ W] _]. rewrite Forall_forall in W.
  unfold bs_at, edge_at. edestruct nth_in_or_default as [(_ & ? & _ & ?)%W| ->].
  - split; [eassumption|lia].
  - split; [constructor|cbn; lia].
Qed.

Lemma B_of_in_B F b : In b (B_of H F) -> in_B H b.
Proof. intros (e & _ & Hb)%in_B_of. revert b Hb. apply Forall_forall, bs_at_bounded. Qed.

Lemma tree_pop {M a0 L Ls} :
  tree H eps M a0 (L :: Ls) -> fits H eps M a0 (X_of L) (Y_of L) Ls /\ tree H eps M a0 Ls.
Proof. now intros [Matching Root_in_A Unmatched [Top Below]]. Qed.

Lemma tree_push {M a0 L Ls} :
  tree H eps M a0 Ls -> fits H eps M a0 (X_of L) (Y_of L) Ls -> tree H eps M a0 (L :: Ls).
Proof. intros [] ?. now constructor. Qed.

Lemma Y_in_M {M X Y} : is_layer H M X Y -> incl Y M.
Proof. intros La f Hf. now apply (Y_is_blockers _ _ _ _ La) in Hf. Qed.

(** A matched edge that touches the tree is one of its blocking edges. *)
Lemma touching_is_blocker {M a0 Ls} f b : tree H eps M a0 Ls ->
  In f M -> In b (bs_at H f) -> In b (tree_B H Ls) -> In f (flat_map Y_of Ls).
Proof.
  intros T Hf Hb. induction Ls as [|L Ls IH]; [easy|]. destruct (tree_pop T) as [[La _ _ _] T'].
  cbn. rewrite !in_app_iff. intros [(g & [Hg|Hg]%in_app_or & ?)%in_B_of|?]; auto; left.
  - apply La. split; auto. exists g. split; auto. now exists b.
  - rewrite (M_disjoint_in_B _ _ (tree_matching T) f g); auto; [now apply (Y_in_M La)|now exists b].
Qed.

Lemma blocker_in_tree_B Ls f b : In f (flat_map Y_of Ls) -> In b (bs_at H f) -> In b (tree_B H Ls).
Proof.
  intros (L & ? & ?)%in_flat_map ?. apply in_flat_map. exists L. split; auto.
  apply in_B_of_pair with f; auto.
Qed.

(** The matched edge of a parent is in the top layer. *)
Lemma parent_edge {M a0 Ls} f : tree H eps M a0 Ls ->
  In f M -> In (a_at H f) (parents H a0 Ls) -> exists L below, Ls = L :: below /\ In f (Y_of L).
Proof.
  intros T Hf. destruct Ls as [|L below].
  - intros [->|[]]. destruct (tree_unmatched T). now apply in_A_of.
  - intros (g & ? & ?)%in_map_iff. exists L, below. split; auto.
    destruct (tree_pop T) as [[La _ _ _] _].
    rewrite (M_disjoint_in_A _ _ (tree_matching T) f g); auto. now apply (Y_in_M La).
Qed.

Lemma blockers_of_tree {M a0 Ls} :
  tree H eps M a0 Ls -> NoDup (flat_map Y_of Ls) /\ incl (flat_map Y_of Ls) M.
Proof.
  induction Ls as [|L Ls IH]; intros T; [split; [constructor|easy]|].
  destruct (tree_pop T) as [[La _ D _] [? I]%IH]. cbn.
  split; [|apply incl_app; eauto using Y_in_M].
  apply NoDup_append. repeat split; [apply La|easy|]. intros f Hf Hf'.
  destruct (edge_has_B f) as [b ?]; [apply (tree_matching T); auto|].
  apply (D b); [apply in_B_of_pair with f|apply blocker_in_tree_B with f]; auto.
Qed.

Lemma tree_A_NoDup {M a0 Ls} : tree H eps M a0 Ls -> NoDup (tree_A H a0 Ls).
Proof.
  intros T. destruct (blockers_of_tree T) as [D I]. constructor.
  - intros ?. apply (tree_unmatched T). now apply (incl_map _ I).
  - exact (matched_NoDup _ _ (tree_matching T) D I).
Qed.

Lemma tree_A_in_A {M a0 Ls} : tree H eps M a0 Ls -> forall a, In a (tree_A H a0 Ls) -> in_A H a.
Proof.
  intros T a [<-|(f & <- & Hf)%in_map_iff]; [apply T|].
  now apply numbered_edge_fits, (tree_matching T), (blockers_of_tree T).
Qed.

Lemma tree_A_length {M a0 Ls} : tree H eps M a0 Ls -> (len (tree_A H a0 Ls) <= Z.of_N (num_a H))%Z.
Proof. intros T. pose proof (range_length _ _ (tree_A_NoDup T) (tree_A_in_A T)). lia. Qed.

(** The parents of the next layer have no edges in the layers so far. *)
Lemma X_vertices {M a0 Ls} a : tree H eps M a0 Ls ->
  In a (A_of H (flat_map X_of Ls)) -> In a (tree_A H a0 Ls) /\ ~ In a (parents H a0 Ls).
Proof.
  induction Ls as [|L Ls IH]; [easy|]. intros T. destruct (tree_pop T) as [F T'].
  cbn [flat_map]. rewrite A_of_app, in_app_iff. intros Ha.
  assert (In a (tree_A H a0 Ls)).
  { destruct Ha; [now apply parents_in_tree, (fits_parents F)|now apply IH]. }
  apply tree_A_NoDup in T. rewrite tree_A_cons in *. apply NoDup_append in T as (_ & _ & D).
  split; [apply in_or_app; auto|]. intros ?. now apply (D a).
Qed.

Lemma tree_degree_bound {M a0 Ls} : tree H eps M a0 Ls -> degree_bound H eps Ls.
Proof.
  intros T a. assert (X : (degree H (flat_map X_of Ls) a <= U H eps)%Z).
  { induction Ls as [|L Ls IH]; [apply Z.lt_le_incl, U_positive|].
    destruct (tree_pop T) as [[_ P _ D] T']. cbn [flat_map]. rewrite degree_app.
    destruct (in_dec N.eq_dec a (A_of H (flat_map X_of Ls))) as [I|I].
    - apply (X_vertices a T') in I. rewrite (degree_absent (X_of L)); intuition.
    - rewrite (degree_absent _ _ I), Z.add_0_r. apply D. }
  split; auto. rewrite degree_app. apply tree_A_NoDup, NoDup_cons_iff in T as [_ D].
  rewrite (NoDup_count_occ N.eq_dec) in D. specialize (D a). unfold degree at 2. lia.
Qed.

Lemma tree_alternating {M a0 Ls} : tree H eps M a0 Ls -> alternating_tree H M a0 Ls.
Proof.
  intros [_ ? ? F]. do 2 (split; auto). revert F. apply every_layer_impl. now intros L below [].
Qed.

End Trees.
