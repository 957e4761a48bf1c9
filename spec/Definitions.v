(** What a right answer is. Definitions only: compare them with sections 1 and 2 of
    Annamalai, "Finding Perfect Matchings in Bipartite Hypergraphs". *)

From Coq Require Import List NArith QArith Permutation.
Import ListNotations.

(** * Bipartite hypergraphs (Definition 2.1) *)

(** A is 1..num_a and B is 1..num_b: the two sides are numbered separately. *)
Record edge := { a_of : N; bs_of : list N }.
Record hypergraph := { num_a : N; num_b : N; rank : N; edges : list edge }.

Definition in_A (H : hypergraph) (a : N) : Prop := (1 <= a <= num_a H)%N.
Definition in_B (H : hypergraph) (b : N) : Prop := (1 <= b <= num_b H)%N.

(** The paper's edges have exactly r - 1 vertices of B; ours have from 1 to r - 1. *)
Definition edge_fits (H : hypergraph) (e : edge) : Prop :=
  in_A H (a_of e) /\ Forall (in_B H) (bs_of e) /\ NoDup (bs_of e) /\
  (1 <= N.of_nat (length (bs_of e)) < rank H)%N.

Definition well_formed (H : hypergraph) : Prop :=
  (2 <= rank H)%N /\ Forall (edge_fits H) (edges H).

(** * Perfect matchings *)

(** The order in which an edge lists its B vertices does not matter. *)
Definition is_edge (H : hypergraph) (e : edge) : Prop :=
  exists f, In f (edges H) /\ a_of e = a_of f /\ Permutation (bs_of e) (bs_of f).

(** Edges of H, with no vertex of A or of B used twice, and every vertex of A used. *)
Definition perfect_matching (H : hypergraph) (M : list edge) : Prop :=
  Forall (is_edge H) M /\ NoDup (map a_of M) /\ NoDup (flat_map bs_of M) /\
  forall a, in_A H a -> In a (map a_of M).

Definition has_perfect_matching (H : hypergraph) : Prop := exists M, perfect_matching H M.

(** * The condition (Theorems 1.1 and 1.3) *)

(** A list stands for the set of its members, so one listed twice counts once. *)
Definition card (s : list N) : Z := Z.of_nat (length (nodup N.eq_dec s)).

Definition in_E_S (H : hypergraph) (S : list N) (e : edge) : Prop :=
  In e (edges H) /\ In (a_of e) S.

(** T is a hitting set for E_S. tau(E_S) is the least size of such a T. *)
Definition hitting_set (H : hypergraph) (S T : list N) : Prop :=
  Forall (in_B H) T /\ forall e, in_E_S H S e -> exists b, In b (bs_of e) /\ In b T.

(** (2r - 3 + eps)(|S| - 1), in the rationals: negative for the empty S. *)
Definition bound (H : hypergraph) (eps : Q) (S : list N) : Q :=
  (inject_Z (2 * Z.of_N (rank H) - 3) + eps) * inject_Z (card S - 1).

(** tau(E_S) > (2r - 3 + eps)(|S| - 1) for every subset S of A. Haxell's own has eps = 0. *)
Definition condition (H : hypergraph) (eps : Q) : Prop :=
  forall S T, Forall (in_A H) S -> hitting_set H S T -> bound H eps S < inject_Z (card T).

(** * Certificates *)

(** (S, T) refutes the condition. A perfect matching may exist all the same. *)
Definition violation (H : hypergraph) (eps : Q) (S T : list N) : Prop :=
  S <> [] /\ Forall (in_A H) S /\ hitting_set H S T /\ inject_Z (card T) <= bound H eps S.

(** Fewer than |S| vertices meet all of E_S, so S cannot be matched. *)
Definition deficiency (H : hypergraph) (S T : list N) : Prop :=
  Forall (in_A H) S /\ hitting_set H S T /\ (card T < card S)%Z.

(** * Maximum matchings in graphs *)

Definition is_graph (H : hypergraph) : Prop :=
  Forall (fun e => length (bs_of e) = 1%nat) (edges H).

(** As a perfect matching, but vertices of A may be left over. *)
Definition is_matching (H : hypergraph) (M : list edge) : Prop :=
  Forall (is_edge H) M /\ NoDup (map a_of M) /\ NoDup (flat_map bs_of M).

Definition maximum_matching (H : hypergraph) (M : list edge) : Prop :=
  is_matching H M /\ forall M', is_matching H M' -> (length M' <= length M)%nat.

(** T and the A vertices outside S meet every edge, and they are as many as the edges of M. *)
Definition matching_with_cover (H : hypergraph) (M : list edge) (S T : list N) : Prop :=
  is_matching H M /\ Forall (in_A H) S /\ hitting_set H S T /\
  (Z.of_nat (length M) = Z.of_N (num_a H) - card S + card T)%Z.

(** * Answers *)

Inductive answer :=
| Matching (M : list edge)
| Violation (S T : list N)
| NoMatchingBy (S T : list N)  (* NO-MATCHING with a certificate *)
| NoMatching                   (* NO-MATCHING alone *)
| Unknown
| MaximumBy (M : list edge) (S T : list N)  (* MAXIMUM with a cover *)
| Maximum (M : list edge).                  (* MAXIMUM with only its edges *)

(** UNKNOWN claims nothing, so it is never a right answer. *)
Definition right_answer (H : hypergraph) (eps : Q) (x : answer) : Prop :=
  match x with
  | Matching M => perfect_matching H M
  | Violation S_ T => violation H eps S_ T
  | NoMatchingBy S_ T => deficiency H S_ T
  | NoMatching => ~ has_perfect_matching H
  | Unknown => False
  | MaximumBy M S_ T => is_graph H /\ matching_with_cover H M S_ T
  | Maximum M => is_graph H /\ maximum_matching H M
  end.
