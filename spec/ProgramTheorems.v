(** What is proved about the checkers of traces and of proofs, about printed files, and about
    hypermatch-verified from its arguments and the bytes of its files to what it prints. *)

From Coq Require Import List NArith QArith.
From Hypermatch Require Import Definitions Algorithm Invariants Canonical Printers AnswerTheorems.
From Hypermatch.checker Require Import Text Words Formats Check ProofFormat Replay ReplayRuns
  ReadBack.
From Hypermatch.solver Require Solve Unique.
From Hypermatch.program Require Import Options Messages Main Checking Solving.
Import ListNotations.

(** * The trace checker. Each step is paired with the number of its line. *)

Theorem replay_accepts_whole_runs H eps trace :
  replay H eps trace = Whole <-> exists s, whole_run H eps (map snd trace) s.
Proof. apply replay_Whole. Qed.

Theorem replay_names_first_wrong_step H eps trace line d why :
  replay H eps trace = WrongStep line d why ->
  exists before x rest s, trace = before ++ (line, x) :: rest /\
    run H eps initial (map snd before) s /\ forall s', ~ next H eps s x s'.
Proof. intro E. generalize (replay_explains H eps trace). now rewrite E. Qed.

(** * The proof checker. It reads and checks in one pass, and [inl tt] means that it accepts. *)

Theorem accepted_proof_refutes_matching H bytes : well_formed H ->
  read (proof_format H) bytes = inl tt -> ~ has_perfect_matching H.
Proof. apply read_proof_refutes. Qed.

(** * The canonical order *)

Theorem canonical_run_is_whole H eps trace s :
  canonical_run H eps trace s -> whole_run H eps trace s.
Proof. apply Unique.canonical_is_whole. Qed.

Theorem exactly_one_canonical_run H eps : admissible H eps ->
  exists trace s, canonical_run H eps trace s /\
    forall trace' s', canonical_run H eps trace' s' -> trace = trace' /\ s = s'.
Proof.
  intro ok. destruct (Solve.solve_canonical H eps true ok) as (trace & s & Run & _).
  eauto using Unique.canonical_run_unique.
Qed.

(** * Printed files read back as themselves *)

Theorem instance_reads_back H : well_formed H -> instance_within_limits H ->
  read instance_format (print_instance H) = inl H.
Proof. intros Wf Small. now apply (read_print_instance H []). Qed.

Theorem instance_reads_back_after_comments H remarks :
  well_formed H -> instance_within_limits H -> Forall on_one_line remarks ->
  read instance_format (flat_map print_comment remarks ++ print_instance H) = inl H.
Proof. apply read_print_instance. Qed.

Theorem answer_reads_back x : answer_within_limits x ->
  read answer_format (print_answer x) = inl (Answer x).
Proof.
  intro Small. rewrite <- (app_nil_r (print_answer x)).
  apply read_print_answer; eauto using ReadLines.reads_nil.
Qed.

Theorem trace_reads_back trace : Forall step_within_limits trace ->
  exists file, read trace_format (print_trace trace) = inl file /\
               malformed file = None /\ map snd (steps file) = trace.
Proof. apply read_print_trace. Qed.

(** * The program *)

Theorem instance_read_is_well_formed bytes H : read instance_format bytes = inl H -> well_formed H.
Proof. apply read_instance_well_formed. Qed.

Theorem solve_prints_a_right_answer content args instance o H :
  request_of args = Solve instance o -> read instance_format (content instance) = inl H ->
  let eps := running_eps H (epsilon o) in
  let result := perform content (main args) in
  exists x trace s,
    exit_code result = 0%N /\
    (* The answer *)
    stdout result = print_answer x ++ comment_on x /\
    read answer_format (stdout result) = inl (Answer x) /\
    right_answer H (epsilon o) x /\ sorts_answer x (answer_of H eps s) /\
    (* The trace *)
    written content (main args) =
      match trace_path o with Some path => [(path, print_trace trace)] | None => [] end /\
    (exists file, read trace_format (print_trace trace) = inl file /\
                  malformed file = None /\ map snd (steps file) = trace) /\
    canonical_run H eps trace s /\
    (N.of_nat (total_length trace) <= (num_a H + 2) ^ exponent (rank H) eps)%N.
