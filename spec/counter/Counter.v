(** The counter of docs/algorithm.md, with its levels numbered from 0.

    Level i has the A vertices a_i and q_i, and eleven B vertices: six u, two z and three w. The
    edges of a_i and q_i are numbered around a circle, so any j names one. In the top level the
    root takes the place of q. *)

From Coq Require Import List NArith Arith Lia ZifyNat.
From Hypermatch Require Import Definitions.
Import ListNotations.

Definition a (i : nat) : N := N.of_nat (2 * i + 1).
Definition q (i : nat) : N := N.of_nat (2 * i + 2).

Definition u (i j : nat) : N := N.of_nat (11 * i + 1 + j mod 6).
Definition z (i j : nat) : N := N.of_nat (11 * i + 7 + j mod 2).
Definition w (i j : nat) : N := N.of_nat (11 * i + 9 + j mod 3).

(** What an edge of a_i has in the level below. *)
Definition feet (i j : nat) : list N :=
  match i with O => [] | S i => [u i (2 * j + 4); w i (j + 2)] end.

Definition a_edge (i j : nat) : edge := {| a_of := a i; bs_of := u i j :: z i j :: feet i j |}.
Definition q_edge (i j : nat) : edge := {| a_of := q i; bs_of := [u i (2 * j + 5); w i j] |}.
Definition root_edge (top : nat) : edge := {| a_of := q top; bs_of := [u top 0; u top 5] |}.

Fixpoint levels (top : nat) : list edge :=
  match top with O => [] | S i => levels i ++ map (q_edge i) (seq 0 3) end ++
  map (a_edge top) (seq 0 6).

Definition counter (r : N) (top : nat) : hypergraph :=
  {| num_a := q top; num_b := z top 1; rank := r; edges := levels top ++ [root_edge top] |}.

(** Unfolds vertices to numbers. *)
Ltac by_numbers := unfold a, q, u, z, w in *; lia.

Lemma a_edge_wraps i j : a_edge i (j mod 6) = a_edge i j.
Proof.
  unfold a_edge. f_equal. destruct i; cbn [feet]; repeat apply (f_equal2 cons); easy || by_numbers.
Qed.

Lemma q_edge_wraps i j : q_edge i (j mod 3) = q_edge i j.
Proof. unfold q_edge. f_equal. repeat apply (f_equal2 cons); easy || by_numbers. Qed.

Lemma in_circle (f : nat -> edge) n e : n <> 0 -> (forall j, f (j mod n) = f j) ->
  In e (map f (seq 0 n)) <-> exists j, e = f j.
Proof.
  intros Some Wraps. rewrite in_map_iff. split; [intros (j & <- & _); eauto|].
  intros [j ->]. exists (j mod n). split; [easy|]. apply in_seq. split; [apply Nat.le_0_l|].
  now apply Nat.mod_upper_bound.
Qed.

Lemma in_levels top e :
  In e (levels top) <-> exists i j, i <= top /\ e = a_edge i j \/ i < top /\ e = q_edge i j.
Proof.
  induction top as [|top IH]; cbn [levels];
    rewrite !in_app_iff, ?IH, !in_circle by auto using a_edge_wraps, q_edge_wraps; split.
  - intros [[]|[j ->]]. exists 0, j. auto.
  - intros (i & j & [[->%Nat.le_0_r ->]|[? _]]); [eauto|lia].
  - intros [[(i & j & [[]|[]])|[j ->]]|[j ->]];
      [exists i, j..|exists top, j|exists (S top), j]; auto.
  - intros (i & j & [[[?| ->]%Nat.le_succ_r ->]|[[?| ->]%Nat.succ_le_mono%Nat.lt_eq_cases ->]]);
      eauto 7.
Qed.

Section Counter.
Variables (r : N) (top : nat).

Lemma in_counter e : In e (edges (counter r top)) <->
  (exists i j, i <= top /\ e = a_edge i j \/ i < top /\ e = q_edge i j) \/ root_edge top = e.
Proof. cbn [counter edges]. rewrite in_app_iff, in_levels. cbn [In]. tauto. Qed.

Lemma a_edge_in i j : i <= top -> In (a_edge i j) (edges (counter r top)).
Proof. intro. apply in_counter. eauto 6. Qed.

Lemma q_edge_in i j : i < top -> In (q_edge i j) (edges (counter r top)).
Proof. intro. apply in_counter. eauto 6. Qed.

Lemma edges_of_a i e : In e (edges (counter r top)) -> a i = a_of e -> exists j, e = a_edge i j.
Proof.
  intros [(i' & j & [[_ ->]|[_ ->]])| <-]%in_counter; cbn [a_of a_edge q_edge root_edge];
    intro; [|by_numbers..].
  exists j. f_equal. by_numbers.
Qed.

Lemma edges_of_q i e :
  i < top -> In e (edges (counter r top)) -> q i = a_of e -> exists j, e = q_edge i j.
Proof.
  intros ? [(i' & j & [[_ ->]|[_ ->]])| <-]%in_counter; cbn [a_of a_edge q_edge root_edge];
    intro; [by_numbers| |by_numbers].
  exists j. f_equal. by_numbers.
Qed.

Lemma edges_of_root e : In e (edges (counter r top)) -> q top = a_of e -> e = root_edge top.
Proof.
  intros [(i & j & [[? ->]|[? ->]])| <-]%in_counter; cbn [a_of a_edge q_edge];
    [by_numbers..|easy].
Qed.

Lemma counter_edges : length (edges (counter r top)) = 9 * top + 7.
Proof.
  cbn [counter edges]. rewrite app_length. cbn [length].
  induction top as [|i IH]; [easy|]. cbn [levels]. rewrite !app_length, !map_length, !seq_length.
  lia.
Qed.

Lemma counter_well_formed : (5 <= r)%N -> well_formed (counter r top).
Proof.
  intro Rank. split; [cbn; lia|]. apply Forall_forall.
  intros e [([|i] & j & [[? ->]|[? ->]])| <-]%in_counter; unfold edge_fits, in_A, in_B;
    cbn [a_of bs_of a_edge q_edge root_edge feet counter num_a num_b rank length];
    rewrite !Forall_cons_iff, !NoDup_cons_iff; cbn [In];
    repeat apply conj; try apply Forall_nil; try apply NoDup_nil; by_numbers.
Qed.

End Counter.
