(** The trace checker accepts the whole runs of the relation, and nothing else. *)

From Coq Require Import List NArith QArith Bool Permutation.
From Hypermatch Require Import Definitions Algorithm.
From Hypermatch.checker Require Import Sets Replay ReplayParts.
Import ListNotations.

Section Runs.
Variables (c : context) (H : hypergraph) (eps : Q).
Hypothesis D : describes c H eps.

Inductive simulates : machine -> state -> Prop :=
| simulation m M a0 ls Ls p : holds_matching H m M -> holds_tree c ls Ls ->
    simulates (Machine m a0 ls p) (State M a0 Ls p).

Lemma start_simulates : simulates start initial.
Proof.
  repeat constructor; unfold owners_of in *; simpl in *; intros; rewrite ?get_none in *; easy.
Qed.

Definition is_due (s : state) (d : due) : Prop :=
  match d with
  | DueRoot => phase_of s = Idle
  | DueBuild => iteration_start H eps s
  | DueStop => phase_of s = Built /\ too_small H eps (root s) (layers s)
  | DueCollapse => at_collapse_test H eps s /\
                   match layers s with [] => False | L :: _ => collapsible H eps (matching s) L end
  | DueSuperposed => phase_of s = Collapsed
  | DueNothing => phase_of s = Stopped
  end.

Lemma due_at_is k s d : simulates k s -> due_at c k = d <-> is_due s d.
Proof.
  intros [m M a0 ls Ls p Hm T].
  pose proof (is_too_small_true c H eps D ls Ls a0 T) as Small.
  pose proof (is_collapsible_true c H eps D m M ls Ls Hm T) as Coll.
  unfold due_at, is_due, iteration_start, at_collapse_test. simpl.
  assert (Not : match Ls with [] => True | L :: _ => ~ collapsible H eps M L end <->
                is_collapsible c m ls <> true) by (rewrite Coll; destruct Ls; tauto).
  destruct d; rewrite ?Not, <- ?Small, <- ?Coll; clear;
    destruct p, (is_too_small c ls), (is_collapsible c m ls); intuition congruence.
Qed.

Lemma empty_holds ls Ls :
  holds_tree c ls Ls -> holds_tree c (level_on c ls [] [] :: ls) (empty_layer :: Ls).
Proof. intro T. now apply (holds_cons c ls Ls empty_layer). Qed.

Lemma top_X l ls L Ls : holds_tree c (l :: ls) (L :: Ls) -> level_X l = X_of L.
Proof. now inversion 1. Qed.

Lemma root_ok m M a : holds_matching H m M ->
  within (a_count c) a && negb (is_matched m a) = true <-> in_A H a /\ ~ In a (A_of H M).
Proof.
  intro Hm. now rewrite andb_true_iff, within_true, (a_count_is _ _ _ D), negb_true_iff,
    <- not_true_iff_false, (is_matched_true H m M Hm).
Qed.

Lemma step_sound k s x : simulates k s -> fault_in c k x = None -> exists s', next H eps s x s'.
Proof.
  intro Sim. pose proof (proj1 (due_at_is k s _ Sim) eq_refl) as Due.
  destruct Sim as [m M a0 ls Ls p Hm T]. unfold fault_in.
  destruct x as [a|es|es|es|es|], (due_at c _); try discriminate; simpl in Due.
  - rewrite require_None, (root_ok _ _ _ Hm). intros [[] _]. subst. eauto using next.
  - rewrite (build_fault_None c H eps D _ _ _ _ _ _ _ _ Hm (empty_holds _ _ T)). eauto using next.
  - destruct T as [|ls Ls L Y T P]; [easy|].
    rewrite (choice_fault_None c H eps D _ _ Hm _ L) by easy. destruct Due. eauto using next.
  - destruct ls as [|l ls], Ls as [|L Ls]; try easy.
    rewrite (refuse_None _ (fun why => why)), require_None,
      (build_fault_None c H eps D _ _ _ _ _ _ _ _ Hm T).
    rewrite (is_worth_committing_true c H eps D _ _ _ (top_X _ _ _ _ T)).
    intros (B & W & _). subst. eauto using next.
  - destruct ls as [|l ls], Ls as [|L Ls]; try easy.
    rewrite (refuse_None _ (fun why => why)), require_None,
      (build_fault_None c H eps D _ _ _ _ _ _ _ _ Hm T).
    rewrite negb_true_iff, <- not_true_iff_false,
      (is_worth_committing_true c H eps D _ _ _ (top_X _ _ _ _ T)).
    intros (B & W & _). subst. eauto using next.
  - destruct Due as [-> Small]. eauto using next.
Qed.

