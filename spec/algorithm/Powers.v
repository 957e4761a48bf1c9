(** Powers of rationals, which stand in for logarithms.

    By Bernoulli's inequality, p factors of b make at least 2 once p (b - 1) >= 1. So b^k <= x
    gives 2^k <= x^p, which is k <= p log_2 x said in whole numbers. *)

From Coq Require Import ZArith QArith Qpower Lia Lqa.

Lemma power_succ b n : (0 <= n)%Z -> b ^ Z.succ n == b * b ^ n.
Proof. intros P. now rewrite <- Z.add_1_l, Qpower_plus' by lia. Qed.

Lemma times_le a b c d : 0 <= a <= b -> 0 <= c <= d -> a * c <= b * d.
Proof. nra. Qed.

Lemma bernoulli b n : 0 <= b -> (0 <= n)%Z -> 1 + inject_Z n * (b - 1) <= b ^ n.
Proof.
  intros B. revert n. apply natlike_ind; [change (1 + 0 * (b - 1) <= 1); lra|]. intros n P IH.
  rewrite (power_succ b n P). unfold Z.succ. rewrite inject_Z_plus. change (inject_Z 1) with 1.
  rewrite Zle_Qle in P. apply (Qmult_le_compat_r _ _ b) in IH; [|exact B].
  assert (Square : 0 <= (b - 1) * (b - 1)) by (clear; generalize (b - 1); intros; nra).
  pose proof (Qmult_le_0_compat _ _ P Square). lra.
Qed.

Lemma power_le a b n : 0 <= a <= b -> (0 <= n)%Z -> a ^ n <= b ^ n.
Proof.
  intros Le. revert n. apply natlike_ind; [easy|]. intros n P IH. rewrite !power_succ by exact P.
  apply times_le; [exact Le|]. split; [apply Qpower_0_le, Le|exact IH].
Qed.

Lemma to_base_2 b p k x : 1 <= b -> (0 <= p)%Z -> 1 <= inject_Z p * (b - 1) -> (0 <= k)%Z ->
  b ^ k <= inject_Z x -> (2 ^ k <= x ^ p)%Z.
Proof.
  intros B P Doubles K Le. rewrite Zle_Qle, !Zpower_Qpower by assumption.
  apply Qle_trans with ((b ^ p) ^ k).
  - apply power_le; [|exact K]. pose proof (bernoulli b p ltac:(lra) P).
    change (inject_Z 2) with 2. lra.
  - rewrite <- Qpower_mult, Z.mul_comm, Qpower_mult. apply power_le; [|exact P].
    split; [apply Qpower_0_le; lra|exact Le].
Qed.
