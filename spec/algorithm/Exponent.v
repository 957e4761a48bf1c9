(** The arithmetic of [exponent], which is 13 d w for d = ceil(1 / delta) + 1 and w = ceil(log_2 d).

    One number d bounds all the parameters. It is at least 1 / ((1 - mu) delta), so the tree
    doubles within d layers, and d^2 >= 8 U. SignatureCount.v meets a base 8 h^2 with
    h = U^3 (w + 2). There U^6 costs 12 w bits, and one more w covers the rest with 3 to spare. *)

From Coq Require Import NArith ZArith QArith Qround Lia Lqa.
From Hypermatch Require Import Definitions Algorithm Invariants.
From Hypermatch.algorithm Require Import Lists Powers Parameters.

Definition d_of (H : hypergraph) (eps : Q) : Z := Qceiling (/ delta H eps) + 1.
Definition w_of (H : hypergraph) (eps : Q) : Z := Z.log2_up (d_of H eps).
Definition h_of (H : hypergraph) (eps : Q) : Z := U H eps ^ 3 * (w_of H eps + 2).

Lemma square_below_power w : (0 <= w -> (w + 2) * (w + 2) + 8 <= 16 * 2 ^ w)%Z.
Proof.
  revert w. apply natlike_ind; [easy|]. intros w P IH. rewrite Z.pow_succ_r by exact P.
  pose proof (Z.square_nonneg w). lia.
Qed.

Section Exponent.
Context {H : hypergraph} {eps : Q} {ok : admissible H eps}.
Notation d := (d_of H eps).
Notation w := (w_of H eps).
Notation h := (h_of H eps).

Lemma d_against_delta : 1 + delta H eps <= inject_Z d * delta H eps.
Proof.
  destruct delta_range as [Positive _]. pose proof (Qle_ceiling (/ delta H eps)) as Up.
  apply (Qmult_le_compat_r _ _ (delta H eps)) in Up; [|lra].
  rewrite Qmult_comm, Qmult_inv_r in Up by lra.
  unfold d_of. rewrite inject_Z_plus. change (inject_Z 1) with 1. lra.
Qed.

Lemma d_is_large : (20 <= d)%Z.
Proof.
  rewrite Zle_Qle. change (inject_Z 20) with 20. pose proof d_against_delta. pose proof delta_range.
  nra.
Qed.

Lemma d_against_growth : 1 <= inject_Z d * ((1 - mu H eps) * delta H eps).
Proof.
  destruct mu_range as (Positive & Below_delta & Small). pose proof d_against_delta as D.
  apply (Qmult_le_compat_r _ _ (1 - mu H eps)) in D; [|lra].
  assert (mu H eps * delta H eps <= mu H eps * 1) by (apply times_le; lra). lra.
Qed.

Lemma w_range : (1 <= w <= d /\ d <= 2 ^ w)%Z.
Proof.
  pose proof d_is_large. pose proof (Z.log2_up_pos d). pose proof (Z.log2_up_le_lin d).
  pose proof (Z.log2_up_spec d). unfold w_of. lia.
Qed.

Lemma U_against_d : (8 * U H eps <= d * d)%Z.
Proof.
  destruct mu_range as (Positive & Below_delta & Small), U_range as [_ U_small].
  assert (Eps : 20 * delta H eps <= eps).
  { pose proof r_at_least_2 as R. pose proof eps_from_delta.
    pose proof (times_le 2 (r_of H) 2 (r_of H) ltac:(lra) ltac:(lra)) as Square.
    apply (Qmult_le_compat_r _ _ (delta H eps)) in Square; lra. }
  pose proof d_against_delta as D. pose proof d_is_large as Large. to_Q Large.
  apply (Qmult_le_compat_r _ _ (inject_Z d)) in Eps; [|lra].
  pose proof (times_le 20 (eps * inject_Z d) 1 (inject_Z d * delta H eps) ltac:(lra) ltac:(lra)).
  rewrite Zle_Qle, !inject_Z_mult. change (inject_Z 8) with 8.
  apply (Qmult_le_l _ _ (2 * mu H eps)); [lra|]. rewrite mu_from_delta at 2. lra.
Qed.

Lemma exponent_is : Z.of_N (exponent (rank H) eps) = (13 * d * w)%Z.
Proof.
  assert (Same : 5 * r_squared H / eps == / delta H eps).
  { pose proof r_at_least_2. pose proof eps_range. unfold delta, r_squared. rewrite inject_Z_mult.
    fold (r_of H). field. lra. }
  unfold exponent. fold (r_squared H). rewrite Same. apply Z2N.id. fold d w.
  pose proof w_range. apply Z.mul_nonneg_nonneg; lia.
Qed.

Local Open Scope Z_scope.

