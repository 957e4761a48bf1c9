(** The canonical order, which settles each choice that Algorithm.v leaves open.
    Definitions only. *)

From Coq Require Import List NArith QArith Permutation Sorted.
From Hypermatch Require Import Definitions Algorithm.
Import ListNotations.
Local Open Scope N_scope.

Section Canonical.
Variables (H : hypergraph) (eps : Q).

(** Edges are ordered by their A vertex, and then by their number. *)
Definition no_later (e f : N) : Prop := a_at H e < a_at H f \/ a_at H e = a_at H f /\ e <= f.

(** A build from (X, Y) adds the first addable edge each time. *)
Fixpoint lowest_first (s : state) (below : list layer) (X Y es : list N) : Prop :=
  match es with
  | [] => True
  | e :: es => (forall f, addable H eps (root s) below X Y f -> no_later e f) /\
               lowest_first s below (X ++ [e]) (Y ++ blockers H (matching s) e) es
  end.

Definition canonical_step (s : state) (x : step) : Prop :=
  match x, layers s with
  | Root a, _ => forall a', in_A H a' -> ~ In a' (A_of H (matching s)) -> a <= a'
  | Build es, Ls => lowest_first s Ls [] [] es
  | (Extend es | Drop es), L :: below => lowest_first s below (X_of L) (Y_of L) es
  | Collapse es, L :: _ =>
      StronglySorted N.lt (A_of H es) /\
      forall e f, In e es -> In f (filter (immediately_addable H (matching s)) (X_of L)) ->
                  a_at H e = a_at H f -> e <= f
  | _, _ => True
  end.

Inductive canonical_from : state -> list step -> state -> Prop :=
| canonical_nil s : canonical_from s [] s
| canonical_cons s x s' xs s'' :
    next H eps s x s' -> canonical_step s x -> canonical_from s' xs s'' ->
    canonical_from s (x :: xs) s''.

Definition canonical_run (trace : list step) (s : state) : Prop :=
  canonical_from initial trace s /\ finished H s.

End Canonical.

(** * The order of an answer: edges by their A vertex, and S and T ascending without repeats *)

Definition sorts_set (sorted l : list N) : Prop :=
  StronglySorted N.lt sorted /\ forall n, In n sorted <-> In n l.

Definition sorts_answer (sorted x : answer) : Prop :=
  match sorted, x with
  | Matching M', Matching M => StronglySorted N.lt (map a_of M') /\ Permutation M' M
  | Violation S' T', Violation S_ T => sorts_set S' S_ /\ sorts_set T' T
  | _, _ => False
  end.
