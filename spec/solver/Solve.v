(** The solver: the trace checker's state, moved on by the canonical step until there is none.

    The loop has no fuel. It recurses on the proof that every run ends, which extraction erases. *)

From Coq Require Import List NArith QArith Bool Lia.
From Hypermatch Require Import Definitions Algorithm Canonical.
From Hypermatch.checker Require Import Sets WellFormed Replay ReplayParts ReplayRuns.
From Hypermatch.algorithm Require Preservation Termination.
From Hypermatch.solver Require Import Choose Answer.
Import ListNotations.

(** * A loop that is known to end *)

Section Loop.
Context {X : Type} (advance : X -> option X).

Definition ends : X -> Prop := Acc (fun y x => advance x = Some y).

Definition inspect (x : X) : { y | advance x = y } := exist _ (advance x) eq_refl.

Fixpoint loop (x : X) (Ends : ends x) {struct Ends} : X :=
  match inspect x with
  | exist _ (Some y) Advances => loop y (Acc_inv Ends Advances)
  | exist _ None _ => x
  end.

Lemma loop_keeps (P : X -> Prop) : (forall x y, P x -> advance x = Some y -> P y) ->
  forall x Ends, P x -> P (loop x Ends) /\ advance (loop x Ends) = None.
Proof.
  intro Keeps. fix IH 2. intros x [Later] Px. cbn [loop Acc_inv].
  destruct (inspect x) as [[y|] Advances]; [|easy]. apply IH. eauto.
Qed.
End Loop.

(** * The solver *)

(** [past] has the steps so far, last first. A run can be far longer than its instance, so they
    are kept only when [tracing]. *)
Record solver := Solver { machine_of : machine; builds : remembered; past : list step }.

Definition advance (c : context) (tracing : bool) (now : solver) : option solver :=
  let '(Solver k r past) := now in
  match choose c k with
  | Some x =>
      Some (Solver (after c k x) (remembered_after c k r x) (if tracing then x :: past else []))
  | None => None
  end.

Section Solve.
Variables (H : hypergraph) (eps : Q) (tracing : bool).
Hypothesis ok : admissible H eps.
Let c := context_of H eps.
Let D := context_of_describes H eps.

Record has_run (now : solver) (trace : list step) (s : state) : Prop := {
  so_far : canonical_from H eps initial trace s;
  invariant : Preservation.invariant H eps s;
  in_order : roots_in_order H s;
  simulated : simulates c H (machine_of now) s;
  builds_are : remembers (builds now) (layers s);
  past_is : past now = if tracing then rev trace else [] }.

Lemma start_has_run : has_run (Solver start [] []) [] initial.
Proof.
  split; [constructor| | |apply start_simulates|constructor|now destruct tracing].
  - apply (Preservation.reachable_invariant (ok := ok)). exists []. constructor.
  - intro a. cbn. lia.
Qed.

Lemma advance_has_run now later trace s :
  has_run now trace s -> advance c tracing now = Some later ->
  exists x s', next H eps s x s' /\ has_run later (trace ++ [x]) s'.
Proof.
  destruct now as [k r steps]. intros [Run Inv Order Sim Rem Past]. cbn [advance].
  pose proof (choose_canonical c H eps D ok k s Sim Inv Order) as Chosen.
  destruct (choose c k) as [x|]; [|easy]. intros [= <-]. destruct Chosen as (Canon & s' & Next).
  exists x, s'. split; [easy|]. split; cbn [machine_of builds past] in *.
  - clear - Run Canon Next. induction Run; simpl; eauto using canonical_from.
  - exact (Preservation.next_invariant (ok := ok) Next Inv).
  - now apply (next_roots_in_order H eps ok s x).
  - now apply (after_simulates c H eps D k s).
  - now apply (next_remembers c H eps D k r s).
  - rewrite rev_unit, Past. now destruct tracing.
Qed.

Lemma solver_ends : ends (advance c tracing) (Solver start [] []).
Proof.
  enough (All : forall now trace, has_run now trace initial -> ends (advance c tracing) now)
    by exact (All _ _ start_has_run).
  induction (Termination.terminates (ok := ok) _ (invariant _ _ _ start_has_run)) as [s _ IH].
  intros now trace Has. constructor. intros later Advances.
  destruct (advance_has_run _ _ _ _ Has Advances) as (x & s' & Next & Has'). eapply IH; eauto.
Qed.

(** The answer, and the trace if [tracing]. *)
Definition solve : answer * list step :=
  let c := context_of H eps in
  let '(Solver k r past) := loop (advance c tracing) (Solver start [] []) solver_ends in
  (answer_at c k r, rev' past).

Lemma solve_canonical : exists trace s, canonical_run H eps trace s /\
  sorts_answer (fst solve) (answer_of H eps s) /\ snd solve = if tracing then trace else [].
Proof.
  unfold solve. fold c.
  destruct (loop_keeps (advance c tracing) (fun now => exists trace s, has_run now trace s))
    with (Ends := solver_ends) as [(trace & s & [Run Inv Order Sim Rem Past]) Last].
  - intros now later (trace & s & Has) Advances.
    destruct (advance_has_run _ _ _ _ Has Advances) as (x & s' & _ & Has'). eauto.
  - eauto using start_has_run.
  - destruct (loop _ _ _) as [k r steps]. cbn [advance machine_of builds past fst snd] in *.
    pose proof (choose_canonical c H eps D ok k s Sim Inv Order) as End.
    destruct (choose c k); [easy|]. exists trace, s. split; [now split|]. split.
    + apply (answer_at_sorts c H eps D ok); try assumption.
      exact (Preservation.invariant_matching Inv).
    + rewrite Past, rev'_rev. destruct tracing; [apply rev_involutive|easy].
Qed.
End Solve.

(** * For a caller that has no proof at hand *)

Definition is_admissible (H : hypergraph) (eps : Q) : bool :=
  is_well_formed H && negb (Qle_bool eps 0) && Qle_bool eps 1.

Lemma is_admissible_true H eps : admissible H eps <-> is_admissible H eps = true.
Proof.
  unfold is_admissible, admissible.
  rewrite !andb_true_iff, is_well_formed_true, negb_true_iff, <- not_true_iff_false, !Qle_bool_iff.
  pose proof (Qlt_not_le 0 eps). pose proof (Qnot_le_lt eps 0). tauto.
Qed.

Definition solve_if_admissible (H : hypergraph) (eps : Q) (tracing : bool) :=
  match iff_reflect _ _ (is_admissible_true H eps) with
  | ReflectT _ ok => Some (solve H eps tracing ok)
  | ReflectF _ _ => None
  end.
