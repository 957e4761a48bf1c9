(** Exhaustive search for a perfect matching: try each edge of A vertex 1, then of 2, and so on.
    The stack is a list, so the depth costs no machine stack. *)

From Coq Require Import List NArith Permutation Lia.
From Hypermatch Require Import Definitions checker.Sets common.Refutation.
Import ListNotations.
Local Open Scope N_scope.

(** The vertices below [vertex] are matched and use the B vertices [used]. *)
Record frame := Frame { vertex : N; used : set; untried : list edge }.

Inductive progress := Searching (stack : list frame) | Found | Exhausted.

Section Search.
Variables (H : hypergraph) (by_a : table (list edge)).

Definition enter (a : N) (taken : set) : frame := Frame a taken (get [] by_a a).

Definition advance (p : progress) : progress :=
  match p with
  | Searching [] => Exhausted
  | Searching (Frame a taken todo :: stack) =>
      if num_a H <? a then Found else
      match todo with
      | [] => Searching stack
      | e :: todo =>
          let stack := Frame a taken todo :: stack in
          if meets (bs_of e) taken then Searching stack
          else Searching (enter (a + 1) (add_all (bs_of e) taken) :: stack)
      end
  | _ => p
  end.

(** [advance] so many times, without idling through the steps that are left after the end. *)
Fixpoint advance_by (steps : positive) (p : progress) : progress :=
  match p, steps with
  | Searching _, xH => advance p
  | Searching _, xO half => advance_by half (advance_by half p)
  | Searching _, xI half => advance (advance_by half (advance_by half p))
  | _, _ => p
  end.

Definition advance_n (steps : N) (p : progress) : progress :=
  match steps with 0 => p | Npos steps => advance_by steps p end.

Lemma advance_n_iter steps p : advance_n steps p = N.iter steps advance p.
Proof.
  destruct steps as [|steps]; [easy|]. unfold advance_n, N.iter. revert p.
  assert (Over : forall n p, advance p = p -> p = Pos.iter advance p n).
  { intros n p E. apply Pos.iter_invariant; congruence. }
  induction steps; intros [stack| |]; try (now apply Over);
    cbn [advance_by Pos.iter]; now rewrite ?IHsteps.
Qed.
End Search.

(** [Searching] means that [budget] steps were too few. *)
Definition search (budget : N) (H : hypergraph) : progress :=
  let by_a := group a_of (edges H) in
  match first_missing (fun a => if get [] by_a a then false else true) (num_a H) with
  | Some _ => Exhausted
  | None => advance_n H by_a budget (Searching [enter by_a 1 no_members])
  end.

Section Proofs.
Variable H : hypergraph.
Hypothesis Wf : well_formed H.
Let by_a := group a_of (edges H).

(** The vertices from a on can be matched without [taken]. *)
Inductive completes : N -> set -> Prop :=
| completes_done a taken : num_a H < a -> completes a taken
| completes_edge a taken e :
    In e (get [] by_a a) -> meets (bs_of e) taken = false ->
    completes (a + 1) (add_all (bs_of e) taken) -> completes a taken.

Lemma completes_matching a taken : completes a taken -> exists M,
  Forall (is_edge H) M /\ NoDup (map a_of M) /\ NoDup (flat_map bs_of M) /\
  (forall x, In x (map a_of M) <-> a <= x <= num_a H) /\
  forall b, In b (flat_map bs_of M) -> mem b taken <> true.
Proof.
  induction 1 as [a taken Lt|a taken e I Free _ (M & Edges & Da & Db & Range & Avoids)].
  - exists []. simpl. repeat split; try constructor; try easy; lia.
  - apply in_group in I as [I <-]. rewrite meets_false in Free.
    destruct (proj1 (Forall_forall _ _) (proj2 Wf) e I) as ([_ Le] & _ & D & _).
    setoid_rewrite mem_add_all in Avoids. exists (e :: M). simpl.
    split; [|split; [|split; [|split]]].
    + constructor; [now exists e|easy].
    + constructor; [rewrite Range; lia|easy].
    + apply NoDup_app_iff. repeat split; auto. intros b B B'. apply (Avoids b); auto.
    + intro x. rewrite Range. lia.
    + intros b [B|B]%in_app_iff; [auto|]. specialize (Avoids b). tauto.
Qed.

Lemma matching_completes M : perfect_matching H M -> forall k a taken,
  num_a H < a + k -> 1 <= a ->
  (forall e b, In e M -> a <= a_of e -> In b (bs_of e) -> mem b taken <> true) -> completes a taken.
