(** The inequalities between mu, delta and U that the analysis uses.

    From r >= 2 and 0 < eps <= 1 come 0 < 2 mu <= delta <= 1/20, and rounding 1 / mu up gives
    1 <= mu U <= 1 + mu. The other files use these, with eps = 5 r^2 delta and 2 mu = eps delta,
    in place of the definitions. *)

From Coq Require Import List NArith QArith Qround Lia Lqa.
From Hypermatch Require Import Definitions Algorithm.
From Hypermatch.algorithm Require Import Lists.

(** Lets the lemmas of this folder find the standing assumption by themselves. *)
Existing Class admissible.

Definition r_of (H : hypergraph) : Q := inject_Z (Z.of_N (rank H)).

Section Parameters.
Context {H : hypergraph} {eps : Q} {ok : admissible H eps}.

Lemma rank_at_least_2 : (2 <= Z.of_N (rank H))%Z.
Proof. destruct ok as [[? _] _]. lia. Qed.

Lemma r_at_least_2 : 2 <= r_of H.
Proof. pose proof rank_at_least_2 as R. now to_Q R. Qed.

Lemma eps_range : 0 < eps <= 1.
Proof. apply ok. Qed.

Lemma eps_from_delta : eps == 5 * (r_of H * r_of H) * delta H eps.
Proof.
  pose proof r_at_least_2. unfold delta, r_squared. rewrite inject_Z_mult. fold (r_of H).
  field. lra.
Qed.

Lemma mu_from_delta : 2 * mu H eps == eps * delta H eps.
Proof.
  pose proof r_at_least_2. unfold mu, delta, r_squared. rewrite inject_Z_mult. fold (r_of H).
  field. lra.
Qed.

Lemma delta_range : 0 < delta H eps <= 1 # 20.
Proof.
  pose proof r_at_least_2. pose proof eps_range. pose proof eps_from_delta as E.
  assert (R : 4 <= r_of H * r_of H) by nra. revert E R. generalize (r_of H * r_of H). intros.
  assert (0 < delta H eps) by nra. nra.
Qed.

Lemma mu_range : 0 < mu H eps /\ 2 * mu H eps <= delta H eps /\ delta H eps <= 1 # 20.
Proof. pose proof eps_range. pose proof mu_from_delta. pose proof delta_range. nra. Qed.

Lemma U_range : 1 <= mu H eps * inject_Z (U H eps) <= 1 + mu H eps.
Proof.
  destruct mu_range as [P _]. assert (mu H eps * / mu H eps == 1) by (field; lra).
  pose proof (Qle_ceiling (/ mu H eps)) as Lo. pose proof (Qceiling_lt (/ mu H eps)) as Hi.
  fold (U H eps) in *. unfold Z.sub in Hi. rewrite inject_Z_plus in Hi.
  change (inject_Z (- (1))) with (-1 # 1) in Hi. nra.
Qed.

Lemma U_positive : (0 < U H eps)%Z.
Proof.
  rewrite Zlt_Qlt. change (inject_Z 0) with 0. pose proof U_range. destruct mu_range as [? _]. nra.
Qed.

End Parameters.
