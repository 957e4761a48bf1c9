(** What the two kinds of certificate prove. *)

From Coq Require Import List NArith QArith Permutation Lia.
From Hypermatch Require Import Definitions.
Import ListNotations.

Lemma violation_not_condition H eps S T : violation H eps S T -> ~ condition H eps.
Proof. intros (_ & InA & Hit & Le) C. exact (Qle_not_lt _ _ Le (C S T InA Hit)). Qed.

Lemma NoDup_app_iff {X} (l m : list X) :
  NoDup (l ++ m) <-> NoDup l /\ NoDup m /\ forall x, In x l -> ~ In x m.
Proof.
  induction l as [|y l IH]; simpl; [intuition constructor|].
  rewrite !NoDup_cons_iff, IH, in_app_iff. intuition (subst; eauto).
Qed.

Lemma NoDup_flat_map_inj {X Y} (f : X -> list Y) l x y b :
  NoDup (flat_map f l) -> In x l -> In y l -> In b (f x) -> In b (f y) -> x = y.
Proof.
  induction l as [|z l IH]; simpl; [easy|]. rewrite NoDup_app_iff. setoid_rewrite in_flat_map.
  intros (_ & D & Apart) [->|Ix] [->|Iy] Bx By; auto; destruct (Apart b); eauto.
Qed.

(** A relation that sends the members of l to different members of m. *)
Lemma injection_length {X Y} (R : X -> Y -> Prop) l :
  (forall x x' y, R x y -> R x' y -> x = x') -> NoDup l ->
  forall m, (forall x, In x l -> exists y, In y m /\ R x y) -> (length l <= length m)%nat.
Proof.
  intros Inj D. induction D as [|x l Fresh D IH]; intros m Tot; simpl; [lia|].
  destruct (Tot x) as (y & I & Rxy); [now left|]. apply in_split in I as (m1 & m2 & ->).
  enough (length l <= length (m1 ++ m2))%nat by (rewrite app_length in *; simpl; lia).
  apply IH. intros x' I'. destruct (Tot x') as (y' & I & R'); [now right|].
  exists y'. split; [|easy]. apply in_elt_inv in I as [->|I]; [|easy].
  now rewrite (Inj _ _ _ Rxy R') in Fresh.
Qed.

Lemma deficiency_no_matching H S T : deficiency H S T -> ~ has_perfect_matching H.
Proof.
  intros (InA & [_ Hit] & Lt) (M & Edges & _ & Disjoint & Covers). unfold card in Lt.
  enough (length (nodup N.eq_dec S) <= length (nodup N.eq_dec T))%nat by lia.
  rewrite Forall_forall in *.
  apply (injection_length (fun a b => exists e, In e M /\ a_of e = a /\ In b (bs_of e))).
  - intros a a' b (e & I & <- & B) (e' & I' & <- & B'). f_equal. eauto using NoDup_flat_map_inj.
  - apply NoDup_nodup.
  - intros a I. apply nodup_In in I.
    destruct (proj1 (in_map_iff _ _ _) (Covers a (InA a I))) as (e & <- & Ie).
    destruct (Edges e Ie) as (f & If & Ea & P), (Hit f) as (b & Bf & BT).
    { split; congruence. }
    exists b. rewrite nodup_In. split; [easy|]. exists e. now rewrite P.
Qed.
