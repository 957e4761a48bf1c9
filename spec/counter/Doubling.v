(** One move of a_(i+1) takes two moves of a_i.

    While a_(i+1) rests on edge j, so does q_i, and a_i rests on edge 2j. Edge j + 1 of a_(i+1) is
    blocked by both. First a_i moves to 2j + 1, which blocks edge j + 1 of q_i. So a_i moves again,
    then q_i moves, and the way is clear. All is then at rest as before, with j + 1 for j.

    Everyone starts on edge 0, and the root makes the top level move once. *)

From Coq Require Import List NArith Arith Lia ZifyNat.
From Hypermatch Require Import Definitions Algorithm Invariants.
From Hypermatch.counter Require Import Clearing Counter.
Import ListNotations.

(** The matched edges below a_i, while it rests on edge j. *)
Fixpoint below (i j : nat) : list edge :=
  match i with O => [] | S i => below i (2 * j) ++ [a_edge i (2 * j); q_edge i j] end.

(** b is in a level below i. *)
Definition low (i : nat) (b : N) : Prop := (b <= N.of_nat (11 * i))%N.

Lemma feet_low i j b : In b (feet i j) -> low i b.
Proof. unfold low. destruct i; [easy|]. intros [<-|[<-|[]]]; by_numbers. Qed.

Lemma feet_differ i j b : In b (feet i (S j)) -> ~ In b (feet i j).
Proof. destruct i; [easy|]. intros [<-|[<-|[]]] [|[|[]]]; by_numbers. Qed.

Lemma below_low i : forall j f, In f (below i j) ->
  (a_of f < a i)%N /\ forall b, In b (bs_of f) -> low i b.
Proof.
  unfold low. induction i as [|i IH]; [easy|].
  intros j f [[Owner Low]%IH|[<-|[<-|[]]]]%in_app_or;
    (split; [cbn [a_of a_edge q_edge]; by_numbers|]).
  - intros b ?%Low. lia.
  - intros b [<-|[<-|Low%feet_low]]; unfold low in *; by_numbers.
  - intros b [<-|[<-|[]]]; by_numbers.
Qed.

(** Lists the B vertices of edges. *)
Ltac spell := cbn [flat_map map app bs_of a_of a_edge q_edge root_edge feet In] in *.

(** Splits what is known about a B vertex into cases, in each of which it is one number. *)
Ltac cases := spell; repeat match goal with
  | h : False |- _ => destruct h
  | h : _ \/ _ |- _ => destruct h as [h|h]
  | h : In _ (_ ++ _) |- _ => apply in_app_or in h; spell
  end.

(** Refutes each case by its numbers. *)
Ltac apart := cases; repeat match goal with
  | h : In _ (feet _ _) |- _ => apply feet_low in h
  end; unfold low in *; by_numbers.

Lemma blockers_are e Y Es :
  incl Y Es -> Forall (fun f => exists b, In b (bs_of e) /\ In b (bs_of f)) Y ->
  (forall f, In f Es -> In f Y \/ disjoint (bs_of e) (bs_of f)) -> blocked_by e Es Y.
Proof.
  rewrite Forall_forall. intros Matched Meet Others f. split; [auto|].
  intros [[|Apart]%Others (b & ? & ?)]; [easy|now destruct (Apart b)].
Qed.

Section Doubling.
Variables (r : N) (top : nat).
Let H := counter r top.

(** Of the levels below i, the tree T has just the feet of the edge that a_i leaves. *)
Definition tree_above (i j : nat) (T : list N) : Prop :=
  incl (feet i j) T /\ forall b, In b T -> low i b -> In b (feet i j).

(** The matched edges above a_i leave its edge j free. *)
Definition room_above (i j : nat) (above : list edge) : Prop :=
  forall f, In f above -> forall b, In b (bs_of f) -> ~ low i b /\ b <> u i j /\ b <> z i j.

