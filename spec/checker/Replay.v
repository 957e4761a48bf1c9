(** The trace checker: the relation of Algorithm.v as a function, over maps instead of lists.
    A step takes time in proportion to the layer that it touches and the edges of its parents. *)

From Coq Require Import List NArith QArith Bool.
From Hypermatch Require Import Definitions Algorithm checker.Sets.
Import ListNotations.

(** * What is computed once *)

Record context := {
  a_count : N;
  edge_count : N;
  edge_numbered : N -> edge;
  edges_for : N -> list N;
  the_mu : Q;
  the_delta : Q;
  the_U : Z }.

Definition number_next (state : N * table edge * list N) (e : edge) : N * table edge * list N :=
  let '(count, by_index, numbers) := state in
  (N.succ count, put count e by_index, N.succ count :: numbers).

Definition context_of (H : hypergraph) (eps : Q) : context :=
  let '(count, by_index, numbers) := fold_left number_next (edges H) (0%N, no_entries, []) in
  let numbered e := get {| a_of := 0; bs_of := [] |} by_index (N.pred e) in
  let by_a := group (fun e => a_of (numbered e)) (rev' numbers) in
  {| a_count := num_a H; edge_count := count; edge_numbered := numbered; edges_for := get [] by_a;
     the_mu := mu H eps; the_delta := delta H eps; the_U := U H eps |}.

Inductive step_fault :=
| NotDue
| BadRoot (a : N)
| NoSuchEdge (e : N)
| NoParent (e : N)
| DegreeFull (e : N)
| MeetsTree (e : N)
| StillAddable (e : N)
| NotFree (e : N)
| TwoForVertex (a : N)
| LeftOut (e : N)
| ShouldDrop
| ShouldExtend.

(** What must come next. *)
Inductive due := DueRoot | DueBuild | DueStop | DueCollapse | DueSuperposed | DueNothing.

(** The edges of the matching at each A vertex and at each B vertex. *)
Record matching_index := { partner : table (option N); owners : table (list N) }.

(** Layer i, with B(X_{<=i} + Y_{<=i}) and |Y_{<=i}|. *)
Record level := { level_X : list N; level_Y : list N; level_B : set; level_size : N }.

Record machine :=
  Machine { index : matching_index; root_at : N; levels : list level; mode : phase }.

Definition start : machine := Machine {| partner := no_entries; owners := no_entries |} 0 [] Idle.

Section Replay.
Variable c : context.

Definition a_ (e : N) : N := a_of (edge_numbered c e).
Definition bs_ (e : N) : list N := bs_of (edge_numbered c e).
Definition q_size (l : list N) : Q := inject_Z (Z.of_N (size l)).

(** * The matching *)

Definition is_matched (m : matching_index) (a : N) : bool :=
  if get None (partner m) a then true else false.

Definition owners_of (m : matching_index) (b : N) : list N := get [] (owners m) b.

Definition blocking (m : matching_index) (e : N) : list N :=
  distinct (flat_map' (owners_of m) (bs_ e)).

Definition is_free (m : matching_index) (e : N) : bool :=
  forallb (fun b => if owners_of m b then true else false) (bs_ e).

Definition change_owners (change : list N -> list N) (e : N) (old : table (list N)) :=
  fold_left (fun t b => put b (change (get [] old b)) t) (bs_ e) old.

(** e replaces the edge of its A vertex, if there is one. *)
Definition swap_in (m : matching_index) (e : N) : matching_index :=
  {| partner := put (a_ e) (Some e) (partner m);
     owners := change_owners (cons e) e
       match get None (partner m) (a_ e) with
       | Some f => change_owners (filter (fun g => negb (f =? g)%N)) f (owners m)
       | None => owners m
       end |}.

(** * The tree *)

Definition B_up_to (ls : list level) : set :=
  match ls with [] => no_members | l :: _ => level_B l end.
Definition size_up_to (ls : list level) : N := match ls with [] => 1%N | l :: _ => level_size l end.
Definition parents_on (a0 : N) (ls : list level) : list N :=
  match ls with [] => [a0] | l :: _ => map' a_ (level_Y l) end.

Definition add_edges (F : list N) (s : set) : set := fold_left (fun s e => add_all (bs_ e) s) F s.

Definition level_on (below : list level) (X Y : list N) : level :=
  {| level_X := X; level_Y := Y; level_B := add_edges Y (add_edges X (B_up_to below));
     level_size := size_up_to below + size Y |}.

Definition grown (m : matching_index) (below : list level) (l : level) (es : list N) : level :=
  level_on below (app' (level_X l) es) (app' (level_Y l) (flat_map' (blocking m) es)).

(** * Builds *)

Definition count_edge (degrees : table Z) (e : N) : table Z :=
  put (a_ e) (Z.succ (get 0%Z degrees (a_ e))) degrees.

Definition addable_fault (parent_set taken : set) (degrees : table Z) (e : N) : option step_fault :=
  require within (edge_count c) e else NoSuchEdge e;
  require mem (a_ e) parent_set else NoParent e;
  require (get 0 degrees (a_ e) <? the_U c)%Z else DegreeFull e;
  require negb (meets (bs_ e) taken) else MeetsTree e;
  None.

Fixpoint additions_fault (m : matching_index) (parent_list : list N) (parent_set taken : set)
    (degrees : table Z) (es : list N) : option step_fault :=
  match es with
  | [] =>
      refuse e <- find (fun e => if addable_fault parent_set taken degrees e then false else true)
                    (flat_map' (edges_for c) parent_list) as StillAddable e;
      None
  | e :: es =>
      refuse why <- addable_fault parent_set taken degrees e as why;
      additions_fault m parent_list parent_set (add_edges (e :: blocking m e) taken)
        (count_edge degrees e) es
  end.

(** [es] is a whole build that starts from the layer [l]. *)
Definition build_fault (m : matching_index) (a0 : N) (below : list level) (l : level) (es : list N)
  : option step_fault :=
  let parent_list := parents_on a0 below in
  additions_fault m parent_list (set_of parent_list) (level_B l)
    (fold_left count_edge (level_X l) no_entries) es.

Definition is_worth_committing (l : level) (es : list N) : bool :=
  Qle_bool ((1 + the_mu c) * q_size (level_X l)) (q_size (app' (level_X l) es)).

(** * Collapses *)

Definition free_edges (m : matching_index) (l : level) : list N := filter' (is_free m) (level_X l).

Definition choice_fault (m : matching_index) (l : level) (es : list N) : option step_fault :=
  let free := free_edges m l in
  let free_set := set_of free in
  let chosen := map' a_ es in
  let chosen_set := set_of chosen in
  refuse e <- find (fun e => negb (mem e free_set)) es as NotFree e;
  refuse a <- repeated chosen as TwoForVertex a;
  refuse e <- find (fun e => negb (mem (a_ e) chosen_set)) free as LeftOut e;
  None.

Definition collapsed (m : matching_index) (a0 : N) (below : list level) (es : list N) : machine :=
  let m' := fold_left swap_in es m in
  match below with
  | [] => Machine m' a0 [] Idle
  | l :: ls =>
      let chosen := set_of (map' a_ es) in
      let Y := filter' (fun f => negb (mem (a_ f) chosen)) (level_Y l) in
      Machine m' a0 (level_on ls (level_X l) Y :: ls) Collapsed
  end.

(** * Steps *)

Definition is_too_small (ls : list level) : bool :=
  match ls with
  | [] => false
  | l :: below => Qle_bool (q_size (level_X l)) (the_delta c * inject_Z (Z.of_N (size_up_to below)))
  end.

Definition is_collapsible (m : matching_index) (ls : list level) : bool :=
  match ls with
  | [] => false
  | l :: _ => negb (Qle_bool (q_size (free_edges m l)) (the_mu c * q_size (level_X l)))
  end.

Definition due_at (s : machine) : due :=
  let go_on (_ : unit) := if is_collapsible (index s) (levels s) then DueCollapse else DueBuild in
  match mode s with
  | Idle => DueRoot
  | Running => go_on tt
  | Built => if is_too_small (levels s) then DueStop else go_on tt
  | Collapsed => DueSuperposed
  | Stopped => DueNothing
  end.

Definition fault_in (s : machine) (x : step) : option step_fault :=
  let '(Machine m a0 ls _) := s in
  match x, due_at s, ls with
  | Root a, DueRoot, _ => require within (a_count c) a && negb (is_matched m a) else BadRoot a; None
  | Build es, DueBuild, _ => build_fault m a0 ls (level_on ls [] []) es
  | Stop, DueStop, _ => None
  | Collapse es, DueCollapse, l :: _ => choice_fault m l es
  | Extend es, DueSuperposed, l :: below =>
      refuse why <- build_fault m a0 below l es as why;
      require is_worth_committing l es else ShouldDrop; None
  | Drop es, DueSuperposed, l :: below =>
      refuse why <- build_fault m a0 below l es as why;
      require negb (is_worth_committing l es) else ShouldExtend; None
  | _, _, _ => Some NotDue
  end.

(** The state after a step that has no fault. *)
Definition after (s : machine) (x : step) : machine :=
  let '(Machine m a0 ls _) := s in
  match x, ls with
  | Root a, _ => Machine m a [] Running
  | Build es, _ => Machine m a0 (grown m ls (level_on ls [] []) es :: ls) Built
  | Stop, _ => Machine m a0 ls Stopped
  | Collapse es, _ => collapsed m a0 (tl ls) es
  | Extend es, l :: below => Machine m a0 (grown m below l es :: below) Running
  | _, _ => Machine m a0 ls Running
  end.

Definition is_finished (s : machine) : bool :=
  match mode s with
  | Stopped => true
  | Idle => if first_missing (is_matched (index s)) (a_count c) then false else true
  | _ => false
  end.

Inductive replay_verdict :=
| Whole
| WrongStep (line : N) (expected : due) (why : step_fault)
| CutOff (expected : due).

(** Each step comes with the number of its line, which is only reported. *)
Fixpoint replay_from (s : machine) (trace : list (N * step)) : replay_verdict :=
  match trace with
  | [] => if is_finished s then Whole else CutOff (due_at s)
  | (line, x) :: trace =>
      match fault_in s x with
      | None => replay_from (after s x) trace
      | Some why => if is_finished s then WrongStep line DueNothing NotDue
                    else WrongStep line (due_at s) why
      end
  end.
End Replay.

Definition replay (H : hypergraph) (eps : Q) (trace : list (N * step)) : replay_verdict :=
  replay_from (context_of H eps) start trace.
