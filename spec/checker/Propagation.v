(** Known literals, and unit propagation by hints.

    The checker supposes a perfect matching. Each variable is then true or false, and whatever the
    checker knows must be true. So a literal that it calls false is false, and a true clause whose
    other literals are false makes its last one true. Edges that share a vertex exclude each other
    without a clause: the vertices of the known edges are held, and no other edge may have one. *)

From Coq Require Import List NArith Bool Lia.
From Hypermatch Require Import Definitions checker.Sets checker.Incidence.
Import ListNotations.
Local Open Scope N_scope.

(** A literal: a variable, or its negation. *)
Inductive lit := Is (x : N) | Not (x : N).
Definition clause := list lit.

Definition variable_of (l : lit) : N := match l with Is x | Not x => x end.
Definition negation (l : lit) : lit := match l with Is x => Not x | Not x => Is x end.

Record known := Known { values : table (option bool); held : set }.

Definition nothing_known : known := Known no_entries no_members.

Inductive hint_fault := NoSuchClause (n : N) | NotUnit (n : N) | NoConflict.

Section Propagation.
Variable G : incidence.

Definition is_false (k : known) (l : lit) : bool :=
  match l, get None (values k) (variable_of l) with
  | Is _, Some value => negb value
  | Is x, None => meets (ends G x) (held k)
  | Not _, Some value => value
  | Not _, None => false
  end.

Definition live (k : known) (e : N) : bool := negb (is_false k (Is e)).

Definition learn (k : known) (l : lit) : known :=
  match l with
  | Is x => Known (put x (Some true) (values k)) (add_all (ends G x) (held k))
  | Not x => Known (put x (Some false) (values k)) (held k)
  end.

(** [None] is a conflict. *)
Definition assume (k : known) (l : lit) : option known :=
  if is_false k l then None else Some (learn k l).

Fixpoint deny (k : known) (c : clause) : option known :=
  match c with
  | [] => Some k
  | l :: c => match assume k (negation l) with Some k => deny k c | None => None end
  end.

(** The clause from its first literal that is not false. *)
Fixpoint skip_false (k : known) (c : clause) : clause :=
  match c with [] => [] | l :: rest => if is_false k l then skip_false k rest else c end.

(** [None] if the hints lead to a conflict. *)
Fixpoint hints_fault (clauses : table (option clause)) (k : known) (hints : list N)
  : option hint_fault :=
  match hints with
  | [] => Some NoConflict
  | n :: hints =>
      match option_map (skip_false k) (get None clauses n) with
      | None => Some (NoSuchClause n)
      | Some [] => None
      | Some (l :: rest) =>
          if skip_false k rest then hints_fault clauses (learn k l) hints else Some (NotUnit n)
      end
  end.

Definition lemma_fault clauses (k : known) (c : clause) (hints : list N) : option hint_fault :=
  match deny k c with Some k => hints_fault clauses k hints | None => None end.

(** * Proofs *)

(** [truth] says which variables hold. Those of the edges say which edges are picked. *)
Variables (H : hypergraph) (pick : N -> N) (truth : N -> bool).
Hypotheses (Consistent : consistent G) (Picks : picks H G pick).
Hypothesis EdgeTruth : forall e, e <= edge_count G -> truth e = chosen H pick e.

Definition holds (l : lit) : bool := match l with Is x => truth x | Not x => negb (truth x) end.
Definition satisfied (c : clause) : Prop := existsb holds c = true.
Definition all_satisfied (clauses : table (option clause)) : Prop :=
  forall n c, get None clauses n = Some c -> satisfied c.

Definition all_true (k : known) : Prop :=
  (forall x value, get None (values k) x = Some value -> truth x = value) /\
  forall v, mem v (held k) = true ->
    exists e, get None (values k) e <> None /\ chosen H pick e = true /\ In v (ends G e).

Lemma nothing_known_true : all_true nothing_known.
Proof. split; simpl; intros *; now rewrite ?get_none, ?mem_none. Qed.