Lemma a_shut_out i j T : In (z i j) T -> In (z i (S j)) T -> shuts_out H T [a i].
Proof.
  intros This Next f Edge [Owner|[]]. destruct (edges_of_a _ _ _ _ Edge Owner) as [j' ->].
  exists (z i j'). split; [spell; auto|].
  assert (z i j' = z i j \/ z i j' = z i (S j)) as [-> | ->] by by_numbers; easy.
Qed.

Lemma q_shut_out i j T : i < top -> In (w i j) T -> In (w i (j + 2)) T ->
  In (w i (S j)) T \/ In (u i (S (2 * j))) T -> shuts_out H T [q i].
Proof.
  intros Level This Last Next f Edge [Owner|[]].
  destruct (edges_of_q _ _ _ _ Level Edge Owner) as [j' ->]. spell.
  assert (w i j' = w i j \/ w i j' = w i (j + 2) \/
          w i j' = w i (S j) /\ u i (2 * j' + 5) = u i (S (2 * j)))
    as [-> | [-> | [-> ->]]] by by_numbers; [..|destruct Next]; eauto.
Qed.

(** [Others] are the other parents, which T and the new edge must shut out. *)
Lemma a_builds_alone i j T Others : i <= top -> tree_above i j T ->
  In (z i j) T -> ~ In (z i (S j)) T -> ~ In (u i (S j)) T ->
  shuts_out H (bs_of (a_edge i (S j)) ++ T) Others ->
  builds_alone H T (a i :: Others) (a_edge i (S j)).
Proof.
  intros Level [_ Tree] This Z_free U_free Shut. constructor.
  - now apply a_edge_in.
  - now left.
  - intros b [<-|[<-|Foot]] Hb; [easy..|]. apply (feet_differ _ _ _ Foot). eauto using feet_low.
  - intros f Edge [Owner|]; [|auto].
    apply (a_shut_out i j); [auto using in_or_app|spell; auto|easy|now left].
Qed.

(** a_i moves on from edge j, in at least 2^i - 1 swaps of the vertices below it. *)
Definition moves (i : nat) : Prop := forall j T above,
  tree_above i j T -> room_above i (S j) above ->
  exists n, 2 ^ i <= S n /\
    clears H T (a_edge i (S j)) (below i j ++ a_edge i j :: above) n
                                (below i (S j) ++ a_edge i j :: above).

Lemma next_edge_misses i j above f : room_above i (S j) above -> In f (a_edge i j :: above) ->
  disjoint (bs_of (a_edge i (S j))) (bs_of f).
Proof.
  intros Room [<-|Above] b New Old.
  - cases; try apart. now apply (feet_differ i j b).
  - destruct (Room f Above b Old) as (? & ? & ?). apart.
Qed.

Lemma bottom_moves : moves 0.
Proof.
  intros j T above _ Room. exists 0. split; [easy|]. apply clears_now, blockers_are; [easy..|].
  intros f Hf. right. exact (next_edge_misses _ _ _ _ Room Hf).
Qed.

Section Level.
Variables (i j : nat) (T : list N) (above : list edge).
Hypotheses (Level : i < top) (Moves : moves i).
Hypotheses (Tree : tree_above (S i) j T) (Room : room_above (S i) (S j) above).

Let e := a_edge (S i) (S j).
Let upper := a_edge (S i) j :: above.

(** The matching, with a_i at rest on edge ja and q_i on edge jq. *)
Let resting (ja jq : nat) := below i ja ++ a_edge i ja :: q_edge i jq :: upper.

Lemma in_T b : In b T -> b = u i (2 * j + 4) \/ b = w i (j + 2) \/ ~ low (S i) b.
Proof.
  intro Hb. assert (low (S i) b \/ ~ low (S i) b) as [Low|] by (unfold low; lia); [|auto].
  apply (proj2 Tree b Hb) in Low. cases; auto.
Qed.

Lemma in_upper f b :
  In f upper -> In b (bs_of f) -> b = u i (2 * j + 4) \/ b = w i (j + 2) \/ ~ low (S i) b.
Proof.
  intros [<-|Above] Hb; [|now do 2 right; apply (Room f)]. cases; auto; do 2 right; apart.
Qed.

(** Refutes each case, now that the B vertices of T are known. *)
Ltac misses := subst e; cases; try match goal with h : In _ T |- _ => apply in_T in h end;
  clear Tree Room Moves; apart.

Lemma last_w_in_T : In (w i (j + 2)) T.
Proof. apply Tree. spell. auto. Qed.

Lemma w_of_e : w i (S j + 2) = w i j.
Proof. clear. by_numbers. Qed.

(** The level below can move in either of its two turns. *)
Lemma a_moves ja T' : ja = 2 * j \/ ja = S (2 * j) -> tree_above i ja T' ->
  exists n, 2 ^ i <= S n /\
    clears H T' (a_edge i (S ja)) (resting ja j) n
                                  (below i (S ja) ++ a_edge i ja :: q_edge i j :: upper).
Proof.
  intros Position Tree'. apply Moves; [easy|].
  intros f [<-|Upper] b Hb; [|apply (in_upper _ _ Upper) in Hb]; misses.
Qed.

(** Only a_i and q_i can block an edge that has no vertex below them and misses [upper]. *)
Lemma blockers_in_level g ja jq Y :
  (forall b, In b (bs_of g) -> ~ low i b) ->
  (forall f, In f upper -> disjoint (bs_of g) (bs_of f)) ->
  blocked_by g [a_edge i ja; q_edge i jq] Y -> blocked_by g (resting ja jq) Y.
Proof.
  intros High Misses Blocked f. rewrite (Blocked f). unfold resting. rewrite in_app_iff.
  split; [cbn [In]; tauto|]. intros [Hf Meet]. split; [|easy]. destruct Meet as (b & Hg & Hb).
  destruct Hf as [[_ Low]%below_low|[|[|Upper]]]; cbn [In]; auto.
  - destruct (High b); auto.
  - now destruct (Misses f Upper b).
Qed.

Lemma blockers_of_e ja jq Y :
  blocked_by e [a_edge i ja; q_edge i jq] Y -> blocked_by e (resting ja jq) Y.
Proof.
  apply blockers_in_level; [intros b Hb; misses|].
  intros f. exact (next_edge_misses _ _ _ _ Room).
Qed.

Lemma blockers_of_q ja Y : blocked_by (q_edge i (S j)) [a_edge i ja; q_edge i j] Y ->
  blocked_by (q_edge i (S j)) (resting ja j) Y.
Proof.
  apply blockers_in_level; [intros b Hb; misses|].
  intros f Upper b Hb Hf%(in_upper _ _ Upper). misses.
Qed.

(** Shows that an edge meets another at b, that it is listed, or that two edges are disjoint. *)
Ltac meets_at b := exists b; subst e; spell; split; auto; by_numbers.
Ltac listed :=
  subst e; spell; repeat (rewrite in_app_iff; spell); solve [auto 16 using last_w_in_T, w_of_e].
Ltac others := intros f [<-|[<-|[]]]; (now left; spell; auto) || (right; intros b ? ?; misses).

(** The tree keeps to the feet of the edge that a_i leaves. *)
Ltac tree_is_above := split; [intros b ?; listed|intros b ? ?; subst e; cases; easy || exfalso].

Lemma q_moves : exists n, 2 ^ i <= n /\
  clears H (flat_map bs_of [e; q_edge i j] ++ T) (q_edge i (S j))
    (resting (S (2 * j)) j) n (resting (S (S (2 * j))) j).
Proof.
  set (T' := flat_map bs_of [q_edge i (S j); a_edge i (S (2 * j))] ++
             flat_map bs_of [e; q_edge i j] ++ T).
  assert (Tree' : tree_above i (S (2 * j)) T').
  { subst T'. split; [intros b ?; listed|]. intros b ? ?. cases; easy || exfalso; misses. }
  destruct (a_moves (S (2 * j)) T') as (n & Many & Clears); [auto..|].
  exists (S (n + 0)). split; [lia|].
  eapply clears_after_swap with (Y := [a_edge i (S (2 * j))]) (4 := Clears); [| |easy|].
  - apply blockers_of_q, blockers_are; [intros f [<-|[]]; now left| |others].
    repeat constructor. meets_at (u i (S (2 * j))).
  - apply a_builds_alone; [lia|easy|listed|intro; misses..|easy].
  - apply clears_now, blockers_of_q, blockers_are; [easy..|others].
Qed.

Lemma level_moves : exists n, 2 ^ S i <= S n /\
  clears H T e (resting (2 * j) j) n (resting (S (S (2 * j))) (S j)).
Proof.
  set (T' := flat_map bs_of [e; a_edge i (2 * j); q_edge i j] ++ T).
  assert (Tree' : tree_above i (2 * j) T').
  { subst T'. split; [intros b ?; listed|]. intros b ? ?. cases; easy || exfalso; misses. }
  destruct (a_moves (2 * j) T') as (n1 & Many1 & First); [auto..|].
  destruct q_moves as (n2 & Many2 & Second).
  exists (S (n1 + S (n2 + 0))). split; [rewrite Nat.pow_succ_r'; lia|]. clear Many1 Many2.
  eapply clears_after_swap with (Y := [a_edge i (2 * j); q_edge i j]) (4 := First); [| |easy|].
  { apply blockers_of_e, blockers_are; [apply incl_refl| |auto].
    apply Forall_cons; [meets_at (u i (2 * j))|]. repeat constructor. meets_at (w i j). }
  { apply a_builds_alone; [lia|easy|listed|intro; misses..|].
    apply (q_shut_out i j); [easy|listed..]. }
  assert (Split : forall ja jq,
    resting ja jq = (below i ja ++ [a_edge i ja]) ++ q_edge i jq :: upper).
  { intros. now rewrite <- app_assoc. }
  rewrite (Split (S (S _))) in Second.
  eapply clears_after_swap with (Y := [q_edge i j]) (4 := Second); [| |easy|].
  - apply blockers_of_e, blockers_are; [intros f [<-|[]]; spell; auto| |others].
    repeat constructor. meets_at (w i j).
  - constructor; [now apply q_edge_in|now left|intros b ? ?; misses|].
    apply (q_shut_out i j); [easy|listed..].
  - rewrite <- Split. apply clears_now, blockers_of_e, blockers_are; [easy..|others].
Qed.

End Level.

Lemma all_move i : i <= top -> moves i.
Proof.
  induction i as [|i IH]; intro Level; [exact bottom_moves|]. intros j T above Tree Room.
  cbn [below]. rewrite <- !app_assoc. replace (2 * S j) with (S (S (2 * j))) by lia.
  apply level_moves; auto with arith.
Qed.

Lemma root_misses_below f j : In f (below top j) -> disjoint (bs_of (root_edge top)) (bs_of f).
Proof. intros [_ Low]%below_low b ? ?%Low. clear Low. apart. Qed.

Lemma root_is_cleared : exists n Es, 2 ^ top <= n /\
  clears H [] (root_edge top) (below top 0 ++ [a_edge top 0]) n Es.
Proof.
  set (T := flat_map bs_of [root_edge top; a_edge top 0] ++ []).
  assert (Tree : tree_above top 0 T).
  { subst T. split; [intros b ?; spell; rewrite !app_nil_r; auto 6|].
    intros b ? ?. cases; easy || exfalso; apart. }
  destruct (all_move top (le_n _) 0 T []) as (n & Many & Clears); [easy..|].
  eexists (S (n + 0)), _. split; [lia|]. clear Many.
  eapply clears_after_swap with (Y := [a_edge top 0]) (4 := Clears); [| |easy|].
  - apply blockers_are; [apply incl_appr, incl_refl| |].
    + repeat constructor. exists (u top 0). spell. auto.
    + intros f [Below|]%in_app_or; eauto using root_misses_below.
  - apply a_builds_alone; [easy..|spell; auto|intro; apart|intro; apart|easy].
  - apply clears_now, blockers_are; [easy..|].
    intros f [Below|[<-|[]]]%in_app_or; right; [eauto using root_misses_below|].
    intros b ? ?. apart.
Qed.

End Doubling.
