(** The two kinds of augmentation in the counter's run.

    A root that has a free edge and few disjoint edges takes the free one at once. A root whose
    only layer has one edge takes three steps for each swap that clears it. *)

From Coq Require Import List NArith QArith Lia Lqa Permutation.
From Hypermatch Require Import Definitions Algorithm Invariants.
From Hypermatch.algorithm Require Import Lists Parameters Trees BuildLayer Preservation.
From Hypermatch.counter Require Import Clearing.
Import ListNotations.

(** Some run ends between two augmentations, with the matching Es. *)
Definition attains (H : hypergraph) (eps : Q) (Es : list edge) : Prop :=
  exists M a0, reachable H eps (State M a0 [] Idle) /\ represents H M Es.

Section Roots.
Context {H : hypergraph} {eps : Q} {ok : admissible H eps}.
Hypothesis few_vertices : delta H eps * inject_Z (Z.of_N (num_a H)) < 1.

Lemma attains_nothing : attains H eps [].
Proof. exists [], 0%N. split; [exists []|]; constructor. Qed.

Lemma root_unmatched {M Es a} : represents H M Es -> ~ In a (map a_of Es) -> ~ In a (A_of H M).
Proof. unfold represents. intros <-. now rewrite map_map. Qed.

Lemma root_step {M Es g} a0 : represents H M Es -> In g (edges H) -> ~ In (a_of g) (map a_of Es) ->
  next H eps (State M a0 [] Idle) (Root (a_of g)) (State M (a_of g) [] Running).
Proof.
  intros Same (x & E & <-)%edge_has_number New.
  apply next_root; [now apply numbered_edge_fits|exact (root_unmatched Same New)].
Qed.

Lemma root_starts M a : iteration_start H eps (State M a [] Running).
Proof. split; [now left|easy]. Qed.

Lemma first_layer_length {M a X Y T} :
  fits H eps M a X Y [] -> shuts_out H T [a] -> (length X <= length T)%nat.
Proof.
  intros [Layer Parents _ _] Shut. apply (injection_on (fun x b => In b (bs_at H x))).
  - apply Layer.
  - intros x Hx. destruct (Shut (edge_at H x)) as (b & ? & ?); [| |now exists b].
    + now apply edge_at_In, (X_outside_M _ _ _ _ Layer).
    + now apply Parents, in_A_of.
  - intros x x' b ? ? _ ? ?. apply (X_disjoint_in_B _ _ _ _ Layer); [easy..|now exists b].
Qed.

(** At most three edges enter the layer, so one free edge makes it collapsible. *)
Lemma easy_root Es g T : attains H eps Es ->
  In g (edges H) -> ~ In (a_of g) (map a_of Es) -> blocked_by g Es [] ->
  shuts_out H T [a_of g] -> (length T <= 3)%nat -> attains H eps (Es ++ [g]).
Proof.
  intros (M & a0 & Reached & Same) Edge New Free Shut Three.
  pose proof (root_step a0 Same Edge New) as Start.
  apply edge_has_number in Edge as (x & E & <-). apply (unblocked Same) in Free.
  fold (a_at H x) in *. set (a := a_at H x) in *.
  assert (T0 : tree H eps M a []).
  { now apply (invariant_tree (next_invariant Start (reachable_invariant Reached))). }
  assert (Addable : addable H eps a [] [] [] x).
  { split; [easy|]. split; [now left|]. split; [apply U_positive|easy]. }
  destruct (build_exists T0 (add_fits T0 _ _ _ (empty_fits T0) Addable)) as [es Built].
  apply (build_add _ _ _ _ _ _ _ _ _ Addable) in Built.
  pose proof (build_fits T0 Built (empty_fits T0)) as Fits. cbn [app] in Fits.
  exists (x :: unswapped H [x] M), a. split.
  - destruct Reached as [trace Run]. eexists.
    eapply (run_append Run), (run_cons _ _ _ _ _ _ _ Start).
    eapply run_cons; [exact (next_build _ _ _ _ _ _ _ (root_starts M a) Built)|].
    eapply run_cons, run_nil. apply (next_collapse H eps M a _ [] _ [x]).
    + now apply never_stops.
    + unfold collapsible. cbn [commit X_of empty_layer app filter]. rewrite Free.
      set (free := x :: filter _ es). pose proof (first_layer_length Fits Shut).
      assert (Few : (len (x :: es) <= 3)%Z) by lia.
      assert (One : (1 <= len free)%Z) by (cbn [free length]; lia).
      to_Q Few. to_Q One. pose proof mu_range. nra.
    + split; [|split].
      * intros y [<-|[]]. apply filter_In. split; [now left|easy].
      * now repeat constructor.
      * intros ? (y & <- & [? _]%filter_In)%in_map_iff. now apply (fits_parents Fits), in_A_of.
  - rewrite unswapped_absent by exact (root_unmatched Same New).
    apply Permutation_cons_app. now rewrite app_nil_r.
Qed.

Lemma slow_root Es g n Es' : attains H eps Es ->
  builds_alone H [] [a_of g] g -> ~ In (a_of g) (map a_of Es) -> clears H [] g Es n Es' ->
  exists trace s, run H eps initial trace s /\ (3 * n <= length trace)%nat.
Proof.
  intros (M & a0 & [before Run] & Same) Alone New Clears.
  pose proof (root_step a0 Same (alone_edge _ _ _ _ Alone) New) as Start.
  destruct (lone_build M (a_of g) [] [] g) as (x & Number & Built); [easy..|].
  apply (next_build _ _ _ _ _ _ _ (root_starts _ _)) in Built.
  assert (Inv : invariant H eps (State M (a_of g) [] Running)).
  { apply (next_invariant Start), reachable_invariant. now exists before. }
  edestruct (clears_run few_vertices Clears) as (trace & M' & Rest & Length & _);
    [exact (next_invariant Built Inv)| |easy|easy|easy|easy|apply Alone|].
  - apply never_stops; [easy|now apply (invariant_tree Inv)|easy].
  - eexists (before ++ Root (a_of g) :: Build [x] :: trace), _.
    split; [eauto using run_append, run_cons|]. rewrite app_length. cbn [length]. lia.
Qed.

End Roots.