Proof.
  intros (Edges & _ & Db & Covers) k. rewrite Forall_forall in Edges.
  induction k as [|k IH] using N.peano_ind; intros a taken Lt Ge Avoids; [constructor; lia|].
  destruct (N.lt_ge_cases (num_a H) a) as [|Le]; [now constructor|].
  destruct (proj1 (in_map_iff _ _ _) (Covers a (conj Ge Le))) as (e & Ea & I).
  destruct (Edges e I) as (f & If & Ef & P). apply (completes_edge _ _ f).
  - apply in_group. split; congruence.
  - apply meets_false. intros b B. rewrite <- P in B. apply (Avoids e); auto. lia.
  - apply IH; try lia. intros e' b I' Later B [B'|T]%mem_add_all.
    + rewrite <- P in B'. rewrite (NoDup_flat_map_inj _ _ e' e b Db) in Later; auto. lia.
    + apply (Avoids e' b); auto. lia.
Qed.

Lemma completes_iff : completes 1 no_members <-> has_perfect_matching H.
Proof.
  split.
  - intros (M & Edges & Da & Db & Range & _)%completes_matching.
    exists M. repeat split; auto. intro a. apply Range.
  - intros [M P]. apply (matching_completes M P (num_a H)); [lia..|]. intros e b _ _ _.
    now rewrite mem_none.
Qed.

Definition promising (f : frame) : Prop :=
  num_a H < vertex f \/ exists e, In e (untried f) /\ meets (bs_of e) (used f) = false /\
                                  completes (vertex f + 1) (add_all (bs_of e) (used f)).

Lemma promising_enter a taken : promising (enter by_a a taken) <-> completes a taken.
Proof.
  unfold promising; simpl. split.
  - intros [Lt|(e & I & Free & C)]; eauto using completes.
  - intros []; eauto 6.
Qed.

Definition succeeds (p : progress) : Prop :=
  match p with Searching stack => Exists promising stack | Found => True | Exhausted => False end.

Lemma advance_succeeds p : succeeds (advance H by_a p) <-> succeeds p.
Proof.
  destruct p as [[|[a taken todo] stack]| |]; simpl; try easy.
  destruct (N.ltb_spec (num_a H) a) as [Lt|Le]; [split; [now do 2 left|easy]|].
  apply N.le_ngt in Le.
  destruct todo as [|e todo]; [|destruct (meets (bs_of e) taken) eqn:E]; simpl;
    rewrite !Exists_cons, ?promising_enter; generalize (Exists promising stack); intro Rest;
    unfold promising; simpl; clear Wf.
  - firstorder.
  - split; (intros [[|(f & I & Free & C)]|]; auto); [eauto 7|].
    destruct I as [<-|I]; [congruence|eauto 7].
  - split; [intros [C|[[|(f & I & Free & C)]|]]; eauto 7|].
    intros [[|(f & [<-|I] & Free & C)]|]; eauto 8.
Qed.

Lemma search_succeeds budget : succeeds (search budget H) <-> has_perfect_matching H.
Proof.
  unfold search. fold by_a. destruct (first_missing _ _) eqn:Bare.
  - split; [easy|]. intros (M & Edges & _ & _ & Covers).
    rewrite (proj2 (first_missing_None _ _)) in Bare; [easy|].
    intros a (e & <- & I)%Covers%in_map_iff. rewrite Forall_forall in Edges.
    destruct (Edges e I) as (f & If & Ea & _).
    assert (In f (get [] by_a (a_of e))) by now apply in_group. now destruct (get _ _ _).
  - rewrite advance_n_iter. apply N.iter_invariant; [intro p; now rewrite advance_succeeds|].
    simpl. rewrite Exists_cons, Exists_nil, promising_enter, completes_iff. tauto.
Qed.

Definition leads (p q : progress) : Prop := exists steps, N.iter steps (advance H by_a) p = q.

Lemma leads_step p q : leads (advance H by_a p) q -> leads p q.
Proof. intros [n E]. exists (n + 1). now rewrite N.iter_add. Qed.

Lemma leads_trans p q r : leads p q -> leads q r -> leads p r.
Proof. intros [m <-] [n <-]. exists (n + m). apply N.iter_add. Qed.

Lemma frame_ends k : forall a, num_a H < a + k -> forall todo taken stack,
  let p := Searching (Frame a taken todo :: stack) in leads p Found \/ leads p (Searching stack).
Proof.
  induction k as [|k IH] using N.peano_ind; intros a Lt;
    (destruct (num_a H <? a) eqn:E; [left; exists 1; simpl; now rewrite E|]);
    [apply N.ltb_ge in E; lia|].
  intros todo taken stack. induction todo as [|e todo Later]; simpl in *.
  - right. exists 1. simpl. now rewrite E.
  - set (p := Searching _).
    enough (leads (advance H by_a p) Found \/ leads (advance H by_a p) (Searching stack))
      as [|] by auto using leads_step.
    simpl. rewrite E. destruct (meets _ _); [easy|].
    edestruct (IH (a + 1)) as [F|Back]; [lia|left; exact F|].
    destruct Later; [left|right]; eapply leads_trans; eassumption.
Qed.

Lemma search_ends : exists budget, search budget H = Found \/ search budget H = Exhausted.
Proof.
  unfold search. fold by_a. destruct (first_missing _ _); [exists 0; auto|].
  setoid_rewrite advance_n_iter.
  destruct (frame_ends (num_a H) 1 ltac:(lia) (get [] by_a 1) no_members []) as [[n E]|Back];
    [eauto|].
  destruct (leads_trans _ _ Exhausted Back) as [n E]; [now exists 1|eauto].
Qed.
End Proofs.