Lemma step_complete k s x s' : simulates k s -> next H eps s x s' -> fault_in c k x = None.
Proof.
  intros Sim Next. pose proof (fun d => proj2 (due_at_is k s d Sim)) as Due.
  destruct Next; inversion Sim as [m ? ? ls ? ? Hm T]; subst; unfold fault_in.
  - rewrite (Due DueRoot), require_None, (root_ok _ _ _ Hm); easy.
  - rewrite (Due DueBuild) by easy.
    now apply (build_fault_None c H eps D _ _ _ _ _ _ _ _ Hm (empty_holds _ _ T)).
  - now rewrite (Due DueStop).
  - rewrite (Due DueCollapse) by easy. inversion T; subst.
    now apply (choice_fault_None c H eps D _ _ Hm _ L).
  - rewrite (Due DueSuperposed) by easy. destruct ls as [|l ls]; [easy|].
    rewrite (refuse_None _ (fun why => why)), require_None,
      (build_fault_None c H eps D _ _ _ _ _ _ _ _ Hm T).
    now rewrite (is_worth_committing_true c H eps D _ _ _ (top_X _ _ _ _ T)).
  - rewrite (Due DueSuperposed) by easy. destruct ls as [|l ls]; [easy|].
    rewrite (refuse_None _ (fun why => why)), require_None,
      (build_fault_None c H eps D _ _ _ _ _ _ _ _ Hm T).
    now rewrite negb_true_iff, <- not_true_iff_false,
      (is_worth_committing_true c H eps D _ _ _ (top_X _ _ _ _ T)).
Qed.

Lemma after_simulates k s x s' : simulates k s -> next H eps s x s' -> simulates (after c k x) s'.
Proof.
  intros Sim Next.
  destruct Next as [| | |M a0 L Ls p es _ _ (_ & Da & _)| |];
    inversion Sim as [m ? ? ls ? ? Hm T]; subst; cbn [after].
  - constructor; [easy|constructor].
  - constructor; [easy|]. apply (grown_holds c H eps D); auto using empty_holds.
  - now constructor.
  - pose proof (swaps_hold c H eps D m M es Hm Da).
    inversion T as [|? ? ? ? Below _]; subst. unfold collapsed, after_collapse.
    destruct Below as [|ls Ls L' Y' Below P]; cbn [tl]; (constructor; [easy|]); [constructor|].
    refine (holds_cons c ls Ls {| X_of := X_of L' |} _ Below _). now apply (unswapped_is c H eps D).
  - destruct ls as [|l ls]; [easy|]. constructor; [easy|]. now apply (grown_holds c H eps D).
  - inversion T; subst. constructor; [easy|]. now apply (holds_cons c _ _ (remember H M L es)).
Qed.

Lemma is_finished_true k s : simulates k s -> is_finished c k = true <-> finished H s.
Proof.
  intros [m M a0 ls Ls p Hm _]. unfold is_finished, finished, all_matched, in_A. simpl.
  setoid_rewrite <- (is_matched_true H m M Hm).
  rewrite <- (a_count_is _ _ _ D), <- first_missing_None.
  destruct p, (first_missing _ _); intuition discriminate.
Qed.

(** What each verdict says about the runs from s. *)
Definition explains (s : state) (trace : list (N * step)) (v : replay_verdict) : Prop :=
  match v with
  | Whole => exists s', run H eps s (map snd trace) s' /\ finished H s'
  | CutOff _ => exists s', run H eps s (map snd trace) s' /\ ~ finished H s'
  | WrongStep line _ _ => exists before x rest s', trace = before ++ (line, x) :: rest /\
      run H eps s (map snd before) s' /\ forall s'', ~ next H eps s' x s''
  end.

Lemma replay_from_explains trace :
  forall k s, simulates k s -> explains s trace (replay_from c k trace).
Proof.
  induction trace as [|[line x] trace IH]; intros k s Sim; cbn [replay_from].
  - pose proof (is_finished_true k s Sim).
    destruct (is_finished c k); exists s; (split; [constructor|intuition discriminate]).
  - destruct (fault_in c k x) eqn:Fault.
    + destruct (is_finished c k); exists [], x, trace, s; repeat constructor;
        intros s' Next; now rewrite (step_complete k s x s') in Fault.
    + destruct (step_sound k s x Sim Fault) as [s1 Next].
      specialize (IH _ _ (after_simulates k s x s1 Sim Next)).
      destruct (replay_from _ _ _); simpl in *.
      * destruct IH as (s' & Run & End). eauto using run.
      * destruct IH as (before & y & rest & s' & -> & Run & Stuck).
        exists ((line, x) :: before), y, rest, s'. simpl. eauto using run.
      * destruct IH as (s' & Run & End). eauto using run.
Qed.

Lemma replay_from_complete trace : forall k s s',
  simulates k s -> run H eps s (map snd trace) s' -> finished H s' -> replay_from c k trace = Whole.
Proof.
  induction trace as [|[line x] trace IH]; intros k s s' Sim Run End; inversion Run; subst; simpl.
  - now rewrite (proj2 (is_finished_true k s' Sim)).
  - erewrite step_complete by eassumption. eauto using after_simulates.
Qed.
End Runs.

Lemma replay_explains H eps trace : explains H eps initial trace (replay H eps trace).
Proof. apply replay_from_explains; [apply context_of_describes|apply start_simulates]. Qed.

Lemma replay_Whole H eps trace :
  replay H eps trace = Whole <-> exists s, whole_run H eps (map snd trace) s.
Proof.
  split.
  - intro E. generalize (replay_explains H eps trace). now rewrite E.
  - intros (s & Run & End).
    exact (replay_from_complete _ H eps (context_of_describes H eps) _ _ _ _
      (start_simulates _ _) Run End).
Qed.
