(** The counting step of a proof of NO-MATCHING.

    Give the B vertices weights. An A vertex needs the weight of its lightest live edge, and a
    perfect matching takes each B vertex at most once. So

      the needs + what its edges weigh beyond them + its uncovered vertices <= the weights.

    If the needs alone are more than the weights, there is no perfect matching. Otherwise no single
    term can exceed what is spare: a heavier vertex is covered, and a more wasteful edge is not
    in the matching. *)

From Coq Require Import List NArith Bool Lia.
From Hypermatch Require Import Definitions common.Refutation.
From Hypermatch.checker Require Import Sets Cover Incidence Propagation.
Import ListNotations.
Local Open Scope N_scope.

Definition sum {X} (f : X -> N) (l : list X) : N := fold_left (fun total x => total + f x) l 0.

(** [forced] has vertices in the numbering of Incidence.v. *)
Record deductions := Deductions { forced : list N; ruled_out : list N }.

Section Weights.
Variables (H : hypergraph) (G : incidence) (k : known).

Definition live_edges (a : N) : list N := filter' (live G k) (edges_at G (side_a a)).

Definition weights_of (given : list (N * N)) : table N :=
  fold_left (fun t '(b, weight) => put (side_b b) weight t) given no_entries.

Definition edge_weight (weights : table N) (e : N) : N := sum (get 0 weights) (ends G e).

Definition need (weights : table N) (a : N) : N :=
  match map' (edge_weight weights) (live_edges a) with
  | [] => 0
  | first :: others => fold_left N.min others first
  end.

Definition wasteful (weights : table N) (spare a : N) : list N :=
  let most := need weights a + spare in
  filter' (fun e => most <? edge_weight weights e) (live_edges a).

(** [given] pairs B vertices with weights. [None] is a contradiction. A is listed only once each
    of its vertices is known to have an edge, so memory follows the edges. *)
Definition weigh (given : list (N * N)) : option deductions :=
  if first_missing (fun a => existsb (live G k) (edges_at G (side_a a))) (num_a H) then None else
  let all_a := one_to (num_a H) in
  let weights := weights_of given in
  let total := sum snd given in
  let needs := sum (need weights) all_a in
  if total <? needs then None else
  let spare := total - needs in
  let weighed := map' (fun p => side_b (fst p)) given in
  Some (Deductions (filter' (fun v => spare <? get 0 weights v) weighed)
                   (flat_map' (wasteful weights spare) all_a)).

(** * Sums *)

Lemma sum_cons {X} (f : X -> N) x l : sum f (x :: l) = f x + sum f l.
Proof.
  unfold sum. simpl. induction l as [|y l IH] using rev_ind; [simpl; lia|].
  rewrite !fold_left_app. simpl. lia.
Qed.

Lemma sum_app {X} (f : X -> N) l m : sum f (l ++ m) = sum f l + sum f m.
Proof. induction l; simpl; [easy|]. rewrite !sum_cons. lia. Qed.

Lemma sum_flat_map {X Y} (f : Y -> N) (g : X -> list Y) l :
  sum f (flat_map g l) = sum (fun x => sum f (g x)) l.
Proof. induction l as [|x l IH]; simpl; [easy|]. now rewrite sum_app, sum_cons, IH. Qed.

Lemma sum_le {X} (f g : X -> N) l : (forall x, In x l -> f x <= g x) -> sum f l <= sum g l.
Proof.
  induction l as [|x l IH]; intro Le; [easy|]. rewrite !sum_cons.
  apply N.add_le_mono; auto using in_eq, in_cons.
Qed.

Lemma sum_put v weight t l : NoDup l -> sum (get 0 (put v weight t)) l <= weight + sum (get 0 t) l.
Proof.
  induction 1 as [|u l Fresh _ IH]; [apply N.le_0_l|]. rewrite !sum_cons, get_put.
  destruct (N.eqb_spec v u) as [->|]; [|lia].
  enough (sum (get 0 (put u weight t)) l <= sum (get 0 t) l) by lia.
  apply sum_le. intros x I. rewrite get_put. now destruct (N.eqb_spec u x) as [->|].
Qed.

Lemma within_total given l : NoDup l -> sum (get 0 (weights_of given)) l <= sum snd given.
Proof.
  intro D. unfold weights_of. induction given as [|[b weight] given IH] using rev_ind.
  - clear D. induction l; [easy|]. simpl in *. now rewrite sum_cons, get_none.
  - rewrite fold_left_app, sum_app, sum_cons. simpl. rewrite sum_put by easy. lia.
Qed.

Lemma least_le others : forall first n, In n (first :: others) -> fold_left N.min others first <= n.
Proof.
  induction others as [|m others IH]; intros first n I; simpl in *; [lia|].
  pose proof (IH (N.min first m) _ (or_introl eq_refl)). destruct I as [|[|]]; auto; lia.
Qed.

(** * What a perfect matching makes of the weights *)

Variable pick : N -> N.
Hypotheses (Consistent : consistent G) (Picks : picks H G pick).
Hypothesis Live : forall e, chosen H pick e = true -> live G k e = true.

Lemma pick_live a : in_A H a -> In (pick a) (live_edges a).
Proof.
  intro A. unfold live_edges. rewrite filter'_filter, filter_In.
  split; [now apply Consistent, Picks|now apply Live, pick_chosen].
Qed.

Lemma need_le weights a : in_A H a -> need weights a <= edge_weight weights (pick a).
Proof.
  intros I%pick_live%(in_map (edge_weight weights)). unfold need. rewrite map'_map.
  destruct (map _ _); [easy|]. now apply least_le.
Qed.

Lemma picked_differ l : NoDup l -> (forall a, In a l -> in_A H a) ->
  NoDup (flat_map (fun a => ends G (pick a)) l).
Proof.
  induction 1 as [|a l Fresh _ IH]; intro A; simpl in *; [constructor|]. apply NoDup_app_iff.
  repeat split; [apply Consistent|auto|]. intros v I (a' & Ia & I')%in_flat_map.
  rewrite (picks_apart _ _ _ Picks a a' v) in Fresh; auto.
Qed.

Lemma weigh_sound given : exists d, weigh given = Some d /\
  (forall v, In v (forced d) -> covered H G pick v) /\
  forall e, In e (ruled_out d) -> e <= edge_count G /\ chosen H pick e = false.
Proof.
  unfold weigh. rewrite (proj2 (first_missing_None _ _)).
  2: { intros a I%pick_live. unfold live_edges in I. rewrite filter'_filter, filter_In in I.
       apply existsb_exists. eauto. }
  cbv zeta. destruct (one_to_spec (num_a H)) as [Da InA]. revert Da InA.
  generalize (one_to (num_a H)) as all_a. intros all_a Da InA. set (weights := weights_of given).
  set (used := flat_map (fun a => ends G (pick a)) all_a).
  assert (Du : NoDup used) by (apply picked_differ; [easy|apply InA]).
  assert (Needs : forall l, incl l all_a ->
                  sum (need weights) l <= sum (fun a => edge_weight weights (pick a)) l).
  { intros l Sub. apply sum_le. intros a I. now apply need_le, InA, Sub. }
  assert (Used : sum (get 0 weights) used = sum (fun a => edge_weight weights (pick a)) all_a)
    by apply sum_flat_map.
  pose proof (within_total given used Du) as Total. pose proof (Needs all_a (incl_refl _)) as All.
  fold weights in Total. rewrite (proj2 (N.ltb_ge _ _)) by lia.
  eexists. split; [reflexivity|]. cbn [forced ruled_out]. split.
  - intro v. rewrite filter'_filter, filter_In, N.ltb_lt. intros [_ Heavy].
    destruct (in_dec N.eq_dec v used) as [(a & A%InA & I)%in_flat_map|Unused].
    + exists (pick a). split; [now apply pick_chosen|easy].
    + pose proof (within_total given _ (NoDup_cons _ Unused Du)) as More.
      rewrite sum_cons in More. fold weights in More. lia.
  - intro e. rewrite flat_map'_flat_map. unfold wasteful, live_edges.
    intros (a & Ia & I)%in_flat_map.
    rewrite !filter'_filter, !filter_In, N.ltb_lt, (in_edges_at _ Consistent) in I.
    destruct I as [[I _] Heavy]. split; [eapply Consistent, I|]. apply not_true_iff_false.
    intros (a' & A' & <-)%chosen_true. pose proof (proj1 (InA a) Ia) as A.
    rewrite (picks_apart _ _ _ Picks a' a (side_a a)) in Heavy; auto; [|now apply Picks].
    apply in_split in Ia as (before & after & E).
    pose proof (Needs before) as Before. pose proof (Needs after) as After. clearbody used.
    rewrite E, ?sum_app, ?sum_cons in *.
    specialize (Before ltac:(auto with datatypes)). specialize (After ltac:(auto with datatypes)).
    lia.
Qed.
End Weights.
