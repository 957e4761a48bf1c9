(** There are few sorted lists. This takes the place of the partitions in the paper's Lemma 5.3.

    A sorted list of at most L entries out of K values either starts with the least value or does
    without it. So their number obeys Pascal's rule, N(L, K) = N(L - 1, K) + N(L, K - 1), and by
    induction N(L, K) x^L (1 - x)^K <= 1 for any x between 0 and 1.

    With L = 2 l and K = h l, take x = 1 / (2 h). Then (1 - x)^h >= 1/2, and N <= (8 h^2)^l. The
    point is that h is in the base: counting subsets instead would put it in the exponent. *)

From Coq Require Import List ZArith QArith Qpower Lia Lqa Sorted.
From Hypermatch Require Import Algorithm.
From Hypermatch.algorithm Require Import Lists Powers.
Import ListNotations.

(** V has every sorted list of at most L entries from lo to hi - 1. *)
Definition has_sorted_lists (V : list (list Z)) (L lo hi : Z) : Prop :=
  forall v, (len v <= L)%Z -> Sorted Z.le (lo :: v) -> Forall (fun c => c < hi)%Z v -> In v V.

Lemma only_the_empty_list L lo hi : (L = 0 \/ lo = hi)%Z -> has_sorted_lists [[]] L lo hi.
Proof.
  intros Empty [|c v] Short Rising Below; [now left|].
  apply Sorted_inv in Rising as [_ Least%HdRel_inv]. apply Forall_inv in Below.
  cbn [length] in Short. lia.
Qed.

Lemma pascal V W L lo hi :
  has_sorted_lists V L lo hi -> has_sorted_lists W (Z.succ L) (lo + 1) hi ->
  (0 <= L)%Z -> has_sorted_lists (map (cons lo) V ++ W) (Z.succ L) lo hi.
Proof.
  intros With Without P [|c v] Short [Rising Least]%Sorted_inv Below; apply in_or_app.
  - right. apply Without; auto.
  - apply HdRel_inv in Least. destruct (Z.eq_dec c lo) as [->|Greater]; [left|right].
    + apply in_map, With; [cbn [length] in Short; lia|exact Rising|exact (Forall_inv_tail Below)].
    + apply Without; auto. constructor; [exact Rising|constructor; lia].
Qed.

Lemma weighted_count x hi : 0 <= x <= 1 -> forall L, (0 <= L)%Z -> forall K, (0 <= K)%Z ->
  exists V, has_sorted_lists V L (hi - K) hi /\ size V * (x ^ L * (1 - x) ^ K) <= 1.
Proof.
  intros X.
  assert (At_most_1 : forall y n, 0 <= y <= 1 -> (0 <= n)%Z -> y ^ n <= 1).
  { intros y n Y P. rewrite <- (Qpower_1 n). now apply power_le. }
  refine (natlike_ind _ _ _); [intros K PK|intros L PL Shorter; refine (natlike_ind _ _ _)].
  - exists [[]]. split; [apply only_the_empty_list; lia|].
    change (1 * (1 * (1 - x) ^ K) <= 1). rewrite !Qmult_1_l. apply At_most_1; [lra|exact PK].
  - exists [[]]. split; [apply only_the_empty_list; lia|].
    change (1 * (x ^ Z.succ L * 1) <= 1). rewrite Qmult_1_l, Qmult_1_r. apply At_most_1; [lra|lia].
  - intros K PK (W & Has_W & Few_W). destruct (Shorter (Z.succ K)) as (V & Has_V & Few_V); [lia|].
    exists (map (cons (hi - Z.succ K)%Z) V ++ W). split.
    + apply pascal; auto. now replace (hi - Z.succ K + 1)%Z with (hi - K)%Z by lia.
    + apply (Qmult_le_compat_r _ _ x) in Few_V; [|lra].
      apply (Qmult_le_compat_r _ _ (1 - x)) in Few_W; [|lra].
      rewrite size_app. unfold size at 1. rewrite map_length. fold (size V).
      rewrite !power_succ in * by assumption. lra.
Qed.

Lemma few_sorted_lists l h : (0 <= l)%Z -> (1 <= h)%Z ->
  exists V, has_sorted_lists V (2 * l) 0 (h * l) /\ (len V <= (8 * h * h) ^ l)%Z.
Proof.
  intros PL PH. assert (Q_h : 1 <= inject_Z h) by now rewrite Zle_Qle in PH.
  set (x := / (2 * inject_Z h)). assert (Half : inject_Z h * x == 1 # 2) by (unfold x; field; lra).
  assert (X : 0 <= x <= 1) by (clearbody x; split; nra).
  destruct (weighted_count x (h * l) X (2 * l) ltac:(lia) (h * l)%Z) as (V & Has & Few);
    [apply Z.mul_nonneg_nonneg; lia|].
  rewrite Z.sub_diag in Has. exists V. split; [exact Has|].
  rewrite !Qpower_mult, <- Qmult_power in Few. rewrite Zle_Qle, Zpower_Qpower by exact PL.
  fold (size V). set (c := x ^ 2 * (1 - x) ^ h) in Few. set (a := inject_Z (8 * h * h)).
  assert (Inverse : 1 <= a * c).
  { setoid_replace (a * c) with (2 * (1 - x) ^ h)
      by (unfold a, c; generalize ((1 - x) ^ h); intros y; unfold x; rewrite !inject_Z_mult;
          change (inject_Z 8) with 8; field; lra).
    pose proof (bernoulli (1 - x) h ltac:(lra) ltac:(lia)). lra. }
  apply (Qpower_1_le _ l) in Inverse; [|exact PL]. rewrite Qmult_power in Inverse.
  apply (Qmult_le_compat_r _ _ (size V)) in Inverse; [|apply size_nonneg].
  apply (Qmult_le_compat_r _ _ (a ^ l)) in Few; [clear - Few Inverse; lra|].
  apply Qpower_0_le. change (inject_Z 0 <= a). unfold a. rewrite <- Zle_Qle. clear - PH. nia.
Qed.
