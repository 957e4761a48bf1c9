(** What the command `check` does with a MATCHING or a VIOLATION. Whatever the options, the answer
    goes to the checker, which decides it. The one fault that gives exit 2 in place of 1,
    [NotAGraph], is never found in these two. *)

From Coq Require Import List NArith QArith.
From Hypermatch Require Import Definitions.
From Hypermatch.checker Require Import Sets Text Words Formats Check.
From Hypermatch.program Require Import Options Main.

Lemma perform_check_command content args instance answer o H x :
  request_of args = CheckAnswer instance answer o ->
  read instance_format (content instance) = inl H ->
  read answer_format (content answer) = inl (Answer x) ->
  perform content (main args) = perform content (check_answer o answer H x).
Proof.
  unfold main, read. intros -> ReadH ReadX. unfold check_command, with_instance.
  cbn [perform read_file]. rewrite ReadH. cbn [perform read_file]. now rewrite ReadX.
Qed.

Lemma matching_fault_needs_no_graph H M e : matching_fault H M <> Some (NotAGraph e).
Proof.
  unfold matching_fault, disjoint_edges_fault. cbv zeta.
  destruct (repeated (map' a_of M)); [discriminate|].
  destruct (find _ M); [discriminate|].
  destruct (repeated (flat_map' bs_of M)); [discriminate|].
  destruct (first_missing _ _); discriminate.
Qed.

Lemma violation_fault_needs_no_graph H eps S T e : violation_fault H eps S T <> Some (NotAGraph e).
Proof.
  unfold violation_fault, hitting_fault. cbv zeta.
  destruct S as [|a S]; [discriminate|].
  destruct (outside (num_a H) _); [discriminate|].
  destruct (outside (num_b H) T); [discriminate|].
  destruct (find _ (edges H)); [discriminate|].
  destruct (Qle_bool _ _); discriminate.
Qed.

Lemma judge_answer_decides o path H x found : well_formed H ->
  check H search_budget (epsilon o) x = verdict_of found ->
  (forall e, found <> Some (NotAGraph e)) ->
  let code := exit_code (judge_answer o path H x) in
  (right_answer H (epsilon o) x /\ code = 0%N) \/ (~ right_answer H (epsilon o) x /\ code = 1%N).
Proof.
  intros Wf Verdict NoGraph. pose proof (check_meaning H Wf search_budget (epsilon o) x) as Meaning.
  unfold judge_answer. rewrite Verdict in *.
  destruct found as [why|]; [right|left]; (split; [exact Meaning|]); [|reflexivity].
  destruct why; try reflexivity. exfalso. eapply NoGraph. reflexivity.
Qed.

Lemma check_command_decides content args instance answer o H x :
  request_of args = CheckAnswer instance answer o ->
  read instance_format (content instance) = inl H ->
  read answer_format (content answer) = inl (Answer x) ->
  (exists M, x = Matching M) \/ (exists S T, x = Violation S T) ->
  let code := exit_code (perform content (main args)) in
  (right_answer H (epsilon o) x /\ code = 0%N) \/ (~ right_answer H (epsilon o) x /\ code = 1%N).
Proof.
  intros Request ReadH ReadX Kind. pose proof (read_instance_well_formed _ _ ReadH) as Wf.
  rewrite (perform_check_command _ _ _ _ _ _ _ Request ReadH ReadX).
  destruct Kind as [(M & ->)|(S & T & ->)]; cbn [check_answer perform].
  - apply (judge_answer_decides _ _ _ _ (matching_fault H M) Wf);
      [reflexivity|apply matching_fault_needs_no_graph].
  - apply (judge_answer_decides _ _ _ _ (violation_fault H (epsilon o) S T) Wf);
      [reflexivity|apply violation_fault_needs_no_graph].
Qed.
