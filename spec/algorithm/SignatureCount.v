(** Lemma 5.3: there are polynomially many signature vectors. Exponent.v defines d, w and h.

    Let q = |A| + 2 and l = floor(log_2 q^d). The tree doubles within d layers, so it has at most l
    of them (Lemma 4.7), and a vector has at most 2 l coordinates. A weighted size is at most
    d^l |A| <= 2^((w + 1) l), and U^3 factors of b make at least 2, so a coordinate is below h l in
    absolute value. The signs are fixed and the absolute values are sorted (Proposition 5.2).

    By SortedLists.v there are at most (8 h^2)^l such lists. That is at most 2^((13 w - 3) l),
    and 2^l <= q^d. *)

From Coq Require Import List NArith ZArith QArith Qpower Lia Lqa Sorted.
From Hypermatch Require Import Definitions Algorithm Invariants.
From Hypermatch.algorithm Require Import
  Lists Powers Parameters Trees Counting Preservation Descent Signature SortedLists Exponent.
Import ListNotations.

Section SignatureCount.
Context {H : hypergraph} {eps : Q} {ok : admissible H eps}.
Notation d := (d_of H eps).
Notation w := (w_of H eps).
Notation h := (h_of H eps).
Notation b := (base H eps).
Notation q := (Z.of_N (num_a H) + 2)%Z.
Let l : Z := Z.log2 (q ^ d).

(** * The number of coordinates *)

Lemma l_range : (1 <= l /\ q <= 2 ^ l <= q ^ d)%Z.
Proof.
  pose proof d_is_large as Large.
  assert (Twice : (2 * q <= q ^ d)%Z).
  { apply Z.le_trans with (q ^ 2)%Z; [rewrite Z.pow_2_r; apply Z.mul_le_mono_nonneg_r|
      apply Z.pow_le_mono_r]; lia. }
  destruct (Z.log2_spec (q ^ d)) as [Below Above]; [lia|].
  rewrite Z.pow_succ_r in Above by apply Z.log2_nonneg.
  pose proof (Z.log2_pos (q ^ d)). unfold l. lia.
Qed.

Lemma few_layers n : depth_bound H eps n -> (Z.of_nat n <= l)%Z.
Proof.
  intros Depth. pose proof d_is_large as Large. pose proof d_against_growth as Doubles.
  destruct mu_range as (Positive & Below_delta & Small).
  assert (Grows : 0 <= (1 - mu H eps) * delta H eps) by (apply Qmult_le_0_compat; lra).
  apply Z.log2_le_pow2; [apply Z.pow_pos_nonneg; lia|].
  apply (to_base_2 (1 + (1 - mu H eps) * delta H eps)); [lra|lia|lra|lia|].
  apply (Qle_trans _ _ _ Depth). rewrite <- Zle_Qle. lia.
Qed.

(** * The size of a coordinate *)

Lemma weight_bound i : (0 <= i <= l)%Z -> weight H eps i i <= inject_Z (2 ^ (w * l)).
Proof.
  intros Index. destruct mu_range as (Positive & Below_delta & Small), w_range as [W D].
  assert (Grows : 0 < (1 - mu H eps) * delta H eps) by (apply Qmult_lt_0_compat; lra).
  apply Qle_trans with (inject_Z (d ^ i)).
  - unfold weight. rewrite <- Qdiv_power, Zpower_Qpower by apply Index.
    apply power_le; [|apply Index].
    setoid_replace (/ delta H eps / (1 - mu H eps)) with (1 / ((1 - mu H eps) * delta H eps))
      by (field; lra).
    split; [apply Qle_shift_div_l; lra|exact (Qle_shift_div_r _ _ _ Grows d_against_growth)].
  - rewrite <- Zle_Qle, Z.pow_mul_r by lia. apply Z.pow_le_mono; lia.
Qed.

Lemma logarithm_bound c : b ^ c <= inject_Z (2 ^ ((w + 1) * l)) -> (c < h * l)%Z.
Proof.
  intros Le. destruct l_range as [L _], w_range as [[W _] _]. pose proof U_cubed_positive as Cube.
  destruct (Z_lt_le_dec c 0) as [Negative|Natural].
  { pose proof (Z.mul_pos_pos h l h_positive). lia. }
  destruct base_facts as (Inverse & Above_1 & _), mu_cubed_range as [Positive _].
  assert (Doubles : 1 <= inject_Z (U H eps ^ 3) * (b - 1)).
  { pose proof (Qpower_1_le _ 3 (proj1 U_range) ltac:(easy)) as One.
    rewrite Qmult_power, <- Zpower_Qpower in One by easy.
    setoid_replace (b - 1) with (b * mu H eps ^ 3) by lra.
    apply (Qmult_le_compat_r _ _ b) in One; lra. }
  apply (to_base_2 b (U H eps ^ 3)) in Le; [|lra|lia|exact Doubles|exact Natural].
  assert (Bits : (0 <= (w + 1) * l)%Z) by (apply Z.mul_nonneg_nonneg; lia).
  unfold h_of. set (u := (U H eps ^ 3)%Z) in *. clearbody u. rewrite <- Z.pow_mul_r in Le by lia.
  apply Z.pow_le_mono_r_iff in Le; [|easy|apply Z.mul_nonneg_nonneg; lia].
  pose proof (Z.mul_pos_pos u l Cube). lia.
