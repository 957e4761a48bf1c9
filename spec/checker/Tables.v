(** Maps from numbers, as tries that branch on octal digits, the highest first. On a million
    keys the time goes into cache misses, and these have a third of the depth of the standard
    library's binary tries and keep near keys together. *)

From Coq Require Import List NArith.
Import ListNotations.
Local Open Scope positive_scope.

Inductive octal := O0 | O1 | O2 | O3 | O4 | O5 | O6 | O7.

Fixpoint digits_onto (p : positive) (low : list octal) : list octal :=
  match p with
  | q~0~0~0 => digits_onto q (O0 :: low) | q~0~0~1 => digits_onto q (O1 :: low)
  | q~0~1~0 => digits_onto q (O2 :: low) | q~0~1~1 => digits_onto q (O3 :: low)
  | q~1~0~0 => digits_onto q (O4 :: low) | q~1~0~1 => digits_onto q (O5 :: low)
  | q~1~1~0 => digits_onto q (O6 :: low) | q~1~1~1 => digits_onto q (O7 :: low)
  | 1 => O1 :: low | 2 => O2 :: low | 3 => O3 :: low | 4 => O4 :: low
  | 5 => O5 :: low | 6 => O6 :: low | 7 => O7 :: low
  end.

Definition digits (n : N) : list octal := match n with N0 => [] | Npos p => digits_onto p [] end.

Definition push_digit (n : N) (d : octal) : N :=
  (match d with O0 => 0 | O1 => 1 | O2 => 2 | O3 => 3 | O4 => 4 | O5 => 5 | O6 => 6 | O7 => 7 end
   + 8 * n)%N.

Lemma push_digits n : fold_left push_digit (digits n) N0 = n.
Proof.
  assert (Onto : forall p low,
            fold_left push_digit (digits_onto p low) N0 = fold_left push_digit low (Npos p)).
  { fix IH 1. intros [[[q|q|]|[q|q|]|]|[[q|q|]|[q|q|]|]|] low; cbn [digits_onto];
      try rewrite (IH q); reflexivity. }
  destruct n; [easy|apply Onto].
Qed.

Lemma digits_inj m n : digits m = digits n -> m = n.
Proof. intro E. now rewrite <- (push_digits m), E, push_digits. Qed.

Section Tables.
Context {V : Type}.

Inductive table :=
  no_entries | Leaf (v : V) | Node (here : option V) (t0 t1 t2 t3 t4 t5 t6 t7 : table).

Definition value (t : table) : option V :=
  match t with no_entries => None | Leaf v => Some v | Node here _ _ _ _ _ _ _ _ => here end.

Definition child (d : octal) (t : table) : table :=
  match t with
  | Node _ t0 t1 t2 t3 t4 t5 t6 t7 =>
      match d with
      | O0 => t0 | O1 => t1 | O2 => t2 | O3 => t3 | O4 => t4 | O5 => t5 | O6 => t6 | O7 => t7
      end
  | _ => no_entries
  end.

Definition with_value (v : V) (t : table) : table :=
  match t with
  | Node _ t0 t1 t2 t3 t4 t5 t6 t7 => Node (Some v) t0 t1 t2 t3 t4 t5 t6 t7
  | _ => Leaf v
  end.

Definition node_with (d : octal) (c : table) here t0 t1 t2 t3 t4 t5 t6 t7 : table :=
  match d with
  | O0 => Node here c t1 t2 t3 t4 t5 t6 t7 | O1 => Node here t0 c t2 t3 t4 t5 t6 t7
  | O2 => Node here t0 t1 c t3 t4 t5 t6 t7 | O3 => Node here t0 t1 t2 c t4 t5 t6 t7
  | O4 => Node here t0 t1 t2 t3 c t5 t6 t7 | O5 => Node here t0 t1 t2 t3 t4 c t6 t7
  | O6 => Node here t0 t1 t2 t3 t4 t5 c t7 | O7 => Node here t0 t1 t2 t3 t4 t5 t6 c
  end.

Definition with_child (d : octal) (c t : table) : table :=
  match t with
  | Node here t0 t1 t2 t3 t4 t5 t6 t7 => node_with d c here t0 t1 t2 t3 t4 t5 t6 t7
  | _ => let o := no_entries in node_with d c (value t) o o o o o o o o
  end.

Fixpoint find_at (path : list octal) (t : table) : option V :=
  match path with [] => value t | d :: path => find_at path (child d t) end.

Fixpoint put_at (path : list octal) (v : V) (t : table) : table :=
  match path with
  | [] => with_value v t
  | d :: path => with_child d (put_at path v (child d t)) t
  end.

Definition get (default : V) (t : table) (n : N) : V :=
  match find_at (digits n) t with Some v => v | None => default end.
Definition put (n : N) (v : V) (t : table) : table := put_at (digits n) v t.

Lemma get_none d n : get d no_entries n = d.
Proof. unfold get. now induction (digits n). Qed.

Lemma find_put_same path v : forall t, find_at path (put_at path v t) = Some v.
Proof. induction path as [|[] path IH]; intros []; simpl; auto. Qed.

Lemma find_put_other path v : forall other t,
  path <> other -> find_at other (put_at path v t) = find_at other t.
Proof.
  induction path as [|d path IH]; intros [|e other] t Ne; [easy|now destruct t|now destruct d, t|].
  destruct d, e, t; simpl; try reflexivity; apply IH; congruence.
Qed.

Lemma get_put d v t m n : get d (put m v t) n = if (m =? n)%N then v else get d t n.
Proof.
  unfold get, put. destruct (N.eqb_spec m n) as [->|Ne].
  - now rewrite find_put_same.
  - rewrite find_put_other; auto using digits_inj.
Qed.
End Tables.

Arguments table : clear implicits.
Global Opaque get put.
