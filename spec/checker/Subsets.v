(** A statement about all S and all hitting sets of a tiny instance, by trying them all. *)

From Coq Require Import List NArith ZArith Bool Permutation Lia.
From Hypermatch Require Import Definitions checker.Sets checker.Cover checker.Check.
Import ListNotations.

Fixpoint sublists (l : list N) : list (list N) :=
  match l with [] => [[]] | n :: l => map (cons n) (sublists l) ++ sublists l end.

Definition subsets (last : N) : list (list N) := sublists (up_to last).

Lemma filter_sublist f l : In (filter f l) (sublists l).
Proof.
  induction l as [|n l]; simpl; [auto|]. apply in_app_iff. destruct (f n); auto using in_map.
Qed.

Lemma subsets_complete last s : Forall (fun n => 1 <= n <= last)%N s ->
  exists s', In s' (subsets last) /\ forall n, In n s' <-> In n s.
Proof.
  rewrite Forall_forall. intro Range. eexists.
  split; [apply (filter_sublist (fun n => mem n (set_of s)))|].
  intro n. rewrite filter_In, mem_set_of, in_up_to. split; [easy|auto].
Qed.

Lemma card_members s s' : (forall n, In n s' <-> In n s) -> card s' = card s.
Proof.
  intro E. unfold card. f_equal. apply Permutation_length, NoDup_Permutation; try apply NoDup_nodup.
  intro. now rewrite !nodup_In.
Qed.

(** [P] holds of |S| and |T| whenever T is a hitting set for E_S. *)
Definition always (H : hypergraph) (P : Z -> Z -> bool) : bool :=
  forallb (fun S => forallb (fun T => if hitting_fault H S T then true else P (card S) (card T))
                      (subsets (num_b H))) (subsets (num_a H)).

Lemma always_sound H P : always H P = true ->
  forall S T, Forall (in_A H) S -> hitting_set H S T -> P (card S) (card T) = true.
Proof.
  unfold always. intros All S T InA [InB Hit].
  destruct (subsets_complete _ _ InA) as (S' & IS & ES),
    (subsets_complete _ _ InB) as (T' & IT & ET).
  rewrite forallb_forall in All. specialize (All S' IS).
  rewrite forallb_forall in All. specialize (All T' IT).
  rewrite (card_members _ _ ES), (card_members _ _ ET), (proj2 (hitting_fault_None _ _ _)) in All;
    [easy|].
  unfold hitting_set, in_E_S in *. rewrite !Forall_forall in *.
  setoid_rewrite ES. setoid_rewrite ET. auto.
Qed.