Qed.

(** What bounds the two coordinates of a layer. *)
Definition modest (L : layer) : Prop :=
  (1 - mu H eps) * size (X_of L) <= size (Y_of L) /\ (len (Y_of L) <= 2 ^ l)%Z.

Lemma settled_modest {M a0 Ls} : tree H eps M a0 Ls -> settled H eps M a0 Ls -> Forall modest Ls.
Proof.
  induction Ls as [|L Ls IH]; [constructor|]. intros Tree (Lazy & _ & _ & Settled)%settled_pop.
  destruct (tree_pop Tree) as [Fits Below]. constructor; [split|now apply IH].
  - exact (Y_against_X (fits_layer Fits) Lazy).
  - pose proof (tree_A_length Tree) as In_A. pose proof l_range.
    unfold tree_A, A_of in In_A. cbn [length flat_map] in In_A.
    rewrite map_length, app_length in In_A. lia.
Qed.

Lemma coordinates_bound {i up v} : coordinates H eps i up v -> Forall modest up ->
  (0 <= i)%Z -> (i + len up <= l + 1)%Z -> Forall (fun c => c < h * l)%Z (alternate v).
Proof.
  induction 1 as [|i L up x y v [X _] [Y _] _ IH]; [constructor|].
  intros [[X_small Y_small] Rest]%Forall_cons_iff First Last. cbn [length] in Last.
  pose proof (Qlt_le_weak _ _ (weight_positive i i)) as Positive.
  assert (Weighted : weight H eps i i * size (Y_of L) <= inject_Z (2 ^ ((w + 1) * l))).
  { destruct w_range as [[W _] _].
    rewrite Z.mul_add_distr_r, Z.mul_1_l, Z.pow_add_r, inject_Z_mult
      by (try apply Z.mul_nonneg_nonneg; lia).
    apply times_le; split; [exact Positive|apply weight_bound; lia|apply size_nonneg|].
    now rewrite Zle_Qle in Y_small. }
  cbn [alternate]. rewrite Z.opp_involutive.
  constructor; [|constructor; [|apply IH; auto; lia]]; apply logarithm_bound; [|lra].
  rewrite (proj2 (weight_steps i i)) in X.
  apply (Qmult_le_compat_r _ _ (weight H eps i i)) in X_small; [lra|exact Positive].
Qed.

(** * The count *)

Lemma coordinates_in_pairs {i up v} : coordinates H eps i up v ->
  length v = (2 * length up)%nat /\ alternate (alternate v) = v.
Proof.
  induction 1 as [|i L up x y v _ _ _ [Length Twice]]; [easy|]. cbn [length alternate].
  rewrite Twice, Z.opp_involutive. split; [lia|reflexivity].
Qed.

Lemma all_signatures : exists V,
  (len V <= q ^ (d * (13 * w - 3)))%Z /\ forall v, occurring_signature H eps v -> In v V.
Proof.
  destruct l_range as (L & _ & Power), w_range as [W _]. pose proof h_positive as Positive.
  destruct (few_sorted_lists l h) as (V & Has & Few); [lia..|].
  exists (map alternate V). split.
  - rewrite map_length, Few. apply Z.le_trans with ((2 ^ (13 * w - 3)) ^ l)%Z.
    + apply Z.pow_le_mono_l. split; [apply Z.mul_nonneg_nonneg; lia|exact base_against_w].
    + rewrite <- Z.pow_mul_r, (Z.mul_comm _ l), !Z.pow_mul_r by lia.
      apply Z.pow_le_mono_l. split; [now apply Z.pow_nonneg|exact Power].
  - intros v (s & Inv%reachable_invariant & Start & Sig).
    destruct (start_signature Inv Start) as (v' & Sig' & Rising & Signs).
    rewrite (coordinates_unique Sig' Sig) in Rising, Signs.
    destruct (start_settled Inv Start) as [Tree Settled].
    pose proof (few_layers _ (settled_depth Tree Settled)) as Shallow.
    destruct (coordinates_in_pairs Sig) as [Length Twice]. rewrite rev_length in Length.
    rewrite <- Twice, <- Signs. apply in_map, Has; [rewrite map_length; lia|exact Rising|].
    rewrite Signs. apply (coordinates_bound Sig); [|easy|rewrite rev_length; lia].
    exact (Forall_rev (settled_modest Tree Settled)).
Qed.

Lemma few_signatures vs : NoDup vs -> Forall (occurring_signature H eps) vs ->
  (N.of_nat (length vs) <= (num_a H + 2) ^ exponent (rank H) eps)%N.
Proof.
  rewrite Forall_forall. intros Distinct Occur. destruct all_signatures as (V & Few & Has).
  apply N2Z.inj_le. rewrite nat_N_Z, N2Z.inj_pow, N2Z.inj_add, exponent_is.
  apply Z.le_trans with (len V); [apply inj_le, NoDup_incl_length; [easy|intros v; auto]|].
  rewrite Few. pose proof d_is_large. apply Z.pow_le_mono_r; lia.
Qed.

End SignatureCount.
