(** How a step changes the sizes of the layers. Termination and Lemma 5.1 both rest on this.

    The [shape] of a state lists the sizes of its layers from the bottom up. One shape is [ahead]
    of another if it continues it, or if it gains at the first layer where they differ. A build
    continues the shape, a collapse gains by shrinking a Y, and a committed superposed build gains
    by growing an X. A drop and a stop leave the shape alone. Being ahead is transitive, and an
    iteration opens with a build, so each iteration starts ahead of all earlier ones in its
    augmentation. *)

From Coq Require Import List NArith QArith Lia Lqa.
From Hypermatch Require Import Definitions Algorithm Invariants.
From Hypermatch.algorithm Require Import Lists Parameters Trees Collapse Preservation.
Import ListNotations.

(** (|X_1|, |Y_1|), ..., (|X_l|, |Y_l|). *)
Definition sizes (L : layer) : Z * Z := (len (X_of L), len (Y_of L)).
Definition shape (s : state) : list (Z * Z) := map sizes (rev (layers s)).

Section Descent.
Context {H : hypergraph} {eps : Q} {ok : admissible H eps}.

(** From q to p, X grew by a factor 1 + mu, or it stayed and Y shrank by a factor 1 - mu^3. *)
Definition gains (p q : Z * Z) : Prop :=
  (fst q < fst p)%Z /\ (1 + mu H eps) * inject_Z (fst q) <= inject_Z (fst p) \/
  fst p = fst q /\ (snd p < snd q)%Z /\ inject_Z (snd p) <= (1 - mu H eps ^ 3) * inject_Z (snd q).

Inductive ahead : list (Z * Z) -> list (Z * Z) -> Prop :=
| ahead_longer p v : ahead (p :: v) []
| ahead_head p q v w : gains p q -> ahead (p :: v) (q :: w)
| ahead_tail p v w : ahead v w -> ahead (p :: v) (p :: w).

Lemma mu_cubed_range : 0 < mu H eps ^ 3 /\ 2 * mu H eps ^ 3 <= mu H eps.
Proof.
  destruct mu_range as (? & ? & ?). change (mu H eps ^ 3) with (mu H eps * (mu H eps * mu H eps)).
  assert (0 < mu H eps * mu H eps <= 1 # 2) by nra. nra.
Qed.

Lemma gains_trans p q t : gains p q -> gains q t -> gains p t.
Proof.
  unfold gains. intros [[Lt ?]|(-> & Lt & ?)] [[? ?]|(<- & ? & ?)]; auto; [left|right];
    repeat split; try lia; rewrite Zlt_Qlt in Lt; lra.
Qed.

Lemma ahead_trans u v w : ahead u v -> ahead v w -> ahead u w.
Proof.
  intros A. revert w. induction A; inversion 1; subst; constructor; now eauto using gains_trans.
Qed.

Lemma ahead_prefix u v w : ahead v w -> ahead (u ++ v) (u ++ w).
Proof. induction u; cbn; auto using ahead_tail. Qed.

(** A drop and a stop change the phase alone. *)
Definition pauses (s s' : state) : Prop :=
  shape s' = shape s /\
  (phase_of s = Collapsed /\ phase_of s' = Running \/
   phase_of s = Built /\ too_small H eps (root s) (layers s) /\ phase_of s' = Stopped).

Lemma next_ahead {s x s'} : next H eps s x s' -> invariant H eps s ->
  phase_of s <> Idle -> phase_of s' <> Idle -> ahead (shape s') (shape s) \/ pauses s s'.
Proof.
  unfold pauses, shape.
  intros [| | |M a0 L [|L' Ls] p es At Co C|M a0 L Ls es _ W|] I; try easy; intros _ _;
    cbn [after_collapse layers root phase_of rev]; rewrite <- ?app_assoc, ?map_app; auto 6; left.
  - rewrite <- app_nil_r. apply ahead_prefix, ahead_longer.
  - destruct (invariant_top I) as [T _], (tested_top I At) as [_ Big].
    pose proof (collapse_shrinks T C Co Big) as Lt. apply ahead_prefix, ahead_head. right.
    cbn [sizes fst snd X_of Y_of]. rewrite Zlt_Qlt.
    fold (size (Y_of L')) (size (unswapped H es (Y_of L'))).
    pose proof (size_nonneg (Y_of L')). destruct mu_cubed_range as [? _]. repeat split; nra.
  - destruct (invariant_top I) as (_ & _ & ?%large_nonempty). apply ahead_prefix, ahead_head. left.
    split; [|exact W]. rewrite Zlt_Qlt. change (size (X_of L) < size (X_of L ++ es)).
    unfold worth_committing in W. destruct mu_range as [? _]. nra.
Qed.

Lemma idle_takes_root {s x s'} : next H eps s x s' -> phase_of s = Idle -> exists a, x = Root a.
Proof.
  intros Step Is_idle. destruct Step as [|M a0 Ls p es [At _]| |M a0 L Ls p es At| |];
    try discriminate; [eauto|now apply tested_is_busy in At..].
Qed.

Lemma run_ahead {s xs s'} : run H eps s xs s' -> invariant H eps s -> same_augmentation xs ->
  phase_of s' <> Idle -> phase_of s <> Idle /\ (ahead (shape s') (shape s) \/ shape s' = shape s).
Proof.
  induction 1 as [|s x s1 xs s' Step _ IH]; intros I Same Busy'; auto.
  destruct IH as [Busy1 Rest]; [exact (next_invariant Step I)|now intros a ?; apply (Same a);
    right|easy|].
  assert (Busy : phase_of s <> Idle)
    by (intros [a ->]%(idle_takes_root Step); apply (Same a); now left).
  split; auto. destruct (next_ahead Step I Busy Busy1) as [|[<- _]], Rest as [| ->];
    eauto using ahead_trans.
Qed.

Lemma iteration_ahead {s xs s'} : run H eps s xs s' -> invariant H eps s ->
  same_augmentation xs -> xs <> [] -> iteration_start H eps s -> iteration_start H eps s' ->
  ahead (shape s') (shape s).
Proof.
  intros [|s0 x s1 ys s2 Step R] I Same; [easy|]. intros _ [At _] [At' _].
  assert (Same' : same_augmentation ys) by (intros a Later; apply (Same a); now right).
  destruct (run_ahead R (next_invariant Step I) Same' (tested_is_busy At')) as [Busy1 Rest].
  destruct (next_ahead Step I (tested_is_busy At) Busy1) as [|[_ P]].
  - destruct Rest as [| ->]; eauto using ahead_trans.
  - destruct At as [|[]], P as [[]|(? & ? & _)]; congruence || contradiction.
Qed.

End Descent.

Arguments ahead : clear implicits.
