(** The algorithm of section 3 of the paper, as a relation whose steps are the lines of a
    trace. It leaves open every choice that the paper does: the order of the roots, of the
    edges in a build, and which edge a vertex takes in a collapse. Definitions only. *)

From Coq Require Import Bool List NArith QArith Qround.
From Hypermatch Require Import Definitions.
Import ListNotations.

(** * Steps and states. An edge is its number in [edges H], counted from 1. *)

Inductive step :=
| Root (a : N)
| Build (es : list N)
| Collapse (es : list N)
| Extend (es : list N)
| Drop (es : list N)
| Stop.

(** A layer (X, Y). It remembers the edges of its last dropped superposed build and their
    blockers as they were then. Only the certificate reads those. *)
Record layer := { X_of : list N; Y_of : list N; dropped_X : list N; dropped_Y : list N }.

Inductive phase :=
| Idle       (* between augmentations *)
| Running    (* after [Root], [Extend] or [Drop] *)
| Built      (* after [Build] *)
| Collapsed  (* after [Collapse]: a superposed build is due *)
| Stopped.

(** [layers] is L_l, ..., L_1, with the top layer first. L_0 is the root. *)
Record state := State { matching : list N; root : N; layers : list layer; phase_of : phase }.

Definition initial : state := State [] 0 [] Idle.

Definition member (x : N) (s : list N) : bool := existsb (N.eqb x) s.
Definition size {T} (s : list T) : Q := inject_Z (Z.of_nat (length s)).

Section Algorithm.
Variables (H : hypergraph) (eps : Q).

(** * Parameters *)

Definition r_squared : Q := inject_Z (Z.of_N (rank H) * Z.of_N (rank H)).
Definition mu : Q := eps * eps / (10 * r_squared).
Definition delta : Q := eps / (5 * r_squared).
Definition U : Z := Qceiling (/ mu).

(** * Edges *)

Definition in_E (e : N) : Prop := (1 <= e <= N.of_nat (length (edges H)))%N.
Definition edge_at (e : N) : edge :=
  nth (N.to_nat (N.pred e)) (edges H) {| a_of := 0; bs_of := [] |}.

(** The vertices of one edge, and the paper's A(F) and B(F). *)
Definition a_at (e : N) : N := a_of (edge_at e).
Definition bs_at (e : N) : list N := bs_of (edge_at e).
Definition A_of (F : list N) : list N := map a_at F.
Definition B_of (F : list N) : list N := flat_map bs_at F.

(** How many edges of F are edges for a. *)
Definition degree (F : list N) (a : N) : Z := Z.of_nat (count_occ N.eq_dec (A_of F) a).

(** Definition 2.2. *)
Definition meets (e f : N) : bool := existsb (fun b => member b (bs_at f)) (bs_at e).
Definition blockers (M : list N) (e : N) : list N := filter (meets e) M.
Definition immediately_addable (M : list N) (e : N) : bool := negb (existsb (meets e) M).

(** * The tree, for layers [Ls] = L_i, ..., L_1 *)

(** A(Y_i): the vertices whose edges may enter layer i + 1. *)
Definition parents (a0 : N) (Ls : list layer) : list N :=
  match Ls with [] => [a0] | L :: _ => A_of (Y_of L) end.

(** A(Y_{<=i}) with the root. Its size is |Y_{<=i}|, where Y_0 counts as 1. *)
Definition tree_A (a0 : N) (Ls : list layer) : list N := a0 :: A_of (flat_map Y_of Ls).

(** B(X_{<=i} + Y_{<=i}). *)
Definition layer_B (L : layer) : list N := B_of (X_of L ++ Y_of L).
Definition tree_B (Ls : list layer) : list N := flat_map layer_B Ls.

(** * BuildLayer (section 3.1), for a layer (X, Y) that stands on the layers [below] *)

Definition addable (a0 : N) (below : list layer) (X Y : list N) (e : N) : Prop :=
  in_E e /\ In (a_at e) (parents a0 below) /\ (degree X (a_at e) < U)%Z /\
  forall b, In b (bs_at e) -> ~ In b (B_of (X ++ Y) ++ tree_B below).

(** From (X, Y), BuildLayer can add the listed edges in that order, and then no more. *)
Inductive build_layer (M : list N) (a0 : N) (below : list layer)
  : list N -> list N -> list N -> Prop :=
| build_done X Y :
    (forall e, ~ addable a0 below X Y e) ->
    build_layer M a0 below X Y []
| build_add X Y e es :
    addable a0 below X Y e ->
    build_layer M a0 below (X ++ [e]) (Y ++ blockers M e) es ->
    build_layer M a0 below X Y (e :: es).

Definition empty_layer : layer := {| X_of := []; Y_of := []; dropped_X := []; dropped_Y := [] |}.

(** L after a build that added [es] is committed, and after it is dropped. *)
Definition commit (M : list N) (L : layer) (es : list N) : layer :=
  {| X_of := X_of L ++ es; Y_of := Y_of L ++ flat_map (blockers M) es;
     dropped_X := []; dropped_Y := [] |}.
Definition remember (M : list N) (L : layer) (es : list N) : layer :=
  {| X_of := X_of L; Y_of := Y_of L; dropped_X := es; dropped_Y := flat_map (blockers M) es |}.

(** * The three tests *)

(** The first lazy rule: collapse only if more than mu |X| edges are immediately addable. *)
Definition collapsible (M : list N) (L : layer) : Prop :=
  mu * size (X_of L) < size (filter (immediately_addable M) (X_of L)).

(** The second lazy rule: commit a superposed build only if |X'| >= (1 + mu) |X|. *)
Definition worth_committing (L : layer) (es : list N) : Prop :=
  (1 + mu) * size (X_of L) <= size (X_of L ++ es).

(** The stop rule: |X_{l+1}| <= delta |Y_{<=l}| for the layer just built. *)
Definition too_small (a0 : N) (Ls : list layer) : Prop :=
  match Ls with [] => False | L :: below => size (X_of L) <= delta * size (tree_A a0 below) end.

(** The algorithm is about to test whether its top layer is collapsible. *)
Definition at_collapse_test (s : state) : Prop :=
  phase_of s = Running \/ phase_of s = Built /\ ~ too_small (root s) (layers s).

(** It is not, so an iteration of the main loop starts. *)
Definition iteration_start (s : state) : Prop :=
  at_collapse_test s /\
  match layers s with [] => True | L :: _ => ~ collapsible (matching s) L end.

(** * Collapse (section 3.2) *)

(** [es] has one immediately addable edge of L for each A vertex that has any. *)
Definition collapse_choice (M : list N) (L : layer) (es : list N) : Prop :=
  let free := filter (immediately_addable M) (X_of L) in
  incl es free /\ NoDup (A_of es) /\ incl (A_of free) (A_of es).

(** F without the edges that [es] replaces. *)
Definition unswapped (es F : list N) : list N :=
  filter (fun f => negb (member (a_at f) (A_of es))) F.

(** The state after a layer on top of [below] is collapsed. Collapsing L_1 matches the root. *)
Definition after_collapse (M : list N) (a0 : N) (below : list layer) (es : list N) : state :=
  let M' := es ++ unswapped es M in
  match below with
  | [] => State M' a0 [] Idle
  | L :: Ls =>
      let L' := {| X_of := X_of L; Y_of := unswapped es (Y_of L);
                   dropped_X := dropped_X L; dropped_Y := dropped_Y L |} in
      State M' a0 (L' :: Ls) Collapsed
  end.

