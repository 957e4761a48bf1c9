(** Proposition 4.2 is false as printed, even for a 3-uniform hypergraph that meets the condition.

    Its proof overlooks that a collapse high in the tree changes M, and with it the blockers that
    a superposed build on a lower layer would meet. Below, with mu = 9/1000, L_7 has 128 edges. A
    superposed build on it finds two edges addable, but the blocker of the first shuts out the
    second, and 1 < 128 mu, so it is dropped. Then a collapse of L_9 swaps that blocker away while
    L_8 stays. Now every superposed build on L_7 would add both, and 2 >= 128 mu. *)

From Coq Require Import Bool List NArith QArith Lia Lqa.
From Hypermatch Require Import Definitions.
From Hypermatch.checker Require Import WellFormed Replay ReplayParts ReplayRuns.
From Hypermatch Require Import Algorithm Invariants.
From Hypermatch.algorithm Require Import Lists.
Import ListNotations.

(** * The claim, with all that the paper assumes of its input *)

Definition uniform (H : hypergraph) : Prop :=
  forall e, In e (edges H) -> (N.of_nat (length (bs_of e)) + 1 = rank H)%N.

Definition proposition_4_2_as_printed : Prop :=
  forall H eps s, admissible H eps -> eps < 1 -> uniform H -> condition H eps ->
    reachable H eps s -> iteration_start H eps s ->
    every_layer (small_build_now H eps (matching s) (root s)) (layers s).

(** * The instance and the run *)

Section Instance.
Local Open Scope N_scope.

Definition from_to (first last : N) : list N :=
  N.peano_rect _ [] (fun k rest => last - k :: rest) (last + 1 - first).
Definition edge_on (a b b' : N) : edge := {| a_of := a; bs_of := [b; b'] |}.

(** Each vertex has four edges of its own. They are all disjoint, which gives the condition. *)
Definition own_edges (a : N) : list edge :=
  map (fun j => edge_on a (2 * (5 * a + j)) (2 * (5 * a + j) + 1)) [0; 1; 2; 3].

(** The vertices up to 1023 form a binary tree with root 1. A child's decoy, the edge that it
    takes first, meets two own edges of its parent: it blocks one and shuts out the other. *)
Definition tree_decoy (a : N) : edge :=
  let b := 10 * (a / 2) + 4 * (a mod 2) in edge_on a b (b + 2).

Definition stale : hypergraph :=
  {| num_a := 1027; num_b := 10277; rank := 3;
     edges :=
       map tree_decoy (from_to 2 1023) ++
       (* Second blockers for the two edges that 127 has in L_7, and that 128 has in L_8. *)
       [edge_on 1024 1271 1278; edge_on 1025 1275 1279] ++
       [edge_on 1026 1281 1288; edge_on 1027 1285 1289] ++
       flat_map own_edges (from_to 1 1027) ++
       (* Edges 5135 and 5136 wait for 1024 and 1025 to swap. The decoy of 1026 blocks both. *)
       [edge_on 127 1278 1281; edge_on 127 1279 1288] |}.

(** The numbers of those edges. *)
Definition decoy (a : N) : N := a - 1.
Definition own (a j : N) : N := 1023 + 4 * a + j.
Definition all_own (a : N) : list N := map (own a) [0; 1; 2; 3].
Definition tree_layer (i : N) : list N :=
  flat_map (fun a => [own a 0; own a 2]) (from_to (2 ^ (i - 1)) (2 ^ i - 1)).

Definition take_decoy (a : N) : list step :=
  [Root a; Build (decoy a :: all_own a ++ if a =? 127 then [5135; 5136] else []);
   Collapse [decoy a]].

