(** hypermatch-verified, as a value that driver.ml carries out. *)

From Coq Require Import List NArith QArith.
From Hypermatch Require Import Definitions Algorithm Printers solver.Solve.
From Hypermatch.checker Require Import Sets Text Words Formats Check ProofFormat Replay.
From Hypermatch.program Require Import Options Messages.
Import ListNotations.
Local Open Scope N_scope.

Record outcome := Outcome { exit_code : N; stdout : text; stderr : text }.

Inductive program :=
| Finish (o : outcome)
  (* Folds [feed] over the bytes of a file. *)
| Read (State : Type) (path : text) (first : State) (feed : State -> N -> State)
  (next : State -> program)
  (* Writes the text of each item to a file, which appears whole or not at all. *)
| Write (Item : Type) (path : text) (print : Item -> text) (items : list Item)
  (next : unit -> program)
  (* From here on, running out of memory or of time ends the program with [o]. *)
| IfMemoryRunsOut (o : outcome) (next : unit -> program)
| IfTimeRunsOut (milliseconds : N) (o : outcome) (next : unit -> program).

(** What a program does, given the content of each file and enough memory, time and disk. *)
Fixpoint perform (content : text -> text) (p : program) : outcome :=
  match p with
  | Finish o => o
  | Read _ path first feed next => perform content (next (fold_left feed (content path) first))
  | Write _ _ _ _ next | IfMemoryRunsOut _ next | IfTimeRunsOut _ _ next =>
      perform content (next tt)
  end.

(** The path and the content of each file that it writes. *)
Fixpoint written (content : text -> text) (p : program) : list (text * text) :=
  match p with
  | Finish _ => []
  | Read _ path first feed next => written content (next (fold_left feed (content path) first))
  | Write _ path print items next => (path, flat_map print items) :: written content (next tt)
  | IfMemoryRunsOut _ next | IfTimeRunsOut _ _ next => written content (next tt)
  end.

(** * Outcomes *)

Definition error (cause : text) : outcome :=
  Outcome 2 [] (t "hypermatch-verified: " ++ printable cause ++ newline).

