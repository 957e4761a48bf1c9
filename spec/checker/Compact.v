(** A binary number is a chain of blocks, one for each bit. [compact] is the identity, but its
    result shares its twelve highest bits with all others, which saves much of the memory
    that a large file takes. *)

From Coq Require Import NArith.
From Hypermatch Require Import checker.Tables.

Definition shared_bits : nat := 12.

Definition shared : table (option positive) :=
  Pos.peano_rect _ no_entries (fun p t => put (Npos p) (Some p) t) (Pos.shiftl_nat 1 shared_bits).

Fixpoint copy_low (bits : nat) (p : positive) : positive :=
  match bits, p with
  | S bits, xO q => xO (copy_low bits q)
  | S bits, xI q => xI (copy_low bits q)
  | _, _ => match get None shared (Npos p) with Some same => same | None => p end
  end.

Definition compact (n : N) : N :=
  match n with N0 => N0 | Npos p => Npos (copy_low (Pos.size_nat p - shared_bits) p) end.

Lemma compact_id n : compact n = n.
Proof.
  assert (Shared : forall p,
    match get None shared (Npos p) with Some same => same | None => p end = p).
  { intro p. unfold shared. induction (Pos.shiftl_nat 1 shared_bits) as [|q IH] using Pos.peano_ind.
    - now rewrite Pos.peano_rect_base, get_none.
    - rewrite Pos.peano_rect_succ, get_put. destruct (N.eqb_spec (Npos q) (Npos p)); congruence. }
  destruct n as [|p]; [easy|]. unfold compact. f_equal. generalize (Pos.size_nat p - shared_bits).
  induction p; intros [|bits]; cbn [copy_low]; now rewrite ?IHp, ?Shared.
Qed.
