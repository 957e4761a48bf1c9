(** The algorithm is not polynomial in 1 / eps or in r. The statement uses only Definitions.v and
    Algorithm.v; the instance and the proof are in counter/. *)

From Coq Require Import List NArith QArith.
From Hypermatch Require Import Definitions Algorithm.
From Hypermatch.counter Require Run.

(** Whenever 2k < 5 r^2 / eps, some run takes 2^k steps on an instance with 2k vertices of A. *)
Theorem exponential_run r eps k :
  (5 <= r)%N -> 0 < eps <= 1 -> (1 <= k)%N ->
  inject_Z (Z.of_N (2 * k)) * eps < inject_Z (Z.of_N (5 * r * r)) ->
  exists H trace s, rank H = r /\ num_a H = (2 * k)%N /\ (N.of_nat (length (edges H)) <= 9 * k)%N /\
    admissible H eps /\ run H eps initial trace s /\ (2 ^ k <= N.of_nat (length trace))%N.
Proof. apply Run.exponential_run. Qed.
