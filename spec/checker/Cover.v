(** A cover bounds every matching. Each edge of a matching either has its A vertex outside S, or
    needs a vertex of T to itself. So no matching has more than |A| - |S| + |T| edges, and one
    that has so many is maximum. *)

From Coq Require Import List NArith ZArith Permutation Lia FinFun.
From Hypermatch Require Import Definitions common.Refutation.
Import ListNotations.

(** 1..last. Only proofs use this list: it is too long to build. *)
Definition up_to (last : N) : list N := map N.of_nat (seq 1 (N.to_nat last)).

Lemma in_up_to last n : In n (up_to last) <-> (1 <= n <= last)%N.
Proof.
  unfold up_to. rewrite in_map_iff. setoid_rewrite in_seq.
  split; [intros (k & E & R)|intro R; exists (N.to_nat n)]; lia.
Qed.

Lemma up_to_NoDup last : NoDup (up_to last).
Proof. apply Injective_map_NoDup; [exact Nat2N.inj|apply seq_NoDup]. Qed.

Lemma up_to_length last : length (up_to last) = N.to_nat last.
Proof. unfold up_to. now rewrite map_length, seq_length. Qed.

Lemma filter_split {X} (f : X -> bool) l :
  (length (filter f l) + length (filter (fun x => negb (f x)) l) = length l)%nat.
Proof. induction l as [|x l IH]; simpl; [|destruct (f x); simpl]; lia. Qed.

Lemma NoDup_map_inj {X Y} (f : X -> Y) l x y :
  NoDup (map f l) -> In x l -> In y l -> f x = f y -> x = y.
Proof.
  intros D Ix Iy E. apply (NoDup_flat_map_inj (fun x => [f x]) l x y (f x)); simpl; auto.
Qed.

Lemma NoDup_map_filter {X Y} (f : X -> Y) keep l : NoDup (map f l) -> NoDup (map f (filter keep l)).
Proof.
  induction l as [|x l IH]; simpl; [easy|]. intros [Fresh D]%NoDup_cons_iff.
  destruct (keep x); [constructor|]; auto. contradict Fresh.
  revert Fresh. apply incl_map, incl_filter.
Qed.

Lemma edge_in_range H e : well_formed H -> is_edge H e ->
  in_A H (a_of e) /\ forall b, In b (bs_of e) -> in_B H b.
Proof.
  intros [_ Fits] (f & I & -> & P). rewrite Forall_forall in Fits.
  destruct (Fits f I) as (InA & InB & _). split; [easy|]. apply Forall_forall. now rewrite P.
Qed.

Lemma cover_bounds H M S T : well_formed H -> is_matching H M ->
  Forall (in_A H) S -> hitting_set H S T ->
  (Z.of_nat (length M) <= Z.of_N (num_a H) - card S + card T)%Z.
Proof.
  intros Wf (Edges & Da & Db) InA [_ Hit]. rewrite Forall_forall in *. unfold card.
  set (in_S e := if in_dec N.eq_dec (a_of e) S then true else false).
  pose proof (filter_split in_S M) as Split. set (others := filter (fun e => negb _) M) in *.
  assert (length (filter in_S M) <= length (nodup N.eq_dec T))%nat.
  { apply (injection_length (fun e b => In e M /\ In b (bs_of e))).
    - intros e e' b [] []. eauto using NoDup_flat_map_inj.
    - eapply NoDup_filter, NoDup_map_inv, Da.
    - intros e [I InS]%filter_In. unfold in_S in InS. destruct (in_dec _ _ _); [|easy].
      destruct (Edges e I) as (f & If & Ea & P), (Hit f) as (b & Bf & BT); [split; congruence|].
      exists b. now rewrite nodup_In, P. }
  enough (length (map a_of others ++ nodup N.eq_dec S) <= length (up_to (num_a H)))%nat
    by (rewrite app_length, map_length, up_to_length in *; lia).
  apply NoDup_incl_length.
  - apply NoDup_app_iff. repeat split; [now apply NoDup_map_filter|apply NoDup_nodup|].
    intros a (e & <- & [_ Out]%filter_In)%in_map_iff I%nodup_In.
    unfold in_S in Out. now destruct (in_dec _ _ _).
  - intros a [(e & <- & [I _]%filter_In)%in_map_iff|I%nodup_In]%in_app_iff; apply in_up_to.
    + now apply edge_in_range, Edges.
    + now apply InA.
Qed.

Lemma cover_maximum H M S T : well_formed H -> matching_with_cover H M S T -> maximum_matching H M.
Proof.
  intros Wf (IsM & InA & Hit & Size). split; [easy|]. intros M' IsM'.
  pose proof (cover_bounds H M' S T Wf IsM' InA Hit). lia.
Qed.
