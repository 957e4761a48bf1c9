(** An instance as a proof of NO-MATCHING sees it: edges are numbers, and so are the vertices of
    both sides, the even ones for A and the odd ones for B. A perfect matching then becomes a
    function that picks an edge for each A vertex, and that is all that later files know of it. *)

From Coq Require Import List NArith Bool Permutation Lia.
From Hypermatch Require Import Definitions checker.Sets checker.Cover common.Refutation.
Import ListNotations.
Local Open Scope N_scope.

Definition side_a (a : N) : N := N.double a.
Definition side_b (b : N) : N := N.succ_double b.
Definition vertices_of (e : edge) : list N := side_a (a_of e) :: map' side_b (bs_of e).

Record incidence :=
  Incidence { edge_count : N; by_edge : table (list N); by_vertex : table (list N) }.

Definition ends (G : incidence) (e : N) : list N := get [] (by_edge G) e.
Definition edges_at (G : incidence) (v : N) : list N := get [] (by_vertex G) v.

Definition file_under (e : N) (t : table (list N)) (v : N) := put v (e :: get [] t v) t.

Definition add_edge (G : incidence) (e : edge) : incidence :=
  let number := N.succ (edge_count G) in
  let vs := vertices_of e in
  Incidence number (put number vs (by_edge G)) (fold_left (file_under number) vs (by_vertex G)).

Definition incidence_of (es : list edge) : incidence :=
  fold_left add_edge es (Incidence 0 no_entries no_entries).

(** [pick a] is an edge of a, and the edges of two A vertices share no vertex. *)
Record picks (H : hypergraph) (G : incidence) (pick : N -> N) : Prop := {
  pick_has_a a : in_A H a -> In (side_a a) (ends G (pick a));
  picks_apart a a' v :
    in_A H a -> in_A H a' -> In v (ends G (pick a)) -> In v (ends G (pick a')) -> a = a' }.

(** The two tables say the same, and only of edges that exist. *)
Record consistent (G : incidence) : Prop := {
  in_edges_at e v : In e (edges_at G v) <-> In v (ends G e);
  ends_exist e v : In v (ends G e) -> e <= edge_count G;
  ends_differ e : NoDup (ends G e) }.

(** * Proofs *)

Lemma in_vertices_of e v :
  In v (vertices_of e) <-> v = 2 * a_of e \/ exists b, v = 2 * b + 1 /\ In b (bs_of e).
Proof.
  unfold vertices_of, side_a, side_b. cbn [In]. rewrite map'_map, in_map_iff, N.double_spec.
  setoid_rewrite N.succ_double_spec. split; (intros [|(b & E & I)]; eauto).
Qed.

Lemma vertices_differ e : NoDup (bs_of e) -> NoDup (vertices_of e).
Proof.
  intro D. unfold vertices_of, side_a, side_b. rewrite map'_map. constructor.
  - intros (b & E & _)%in_map_iff. lia.
  - apply FinFun.Injective_map_NoDup; [exact N.succ_double_inj|easy].
Qed.

Lemma in_file_under e f v vs : forall t,
  In f (get [] (fold_left (file_under e) vs t) v) <-> f = e /\ In v vs \/ In f (get [] t v).
Proof.
  induction vs as [|u vs IH]; intro t; simpl; [tauto|]. rewrite IH. unfold file_under.
  rewrite get_put. destruct (N.eqb_spec u v) as [->|]; simpl; intuition congruence.
Qed.

Lemma incidence_snoc es e : incidence_of (es ++ [e]) = add_edge (incidence_of es) e.
Proof. apply fold_left_app. Qed.

Lemma add_edge_consistent G e : NoDup (bs_of e) -> consistent G -> consistent (add_edge G e).
Proof.
  intros D [Same Exist Differ]. unfold ends, edges_at in *.
  split; intro f; unfold ends, edges_at; cbn [add_edge by_edge by_vertex edge_count];
    rewrite get_put; destruct (N.eqb_spec (N.succ (edge_count G)) f) as [<-|];
    auto using vertices_differ; intro v; rewrite ?in_file_under, ?Same;
    specialize (Exist (N.succ (edge_count G)) v) as New; try specialize (Exist f v);
    intuition (congruence || lia).
Qed.