Definition say (code : N) (status : literal) (o : options) (reason : text) : outcome :=
  Outcome code
    (if json o
     then t "{""status"":""" ++ t status ++ t """,""reason"":" ++ json_string reason ++ t "}" ++
       newline
     else t "s " ++ t status ++ newline ++ t "c " ++ printable reason ++ newline)
    [].
Definition verified := say 0 "VERIFIED".
Definition rejected := say 1 "REJECTED".
Definition unknown := say 3 "UNKNOWN".

Definition name_of (path : text) : text := if is_stdin path then t "<stdin>" else path.
Definition in_file (path cause : text) : text := name_of path ++ t ": " ++ cause.
Definition at_line (path : text) (line : N) (cause : text) : text :=
  name_of path ++ t ":" ++ show line ++ t ": " ++ cause.

(** * Commands *)

Definition read_file {State Value} (f : format State Value) (path : text)
    (if_bad : text -> outcome) (next : Value -> program) : program :=
  Read _ path (open f) (feed f) (fun r =>
    match close f r with
    | inl value => next value
    | inr (line, cause) => Finish (if_bad (at_line path line cause))
    end).

Definition with_instance (o : options) (path : text) (next : hypergraph -> program) : program :=
  IfMemoryRunsOut (unknown o (t "out of memory"))
    (fun _ => read_file instance_format path error next).

Definition search_budget : N := 10000000.

Definition judge_answer (o : options) (path : text) (H : hypergraph) (x : answer) : outcome :=
  (* Worded first, so that the answer's memory can be freed during the check. *)
  let claim := explain_claim x in
  let undecided := match x with
    | NoMatching => t "the answer has no certificate, and the exhaustive search needs more than " ++
                    show search_budget ++ t " steps"
    | _ => claim
    end in
  match check H search_budget (epsilon o) x with
  | Verified => verified o claim
  | Rejected (NotAGraph _ as why) => error (explain_fault H why)
  | Rejected why => rejected o (in_file path (explain_fault H why))
  | Undecided => unknown o undecided
  end.

Definition in_time (o : options) (what : literal) (next : unit -> program) : program :=
  match time_limit o with
  | Some limit => IfTimeRunsOut limit (unknown o (t what ++ t " ran out of time")) next
  | None => next tt
  end.

Definition check_proof (o : options) (path : text) (H : hypergraph) (if_valid : outcome) :=
  in_time o "the check of the proof" (fun _ =>
  read_file (proof_format H) path (rejected o) (fun _ => Finish if_valid)).

(** A NO-MATCHING with both a certificate and a proof needs both to be right. *)
Definition check_answer (o : options) (path : text) (H : hypergraph) (x : answer) : program :=
  match x, proof o with
  | NoMatching, Some file =>
      check_proof o file H
        (verified o (t "the proof reaches a contradiction, so no perfect matching exists"))
  | NoMatching, None =>
      in_time o "the exhaustive search" (fun _ => Finish (judge_answer o path H x))
  | NoMatchingBy _ _, Some file => check_proof o file H (judge_answer o path H x)
  | _, _ => Finish (judge_answer o path H x)
  end.

Definition check_command (instance answer : text) (o : options) : program :=
  with_instance o instance (fun H =>
  read_file answer_format answer (rejected o) (fun file =>
    match file with
    | NoStatus => Finish (rejected o (in_file answer (t "the answer is empty: it has no `s` line")))
    | InJson => Finish (error (in_file answer (t "only answers in text are read, not in JSON")))
    | Answer x => check_answer o answer H x
    end)).

Definition judge_trace (o : options) (path : text) (H : hypergraph) (file : trace_file) : outcome :=
  match replay H (running_eps H (epsilon o)) (steps file), malformed file with
  | WrongStep line d why, _ => rejected o (at_line path line (explain_step_fault d why))
  | _, Some (line, cause) => rejected o (at_line path line cause)
  | CutOff d, None => rejected o (in_file path (t "the trace is cut off: " ++ explain_due d))
  | Whole, None => verified o (t "the trace is a whole run of the algorithm")
  end.

Definition replay_command (instance trace : text) (o : options) : program :=
  with_instance o instance (fun H =>
  read_file trace_format trace (rejected o) (fun file => Finish (judge_trace o trace H file))).

Definition solve_instance (o : options) (H : hypergraph) : program :=
  let tracing := if trace_path o then true else false in
  match solve_if_admissible H (running_eps H (epsilon o)) tracing with
  | Some (x, trace) =>
      let finish (_ : unit) := Finish (Outcome 0 (app' (print_answer x) (comment_on x)) []) in
      match trace_path o with
      | Some path => Write _ path print_step trace finish
      | None => finish tt
      end
  | None => Finish (Outcome 4 [] [])  (* never: see solve_prints_a_right_answer *)
  end.

Definition main (args : list text) : program :=
  match request_of args with
  | Help => Finish (Outcome 0 help [])
  | Version => Finish (Outcome 0 version [])
  | Misuse cause => Finish (error (cause ++ t " (see --help)"))
  | CheckAnswer instance answer o => check_command instance answer o
  | ReplayTrace instance trace o => replay_command instance trace o
  | Solve instance o => with_instance o instance (solve_instance o)
  end.

Lemma perform_read_file {State Value} content (f : format State Value) path if_bad next :
  (forall cause, exit_code (if_bad cause) <> 0) ->
  exit_code (perform content (read_file f path if_bad next)) = 0 <->
  exists value, read f (content path) = inl value /\ exit_code (perform content (next value)) = 0.
Proof.
  intro Fails. unfold read. cbn [perform read_file]. destruct (close f _) as [value|[line cause]].
  - split; [eauto|]. now intros (v & [= <-] & E).
  - split; [now intros E%Fails|now intros (v & E & _)].
Qed.

Lemma perform_in_time content o what next :
  perform content (in_time o what next) = perform content (next tt).
Proof. unfold in_time. now destruct (time_limit o). Qed.

Lemma perform_check_proof content o path H if_valid :
  exit_code (perform content (check_proof o path H if_valid)) =
  match read (proof_format H) (content path) with inl _ => exit_code if_valid | inr _ => 1 end.
Proof.
  unfold check_proof, read. rewrite perform_in_time. cbn [perform read_file].
  now destruct (close _ _) as [|[]].
Qed.
