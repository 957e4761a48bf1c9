(** What the paper says of the algorithm's states (sections 2, 4 and 5). Definitions only:
    AlgorithmTheorems.v says when each of them holds. *)

From Coq Require Import List NArith QArith Qround.
From Hypermatch Require Import Definitions Algorithm.
Import ListNotations.

Definition disjoint (s t : list N) : Prop := forall x, In x s -> In x t -> False.

(** [P L below] holds for each layer L and the layers below it. *)
Fixpoint every_layer (P : layer -> list layer -> Prop) (Ls : list layer) : Prop :=
  match Ls with [] => True | L :: below => P L below /\ every_layer P below end.

Section Invariants.
Variables (H : hypergraph) (eps : Q).

(** * Matchings, layers and trees *)

(** The edges e and f have a vertex of B in common. *)
Definition intersect (e f : N) : Prop := exists b, In b (bs_at H e) /\ In b (bs_at H f).

Record partial_matching (M : list N) : Prop := {
  M_is_set : NoDup M;
  M_in_E : forall e, In e M -> in_E H e;
  M_disjoint_in_A : forall e f, In e M -> In f M -> a_at H e = a_at H f -> e = f;
  M_disjoint_in_B : forall e f, In e M -> In f M -> intersect e f -> e = f }.

(** Definition 2.3. Neither list has repeats, so their lengths are |X| and |Y|. *)
Record is_layer (M X Y : list N) : Prop := {
  X_is_set : NoDup X;
  Y_is_set : NoDup Y;
  X_outside_M : forall e, In e X -> in_E H e /\ ~ In e M;
  X_disjoint_in_B : forall e e', In e X -> In e' X -> intersect e e' -> e = e';
  Y_is_blockers : forall f, In f Y <-> In f M /\ exists e, In e X /\ intersect e f;
  Y_meets_one : forall f, In f Y -> exists! e, In e X /\ intersect e f }.

(** Definition 2.4. *)
Definition alternating_tree (M : list N) (a0 : N) (Ls : list layer) : Prop :=
  in_A H a0 /\ ~ In a0 (A_of H M) /\
  every_layer (fun L below =>
    is_layer M (X_of L) (Y_of L) /\
    incl (A_of H (X_of L)) (parents H a0 below) /\
    disjoint (layer_B H L) (tree_B H below)) Ls.

(** A vertex has at most U edges in X_{<=l}, and degree at most U + 1 in the tree. *)
Definition degree_bound (Ls : list layer) : Prop :=
  forall a, (degree H (flat_map X_of Ls) a <= U H eps)%Z /\
            (degree H (flat_map X_of Ls ++ flat_map Y_of Ls) a <= U H eps + 1)%Z.

(** The step x from s is a collapse of L_1. *)
Definition matches_root (s : state) (x : step) : bool :=
  match x, layers s with Collapse _, [_] => true | _, _ => false end.

(** * What holds of a layer when an iteration starts *)

(** Proposition 4.1 and its corollary. *)
Definition not_collapsible (M : list N) (L : layer) : Prop :=
  ~ collapsible H eps M L /\ (1 - mu H eps) * size (X_of L) <= size (Y_of L).

(** Proposition 4.2 as printed: a superposed build made now, with the layers above ignored, has
    |X'| < (1 + mu) |X|. The paper means the build that its fixed order picks. This asks only for
    some build, so that CounterexampleTheorems.v refutes it for whichever is picked. *)
Definition small_build_now (M : list N) (a0 : N) (L : layer) (below : list layer) : Prop :=
  exists es, build_layer H eps M a0 below (X_of L) (Y_of L) es /\
             size (X_of L ++ es) < (1 + mu H eps) * size (X_of L).

(** Proposition 4.2, repaired. This speaks of the remembered build instead: it is small, and it
    left no edge addable. *)
Definition nothing_addable (a0 : N) (L : layer) (below : list layer) : Prop :=
  forall e, in_E H e -> In (a_at H e) (parents H a0 below) ->
    (degree H (X_of L ++ dropped_X L) (a_at H e) < U H eps)%Z ->
    exists b, In b (bs_at H e) /\ In b (tree_B H (L :: below) ++ dropped_B H L).

Definition remembers_small_build (a0 : N) (L : layer) (below : list layer) : Prop :=
  size (dropped_X L) < mu H eps * size (X_of L) /\ nothing_addable a0 L below.

(** Theorem 4.3: |X_{i+1}| > delta |Y_{<=i}|. *)
Definition large (a0 : N) (L : layer) (below : list layer) : Prop :=
  delta H eps * size (tree_A H a0 below) < size (X_of L).

(** Lemma 4.7: (1 + (1 - mu) delta)^l <= |A|. *)
Definition depth_bound (l : nat) : Prop :=
  (1 + (1 - mu H eps) * delta H eps) ^ Z.of_nat l <= inject_Z (Z.of_N (num_a H)).

(** * Signature vectors (section 5) *)

Definition base : Q := / (1 - mu H eps ^ 3).

(** k is the floor of the logarithm of x: the greatest k with base^k <= x. *)
Definition floor_log (x : Q) (k : Z) : Prop :=
  base ^ k <= x /\ forall j, base ^ j <= x -> (j <= k)%Z.

(** (5r^2 / eps)^i / (1 - mu)^j. *)
Definition weight (i j : Z) : Q := (/ delta H eps) ^ i / (1 - mu H eps) ^ j.

(** The coordinates for the layers L_i, L_{i+1}, ..., listed from the bottom up. *)
Inductive coordinates : Z -> list layer -> list Z -> Prop :=
| coordinates_nil i : coordinates i [] []
| coordinates_cons i L above x y v :
    floor_log (weight i (i - 1) * size (X_of L)) x ->
    floor_log (weight i i * size (Y_of L)) y ->
    coordinates (i + 1) above v ->
    coordinates i (L :: above) (- x :: y :: v)%Z.

(** v is the signature vector of s, without its last coordinate, infinity. *)
Definition signature (s : state) (v : list Z) : Prop := coordinates 1 (rev (layers s)) v.

(** v is the signature vector at the start of some iteration of some run. *)
Definition occurring_signature (v : list Z) : Prop :=
  exists s, reachable H eps s /\ iteration_start H eps s /\ signature s v.

End Invariants.

(** The lexicographic order, where the end of a list stands for infinity. *)
Inductive lex_less : list Z -> list Z -> Prop :=
| lex_infinity x v : lex_less (x :: v) []
| lex_head x y v w : (x < y)%Z -> lex_less (x :: v) (y :: w)
| lex_tail x v w : lex_less v w -> lex_less (x :: v) (x :: w).

(** The steps of one augmentation have no [Root] among them. *)
Definition same_augmentation (trace : list step) : Prop := forall a, ~ In (Root a) trace.

(** * The polynomial bound *)

(** 13 d ceil(log_2 d), where d = ceil(5 r^2 / eps) + 1. The paper names no exponent. *)
Definition exponent (r : N) (eps : Q) : N :=
  let d := (Qceiling (5 * inject_Z (Z.of_N r * Z.of_N r) / eps) + 1)%Z in
  Z.to_N (13 * d * Z.log2_up d).

Definition edges_listed (x : step) : list N :=
  match x with Build es | Collapse es | Extend es | Drop es => es | Root _ | Stop => [] end.

(** One for each step, and one for each edge that a step lists. *)
Definition total_length (trace : list step) : nat :=
  length trace + length (flat_map edges_listed trace).
