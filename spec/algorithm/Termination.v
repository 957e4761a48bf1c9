(** No run is infinite: a whole number falls with each step.

    Its digits are the number of unmatched edges, then (-|X_1|, |Y_1|), ..., (-|X_l|, |Y_l|),
    infinity, and then the phase. The end of an augmentation lowers the first digit, a step to a
    shape that is ahead lowers a middle one, and a drop or a stop lowers the last. This needs no
    logarithms, but the number is exponential in |A|. RunLength.v has the polynomial bound. *)

From Coq Require Import List NArith QArith Lia Lqa Permutation.
From Hypermatch Require Import Definitions Algorithm Invariants.
From Hypermatch.algorithm Require Import
  Lists Parameters Trees BuildLayer Preservation Progress Descent.
Import ListNotations.
Local Open Scope Z_scope.

Section Termination.
Context {H : hypergraph} {eps : Q} {ok : admissible H eps}.
Let m := len (edges H).
Let n := N.to_nat (num_a H).

Definition bounded (p : Z * Z) : Prop := 0 <= fst p <= m /\ 0 <= snd p <= m.
Definition digit (p : Z * Z) : Z := (m - fst p) * (m + 1) + snd p.
Definition infinity : Z := (m + 1) * (m + 1).

Fixpoint place (d : nat) : Z := match d with O => 1 | S d => (infinity + 1) * place d end.

(** The shape v as a number of d digits. *)
Fixpoint number (d : nat) (v : list (Z * Z)) : Z :=
  match d, v with
  | O, _ => 0
  | S d, [] => infinity * place d
  | S d, p :: v => digit p * place d + number d v
  end.

Lemma digit_range p : bounded p -> 0 <= digit p < infinity.
Proof. unfold bounded, digit, infinity. nia. Qed.

Lemma number_range d : forall v, Forall bounded v -> 0 <= number d v < place d.
Proof.
  assert (0 <= infinity) by apply Z.square_nonneg.
  induction d as [|d IH]; [cbn; lia|].
  intros _ [|p v ?%digit_range ?%IH]; cbn [number place]; [|nia].
  specialize (IH [] (Forall_nil _)). nia.
Qed.

Lemma number_falls v w : ahead H eps v w -> forall d,
  Forall bounded v -> Forall bounded w -> (length v <= d)%nat -> number d v < number d w.
Proof.
  induction 1 as [p v|p q v w G|p v w _ IH]; intros [|d] [Bp Bv]%Forall_cons_iff Bw;
    cbn [length number]; try lia; intros Le; pose proof (number_range d v Bv).
  - apply digit_range in Bp. nia.
  - apply Forall_cons_iff in Bw as [Bq ?%(number_range d)].
    enough (digit p < digit q) by nia. clear - G Bp Bq. unfold digit, bounded in *.
    destruct G as [[? _]|(-> & ? & _)]; nia.
  - apply Z.add_lt_mono_l, IH; [easy|now inversion Bw|lia].
Qed.

Lemma matching_bounded {M} : partial_matching H M -> len M <= m.
Proof. intros PM. apply inj_le, edge_set_length; apply PM. Qed.

Lemma tree_bounded {M a0 Ls} : tree H eps M a0 Ls -> Forall (fun L => bounded (sizes L)) Ls.
Proof.
  induction Ls as [|L Ls IH]; [easy|]. intros [[La _ _ _] T]%tree_pop. constructor; auto.
  pose proof (matching_bounded (tree_matching T)).
  pose proof (NoDup_incl_length (Y_is_set _ _ _ _ La) (Y_in_M La)).
  assert (length (X_of L) <= length (edges H))%nat by (apply edge_set_length; apply La).
  unfold bounded, m in *. cbn. lia.
Qed.

Lemma settled_shallow {M a0 Ls} :
  tree H eps M a0 Ls -> settled H eps M a0 Ls -> (length Ls < length (tree_A H a0 Ls))%nat.
Proof.
  intros T Se. pose proof (settled_not_collapsible T Se) as Lazy. destruct Se as [_ _ Big]. clear T.
  induction Ls as [|L Ls IH]; [cbn; lia|].
  destruct Lazy as [[_ ?] Lazy], Big as [?%large_nonempty Big].
  specialize (IH Big Lazy). rewrite (Permutation_length (tree_A_cons a0 L Ls)), app_length.
  destruct (Y_of L); [exfalso|cbn [A_of map length]; lia].
  rewrite size_nil in *. destruct mu_range as (? & ? & ?). nra.