(** * The relation *)

Inductive next : state -> step -> state -> Prop :=
| next_root M a0 Ls a :
    in_A H a -> ~ In a (A_of M) ->
    next (State M a0 Ls Idle) (Root a) (State M a [] Running)
| next_build M a0 Ls p es :
    iteration_start (State M a0 Ls p) -> build_layer M a0 Ls [] [] es ->
    next (State M a0 Ls p) (Build es) (State M a0 (commit M empty_layer es :: Ls) Built)
| next_stop M a0 Ls :
    too_small a0 Ls ->
    next (State M a0 Ls Built) Stop (State M a0 Ls Stopped)
| next_collapse M a0 L Ls p es :
    at_collapse_test (State M a0 (L :: Ls) p) -> collapsible M L -> collapse_choice M L es ->
    next (State M a0 (L :: Ls) p) (Collapse es) (after_collapse M a0 Ls es)
| next_extend M a0 L Ls es :
    build_layer M a0 Ls (X_of L) (Y_of L) es -> worth_committing L es ->
    next (State M a0 (L :: Ls) Collapsed) (Extend es) (State M a0 (commit M L es :: Ls) Running)
| next_drop M a0 L Ls es :
    build_layer M a0 Ls (X_of L) (Y_of L) es -> ~ worth_committing L es ->
    next (State M a0 (L :: Ls) Collapsed) (Drop es) (State M a0 (remember M L es :: Ls) Running).

Inductive run : state -> list step -> state -> Prop :=
| run_nil s : run s [] s
| run_cons s x s' xs s'' : next s x s' -> run s' xs s'' -> run s (x :: xs) s''.

Definition reachable (s : state) : Prop := exists trace, run initial trace s.

Definition all_matched (s : state) : Prop :=
  phase_of s = Idle /\ forall a, in_A H a -> In a (A_of (matching s)).

Definition finished (s : state) : Prop := phase_of s = Stopped \/ all_matched s.

Definition whole_run (trace : list step) (s : state) : Prop := run initial trace s /\ finished s.

(** * The answer of a finished run *)

(** A(Y_{<=l}) with the root, less the vertices with U edges in X_{<=l+1}, less those with an
    edge in a remembered build. The top layer is L_{l+1}. *)
Definition certificate_S (s : state) : list N :=
  filter (fun a => (degree (flat_map X_of (layers s)) a <? U)%Z &&
                   negb (member a (A_of (flat_map dropped_X (layers s)))))
         (tree_A (root s) (tl (layers s))).

(** The B vertices of the tree, and of the remembered builds with their blockers. *)
Definition dropped_B (L : layer) : list N := B_of (dropped_X L ++ dropped_Y L).
Definition certificate_T (s : state) : list N :=
  flat_map (fun L => layer_B L ++ dropped_B L) (layers s).

Definition answer_of (s : state) : answer :=
  match phase_of s with
  | Stopped => Violation (certificate_S s) (certificate_T s)
  | _ => Matching (map edge_at (matching s))
  end.

End Algorithm.

(** * The range of eps *)

(** What the theorems assume. *)
Definition admissible (H : hypergraph) (eps : Q) : Prop := well_formed H /\ 0 < eps <= 1.

(** Asked for eps = 0, Haxell's own bound, the algorithm runs with 1 / max(|A|, 1). *)
Definition haxell_eps (H : hypergraph) : Q := / inject_Z (Z.max (Z.of_N (num_a H)) 1).
Definition running_eps (H : hypergraph) (eps : Q) : Q :=
  if Qeq_bool eps 0 then haxell_eps H else eps.
