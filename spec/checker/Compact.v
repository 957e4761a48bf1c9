(** A binary number is a chain of blocks, one for each bit. [compact] is the identity, but its
    result shares its twelve highest bits with all others, which saves much of the memory
    that a large file takes. *)

From Coq Require Import List NArith.
From Hypermatch Require Import checker.Tables.

Definition shared_digits : nat := 4.
Definition shared_bits : nat := 3 * shared_digits.

(** Each number whose octal digits are those of n and at most [more] others, under those others. *)
Fixpoint numbers_from (n : N) (more : nat) : table N :=
  match more with
  | O => Leaf n
  | S more =>
      let next d := numbers_from (push_digit n d) more in
      Node (Some n) (next O0) (next O1) (next O2) (next O3) (next O4) (next O5) (next O6) (next O7)
  end.

Definition shared : table N := numbers_from 0 shared_digits.

Definition share (p : positive) : positive :=
  match find_at (digits (Npos p)) shared with Some (Npos same) => same | _ => p end.

Fixpoint copy_low (bits : nat) (p : positive) : positive :=
  match bits, p with
  | S bits, xO q => xO (copy_low bits q)
  | S bits, xI q => xI (copy_low bits q)
  | _, _ => share p
  end.

Definition compact (n : N) : N :=
  match n with N0 => N0 | Npos p => Npos (copy_low (Pos.size_nat p - shared_bits) p) end.

Lemma find_numbers_from path : forall n more k,
  find_at path (numbers_from n more) = Some k -> k = fold_left push_digit path n.
Proof.
  induction path as [|d path IH]; intros n [|more] k; cbn [find_at numbers_from fold_left].
  - now intros [= <-].
  - now intros [= <-].
  - replace (find_at _ _) with (@None N); [discriminate|]. clear. now induction path.
  - destruct d; apply IH.
Qed.

Lemma share_id p : share p = p.
Proof.
  unfold share. destruct (find_at _ _) as [[|same]|] eqn:Found; try reflexivity.
  apply find_numbers_from in Found. rewrite push_digits in Found. congruence.
Qed.

Lemma compact_id n : compact n = n.
Proof.
  destruct n as [|p]; [easy|]. unfold compact. f_equal. generalize (Pos.size_nat p - shared_bits).
  induction p; intros [|bits]; cbn [copy_low]; now rewrite ?IHp, ?share_id.
Qed.
