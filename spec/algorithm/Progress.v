(** A run has a next step exactly when it is not finished.

    In each phase one decidable test says which step is due. That step can be taken: a build can
    always be run to its end, and a collapse can pick one immediately addable edge for each vertex
    that has any. *)

From Coq Require Import List NArith QArith Lia.
From Hypermatch Require Import Definitions Algorithm Invariants.
From Hypermatch.algorithm Require Import Lists Parameters Trees BuildLayer Preservation.
Import ListNotations.

Lemma representatives (f : N -> N) s :
  exists t, incl t s /\ NoDup (map f t) /\ incl (map f s) (map f t).
Proof.
  induction s as [|x s (t & ? & ? & ?)].
  - exists []. repeat split; try easy. constructor.
  - destruct (in_dec N.eq_dec (f x) (map f t)); [exists t|exists (x :: t)]; cbn;
      repeat split; auto using incl_tl, incl_cons, in_eq, NoDup_cons.
Qed.

Lemma Qle_decidable p q : p <= q \/ ~ p <= q.
Proof. destruct (Qlt_le_dec q p); auto using Qlt_not_le. Qed.

Section Progress.
Context {H : hypergraph} {eps : Q} {ok : admissible H eps}.

Definition has_step (s : state) : Prop := exists x s', next H eps s x s'.

Lemma start_has_step s : invariant H eps s -> iteration_start H eps s -> has_step s.
Proof.
  intros I St. destruct (start_settled I St) as [T _], (build_exists T (empty_fits T)) as [es B].
  destruct s. exists (Build es). eexists. now apply next_build.
Qed.

Lemma test_has_step s : invariant H eps s -> at_collapse_test H eps s -> has_step s.
Proof.
  intros I At. destruct s as [M a0 [|L Ls] p]; [now apply start_has_step|].
  set (free := filter (immediately_addable H M) (X_of L)).
  destruct (Qlt_le_dec (mu H eps * size (X_of L)) (size free)) as [Co|No%Qle_not_lt].
  - destruct (representatives (a_at H) free) as [es C].
    exists (Collapse es). eexists. now apply next_collapse.
  - now apply start_has_step.
Qed.

Lemma progress {s} : invariant H eps s -> finished H s \/ has_step s.
Proof.
  intros I. pose proof (test_has_step s I) as Test. unfold at_collapse_test in Test.
  destruct I as [M a0 _|M a0 _|M a0 L Ls [] [F T]%tree_pop _ Top]; try easy; auto.
  - destruct (search_range (fun a => ~ In a (A_of H M)) (num_a H)) as [(a & ? & ?)|All].
    + intros a. destruct (in_dec N.eq_dec a (A_of H M)); auto.
    + right. exists (Root a). eexists. now apply next_root.
    + left. right. split; auto. intros a ?%All. now destruct (in_dec N.eq_dec a (A_of H M)).
  - right. destruct (Qle_decidable (size (X_of L)) (delta H eps * size (tree_A H a0 Ls))); auto.
    exists Stop. eexists. now apply next_stop.
  - right. destruct (build_exists T F) as [es B].
    destruct (Qle_decidable ((1 + mu H eps) * size (X_of L)) (size (X_of L ++ es))).
    + exists (Extend es). eexists. now apply next_extend.
    + exists (Drop es). eexists. now apply next_drop.
  - left. now left.
Qed.

Lemma finished_has_no_step s x s' : finished H s -> ~ next H eps s x s'.
Proof.
  intros Fin Step.
  assert (No_test : ~ at_collapse_test H eps s).
  { intros [Is_running|[Is_built _]]; destruct Fin as [Is_stopped|[Is_idle _]]; congruence. }
  destruct Step as [M a0 Ls a In_A Unmatched|M a0 Ls p es [At _]| | | |];
    try contradiction; destruct Fin as [Is_stopped|[Is_idle All]]; try discriminate.
  exact (Unmatched (All a In_A)).
Qed.

End Progress.
