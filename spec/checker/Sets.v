(** Sets of numbers as binary tries, and list functions that run in constant stack. *)

From Coq Require Import List NArith Bool Lia FMapPositive MSetPositive.
Import ListNotations.
Local Open Scope N_scope.

(** Tries are keyed by positive numbers. This injection costs nothing, unlike the successor. *)
Definition key (n : N) : positive := match n with N0 => xH | Npos p => xO p end.

Lemma key_inj m n : key m = key n -> m = n.
Proof. destruct m, n; simpl; congruence. Qed.

(** * Sets *)

Definition set := PositiveSet.t.
Definition no_members : set := PositiveSet.empty.
Definition mem (n : N) (s : set) : bool := PositiveSet.mem (key n) s.
Definition add (n : N) (s : set) : set := PositiveSet.add (key n) s.
Definition add_all (l : list N) (s : set) : set := fold_left (fun s n => add n s) l s.
Definition set_of (l : list N) : set := add_all l no_members.

Lemma mem_none n : mem n no_members = false.
Proof. reflexivity. Qed.

Lemma mem_add m n s : mem m (add n s) = true <-> n = m \/ mem m s = true.
Proof.
  unfold mem, add. rewrite !PositiveSet.mem_spec, PositiveSet.add_spec.
  split; intros [E|E]; auto using key_inj. subst; auto.
Qed.

Lemma mem_add_all n l : forall s, mem n (add_all l s) = true <-> In n l \/ mem n s = true.
Proof. induction l; intro s; simpl; [|rewrite IHl, mem_add]; tauto. Qed.

Lemma mem_set_of n l : mem n (set_of l) = true <-> In n l.
Proof. unfold set_of. rewrite mem_add_all, mem_none. intuition discriminate. Qed.

Global Opaque mem add.

Definition meets (l : list N) (s : set) : bool := existsb (fun n => mem n s) l.

Lemma meets_true l s : meets l s = true <-> exists n, In n l /\ mem n s = true.
Proof. apply existsb_exists. Qed.

Lemma meets_false l s : meets l s = false <-> forall n, In n l -> mem n s <> true.
Proof. rewrite <- not_true_iff_false, meets_true. firstorder. Qed.

(** * Maps with a default *)

Definition table (V : Type) := PositiveMap.t V.
Definition no_entries {V} : table V := PositiveMap.empty V.
Definition get {V} (default : V) (t : table V) (n : N) : V :=
  match PositiveMap.find (key n) t with Some v => v | None => default end.
Definition put {V} (n : N) (v : V) (t : table V) : table V := PositiveMap.add (key n) v t.

Lemma get_none {V} (d : V) n : get d no_entries n = d.
Proof. unfold get, no_entries. now rewrite PositiveMap.gempty. Qed.

Lemma get_put {V} (d v : V) t m n : get d (put m v t) n = if m =? n then v else get d t n.
Proof.
  unfold get, put. destruct (N.eqb_spec m n) as [->|Ne].
  - now rewrite PositiveMap.gss.
  - rewrite PositiveMap.gso; auto using key_inj.
Qed.

Global Opaque get put.

(** * Lists *)

Definition size {X} (l : list X) : N := fold_left (fun n _ => N.succ n) l 0.

Lemma size_length {X} (l : list X) : size l = N.of_nat (length l).
Proof.
  unfold size. induction l using rev_ind; [easy|].
  rewrite fold_left_app, app_length. simpl. lia.
Qed.

Lemma rev'_rev {X} (l : list X) : rev' l = rev l.
Proof. symmetry. apply rev_alt. Qed.

Definition map' {X Y} (f : X -> Y) (l : list X) : list Y :=
  rev' (fold_left (fun acc x => f x :: acc) l []).

Lemma map'_map {X Y} (f : X -> Y) l : map' f l = map f l.
Proof.
  unfold map'. rewrite rev'_rev. induction l using rev_ind; [easy|].
  rewrite fold_left_app, map_app. simpl. now rewrite IHl.
Qed.

