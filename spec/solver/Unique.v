(** There is at most one canonical run. The state says which kind of step is due, and the
    canonical order leaves one step of that kind. *)

From Coq Require Import List NArith QArith Lia.
From Hypermatch Require Import Definitions Algorithm Canonical solver.Ascending.
From Hypermatch.algorithm Require Progress.
Import ListNotations.

Section Unique.
Variables (H : hypergraph) (eps : Q).

Lemma build_unique s below X Y es :
  build_layer H eps (matching s) (root s) below X Y es -> forall fs,
  build_layer H eps (matching s) (root s) below X Y fs ->
  lowest_first H eps s below X Y es -> lowest_first H eps s below X Y fs -> es = fs.
Proof.
  induction 1 as [X Y Done|X Y e es Add _ IH]; intros fs Other;
    inversion Other as [? ? Done'|? ? f fs' Add' Rest]; subst.
  - easy.
  - now destruct (Done f).
  - now destruct (Done' e).
  - intros [First Later] [First' Later']. specialize (First f Add'). specialize (First' e Add).
    assert (e = f) as <- by (unfold no_later in *; lia). f_equal. now apply IH.
Qed.

Lemma collapse_unique M a0 L Ls p es fs : collapse_choice H M L es -> collapse_choice H M L fs ->
  canonical_step H eps (State M a0 (L :: Ls) p) (Collapse es) ->
  canonical_step H eps (State M a0 (L :: Ls) p) (Collapse fs) -> es = fs.
Proof.
  assert (Half : forall es fs, collapse_choice H M L es -> collapse_choice H M L fs ->
    canonical_step H eps (State M a0 (L :: Ls) p) (Collapse es) ->
    canonical_step H eps (State M a0 (L :: Ls) p) (Collapse fs) -> incl es fs).
  { clear es fs. intros es fs (Free_es & _) (Free_fs & _ & Covers) [_ Low_es] [_ Low_fs] e I.
    assert (In (a_at H e) (A_of H fs)) as (f & Same & J)%in_map_iff by (apply Covers, in_map; auto).
    replace e with f; [easy|]. apply N.le_antisymm; [apply Low_fs|apply Low_es]; auto. }
  intros Es Fs Low_es Low_fs. apply (sorted_unique (a_at H)); [apply Low_es|apply Low_fs|auto..].
Qed.

Lemma step_unique s x s1 y s2 : next H eps s x s1 -> next H eps s y s2 ->
  canonical_step H eps s x -> canonical_step H eps s y -> x = y /\ s1 = s2.
Proof.
  intros Next_x Next_y X Y.
  destruct Next_x as [M a0 Ls a|M a0 Ls p es|M a0 Ls|M a0 L Ls p es|M a0 L Ls es|M a0 L Ls es];
    inversion Next_y as [? ? ? a'|? ? ? ? fs| |? ? ? ? ? fs|? ? ? ? fs|? ? ? ? fs]; subst;
    try (unfold iteration_start, at_collapse_test in *; cbn in *; exfalso; intuition congruence).
  1: assert (a = a') as <- by (apply N.le_antisymm; [apply X|apply Y]; easy).
  2: assert (es = fs) as <- by (eapply (build_unique (State M a0 Ls p)); eassumption).
  4: assert (es = fs) as <- by (eapply collapse_unique; eassumption).
  5-8: assert (es = fs) as <-
    by (eapply (build_unique (State M a0 (L :: Ls) Collapsed)); eassumption).
  all: easy.
Qed.

Lemma canonical_run_unique trace s trace' s' :
  canonical_run H eps trace s -> canonical_run H eps trace' s' -> trace = trace' /\ s = s'.
Proof.
  intros [Run End] [Run' End']. revert trace' Run'.
  induction Run as [s|s0 x s1 xs s Next Canon _ IH]; intros trace' Run';
    destruct Run' as [s'|t0 y t1 ys s' Next' Canon' Run'].
  - easy.
  - now destruct (Progress.finished_has_no_step _ _ _ End Next').
  - now destruct (Progress.finished_has_no_step _ _ _ End' Next).
  - destruct (step_unique _ _ _ _ _ Next Next' Canon Canon') as [<- <-].
    now destruct (IH End ys Run') as [<- <-].
Qed.

Lemma canonical_is_run s trace s' : canonical_from H eps s trace s' -> run H eps s trace s'.
Proof. induction 1; eauto using run. Qed.

Lemma canonical_is_whole trace s : canonical_run H eps trace s -> whole_run H eps trace s.
Proof. intros [?%canonical_is_run ?]. now split. Qed.
End Unique.