(** Vertex 1 is the last root. Each build and collapse takes the lowest vertex and edge first. *)
Definition stale_trace : list step :=
  flat_map take_decoy (from_to 2 1027) ++
  Root 1 :: map (fun i => Build (tree_layer i)) (from_to 1 7) ++
  [Build (tree_layer 8 ++ all_own 1024 ++ all_own 1025); Collapse [own 1024 0; own 1025 0];
   Drop [5135];
   Build (tree_layer 8);
   Build (tree_layer 9 ++ all_own 1026 ++ all_own 1027); Collapse [own 1026 0; own 1027 0];
   Drop []].

End Instance.

(** * The instance meets the condition *)

Lemma in_from_to first last x : (first <= x <= last)%N -> In x (from_to first last).
Proof.
  intros Range. unfold from_to. assert (Count : (last - x < last + 1 - first)%N) by lia.
  induction (last + 1 - first)%N as [|k IH] using N.peano_ind; [lia|].
  rewrite N.peano_rect_succ. destruct (N.eq_dec (last - x) k); [left|right; apply IH]; lia.
Qed.

(** T has a vertex b of each of the 4 |S| own edges of S, and b / 2 says of which. *)
Lemma own_edges_give_condition H eps : rank H = 3%N -> 0 <= eps <= 1 ->
  (forall a, in_A H a -> incl (own_edges a) (edges H)) -> condition H eps.
Proof.
  intros Rank Eps Own S T In_A [_ Hits]. rewrite Forall_forall in In_A.
  assert (Many : (4 * card S <= card T)%Z).
  { unfold card. rewrite <- (map_length N.div2 (nodup _ T)).
    set (halves := fun a => map (N.add (5 * a)) [0; 1; 2; 3]%N).
    replace (4 * len (nodup N.eq_dec S))%Z with (len (flat_map halves (nodup N.eq_dec S)))
      by (induction (nodup N.eq_dec S); cbn [flat_map halves map app length]; lia).
    apply inj_le, NoDup_incl_length.
    - apply NoDup_flat_map_on; [apply NoDup_nodup| |]; cbn [halves map In].
      + intros a _. repeat constructor; cbn [In]; lia.
      + intros a a' half _ _. lia.
    - intros half (a & In_S%nodup_In & (j & <- & J)%in_map_iff)%in_flat_map.
      destruct (Hits (edge_on a (2 * (5 * a + j)) (2 * (5 * a + j) + 1))) as (b & On_edge & In_T).
      { split; [|exact In_S]. apply (Own a (In_A a In_S)), in_map_iff. now exists j. }
      apply in_map_iff. exists b. rewrite nodup_In. split; [|exact In_T].
      destruct On_edge as [<-|[<-|[]]]; now destruct (5 * a + j)%N. }
  assert (Natural : (0 <= card S)%Z) by apply Nat2Z.is_nonneg. to_Q Many. to_Q Natural.
  unfold bound, Z.sub. rewrite Rank, (inject_Z_plus (card S)).
  change ((3 + eps) * (inject_Z (card S) + - (1)) < inject_Z (card T)). nra.
Qed.

