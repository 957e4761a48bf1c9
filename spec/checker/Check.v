(** The answer checker. *)

From Coq Require Import List NArith QArith Bool Permutation Lia.
From Hypermatch Require Import Definitions common.Refutation.
From Hypermatch.checker Require Import Sets Search Cover Alternating.
Import ListNotations.

Inductive fault :=
| TwiceInA (a : N)
| TwiceInB (b : N)
| NotAnEdge (e : edge)
| Unmatched (a : N)
| OutsideA (a : N)
| OutsideB (b : N)
| Missed (e : edge)
| EmptyS
| AboveBound
| NotDeficient
| MatchingExists
| NotAGraph (e : edge)
| CoverSize (matching cover : Z)
| Augmentable (b : N).

Inductive verdict := Verified | Rejected (why : fault) | Undecided.

Section Check.
Variable H : hypergraph.

Definition has_permutation (candidates : list edge) (bs : list N) : bool :=
  let members := set_of bs in
  let count := size bs in
  existsb (fun f => (size (bs_of f) =? count)%N && forallb (fun b => mem b members) (bs_of f))
    candidates.

(** Most answers keep the instance's order, which is quicker to test. *)
Definition has_edge (by_a : table (list edge)) (e : edge) : bool :=
  let candidates := get [] by_a (a_of e) in
  existsb (fun f => same (bs_of e) (bs_of f)) candidates || has_permutation candidates (bs_of e).

(** Repeats are refused first, so [has_edge] meets each edge of H for at most one edge of M. *)
Definition disjoint_edges_fault (M : list edge) : option fault :=
  refuse a <- repeated (map' a_of M) as TwiceInA a;
  let by_a := group a_of (edges H) in
  refuse e <- find (fun e => negb (has_edge by_a e)) M as NotAnEdge e;
  refuse b <- repeated (flat_map' bs_of M) as TwiceInB b;
  None.

Definition matching_fault (M : list edge) : option fault :=
  refuse why <- disjoint_edges_fault M as why;
  let covered := set_of (map' a_of M) in
  refuse a <- first_missing (fun a => mem a covered) (num_a H) as Unmatched a;
  None.

Definition hitting_fault (S T : list N) : option fault :=
  refuse a <- outside (num_a H) S as OutsideA a;
  refuse b <- outside (num_b H) T as OutsideB b;
  let in_S := set_of S in
  let in_T := set_of T in
  refuse e <- find (fun e => mem (a_of e) in_S && negb (meets (bs_of e) in_T)) (edges H)
    as Missed e;
  None.

Definition count (s : list N) : Z := Z.of_N (size (distinct s)).

Definition violation_fault (eps : Q) (S T : list N) : option fault :=
  require (if S then false else true) else EmptyS;
  refuse why <- hitting_fault S T as why;
  require Qle_bool (inject_Z (count T))
            ((inject_Z (2 * Z.of_N (rank H) - 3) + eps) * inject_Z (count S - 1)) else AboveBound;
  None.

Definition deficiency_fault (S T : list N) : option fault :=
  refuse why <- hitting_fault S T as why;
  require (count T <? count S)%Z else NotDeficient;
  None.

Definition graph_matching_fault (M : list edge) : option fault :=
  refuse e <- find (fun e => negb (size (bs_of e) =? 1)%N) (edges H) as NotAGraph e;
  disjoint_edges_fault M.

Definition cover_fault (M : list edge) (S T : list N) : option fault :=
  refuse why <- graph_matching_fault M as why;
  refuse why <- hitting_fault S T as why;
  let cover := (Z.of_N (num_a H) - count S + count T)%Z in
  require (Z.of_N (size M) =? cover)%Z else CoverSize (Z.of_N (size M)) cover;
  None.

Definition maximum_fault (M : list edge) : option fault :=
  refuse why <- graph_matching_fault M as why;
  refuse b <- augmenting_end H M as Augmentable b;
  None.

Definition verdict_of (found : option fault) : verdict :=
  match found with None => Verified | Some why => Rejected why end.

(** [budget] is the number of search steps that a bare NO-MATCHING may take. *)
Definition check (budget : N) (eps : Q) (x : answer) : verdict :=
  match x with
  | Matching M => verdict_of (matching_fault M)
  | Violation S_ T => verdict_of (violation_fault eps S_ T)
  | NoMatchingBy S_ T => verdict_of (deficiency_fault S_ T)
  | NoMatching =>
      match search budget H with
      | Exhausted => Verified
      | Found => Rejected MatchingExists
      | Searching _ => Undecided
      end
  | Unknown => Undecided
  | MaximumBy M S_ T => verdict_of (cover_fault M S_ T)
  | Maximum M => verdict_of (maximum_fault M)
  end.

(** * Proofs *)

Lemma verdict_of_Verified found : verdict_of found = Verified <-> found = None.
Proof. now destruct found. Qed.

Lemma count_card s : count s = card s.
Proof.
  unfold count, card. rewrite size_length, nat_N_Z. f_equal. destruct (distinct_spec s) as [D E].
  apply Permutation_length, NoDup_Permutation; auto using NoDup_nodup.
  intro. now rewrite nodup_In.
Qed.

Lemma hitting_fault_None S T : hitting_fault S T = None <-> Forall (in_A H) S /\ hitting_set H S T.
Proof.
  unfold hitting_fault, hitting_set, in_E_S. cbv zeta.
  rewrite !refuse_None, !outside_None, find_None.
  do 2 apply and_iff_compat_l. split.
  - intros [Hit _] e [I InS]. specialize (Hit e I). apply mem_set_of in InS.
    rewrite InS in Hit. apply negb_false_iff, meets_true in Hit.
    now setoid_rewrite mem_set_of in Hit.
  - intro Hit. split; [|easy]. intros e I. destruct (mem _ _) eqn:InS; [|easy].
    apply mem_set_of in InS. apply negb_false_iff, meets_true. setoid_rewrite mem_set_of. auto.
Qed.

Lemma violation_fault_None eps S T : violation_fault eps S T = None <-> violation H eps S T.
Proof.
  unfold violation_fault, violation, bound.
  rewrite require_None, (refuse_None _ (fun why => why)), require_None.
  rewrite hitting_fault_None, Qle_bool_iff, !count_card. destruct S; intuition discriminate.
Qed.

Lemma deficiency_fault_None S T : deficiency_fault S T = None <-> deficiency H S T.
Proof.
  unfold deficiency_fault, deficiency.
  rewrite (refuse_None _ (fun why => why)), require_None, hitting_fault_None, Z.ltb_lt, !count_card.
  tauto.
Qed.

Hypothesis Wf : well_formed H.

Lemma has_edge_true e : has_edge (group a_of (edges H)) e = true <-> is_edge H e.
Proof.
  unfold has_edge, has_permutation, is_edge. cbv zeta. rewrite orb_true_iff, !existsb_exists.
  setoid_rewrite in_group.
  setoid_rewrite andb_true_iff. setoid_rewrite N.eqb_eq. setoid_rewrite forallb_forall.
  setoid_rewrite mem_set_of. setoid_rewrite size_length. split.
  - intros [(f & [I Ea] & E%same_eq)|(f & [I Ea] & Size & Sub)]; exists f; repeat split; auto;
      [now rewrite E|].
    destruct (proj1 (Forall_forall _ _) (proj2 Wf) f I) as (_ & _ & D & _).
    symmetry. apply NoDup_Permutation_bis; auto. lia.
  - intros (f & I & Ea & P). right. exists f. repeat split; auto; [|intro]; now rewrite P.
Qed.

Lemma disjoint_edges_fault_None M : disjoint_edges_fault M = None <-> is_matching H M.
Proof.
  unfold disjoint_edges_fault, is_matching. cbv zeta.
  rewrite !refuse_None, !repeated_None, find_None, Forall_forall, map'_map, flat_map'_flat_map.
  setoid_rewrite negb_false_iff. setoid_rewrite has_edge_true. tauto.
Qed.

Lemma matching_fault_None M : matching_fault M = None <-> perfect_matching H M.
Proof.
  unfold matching_fault. cbv zeta.
  rewrite (refuse_None _ (fun why => why)), refuse_None, disjoint_edges_fault_None.
  rewrite first_missing_None, map'_map. setoid_rewrite mem_set_of.
  unfold perfect_matching, is_matching, in_A. tauto.
Qed.

Lemma graph_matching_fault_None M : graph_matching_fault M = None <-> is_graph H /\ is_matching H M.
Proof.
  unfold graph_matching_fault, is_graph.
  rewrite refuse_None, disjoint_edges_fault_None, find_None, Forall_forall. apply and_iff_compat_r.
  setoid_rewrite negb_false_iff. setoid_rewrite N.eqb_eq. setoid_rewrite size_length.
  split; intros All e I%All; lia.
Qed.

Lemma cover_fault_None M S T :
  cover_fault M S T = None <-> is_graph H /\ matching_with_cover H M S T.
Proof.
  unfold cover_fault, matching_with_cover. cbv zeta.
  rewrite !(refuse_None _ (fun why => why)), require_None, graph_matching_fault_None.
  rewrite hitting_fault_None, Z.eqb_eq, !count_card, size_length, nat_N_Z. tauto.
Qed.

Lemma maximum_fault_None M : maximum_fault M = None <-> is_graph H /\ maximum_matching H M.
Proof.
  unfold maximum_fault.
  rewrite (refuse_None _ (fun why => why)), refuse_None, graph_matching_fault_None.
  pose proof (augmenting_end_None H M Wf). unfold maximum_matching in *. tauto.
Qed.

Lemma check_meaning budget eps x :
  match check budget eps x with
  | Verified => right_answer H eps x
  | Rejected _ => ~ right_answer H eps x
  | Undecided => x = NoMatching \/ x = Unknown
  end.
Proof.
  assert (Decided : forall found P, found = None <-> P ->
    match verdict_of found with
    | Verified => P | Rejected _ => ~ P | Undecided => x = NoMatching \/ x = Unknown
    end) by (intros [why|] P; simpl; intuition discriminate).
  destruct x; cbn [check right_answer]; auto; try apply Decided;
    auto using matching_fault_None, violation_fault_None, deficiency_fault_None, cover_fault_None,
      maximum_fault_None.
  pose proof (search_succeeds H Wf budget). destruct (search budget H); simpl in *; tauto.
Qed.
End Check.