Proof.
  intros Request Read.
  destruct (solve_command content _ _ _ _ Request Read) as (x & trace & s & []).
  exists x, trace, s. cbv zeta. rewrite solved_outcome. cbn [exit_code stdout].
  auto 10 using trace_reads_back.
Qed.

Theorem check_exits_0_only_if_right content args instance answer o :
  request_of args = CheckAnswer instance answer o ->
  exit_code (perform content (main args)) = 0%N ->
  exists H x, read instance_format (content instance) = inl H /\ well_formed H /\
              read answer_format (content answer) = inl (Answer x) /\ right_answer H (epsilon o) x.
Proof.
  unfold main. intros -> Zero. unfold check_command, with_instance in Zero. cbn [perform] in Zero.
  apply perform_read_file in Zero as (H & ReadH & Zero); [|easy].
  apply perform_read_file in Zero as ([| |x] & ReadX & Zero); try easy.
  pose proof (instance_read_is_well_formed _ _ ReadH) as Wf. exists H, x. do 3 (split; [easy|]).
  assert (Judged : exit_code (judge_answer o answer H x) = 0%N -> right_answer H (epsilon o) x).
  { generalize (check_correct H search_budget (epsilon o) x Wf). unfold judge_answer.
    now destruct (check H search_budget (epsilon o) x) as [|[]|]. }
  unfold check_answer in Zero. destruct x, (proof o) as [file|]; auto.
  - rewrite perform_check_proof in Zero. destruct (read (proof_format H) _); [auto|easy].
  - rewrite perform_check_proof in Zero.
    destruct (read (proof_format H) (content file)) as [[]|] eqn:Accepted; [|easy].
    exact (accepted_proof_refutes_matching H _ Wf Accepted).
  - rewrite perform_in_time in Zero. auto.
Qed.

(** A MATCHING or a VIOLATION gives exit 0 if it is right and exit 1 if not, with any options. *)
Theorem check_decides_matching_and_violation content args instance answer o H x :
  request_of args = CheckAnswer instance answer o ->
  read instance_format (content instance) = inl H ->
  read answer_format (content answer) = inl (Answer x) ->
  (exists M, x = Matching M) \/ (exists S T, x = Violation S T) ->
  let code := exit_code (perform content (main args)) in
  (right_answer H (epsilon o) x /\ code = 0%N) \/ (~ right_answer H (epsilon o) x /\ code = 1%N).
Proof. apply check_command_decides. Qed.

(** With --proof, a NO-MATCHING stands or falls by the proof. Nothing is searched for. *)
Theorem proof_decides_no_matching content args instance answer o file H :
  request_of args = CheckAnswer instance answer o -> proof o = Some file ->
  read instance_format (content instance) = inl H ->
  read answer_format (content answer) = inl (Answer NoMatching) ->
  exit_code (perform content (main args)) =
  match read (proof_format H) (content file) with inl _ => 0%N | inr _ => 1%N end.
Proof.
  intros Request Given ReadH ReadX.
  rewrite (perform_check_command _ _ _ _ _ _ _ Request ReadH ReadX).
  unfold check_answer. rewrite Given. apply perform_check_proof.
Qed.

Theorem replay_exits_0_iff_whole_run content args instance trace o :
  request_of args = ReplayTrace instance trace o ->
  exit_code (perform content (main args)) = 0%N <->
  exists H, read instance_format (content instance) = inl H /\
  exists file, read trace_format (content trace) = inl file /\ malformed file = None /\
  exists s, whole_run H (running_eps H (epsilon o)) (map snd (steps file)) s.
Proof.
  unfold main. intros ->. unfold replay_command, with_instance. cbn [perform].
  rewrite perform_read_file by easy. apply Morphisms_Prop.ex_iff_morphism. intro H.
  apply and_iff_compat_l. rewrite perform_read_file by easy.
  apply Morphisms_Prop.ex_iff_morphism. intro file. apply and_iff_compat_l.
  rewrite <- replay_accepts_whole_runs. cbn [perform]. unfold judge_trace.
  now destruct (replay _ _ _), (malformed file) as [[]|].
Qed.