Lemma edge_truth e v : In v (ends G e) -> truth e = chosen H pick e.
Proof. intro I. eapply EdgeTruth, Consistent, I. Qed.

Lemma is_false_sound k l : all_true k -> is_false k l = true -> holds l = false.
Proof.
  intros [Values Held]. unfold is_false.
  destruct l as [x|x]; simpl; destruct (get None _ x) as [value|] eqn:E; try easy;
    try (apply Values in E as ->; now destruct value).
  intros (v & I & (e & Valued & Ce & Ie)%Held)%meets_true. rewrite (edge_truth x v I).
  apply not_true_iff_false. intro Cx. now rewrite (chosen_apart H G pick Picks e x v) in Valued.
Qed.

Lemma chosen_live k e : all_true k -> chosen H pick e = true -> live k e = true.
Proof.
  intros Tr C. apply negb_true_iff, not_true_iff_false. intros F%is_false_sound; [|easy].
  destruct (proj1 (chosen_true _ _ _) C) as (a & I%(pick_has_a _ _ _ Picks) & E).
  rewrite E in I. apply edge_truth in I. simpl in F. congruence.
Qed.

Lemma learn_true k l : all_true k -> holds l = true -> all_true (learn k l).
Proof.
  intros [Values Held] Holds.
  assert (Old : forall x value v, mem v (held k) = true -> exists e,
    get None (put x (Some value) (values k)) e <> None /\
    chosen H pick e = true /\ In v (ends G e)).
  { intros x value v (e & E)%Held. exists e. rewrite get_put. now destruct (x =? e). }
  split.
  - intros y value. destruct l as [x|x]; simpl in *; rewrite get_put;
      destruct (N.eqb_spec x y) as [->|]; auto; intros [= <-]; now destruct (truth y).
  - destruct l as [x|x]; simpl in *; [|auto]. intros v [I|]%mem_add_all; [|auto].
    exists x. now rewrite get_put, N.eqb_refl, <- (edge_truth x v I).
Qed.

Lemma assume_true k l : all_true k -> holds l = true ->
  assume k l = Some (learn k l) /\ all_true (learn k l).
Proof.
  intros Tr Holds. split; [|now apply learn_true]. unfold assume.
  destruct (is_false k l) eqn:F; [|easy]. apply is_false_sound in F; congruence.
Qed.

Lemma skip_false_holds k c : all_true k -> existsb holds (skip_false k c) = existsb holds c.
Proof.
  intro Tr. induction c as [|l c IH]; simpl; [easy|]. destruct (is_false k l) eqn:F; [|easy].
  now rewrite (is_false_sound k l).
Qed.

Lemma hints_sound clauses hints : all_satisfied clauses ->
  forall k, all_true k -> hints_fault clauses k hints <> None.
Proof.
  intro All. induction hints as [|n hints IH]; intros k Tr; simpl; [easy|].
  destruct (get None clauses n) as [c|] eqn:Sat; [|easy]. apply All in Sat. unfold satisfied in Sat.
  rewrite <- (skip_false_holds k) in Sat by easy. simpl.
  destruct (skip_false k c) as [|l rest]; [easy|]. simpl in Sat.
  rewrite <- (skip_false_holds k) in Sat by easy. destruct (skip_false k rest); [|easy].
  rewrite orb_false_r in Sat. now apply IH, learn_true.
Qed.

Lemma lemma_sound clauses hints c : all_satisfied clauses ->
  forall k, all_true k -> lemma_fault clauses k c hints = None -> satisfied c.
Proof.
  intro All. unfold lemma_fault, satisfied. induction c as [|l c IH]; intros k Tr; simpl.
  - now intros E%hints_sound.
  - destruct (holds l) eqn:Holds; [easy|].
    destruct (assume_true k (negation l) Tr) as [-> Tr']; [|now apply IH].
    destruct l as [x|x]; simpl in *; now destruct (truth x).
Qed.
End Propagation.
