(** Printed instances, answers and traces read back as themselves. *)

From Coq Require Import List Arith NArith Lia.
From Hypermatch Require Import Definitions Algorithm Printers.
From Hypermatch.checker Require Import Sets Text WellFormed Words Formats ReadLines.
Import ListNotations.
Local Open Scope N_scope.

(** * Instances *)

Lemma reads_comment {State Value} (f : format State Value) line s remark :
  on_one_line remark -> reads f line s (print_comment remark) 1 s.
Proof.
  intros [No_LF No_CR] r At. unfold print_comment. rewrite !fold_left_app, N.add_1_l.
  replace (fold_left (feed f) (t "c ") r) with (Reading Utf8 line InLine [] Comment s)
    by now destruct At.
  induction remark as [|c remark IH]; [apply later_line|].
  apply not_in_cons in No_LF as [? No_LF], No_CR as [? No_CR]. cbn [fold_left feed decode].
  assert (kind_of c = Space \/ kind_of c = Other) as [-> | ->]; [|now apply IH..].
  destruct c as [|p]; auto. do 6 (destruct p as [p|p|]; auto; try easy).
Qed.

Definition sizes_of (H : hypergraph) : hypergraph :=
  {| num_a := num_a H; num_b := num_b H; rank := rank H; edges := [] |}.

(** The reader's state after the header of H and the edges [done]. *)
Definition after_edges (H : hypergraph) (done : list edge) : instance_state :=
  Edges (sizes_of H) (num_edges H) (N.of_nat (length done)) (rev done).

Lemma reads_header H line : well_formed H -> instance_within_limits H ->
  reads instance_format line NoHeader
    (print_line "p hypermatch" [num_a H; num_b H; num_edges H; rank H]) 1 (after_edges H []).
Proof.
  intros [Least _] [Small Most]. rewrite !Forall_cons_iff in Small. unfold within_limit in Small.
  apply (reads_line _ _ [Name (t "p"); Name (t "hypermatch")]); [starts| |].
  - repeat apply Forall_cons; try easy. unfold within_limit. lia.
  - cbn [app on_line instance_format instance_line header]. rewrite numbers_Number.
    unfold between, max_count, max_rank. apply N.leb_le in Least, Most. rewrite Least, Most.
    now rewrite (proj2 (N.ltb_ge _ _)) by lia.
Qed.

Lemma reads_instance_edges H line : well_formed H -> instance_within_limits H ->
  reads instance_format line (after_edges H []) (print_edges "e" (edges H)) (num_edges H)
    (after_edges H (edges H)).
Proof.
  intros [_ Fits] [Small _]. rewrite !Forall_cons_iff in Small. unfold within_limit in Small.
  unfold print_edges. rewrite flat_map'_flat_map. apply (reads_each _ _ (after_edges H)).
  intros done e rest Split. rewrite Split in Fits. apply Forall_elt in Fits.
  pose proof Fits as (In_A & In_B & _ & Some_b). unfold in_A, in_B in In_A, In_B.
  apply (reads_line _ _ [Name (t "e")]); [starts| |].
  - unfold within_limit. constructor; [lia|]. revert In_B. apply Forall_impl. lia.
  - assert (Room : N.of_nat (length done) <> num_edges H).
    { unfold num_edges. rewrite Split, app_length. cbn [length]. lia. }
    apply N.eqb_neq in Room. apply (edge_misfit_None (sizes_of H)) in Fits.
    unfold after_edges. cbn [app on_line instance_format instance_line hd tl].
    rewrite Room, edge_of_Number, Fits by (intros E; rewrite E in Some_b; easy).
    now rewrite rev_unit, app_length, Nat.add_1_r, Nat2N.inj_succ.
Qed.

Lemma read_print_instance H remarks :
  well_formed H -> instance_within_limits H -> Forall on_one_line remarks ->
  read instance_format (flat_map print_comment remarks ++ print_instance H) = inl H.
Proof.
  intros Wf Small Remarks. eapply reads_whole.
  - eapply reads_app; [|eapply reads_app; [now apply reads_header|now apply reads_instance_edges]].
    apply (reads_each _ _ (fun _ => NoHeader)). intros done remark rest ->.
    now apply Forall_elt in Remarks; apply reads_comment.
  - cbn [at_end instance_format instance_end after_edges]. unfold num_edges.
    rewrite N.eqb_refl, rev'_rev, rev_involutive. now destruct H.
Qed.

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