Lemma incidence_consistent H : well_formed H -> consistent (incidence_of (edges H)).
Proof.
  intros [_ Fits]. induction (edges H) as [|e es IH] using rev_ind.
  - split; unfold ends, edges_at; simpl; intros *; rewrite !get_none; easy || constructor.
  - apply Forall_app in Fits as [Fits Last%Forall_inv]. rewrite incidence_snoc.
    apply add_edge_consistent; [apply Last|auto].
Qed.

Lemma edge_has_number es e : In e es -> exists n,
  n <= edge_count (incidence_of es) /\ ends (incidence_of es) n = vertices_of e.
Proof.
  induction es as [|f es IH] using rev_ind; [easy|]. rewrite incidence_snoc. unfold ends in *.
  cbn [add_edge by_edge edge_count]. intros [(n & Le & E)%IH|[<-|[]]]%in_app_iff.
  - exists n. rewrite get_put. destruct (N.eqb_spec (N.succ (edge_count (incidence_of es))) n);
      split; easy || lia.
  - exists (N.succ (edge_count (incidence_of es))). now rewrite get_put, N.eqb_refl.
Qed.

Lemma finite_choice (R : N -> N -> Prop) l :
  (forall a, In a l -> exists n, R a n) -> exists f, forall a, In a l -> R a (f a).
Proof.
  induction l as [|b l IH]; intro Each; [now exists id|].
  destruct (Each b) as [n Rn], IH as [f Rf]; auto using in_eq, in_cons.
  exists (fun a => if a =? b then n else f a). intros a I.
  destruct (N.eqb_spec a b) as [->|]; [easy|]. destruct I; [congruence|auto].
Qed.

Lemma matching_picks H : has_perfect_matching H ->
  exists pick, picks H (incidence_of (edges H)) pick.
Proof.
  intros (M & Edges & _ & Db & Covers). rewrite Forall_forall in Edges.
  destruct (finite_choice (fun a n => exists e, In e M /\ a_of e = a /\
      forall v, In v (ends (incidence_of (edges H)) n) <-> In v (vertices_of e)) (up_to (num_a H)))
    as [pick Pick].
  - intros a (e & Ea & I)%in_up_to%Covers%in_map_iff.
    destruct (Edges e I) as (f & (n & _ & E)%edge_has_number & Ef & P).
    exists n, e. do 2 (split; [easy|]). intro v. rewrite E, !in_vertices_of, Ef.
    now setoid_rewrite P.
  - setoid_rewrite in_up_to in Pick. exists pick. split.
    + intros a (e & _ & <- & Ends)%Pick. apply Ends. now left.
    + intros a a' v (e & I & <- & Ends)%Pick (e' & I' & <- & Ends')%Pick.
      rewrite Ends, Ends', !in_vertices_of. intros [|(b & E & B)] [|(b' & E' & B')]; try lia.
      replace b' with b in B' by lia. f_equal. eauto using NoDup_flat_map_inj.
Qed.

Section Chosen.
Variables (H : hypergraph) (G : incidence) (pick : N -> N).

Definition chosen (e : N) : bool := existsb (fun a => pick a =? e) (up_to (num_a H)).

(** The matching has an edge at v. *)
Definition covered (v : N) : Prop := exists e, chosen e = true /\ In v (ends G e).

Lemma chosen_true e : chosen e = true <-> exists a, in_A H a /\ pick a = e.
Proof.
  unfold chosen. rewrite existsb_exists. setoid_rewrite in_up_to. now setoid_rewrite N.eqb_eq.
Qed.

Lemma pick_chosen a : in_A H a -> chosen (pick a) = true.
Proof. intro. apply chosen_true. eauto. Qed.

Hypothesis Picks : picks H G pick.

Lemma chosen_apart e f v :
  chosen e = true -> chosen f = true -> In v (ends G e) -> In v (ends G f) -> e = f.
Proof.
  intros (a & A & <-)%chosen_true (a' & A' & <-)%chosen_true I I'. f_equal.
  now apply (picks_apart _ _ _ Picks a a' v).
Qed.

Lemma a_covered a : in_A H a -> covered (side_a a).
Proof. intro A. exists (pick a). split; [now apply pick_chosen|now apply Picks]. Qed.
End Chosen.
