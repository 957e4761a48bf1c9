(** Printed answers and traces read back as themselves. *)

From Coq Require Import List NArith Lia.
From Hypermatch Require Import Definitions Algorithm Printers.
From Hypermatch.checker Require Import Sets Text Words Formats ReadLines.
Import ListNotations.
Local Open Scope N_scope.

(** * Answers *)

Lemma unless_named_Number l r : unless_named (map Number l) r = r.
Proof. now induction l. Qed.

Lemma reads_edges make line M : Forall edge_within_limits M ->
  make = Matching \/ make = Maximum ->
  reads answer_format line (Answer (make [])) (print_edges "m" M) (N.of_nat (length M))
    (Answer (make (rev M))).
Proof.
  intros Small Make. unfold print_edges. rewrite flat_map'_flat_map.
  apply (reads_each _ _ (fun done => Answer (make (rev done)))). intros done e rest ->.
  apply Forall_elt in Small as [Some_b Small].
  apply (reads_line _ _ [Name (t "m")]); [starts|exact Small|]. rewrite rev_unit.
  cbn [app on_line answer_format answer_line hd tl].
  destruct Make as [-> | ->]; cbn [answer_body]; now rewrite unless_named_Number, edge_of_Number.
Qed.

(** The answer x gains S and T, and becomes [make S T]. *)
Inductive takes_sets : answer -> (list N -> list N -> answer) -> Prop :=
| violation_takes : takes_sets (Violation [] []) Violation
| no_matching_takes : takes_sets NoMatching NoMatchingBy
| maximum_takes M : takes_sets (Maximum M) (MaximumBy M).

Lemma reads_sets x make line S_ T : Forall within_limit (S_ ++ T) -> takes_sets x make ->
  reads answer_format line (Answer x) (print_sets S_ T) (1 + 1) (Answer (make (rev S_) (rev T))).
Proof.
  intros [Small_S Small_T]%Forall_app Takes. unfold print_sets. rewrite app'_app.
  apply reads_app with (s1 := Answer (make (rev S_) [])).
  1: apply (reads_line _ _ [Name (t "a")]); [starts|exact Small_S|].
  2: apply (reads_line _ _ [Name (t "b")]); [starts|exact Small_T|].
  all: destruct Takes; cbn [app on_line answer_format answer_line hd tl answer_body];
    now rewrite !unless_named_Number, !numbers_onto_Number, !app_nil_r.
Qed.

Local Ltac status word :=
  apply (reads_line _ _ [Name (t "s"); Name (t word)]); [starts|constructor|reflexivity].

Lemma reads_answer x : answer_within_limits x ->
  exists count, reads answer_format 1 NoStatus (print_answer x) count (Answer (reversed x)).
Proof.
  destruct x; cbn [answer_within_limits print_answer reversed]; intro Small; eexists;
    rewrite ?rev'_rev, ?app'_app.
  - eapply reads_app; [status "matching"|]. apply (reads_edges Matching); auto.
  - eapply reads_app; [status "violation"|]. apply reads_sets; [easy|constructor].
  - eapply reads_app; [status "no-matching"|]. apply reads_sets; [easy|constructor].
  - status "no-matching".
  - status "unknown".
  - eapply reads_app; [status "maximum"|]. destruct Small as [Small_M Small].
    eapply reads_app; [apply (reads_edges Maximum); auto|]. apply reads_sets; [easy|constructor].
  - eapply reads_app; [status "maximum"|]. apply (reads_edges Maximum); auto.
Qed.

Lemma read_print_answer x comments : answer_within_limits x ->
  (forall line s, exists count, reads answer_format line s comments count s) ->
  read answer_format (print_answer x ++ comments) = inl (Answer x).
Proof.
  intros [count Reads]%reads_answer Skipped.
  destruct (Skipped (count + 1) (Answer (reversed x))) as [more Skips].
  apply (reads_whole _ _ _ _ _ (reads_app _ _ _ _ _ _ _ _ _ Reads Skips)).
  destruct x; cbn [at_end answer_format reversed]; now rewrite ?rev'_rev, ?rev_involutive.
Qed.

(** * Traces *)

Lemma reads_step line before x : step_within_limits x ->
  reads trace_format line {| steps := before; malformed := None |} (print_step x) 1
    {| steps := (line, x) :: before; malformed := None |}.
Proof.
  intro Small. apply (reads_line _ _ [Name (t (keyword x))]); [destruct x; starts|exact Small|].
  cbn [app on_line trace_format]. unfold trace_line, step_of. cbn [hd tl malformed].
  rewrite numbers_Number. now destruct x.
Qed.

Lemma read_print_trace trace : Forall step_within_limits trace ->
  exists file, read trace_format (print_trace trace) = inl file /\
               malformed file = None /\ map snd (steps file) = trace.
Proof.
  intro Small.
  assert (exists count last_first, map snd last_first = rev trace /\
    reads trace_format 1 (before_lines trace_format) (print_trace trace) count
      {| steps := last_first; malformed := None |}) as (count & last_first & Steps & Reads).
  { induction trace as [|x trace IH] using rev_ind; [exists 0, []; auto using reads_nil|].
    apply Forall_app in Small as [(count & before & Steps & Reads)%IH Small%Forall_inv].
    exists (1 + count), ((count + 1, x) :: before). unfold print_trace.
    rewrite rev_unit, <- Steps, flat_map_app. cbn [flat_map]. rewrite app_nil_r.
    split; [reflexivity|]. eapply reads_app; [exact Reads|now apply reads_step]. }
  eexists. split; [now apply (reads_whole _ _ _ _ _ Reads)|]. cbn [steps malformed].
  now rewrite rev'_rev, map_rev, Steps, rev_involutive.
Qed.
