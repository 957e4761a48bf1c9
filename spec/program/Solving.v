(** What the command `solve` does. Its epsilon is in range and its instance is well formed, so the
    solver runs. The instance is within the limits, so all that is printed is, and reads back. *)

From Coq Require Import List NArith QArith Bool Permutation Lia ZifyBool.
From Hypermatch Require Import Definitions Algorithm Invariants Canonical Printers.
From Hypermatch Require Import AlgorithmTheorems.
From Hypermatch.checker Require Import Sets Text Words Formats ReadLines ReadBack.
From Hypermatch.solver Require Import Answer Solve Unique.
From Hypermatch.program Require Import Options Messages Main.
Import ListNotations.

(** * The arguments *)

Definition in_range (o : options) : Prop := 0 <= epsilon o <= 1.

Lemma set_option_in_range o name value o' :
  in_range o -> set_option o name value = Ok o' -> in_range o'.
Proof.
  destruct o. unfold set_option, epsilon_of. intro Range. destruct (same name _).
  - destruct (option_map _ _) as [eps|]; [|easy]. destruct (_ && _) eqn:Test; [|easy].
    destruct (_ <? _)%N; [easy|]. intros [= <-]. now rewrite andb_true_iff, !Qle_bool_iff in Test.
  - destruct (same name _); [destruct (time_limit_of value)|repeat destruct (same _ _)];
      now intros [= <-].
Qed.

Local Ltac by_cases :=
  repeat match goal with |- match ?x with _ => _ end = _ -> _ => destruct x eqn:? end.

Lemma parse_options_in_range valued count : forall args seen o o', (length args < count)%nat ->
  in_range o -> parse_options valued seen o args = Ok o' -> in_range o'.
Proof.
  induction count as [|count IH]; [lia|]. intros [|arg args] seen o o' Length Range;
    cbn [parse_options]; [now intros [= <-]|].
  by_cases; subst; cbn [length] in Length;
    match goal with
    | |- Bad _ = _ -> _ => discriminate
    | |- Ok _ = _ -> _ => intros [= <-]; exact Range
    | Set_ : set_option _ _ _ = _ |- _ =>
        apply IH; [cbn [length]; lia|exact (set_option_in_range _ _ _ _ Range Set_)]
    | _ => apply IH; [cbn [length]; lia|exact Range]
    end.
Qed.

Lemma request_in_range args instance o : request_of args = Options.Solve instance o -> in_range o.
Proof.
  unfold request_of, with_two_files, solve_request. by_cases; try discriminate.
  intros [= _ <-]. eapply parse_options_in_range; [constructor| |eassumption]. easy.
Qed.

(** * The limits *)

Lemma read_instance_within_limits bytes H :
  read instance_format bytes = inl H -> instance_within_limits H.
Proof.
  intro Read. apply (read_invariant _ (fun s => match s with
    | NoHeader => True
    | Edges G claimed count seen =>
        count = N.of_nat (length seen) /\ (rank G <= max_rank)%N /\
        (N.max claimed (N.max (num_a G) (num_b G)) <= max_count)%N
    end)) in Read; [|easy|].
  - destruct Read as ([|G claimed count seen] & Inv & End); [easy|].
    cbn [at_end instance_format instance_end] in End.
    destruct (N.eqb_spec count claimed); [|easy]. injection End as <-.
    unfold instance_within_limits, num_edges, max_rank, max_count in *.
    cbn [num_a num_b rank edges]. rewrite rev'_rev, rev_length.
    split; [repeat apply Forall_cons; try apply Forall_nil; unfold within_limit|]; lia.
  - intros [|G claimed count seen] line words s' Inv; cbn [on_line instance_format instance_line];
      unfold header; by_cases; try discriminate; intros [= <-]; cbn [length num_a num_b rank];
      unfold between in *; lia.
Qed.

Section Limits.
Variables (H : hypergraph) (eps : Q).
Hypothesis Limits : instance_within_limits H.

Lemma numbers_within_limit n : in_A H n \/ in_B H n \/ in_E H n -> within_limit n.
Proof.
  destruct Limits as [Sizes _]. rewrite !Forall_cons_iff in Sizes.
  unfold in_A, in_B, in_E, num_edges, within_limit in *. lia.
Qed.

Lemma solved_within_limits x y : well_formed H ->
  sorts_answer x y -> right_answer H eps x -> answer_within_limits x.
