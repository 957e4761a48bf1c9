(** Deciding that an instance is well formed. *)

From Coq Require Import List NArith Bool Lia.
From Hypermatch Require Import Definitions checker.Sets.
Local Open Scope N_scope.

Inductive misfit := BadA (a : N) | BadB (b : N) | RepeatedB (b : N) | BadSize (count : N).

Definition edge_misfit (H : hypergraph) (e : edge) : option misfit :=
  require within (num_a H) (a_of e) else BadA (a_of e);
  refuse b <- outside (num_b H) (bs_of e) as BadB b;
  let count := size (bs_of e) in
  require (1 <=? count) && (count <? rank H) else BadSize count;
  refuse b <- repeated (bs_of e) as RepeatedB b;
  None.

Lemma edge_misfit_None H e : edge_misfit H e = None <-> edge_fits H e.
Proof.
  unfold edge_misfit, edge_fits, in_A. cbv zeta.
  rewrite require_None, refuse_None, require_None, refuse_None, within_true, outside_None.
  rewrite repeated_None, andb_true_iff, N.leb_le, N.ltb_lt, size_length. unfold in_B. tauto.
Qed.

Definition is_well_formed (H : hypergraph) : bool :=
  (2 <=? rank H) && forallb (fun e => if edge_misfit H e then false else true) (edges H).

Lemma is_well_formed_true H : is_well_formed H = true <-> well_formed H.
Proof.
  unfold is_well_formed, well_formed.
  rewrite andb_true_iff, N.leb_le, forallb_forall, Forall_forall.
  apply and_iff_compat_l. setoid_rewrite <- edge_misfit_None.
  split; intros All e I; specialize (All e I); now destruct (edge_misfit H e).
Qed.