Lemma U_against_w : 8 * U H eps <= 2 ^ w * 2 ^ w.
Proof. rewrite U_against_d. pose proof w_range. apply Z.square_le_mono_nonneg; lia. Qed.

Lemma U_cubed_positive : 0 < U H eps ^ 3.
Proof. apply Z.pow_pos_nonneg; [exact U_positive|easy]. Qed.

Lemma h_positive : 0 < h.
Proof. apply Z.mul_pos_pos; [exact U_cubed_positive|pose proof w_range; lia]. Qed.

Lemma base_against_w : 8 * h * h <= 2 ^ (13 * w - 3).
Proof.
  pose proof U_positive as Positive. destruct w_range as [[W _] _].
  assert (Sixth : (8 * U H eps) ^ 6 <= (2 ^ w * 2 ^ w) ^ 6).
  { apply Z.pow_le_mono_l. split; [lia|exact U_against_w]. }
  assert (Rest : (w + 2) * (w + 2) <= 4096 * 2 ^ w).
  { pose proof (square_below_power w). pose proof (Z.pow_nonneg 2 w). lia. }
  apply (Z.mul_le_mono_pos_r _ _ (2 ^ 3 * 4096)); [easy|].
  rewrite (Z.mul_assoc (2 ^ _)), <- Z.pow_add_r, Z.sub_add, (Z.mul_comm 13), Z.pow_mul_r
    by (clear - W; lia).
  replace (8 * h * h * (2 ^ 3 * 4096)) with ((8 * U H eps) ^ 6 * ((w + 2) * (w + 2)))
    by (unfold h_of; ring).
  set (p := 2 ^ w) in *. replace (p ^ 13 * 4096) with ((p * p) ^ 6 * (4096 * p)) by ring.
  apply Z.mul_le_mono_nonneg; auto using Z.square_nonneg.
  apply Z.pow_nonneg. clear - Positive. lia.
Qed.

End Exponent.

(** With y = ceil(r / eps) >= 2 we have d <= 6 r^2 / eps <= 6 y^2 <= y^5, and 13 * 6 * 5 = 390. *)
Lemma exponent_order r eps : (2 <= r)%N -> 0 < eps <= 1 ->
  let r' := inject_Z (Z.of_N r) in
  inject_Z (Z.of_N (exponent r eps)) <=
  390 * (r' * r' / eps) * inject_Z (Z.log2_up (Qceiling (r' / eps))).
Proof.
  intros R E r'. assert (R' : (2 <= Z.of_N r)%Z) by lia. to_Q R'. fold r' in R'.
  assert (Ratio : r' <= r' / eps) by (apply Qle_shift_div_l; nra).
  pose proof (Qle_ceiling (r' / eps)) as Y. set (y := Qceiling (r' / eps)) in *.
  assert (X : 2 * 2 <= r' * r' / eps <= inject_Z y * inject_Z y).
  { unfold Qdiv in *. rewrite <- Qmult_assoc. split; apply times_le; lra. }
  unfold exponent. rewrite inject_Z_mult. fold r'. set (d := (_ + 1)%Z).
  assert (D : 0 <= inject_Z d <= 6 * (r' * r' / eps)).
  { pose proof (Qle_ceiling (5 * (r' * r') / eps)) as Up.
    pose proof (Qceiling_lt (5 * (r' * r') / eps)) as Down. unfold d, Z.sub, Qdiv in *.
    rewrite inject_Z_plus in *. change (inject_Z (- (1))) with (-1 # 1) in Down.
    change (inject_Z 1) with 1. lra. }
  assert (D_whole : (0 <= d <= 6 * y * y)%Z).
  { rewrite !Zle_Qle, !inject_Z_mult. change (inject_Z 6) with 6. change (inject_Z 0) with 0. lra. }
  assert (Y_whole : (2 <= y)%Z) by (rewrite Zle_Qle; change (inject_Z 2) with 2; lra).
  assert (Log : (Z.log2_up d <= 5 * Z.log2_up y)%Z).
  { clear - D_whole Y_whole. pose proof (Z.log2_up_le_mono _ _ (proj2 D_whole)).
    pose proof (Z.log2_up_mul_above (6 * y) y). pose proof (Z.log2_up_mul_above 6 y).
    pose proof (Z.log2_up_pos y). change (Z.log2_up 6) with 3%Z in *. lia. }
  pose proof (Z.log2_up_nonneg d) as Log_nonneg.
  rewrite Z2N.id by (apply Z.mul_nonneg_nonneg; clear - D_whole Log_nonneg; lia).
  to_Q Log. to_Q Log_nonneg. pose proof (times_le _ _ _ _ D (conj Log_nonneg Log)) as Product.
  rewrite !inject_Z_mult. change (inject_Z 13) with 13. clear - Product. lra.
Qed.