Qed.

Lemma shape_bounded {s} :
  invariant H eps s -> Forall bounded (shape s) /\ (length (shape s) <= n)%nat.
Proof.
  unfold shape. rewrite map_length, rev_length, Forall_map.
  intros [| |M a0 L Ls p T Se _]; try (split; [constructor|cbn; lia]). split.
  - apply Forall_rev, (tree_bounded T).
  - apply tree_pop in T as [_ T]. pose proof (settled_shallow T Se). pose proof (tree_A_length T).
    cbn [layers length]. lia.
Qed.

Definition within_augmentation (s : state) : Z :=
  match phase_of s with
  | Idle => 2 * place n
  | Running | Stopped => 2 * number n (shape s)
  | Built | Collapsed => 2 * number n (shape s) + 1
  end.

Definition measure (s : state) : Z :=
  (m - len (matching s)) * (2 * place n + 1) + within_augmentation s.

Lemma within_range {s} : invariant H eps s -> 0 <= within_augmentation s <= 2 * place n.
Proof.
  intros [?%(number_range n) _]%shape_bounded. unfold within_augmentation.
  destruct (phase_of s); lia.
Qed.

Lemma measure_nonneg {s} : invariant H eps s -> 0 <= measure s.
Proof.
  intros I. pose proof (within_range I). pose proof (matching_bounded (invariant_matching I)).
  unfold measure. nia.
Qed.

Lemma ends_augmentation {s x s'} :
  next H eps s x s' -> matches_root s x = false -> phase_of s' <> Idle.
Proof. now intros [| | |M a0 L [|L' Ls]| |]. Qed.

Lemma measure_falls {s x s'} : next H eps s x s' -> invariant H eps s -> measure s' < measure s.
Proof.
  intros Step I. pose proof (next_invariant Step I) as I'.
  pose proof (Permutation_length (next_matched Step I)) as Len. unfold measure.
  destruct (matches_root s x) eqn:Last; cbn [length] in Len; unfold A_of in Len;
    rewrite !map_length in Len; rewrite Len.
  - pose proof (within_range I). pose proof (within_range I'). lia.
  - apply Z.add_lt_mono_l. pose proof (ends_augmentation Step Last) as Busy'.
    destruct (shape_bounded I) as [B _], (shape_bounded I') as [B' Short].
    pose proof (number_range n _ B'). unfold within_augmentation.
    assert (phase_of s = Idle \/ phase_of s <> Idle) as [->|Busy]
      by (destruct (phase_of s); auto; now right).
    + destruct (phase_of s'); congruence || lia.
    + destruct (next_ahead Step I Busy Busy') as [A|[-> [[-> ->]|(-> & _ & ->)]]]; try lia.
      pose proof (number_falls _ _ A n B' B Short).
      destruct (phase_of s), (phase_of s'); congruence || lia.
Qed.

Lemma terminates s : invariant H eps s -> Acc (fun t' t => exists x, next H eps t x t') s.
Proof.
  induction s as [s IH] using (induction_ltof1 _ (fun s => Z.to_nat (measure s))).
  intros I. constructor. intros s' [x Step]. pose proof (next_invariant Step I) as I'.
  apply IH; auto. pose proof (measure_falls Step I). pose proof (measure_nonneg I'). unfold ltof.
  lia.
Qed.

Lemma no_infinite_sequence (states : nat -> state) (steps : nat -> step) :
  invariant H eps (states O) -> ~ forall i, next H eps (states i) (steps i) (states (S i)).
Proof.
  intros A%terminates All. remember (states O) as s eqn:E. revert E. generalize O.
  induction A as [s _ IH]. intros i ->. apply (IH (states (S i))) with (S i); eauto.
Qed.

Lemma can_finish {s} : invariant H eps s -> exists xs s', run H eps s xs s' /\ finished H s'.
Proof.
  intros I. induction (terminates s I) as [s _ IH]. destruct (progress I) as [|(x & s1 & Step)].
  - eauto using run_nil.
  - destruct (IH s1) as (xs & s' & ? & ?); eauto using run_cons, next_invariant.
Qed.

End Termination.
