(** Signature vectors exist, are unique, fall (Lemma 5.1) and are sorted (Proposition 5.2).

    No real numbers are needed: the floor of a logarithm is the greatest k with b^k <= x, and it
    exists because the powers of b pass every bound. The weights are chosen so that 4.1 and 4.3
    say that each weighted size is at least the one before it, starting from 1. That is 5.2. A
    gain in the sense of Descent.v changes a size by a factor of b or more, so it moves the floor
    by at least one. That is 5.1. *)

From Coq Require Import List NArith QArith Qpower Qround Lia Lqa Sorted.
From Hypermatch Require Import Definitions Algorithm Invariants.
From Hypermatch.algorithm Require Import
  Lists Powers Parameters Trees Counting Preservation Descent.
Import ListNotations.

(** Changes the sign of the first coordinate of each layer. *)
Fixpoint alternate (v : list Z) : list Z :=
  match v with x :: y :: v => (- x :: y :: alternate v)%Z | _ => v end.

Section Signature.
Context {H : hypergraph} {eps : Q} {ok : admissible H eps}.
Notation b := (base H eps).

(** * Floors of logarithms *)

Lemma base_facts : b * (1 - mu H eps ^ 3) == 1 /\ 1 < b /\ b <= 1 + mu H eps.
Proof.
  destruct mu_cubed_range as [? ?], mu_range as (? & ? & ?).
  assert (b * (1 - mu H eps ^ 3) == 1) by (unfold base; rewrite Qmult_comm; apply Qmult_inv_r; lra).
  set (c := mu H eps ^ 3) in *. assert (0 < b) by nra. assert (b <= 2) by nra. repeat split; nra.
Qed.

Lemma floor_log_exists x : 1 <= x -> exists k, floor_log H eps x k.
Proof.
  intros X. destruct base_facts as (_ & B & _).
  assert (exists n, (0 <= n)%Z /\ x < b ^ n) as (n & P & Above).
  { pose proof (Qle_ceiling (x / (b - 1))) as Ce. set (n := Qceiling _) in Ce.
    assert (x / (b - 1) * (b - 1) == x) by (field; lra).
    assert (x <= inject_Z n * (b - 1)) by nra.
    assert (P : (0 <= n)%Z) by (rewrite Zle_Qle; change (inject_Z 0) with 0; nra).
    exists n. split; auto. pose proof (bernoulli b n ltac:(lra) P). lra. }
  revert Above. pattern n. revert n P. apply natlike_ind; [change (b ^ 0) with 1; lra|].
  intros n _ IH Above. destruct (Qlt_le_dec x (b ^ n)); auto. exists n. split; auto.
  intros j ?. destruct (Z_le_gt_dec j n); auto.
  pose proof (Qpower_le_compat_l b (Z.succ n) j ltac:(lia) ltac:(lra)). lra.
Qed.

Lemma floor_log_le {x y j k} : floor_log H eps x j -> floor_log H eps y k -> x <= y -> (j <= k)%Z.
Proof. intros [? _] [_ Max] ?. apply Max. lra. Qed.

Lemma floor_log_unique {x j k} : floor_log H eps x j -> floor_log H eps x k -> j = k.
Proof. intros J K. apply Z.le_antisymm; eapply floor_log_le; eauto using Qle_refl. Qed.

Lemma floor_log_lt {x y j k} :
  floor_log H eps x j -> floor_log H eps y k -> b * x <= y -> (j < k)%Z.
Proof.
  intros [? _] [_ Max] ?. destruct base_facts as (_ & ? & _). enough (j + 1 <= k)%Z by lia.
  apply Max. rewrite Qpower_plus, Qpower_1_r by lra. nra.
Qed.

Lemma floor_log_above x k : (0 <= k)%Z -> b ^ k <= x -> exists j, floor_log H eps x j /\ (k <= j)%Z.
Proof.
  intros P ?. destruct base_facts as (_ & ? & _). pose proof (Qpower_1_le b k ltac:(lra) P).
  destruct (floor_log_exists x) as [j J]; [lra|]. exists j. split; auto. now apply J.
Qed.

(** * Weights *)

Lemma weight_positive i j : 0 < weight H eps i j.
Proof.
  destruct mu_range as (? & ? & ?).
  apply Qmult_lt_0_compat;
    [apply Qpower_0_lt, Qinv_lt_0_compat|apply Qinv_lt_0_compat, Qpower_0_lt]; lra.
Qed.

Lemma weight_steps i j :
  weight H eps (i - 1) j == delta H eps * weight H eps i j /\
  weight H eps i (j - 1) == (1 - mu H eps) * weight H eps i j.
Proof.
  destruct mu_range as (? & ? & ?). pose proof (Qinv_lt_0_compat (delta H eps) ltac:(lra)).
  pose proof (Qpower_0_lt (1 - mu H eps) j ltac:(lra)).
  unfold weight. rewrite !Qpower_minus, !Qpower_1_r by lra. split; field; repeat split; lra.
Qed.

(** * Proposition 5.2 *)

