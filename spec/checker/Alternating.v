(** Is a matching M of a graph maximum? Walk from the unmatched A vertices along alternating paths:
    by any edge to a B vertex, and from there by its edge of M back to A.

      todo := the edges of the unmatched A vertices;  seen := nothing
      while todo has an edge (a, b):
        take it out
        if b is seen:              go on
        else if M has (a', b):     add b to seen, and the edges of a' to todo
        else:                      stop, since an augmenting path ends at b

    If the walk stops, swapping the edges along the path gives a larger matching. If it runs out,
    the A vertices that it reached and the B vertices that it saw are the S and T of a cover. No
    edge enters [todo] twice, so the walk takes at most |E| steps. *)

From Coq Require Import List NArith ZArith Bool Permutation Lia.
From Hypermatch Require Import Definitions checker.Sets checker.Cover common.Refutation.
Import ListNotations.

Definition b_of (e : edge) : N := hd 0%N (bs_of e).

(** [fuel] only counts the steps. *)
Fixpoint walk (by_a holders : table (list edge)) (fuel todo : list edge) (seen : set) : option N :=
  match fuel, todo with
  | _ :: fuel, e :: todo =>
      if mem (b_of e) seen then walk by_a holders fuel todo seen else
      match get [] holders (b_of e) with
      | f :: _ => walk by_a holders fuel (app' (get [] by_a (a_of f)) todo) (add (b_of e) seen)
      | [] => Some (b_of e)
      end
  | _, _ => None
  end.

(** An unmatched B vertex at which an augmenting path ends, if there is one. *)
Definition augmenting_end (H : hypergraph) (M : list edge) : option N :=
  let matched := set_of (map' a_of M) in
  walk (group a_of (edges H)) (group b_of M) (edges H)
    (filter' (fun e => negb (mem (a_of e) matched)) (edges H)) no_members.

Lemma filter_apart {X} (f g h : X -> bool) l :
  (forall x, f x = true -> h x = true) -> (forall x, g x = true -> h x = true /\ f x <> true) ->
  (length (filter f l) + length (filter g l) <= length (filter h l))%nat.
Proof.
  intros F G. induction l as [|x l IH]; simpl; [easy|]. specialize (F x). specialize (G x).
  destruct (f x), (g x), (h x); simpl; intuition (discriminate || lia).
Qed.

Section Proofs.
Variables (H : hypergraph) (M : list edge).
Hypotheses (Wf : well_formed H) (Graph : is_graph H) (IsM : is_matching H M).

Lemma one_b e : is_edge H e -> bs_of e = [b_of e].
Proof.
  intros (f & I & _ & P%Permutation_length). rewrite (proj1 (Forall_forall _ _) Graph f I) in P.
  unfold b_of. now destruct (bs_of e) as [|b [|]].
Qed.

Lemma graph_matching L :
  is_matching H L <-> Forall (is_edge H) L /\ NoDup (map a_of L) /\ NoDup (map b_of L).
Proof.
  enough (Same : Forall (is_edge H) L -> flat_map bs_of L = map b_of L)
    by (split; intros (Edges & Da & Db); repeat split; auto; apply Same in Edges; congruence).
  induction 1 as [|e L E _ IH]; simpl; [easy|]. now rewrite IH, (one_b e E).
Qed.

(** * A walk that stops *)

(** Swapping along the path to [a] frees it, and leaves the unseen B vertices as they are. *)
Definition can_free (seen : set) (a : N) : Prop :=
  exists L, is_matching H L /\ length L = length M /\ ~ In a (map a_of L) /\
            forall f, mem (b_of f) seen <> true -> (In f L <-> In f M).

Lemma can_free_more seen b a : can_free seen a -> can_free (add b seen) a.
Proof.
  intros (L & IsL & Size & Free & Same). exists L. do 3 (split; [easy|]).
  intros f Unseen. apply Same. rewrite mem_add in Unseen. tauto.
Qed.

Lemma can_free_holder seen e f : In e (edges H) -> can_free seen (a_of e) ->
  mem (b_of e) seen <> true -> In f M -> b_of f = b_of e -> can_free (add (b_of e) seen) (a_of f).
Proof.
  intros Ie (L & IsL%graph_matching & Size & Free & Same) Unseen If Eb.
  apply Same in If as (L1 & L2 & ->)%in_split; [|congruence].
  setoid_rewrite <- Permutation_middle in Same. rewrite <- Permutation_middle in IsL, Size, Free.
  exists (e :: L1 ++ L2). rewrite graph_matching. simpl in *.
  rewrite Forall_cons_iff, !NoDup_cons_iff, Eb in *.
  assert (is_edge H e) by now exists e. do 3 (split; [intuition congruence|]).
  intros g New. rewrite mem_add in New. rewrite <- Same by tauto. intuition congruence.
Qed.

Lemma can_free_larger seen e : In e (edges H) -> can_free seen (a_of e) ->
  mem (b_of e) seen <> true -> ~ In (b_of e) (map b_of M) -> ~ maximum_matching H M.
Proof.
  intros Ie (L & IsL%graph_matching & Size & Free & Same) Unseen Unheld [_ Max].
  enough (length (e :: L) <= length M)%nat by (simpl in *; lia).
  apply Max, graph_matching. simpl. repeat split; constructor; try easy; [now exists e|].
  intros (f & Eb & If)%in_map_iff. rewrite <- Eb in *. now apply Unheld, in_map, Same.
Qed.

Lemma walk_stops b fuel : forall todo seen,
  (forall e, In e todo -> In e (edges H) /\ can_free seen (a_of e)) ->
  walk (group a_of (edges H)) (group b_of M) fuel todo seen = Some b -> ~ maximum_matching H M.
Proof.
  induction fuel as [|x fuel IH]; intros [|e todo] seen Inv; try easy. cbn [walk].
  destruct (Inv e) as [Ie Free]; [now left|].
  destruct (mem _ seen) eqn:Seen; [apply IH; auto using in_cons|]. apply not_true_iff_false in Seen.
  pose proof (in_group b_of M (b_of e)) as Holders. destruct (get [] _ (b_of e)) as [|f rest].
  - intros _. apply (can_free_larger seen e); auto. intros (f & Eb & If)%in_map_iff.
    now apply (Holders f).
  - destruct (proj1 (Holders f)) as [If Eb]; [now left|]. apply IH. intro g.
    rewrite app'_app, in_app_iff, in_group. intros [[Ig ->]|Ig].
    + auto using can_free_holder.
    + destruct (Inv g); auto using in_cons, can_free_more.
Qed.

(** * A walk that runs out *)

(** The matched A vertices that the walk has not reached. *)
Definition unreached (seen : set) : list N :=
  map a_of (filter (fun f => negb (mem (b_of f) seen)) M).
Definition waits (seen : set) (e : edge) : bool := mem (a_of e) (set_of (unreached seen)).

Lemma waits_true seen e :
  waits seen e = true <-> exists f, a_of f = a_of e /\ In f M /\ mem (b_of f) seen <> true.
Proof.
  unfold waits, unreached. rewrite mem_set_of, in_map_iff. setoid_rewrite filter_In.
  setoid_rewrite negb_true_iff. now setoid_rewrite not_true_iff_false.
Qed.

Lemma waits_add seen f e : In f M -> mem (b_of f) seen <> true ->
  (waits seen e = true <-> waits (add (b_of f) seen) e = true \/ a_of e = a_of f) /\
  (a_of e = a_of f -> waits (add (b_of f) seen) e <> true).
Proof.
  intros If Unseen. destruct (proj1 (graph_matching M) IsM) as (_ & Da & Db).
  rewrite !waits_true. setoid_rewrite mem_add. split; [split|].
  - intros (g & Ea & Ig & U). destruct (N.eq_dec (b_of f) (b_of g)) as [E|].
    + right. now rewrite (NoDup_map_inj _ _ f g Db).
    + left. exists g. tauto.
  - intros [(g & G)|Ea]; [exists g; tauto|now exists f].
  - intros -> (g & Ea & Ig & U). rewrite (NoDup_map_inj _ _ g f Da) in U; auto.
Qed.

(** Each edge is waiting, to be done, or met by a B vertex that is seen. *)
Definition accounted (todo : list edge) (seen : set) : Prop :=
  (forall b, mem b seen = true -> In b (map b_of M)) /\
  forall e, In e (edges H) -> waits seen e = true \/ In e todo \/ mem (b_of e) seen = true.

Lemma walk_runs_out fuel : forall todo seen, accounted todo seen ->
  (length todo + length (filter (waits seen) (edges H)) <= length fuel)%nat ->
  walk (group a_of (edges H)) (group b_of M) fuel todo seen = None -> exists all, accounted [] all.
Proof.
  induction fuel as [|x fuel IH]; intros [|e todo] seen Inv Fuel; eauto; simpl in Fuel; [lia|].
  destruct Inv as [Held Each]. cbn [walk]. destruct (mem _ seen) eqn:Seen.
  { apply IH; [|lia]. split; [easy|]. intros g [|[[<-|]|]]%Each; auto. }
  apply not_true_iff_false in Seen.
  pose proof (in_group b_of M (b_of e)) as Holders.
  destruct (get [] _ (b_of e)) as [|f rest]; [easy|].
  destruct (proj1 (Holders f)) as [If Eb]; [now left|]. rewrite <- Eb in *.
  pose proof (fun g => waits_add seen f g If Seen) as Waits. rewrite app'_app. apply IH.
  - split; [intros b [<-|]%mem_add; auto using in_map|].
    intros g Ig. rewrite in_app_iff, in_group, mem_add.
    destruct (Each g Ig) as [W%Waits|[[<-|]|]]; tauto.
  - rewrite app_length, get_group.
    enough (length (filter (waits (add (b_of f) seen)) (edges H)) +
            length (filter (fun g => (a_of g =? a_of f)%N) (edges H))
            <= length (filter (waits seen) (edges H)))%nat by lia.
    apply filter_apart; intro g; rewrite ?N.eqb_eq; specialize (Waits g); tauto.
Qed.

Lemma accounted_cover seen : accounted [] seen -> exists S T, matching_with_cover H M S T.
Proof.
  intros [Held Each]. destruct (proj1 (graph_matching M) IsM) as (Edges & Da & Db).
  rewrite Forall_forall in Edges. set (out a := mem a (set_of (unreached seen))).
  exists (filter (fun a => negb (out a)) (up_to (num_a H))),
         (map b_of (filter (fun f => mem (b_of f) seen) M)).
  split; [easy|]. unfold hitting_set. rewrite !Forall_forall. split; [|split; [split|]].
  - now intros a [I%in_up_to _]%filter_In.
  - intros b (f & <- & [E%Edges _]%filter_In)%in_map_iff. apply (edge_in_range H f Wf E).
    rewrite (one_b f E). now left.
  - intros e [Ie [_ Reached%negb_true_iff]%filter_In]. exists (b_of e).
    split; [rewrite one_b; [now left|now exists e]|].
    destruct (Each e Ie) as [W|[[]|Seen]]; [unfold waits, out in *; congruence|].
    destruct (proj1 (in_map_iff _ _ _) (Held _ Seen)) as (f & Eb & If).
    rewrite <- Eb in *. now apply in_map, filter_In.
  - unfold card. rewrite !nodup_fixed_point, map_length
      by auto using NoDup_map_filter, NoDup_filter, up_to_NoDup.
    pose proof (filter_split out (up_to (num_a H))) as SplitA.
    pose proof (filter_split (fun f => mem (b_of f) seen) M).
    enough (length (filter out (up_to (num_a H))) = length (unreached seen))
      by (unfold unreached in *; rewrite map_length, up_to_length in *; lia).
    apply Permutation_length, NoDup_Permutation;
      [apply NoDup_filter, up_to_NoDup|now apply NoDup_map_filter|].
    intro a. unfold out. rewrite filter_In, mem_set_of, in_up_to. split; [easy|]. intro I.
    split; [|easy]. apply in_map_iff in I as (f & <- & [E%Edges _]%filter_In).
    now apply edge_in_range.
Qed.

(** * The whole walk *)

Lemma augmenting_end_meaning :
  if augmenting_end H M then ~ maximum_matching H M else exists S T, matching_with_cover H M S T.
Proof.
  destruct (augmenting_end H M) as [b|] eqn:E; unfold augmenting_end in E;
    rewrite filter'_filter, map'_map in E.
  - apply walk_stops in E; [easy|]. intros e [Ie Free%negb_true_iff]%filter_In. split; [easy|].
    exists M. now rewrite <- mem_set_of, Free.
  - assert (All : unreached no_members = map a_of M).
    { unfold unreached. f_equal. clear. induction M as [|f L IH]; simpl; [easy|].
      now rewrite mem_none, IH. }
    apply walk_runs_out in E as [seen Done]; [now apply (accounted_cover seen)| |].
    + split; [intro b; now rewrite mem_none|]. intros e Ie. unfold waits. rewrite All, filter_In.
      destruct (mem (a_of e) _); auto.
    + unfold waits. now rewrite All, Nat.add_comm, filter_split.
Qed.

Lemma augmenting_end_None : augmenting_end H M = None <-> maximum_matching H M.
Proof.
  generalize augmenting_end_meaning. destruct (augmenting_end H M); [easy|].
  intros (S & T & Max%cover_maximum); easy.
Qed.
End Proofs.

Lemma maximum_cover H M : well_formed H -> is_graph H ->
  maximum_matching H M -> exists S T, matching_with_cover H M S T.
Proof.
  intros Wf Graph Max. generalize (augmenting_end_meaning H M Wf Graph (proj1 Max)).
  now destruct (augmenting_end H M).
Qed.