Proof.
  intros [_ Fits]. rewrite Forall_forall in Fits. destruct x; try easy; intros _.
  - intros [Edges _]. revert Edges. apply Forall_impl.
    intros e (f & (InA & InB & _ & Size)%Fits & Same & P). rewrite <- Same, <- P in *.
    split; [intro E; rewrite E in Size; cbn in Size; lia|].
    constructor; [|revert InB; apply Forall_impl]; auto using numbers_within_limit.
  - intros (_ & InA & [InB _] & _). apply Forall_app.
    split; [revert InA|revert InB]; apply Forall_impl; auto using numbers_within_limit.
Qed.

Hypothesis ok : admissible H eps.

Lemma next_within_limits s x s' :
  Preservation.invariant H eps s -> next H eps s x s' -> step_within_limits x.
Proof.
  assert (Built : forall M a0 Ls X Y es,
    build_layer H eps M a0 Ls X Y es -> Forall within_limit es).
  { induction 1 as [|X Y e es [InE _]]; auto 6 using numbers_within_limit. }
  unfold step_within_limits. intros Inv Next.
  destruct Next as [| | |M a0 L Ls p es Test _ [Free _]| |]; cbn; eauto using numbers_within_limit.
  apply Preservation.invariant_top in Inv as [(_ & _ & (Layer & _) & _)%Trees.tree_alternating _].
  apply Forall_forall. intros e [I _]%Free%filter_In. apply numbers_within_limit. do 2 right.
  now apply Layer.
Qed.

Lemma run_within_limits s trace s' :
  run H eps s trace s' -> Preservation.invariant H eps s -> Forall step_within_limits trace.
Proof.
  induction 1 as [|s x s1 xs s' Next _ IH]; intro Inv; constructor.
  - exact (next_within_limits _ _ _ Inv Next).
  - exact (IH (Preservation.next_invariant Next Inv)).
Qed.
End Limits.

(** * The command *)

Lemma comment_is_skipped x line s : exists count, reads answer_format line s (comment_on x) count s.
Proof.
  destruct x; eauto using reads_nil. exists 1%N. apply reads_comment.
  split; intros Found%ReplayParts.member_true; discriminate.
Qed.

Record solved (content : text -> text) (p : program) (o : options) (H : hypergraph)
    (x : answer) (trace : list step) (s : state) (eps := running_eps H (epsilon o)) : Prop := {
  solved_outcome : perform content p = Outcome 0 (print_answer x ++ comment_on x) [];
  solved_reads_back : read answer_format (print_answer x ++ comment_on x) = inl (Formats.Answer x);
  solved_right : right_answer H (epsilon o) x;
  solved_sorted : sorts_answer x (answer_of H eps s);
  solved_files : written content p =
    match trace_path o with Some path => [(path, print_trace trace)] | None => [] end;
  solved_limits : Forall step_within_limits trace;
  solved_run : canonical_run H eps trace s;
  solved_bound : (N.of_nat (total_length trace) <= (num_a H + 2) ^ exponent (rank H) eps)%N }.

Lemma solve_command content args instance o H :
  request_of args = Options.Solve instance o -> read instance_format (content instance) = inl H ->
  exists x trace s, solved content (main args) o H x trace s.
Proof.
  intros Request Read. pose proof (request_in_range _ _ _ Request) as Range.
  pose proof (read_instance_well_formed _ _ Read) as Wf.
  pose proof (read_instance_within_limits _ _ Read) as Limits.
  assert (perform content (main args) = perform content (solve_instance o H) /\
          written content (main args) = written content (solve_instance o H)) as [Prints Writes].
  { unfold main, with_instance, read in *. rewrite Request. cbn [perform written read_file].
    now rewrite Read. }
  unfold solve_instance, solve_if_admissible in Prints, Writes.
  destruct (iff_reflect _ _ _) as [ok|[]]; [|now apply running_eps_is_admissible].
  edestruct (solve_canonical H _ (if trace_path o then true else false) ok)
    as (trace & s & Run & Sorts & Trace).
  destruct (solve _ _ _ _) as [x kept]. cbn [fst snd] in *. rewrite app'_app in Prints.
  pose proof (canonical_is_whole _ _ _ _ Run) as Whole.
  pose proof (sorted_answer_right _ _ _ _ Sorts (theorem_5_4_from_zero _ _ _ _ Wf Range Whole))
    as Right.
  exists x, trace, s. split; try assumption.
  - rewrite Prints. now destruct (trace_path o).
  - apply read_print_answer; [|apply comment_is_skipped].
    exact (solved_within_limits H _ Limits _ _ Wf Sorts Right).
  - rewrite Writes, Trace. now destruct (trace_path o).
  - apply (run_within_limits H _ Limits ok _ _ _ (proj1 Whole)), Preservation.reachable_invariant.
    exists []. constructor.
  - exact (polynomial_bound_with_edges _ _ _ _ ok (proj1 Whole)).
Qed.