Theorem stale_meets_condition : condition stale (9 # 10).
Proof.
  apply own_edges_give_condition; [reflexivity|easy|]. intros a In_A e Own.
  do 3 (apply in_or_app; right). apply in_or_app. left.
  apply in_flat_map. exists a. split; [apply in_from_to, In_A|exact Own].
Qed.

(** * The verified trace checker follows the run *)

Section Check.
Variable c : context.

(** Two new edges would grow l by a factor 1 + mu, and no whole build on l has fewer. *)
Definition must_grow (k : machine) (l : level) (below : list level) : bool :=
  let candidates := flat_map (edges_for c) (parents_on c (root_at k) below) in
  Qle_bool (the_mu c * q_size (level_X l)) 2 &&
  forallb (fun es => if build_fault c (index k) (root_at k) below l es then true else false)
          ([] :: map (fun e => [e]) candidates).

(** The trace is a run to the start of an iteration, where the layer under the top must grow. *)
Fixpoint ends_stale (k : machine) (trace : list step) : bool :=
  match trace with
  | x :: trace => if fault_in c k x then false else ends_stale (after c k x) trace
  | [] => match due_at c k, levels k with
          | DueBuild, _ :: l :: below => must_grow k l below
          | _, _ => false
          end
  end.

Variables (H : hypergraph) (eps : Q).
Hypothesis D : describes c H eps.

Lemma must_grow_sound k l ls M L Ls :
  holds_matching H (index k) M -> holds_tree c (l :: ls) (L :: Ls) -> must_grow k l ls = true ->
  ~ small_build_now H eps M (root_at k) L Ls.
Proof.
  intros Matching Tree [Two%Qle_bool_iff Faults]%andb_true_iff (es & Builds & Small).
  rewrite forallb_forall in Faults. specialize (Faults es).
  rewrite (proj2 (build_fault_None c H eps D _ _ _ _ _ _ _ _ Matching Tree) Builds) in Faults.
  rewrite q_size_is, (top_X _ _ _ _ _ Tree), (mu_is _ _ _ D) in Two. rewrite size_app in Small.
  destruct es as [|e [|e' es]].
  - discriminate Faults. now left.
  - discriminate Faults. right. apply (in_map (fun e => [e])), in_flat_map. exists (a_at H e).
    inversion_clear Builds as [|? ? ? ? (Edge & Parent & _) _].
    split; [|now apply (in_edges_for c H eps D)].
    apply (parents_on_is c H eps D ls Ls); [now inversion Tree|exact Parent].
  - assert (Long : (2 <= len (e :: e' :: es))%Z) by (cbn [length]; lia). to_Q Long. lra.
Qed.

Lemma ends_stale_sound trace : forall k s, simulates c H k s -> ends_stale k trace = true ->
  exists s', run H eps s trace s' /\ iteration_start H eps s' /\
    ~ every_layer (small_build_now H eps (matching s') (root s')) (layers s').
Proof.
  induction trace as [|x trace IH]; intros k s Sim; cbn [ends_stale].
  - destruct (due_at c k) eqn:Due; try discriminate. apply (due_at_is c H eps D k s _ Sim) in Due.
    intros Grows. exists s. split; [constructor|split; [exact Due|]]. clear Due.
    destruct Sim as [m M a0 ls Ls p Matching [|ls' Ls' top Y Tree _]]; [discriminate|].
    destruct ls' as [|l ls'], Ls' as [|L Ls']; try easy. intros (_ & Small & _).
    exact (must_grow_sound (Machine m a0 _ p) _ _ _ _ _ Matching Tree Grows Small).
  - destruct (fault_in c k x) eqn:Fault; [discriminate|].
    destruct (step_sound c H eps D k s x Sim Fault) as [s1 Step].
    intros (s' & Run & Stale)%(IH _ s1 (after_simulates c H eps D k s x s1 Sim Step)).
    exists s'. eauto using run_cons.
Qed.

End Check.

Theorem stale_run : exists s,
  run stale (9 # 10) initial stale_trace s /\ iteration_start stale (9 # 10) s /\
  ~ every_layer (small_build_now stale (9 # 10) (matching s) (root s)) (layers s).
Proof.
  apply (ends_stale_sound _ _ _ (context_of_describes _ _) _ _ _ (start_simulates _ _)).
  vm_compute. reflexivity.
Qed.

Theorem stale_well_formed : well_formed stale.
Proof. apply is_well_formed_true. vm_compute. reflexivity. Qed.

Theorem stale_uniform : uniform stale.
Proof.
  intros e In_E. apply N.eqb_eq. revert e In_E. apply forallb_forall. vm_compute. reflexivity.
Qed.

Theorem proposition_4_2_is_false_as_printed : ~ proposition_4_2_as_printed.
Proof.
  intros Printed. destruct stale_run as (s & Run & Start & Fails). apply Fails, Printed.
  - split; [exact stale_well_formed|clear; lra].
  - reflexivity.
  - exact stale_uniform.
  - exact stale_meets_condition.
  - exists stale_trace. exact Run.
  - exact Start.
Qed.