(** 4.1 and 4.3 for layers listed from the bottom up, on top of one with |Y| = y. *)
Fixpoint grows (y : Q) (up : list layer) : Prop :=
  match up with
  | [] => True
  | L :: above => delta H eps * y <= size (X_of L) /\
                  (1 - mu H eps) * size (X_of L) <= size (Y_of L) /\ grows (size (Y_of L)) above
  end.

Lemma settled_grows {M a0 Ls} : tree H eps M a0 Ls -> settled H eps M a0 Ls -> forall up,
  grows (size (parents H a0 Ls)) up -> grows 1 (rev Ls ++ up).
Proof.
  induction Ls as [|L Ls IH]; [easy|].
  intros [[La _ _ _] T]%tree_pop (No & _ & Big & Se)%settled_pop up G.
  cbn [rev]. rewrite <- app_assoc. apply IH; auto. repeat split; [|exact (Y_against_X La No)|].
  - assert (Le : size (parents H a0 Ls) <= size (tree_A H a0 Ls)).
    { unfold size. rewrite <- Zle_Qle. destruct Ls; cbn [parents tree_A flat_map length];
        rewrite ?A_of_app, ?app_length; lia. }
    unfold large in Big. destruct delta_range as [? _]. nra.
  - revert G. unfold size, parents, A_of. now rewrite map_length.
Qed.

Lemma sorted_coordinates up : forall y i k,
  grows y up -> (0 <= k)%Z -> b ^ k <= weight H eps (i - 1) (i - 1) * y ->
  exists v, coordinates H eps i up v /\ Sorted Z.le (k :: map Z.abs v) /\ map Z.abs v = alternate v.
Proof.
  induction up as [|L up IH]; intros y i k; [exists []; repeat constructor|].
  intros (GX & GY & G) P K.
  destruct (floor_log_above (weight H eps i (i - 1) * size (X_of L)) k P) as (kx & X & Above_k).
  { rewrite (proj1 (weight_steps i _)) in K. pose proof (weight_positive i (i - 1)). nra. }
  destruct (floor_log_above (weight H eps i i * size (Y_of L)) kx) as (ky & Y & Above_x); [lia| |].
  { destruct X as [X _]. rewrite (proj2 (weight_steps i _)) in X. pose proof (weight_positive i i).
    nra. }
  destruct (IH _ (i + 1)%Z ky G) as (v & Rest & Rising & Signs);
    [lia|rewrite Z.add_simpl_r; apply Y|].
  exists (- kx :: ky :: v)%Z. split; [now constructor|]. cbn [map alternate].
  rewrite Z.abs_opp, !Z.abs_eq, Z.opp_involutive, <- Signs by lia. auto.
Qed.

Lemma coordinates_unique {i up v w} : coordinates H eps i up v -> coordinates H eps i up w -> v = w.
Proof.
  intros C. revert w.
  induction C as [|i L up x y v X Y _ IH]; inversion_clear 1 as [|? ? ? ? ? ? X' Y' C']; auto.
  now rewrite (floor_log_unique X X'), (floor_log_unique Y Y'), (IH _ C').
Qed.

Lemma start_signature {s} : invariant H eps s -> iteration_start H eps s ->
  exists v, signature H eps s v /\ Sorted Z.le (0%Z :: map Z.abs v) /\ map Z.abs v = alternate v.
Proof.
  intros I St. destruct (start_settled I St) as [T Se].
  pose proof (settled_grows T Se [] Logic.I) as G. rewrite app_nil_r in G.
  apply (sorted_coordinates _ _ 1 0 G); discriminate.
Qed.

(** * Lemma 5.1 *)

Lemma ahead_lex_less {i up' v'} : coordinates H eps i up' v' -> forall up v,
  coordinates H eps i up v -> ahead H eps (map sizes up') (map sizes up) -> lex_less v' v.
Proof.
  induction 1 as [|i L' up' x' y' v' X' Y' _ IH]; [now inversion 2|].
  intros up v C. destruct C as [|i L up x y v X Y C]; [constructor|]. cbn [map].
  destruct base_facts as (Inv & ? & ?). unfold size in X, Y, X', Y'.
  inversion 1 as [|? ? ? ? [[_ More]|(Same & _ & Fewer)]|? ? ? A E1 [EX EY E2]]; subst;
    cbn [sizes fst snd] in *.
  - apply lex_head. enough (x < x')%Z by lia. apply (floor_log_lt X X').
    pose proof (weight_positive i (i - 1)). pose proof (size_nonneg (X_of L)). unfold size in *.
    assert (b * inject_Z (len (X_of L)) <= inject_Z (len (X_of L'))) by nra. nra.
  - rewrite Same in X'. rewrite (floor_log_unique X' X).
    apply lex_tail, lex_head, (floor_log_lt Y' Y).
    pose proof (weight_positive i i). apply (Qmult_le_l _ _ b) in Fewer; [|lra].
    rewrite Qmult_assoc, Inv in Fewer. clear Inv. nra.
  - rewrite EX in X'. rewrite EY in Y'. rewrite (floor_log_unique X' X), (floor_log_unique Y' Y).
    apply lex_tail, lex_tail. eauto.
Qed.

End Signature.
