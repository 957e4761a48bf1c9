(** The counter's long run. The roots come in ascending order. Each but the last finds its edge 0
    free, and the last sets the counter going. *)

From Coq Require Import List NArith QArith Lia Lqa ZifyNat.
From Hypermatch Require Import Definitions Algorithm Invariants.
From Hypermatch.counter Require Import Clearing Roots Counter Doubling.
Import ListNotations.

Section Run.
Variables (r : N) (top : nat) (eps : Q).
Let H := counter r top.
Context {ok : admissible H eps}.
Hypothesis few_vertices : delta H eps * inject_Z (Z.of_N (num_a H)) < 1.
Local Open Scope nat_scope.

Lemma owners_up_to i b : In b (map a_of (below i 0 ++ [a_edge i 0])) -> (b < q i)%N.
Proof.
  intros (f & <- & [[? _]%below_low|[<-|[]]]%in_app_or)%in_map_iff; spell; by_numbers.
Qed.

Lemma a_is_matched i :
  i <= top -> attains H eps (below i 0) -> blocked_by (a_edge i 0) (below i 0) [] ->
  attains H eps (below i 0 ++ [a_edge i 0]).
Proof.
  intros Level Attained Free. apply (easy_root few_vertices) with (T := [z i 0; z i 1]); auto.
  - now apply a_edge_in.
  - intros (f & Owner & [? _]%below_low)%in_map_iff. spell. lia.
  - apply (a_shut_out r top i 0); spell; auto.
Qed.

Lemma q_is_matched i : i < top -> attains H eps (below i 0 ++ [a_edge i 0]) ->
  attains H eps (below (S i) 0).
Proof.
  intros Level Attained. change (attains H eps (below i 0 ++ [a_edge i 0] ++ [q_edge i 0])).
  rewrite app_assoc. apply (easy_root few_vertices) with (T := [w i 0; w i 1; w i 2]); auto.
  - now apply q_edge_in.
  - intros ?%owners_up_to. spell. lia.
  - apply blockers_are; [easy..|].
    intros f [[_ Low]%below_low|[<-|[]]]%in_app_or; right; intros b ? Hb;
      [apply Low in Hb; clear Low|]; apart.
  - apply (q_shut_out r top i 0); spell; auto.
Qed.

Lemma all_on_edge_0 i : i <= top -> attains H eps (below i 0 ++ [a_edge i 0]).
Proof.
  induction i as [|i IH]; intro Level; apply a_is_matched; try easy.
  - apply attains_nothing.
  - apply q_is_matched; auto with arith.
  - apply blockers_are; [easy..|].
    intros f [[_ Low]%below_low|[<-|[<-|[]]]]%in_app_or; right; intros b ? Hb;
      [apply Low in Hb; clear Low|..]; apart.
Qed.

Lemma long_run : exists trace s, run H eps initial trace s /\ 2 ^ S top <= length trace.
Proof.
  destruct (root_is_cleared r top) as (n & Es & Many & Clears).
  apply (slow_root few_vertices) in Clears as (trace & s & Run & Long).
  - exists trace, s. rewrite Nat.pow_succ_r'. split; [easy|lia].
  - now apply all_on_edge_0.
  - constructor; [apply in_counter; now right|now left|easy|].
    intros f Edge [Owner|[]]. rewrite (edges_of_root _ _ _ Edge Owner). exists (u top 0).
    spell. auto.
  - intros ?%owners_up_to. spell. lia.
Qed.

End Run.

Lemma few_vertices H eps : (0 < rank H)%N ->
  inject_Z (Z.of_N (num_a H)) * eps < inject_Z (Z.of_N (5 * rank H * rank H)) ->
  delta H eps * inject_Z (Z.of_N (num_a H)) < 1.
Proof.
  intros Rank Few. unfold delta, r_squared.
  rewrite <- N.mul_assoc, !N2Z.inj_mul, (inject_Z_mult (Z.of_N 5)) in Few.
  assert (Square : (0 < Z.of_N (rank H) * Z.of_N (rank H))%Z) by lia. rewrite Zlt_Qlt in Square.
  change (inject_Z 0) with 0 in Square. change (inject_Z (Z.of_N 5)) with 5 in Few.
  unfold Qdiv. rewrite Qmult_comm, Qmult_assoc. apply Qlt_shift_div_r; lra.
Qed.

Lemma exponential_run r eps k :
  (5 <= r)%N -> 0 < eps <= 1 -> (1 <= k)%N ->
  inject_Z (Z.of_N (2 * k)) * eps < inject_Z (Z.of_N (5 * r * r)) ->
  exists H trace s, rank H = r /\ num_a H = (2 * k)%N /\ (N.of_nat (length (edges H)) <= 9 * k)%N /\
    admissible H eps /\ run H eps initial trace s /\ (2 ^ k <= N.of_nat (length trace))%N.
Proof.
  intros Rank Eps Levels Few. set (top := N.to_nat (k - 1)).
  assert (Size : num_a (counter r top) = (2 * k)%N) by (cbn [counter num_a]; by_numbers).
  assert (ok : admissible (counter r top) eps) by (split; auto using counter_well_formed).
  destruct (long_run r top eps) as (trace & s & Run & Long).
  { apply few_vertices; [cbn; lia|now rewrite Size]. }
  exists (counter r top), trace, s. rewrite counter_edges.
  repeat (split; [easy || lia|]). replace k with (N.of_nat (S top)) by lia.
  change 2%N with (N.of_nat 2). rewrite <- Nat2N.inj_pow.
  revert Long. generalize (2 ^ S top)%nat. lia.
Qed.