Definition flat_map' {X Y} (f : X -> list Y) (l : list X) : list Y :=
  rev' (fold_left (fun acc x => rev_append (f x) acc) l []).

Lemma flat_map'_flat_map {X Y} (f : X -> list Y) l : flat_map' f l = flat_map f l.
Proof.
  unfold flat_map'. rewrite rev'_rev. induction l using rev_ind; [easy|].
  rewrite fold_left_app, flat_map_app. simpl.
  now rewrite rev_append_rev, rev_app_distr, rev_involutive, IHl, app_nil_r.
Qed.

Lemma find_None {X} (f : X -> bool) l : find f l = None <-> forall x, In x l -> f x = false.
Proof.
  split; [apply find_none|]. destruct (find f l) eqn:E; [|easy].
  apply find_some in E as [I T]. intro F. now rewrite F in T.
Qed.

(** The first member of [l] that comes twice, or is in [seen]. *)
Fixpoint repeated_from (seen : set) (l : list N) : option N :=
  match l with
  | [] => None
  | n :: rest => if mem n seen then Some n else repeated_from (add n seen) rest
  end.
Definition repeated := repeated_from no_members.

Lemma repeated_from_None l : forall seen,
  repeated_from seen l = None <-> NoDup l /\ forall n, In n l -> mem n seen <> true.
Proof.
  induction l as [|n l IH]; intro seen; simpl.
  - intuition constructor.
  - destruct (mem n seen) eqn:E.
    + split; [easy|]. intros [_ F]. destruct (F n); auto.
    + rewrite IH, NoDup_cons_iff. setoid_rewrite mem_add. split.
      * intros [D F]. split; [firstorder|]. intros m [<-|I]; [congruence|firstorder].
      * intros [[NI D] F]. split; [easy|]. intros m I [<-|M]; firstorder.
Qed.

Lemma repeated_None l : repeated l = None <-> NoDup l.
Proof.
  unfold repeated. rewrite repeated_from_None. setoid_rewrite mem_none. intuition discriminate.
Qed.

(** The members of [l], each once. *)
Definition keep_new (state : set * list N) (n : N) : set * list N :=
  let (seen, kept) := state in if mem n seen then state else (add n seen, n :: kept).
Definition distinct (l : list N) : list N := snd (fold_left keep_new l (no_members, [])).

Lemma distinct_spec l : NoDup (distinct l) /\ forall n, In n (distinct l) <-> In n l.
Proof.
  unfold distinct.
  enough (let p := fold_left keep_new l (no_members, []) in NoDup (snd p) /\
          forall n, (In n (snd p) <-> In n l) /\ (mem n (fst p) = true <-> In n l))
    by firstorder.
  induction l as [|m l IH] using rev_ind.
  - simpl. split; [constructor|]. intro. now rewrite mem_none.
  - rewrite fold_left_app. destruct (fold_left keep_new l _) as [seen kept], IH as [D E]. simpl in *.
    pose proof (E m). destruct (mem m seen); simpl.
    + split; [easy|]. intro n. specialize (E n). rewrite in_app_iff. simpl. intuition (subst; auto).
    + split; [constructor; intuition discriminate|].
      intro n. specialize (E n). rewrite mem_add, in_app_iff. simpl. tauto.
Qed.

(** [group f l] maps each n to the members of [l] that [f] sends to n, in their order. *)
Definition group {X} (f : X -> N) (l : list X) : table (list X) :=
  fold_left (fun t x => put (f x) (x :: get [] t (f x)) t) (rev' l) no_entries.

Lemma get_group {X} (f : X -> N) l n : get [] (group f l) n = filter (fun x => f x =? n) l.
Proof.
  unfold group. rewrite rev'_rev, <- fold_left_rev_right, rev_involutive.
  induction l as [|x l IH]; simpl; [apply get_none|].
  rewrite get_put. destruct (N.eqb_spec (f x) n); congruence.
Qed.

Lemma in_group {X} (f : X -> N) l n x : In x (get [] (group f l) n) <-> In x l /\ f x = n.
Proof. now rewrite get_group, filter_In, N.eqb_eq. Qed.
