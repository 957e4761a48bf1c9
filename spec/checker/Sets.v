(** Sets of numbers, and list functions that run in constant stack. *)

From Coq Require Import List NArith Bool Lia.
From Hypermatch Require Export checker.Tables.
Import ListNotations.
Local Open Scope N_scope.

(** * Sets *)

Definition set := table bool.
Definition no_members : set := no_entries.
Definition mem (n : N) (s : set) : bool := get false s n.
Definition add (n : N) (s : set) : set := put n true s.
Definition add_all (l : list N) (s : set) : set := fold_left (fun s n => add n s) l s.
Definition set_of (l : list N) : set := add_all l no_members.

Lemma mem_none n : mem n no_members = false.
Proof. apply get_none. Qed.

Lemma mem_add m n s : mem m (add n s) = true <-> n = m \/ mem m s = true.
Proof. unfold mem, add. rewrite get_put. destruct (N.eqb_spec n m); tauto. Qed.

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

Definition app' {X} (l m : list X) : list X := rev_append (rev' l) m.

Lemma app'_app {X} (l m : list X) : app' l m = l ++ m.
Proof. unfold app'. now rewrite rev_append_rev, rev'_rev, rev_involutive. Qed.

Definition filter' {X} (f : X -> bool) : list X -> list X :=
  flat_map' (fun x => if f x then [x] else []).

Lemma filter'_filter {X} (f : X -> bool) l : filter' f l = filter f l.
Proof.
  unfold filter'. rewrite flat_map'_flat_map.
  induction l as [|x l IH]; simpl; [easy|]. rewrite IH. now destruct (f x).
Qed.

Lemma find_None {X} (f : X -> bool) l : find f l = None <-> forall x, In x l -> f x = false.
Proof.
  split; [apply find_none|]. destruct (find f l) eqn:E; [|easy].
  apply find_some in E as [I T]. intro F. now rewrite F in T.
Qed.

Fixpoint same (l m : list N) : bool :=
  match l, m with
  | [], [] => true
  | x :: l, y :: m => (x =? y) && same l m
  | _, _ => false
  end.

Lemma same_eq l : forall m, same l m = true -> l = m.
Proof.
  induction l as [|x l IH]; intros [|y m]; try easy. simpl.
  now intros [->%N.eqb_eq ->%IH]%andb_true_iff.
Qed.

(** The first member of [l] that comes twice, or is in [seen]. *)
Fixpoint repeated_from (seen : set) (l : list N) : option N :=
  match l with
  | [] => None
  | n :: rest => if mem n seen then Some n else repeated_from (add n seen) rest
  end.
Definition repeated (l : list N) : option N :=
  match l with
  | [_] => None
  | [m; n] => if m =? n then Some n else None  (* most edges, which need no set *)
  | _ => repeated_from no_members l
  end.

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
  replace (repeated l) with (repeated_from no_members l).
  - rewrite repeated_from_None. setoid_rewrite mem_none. intuition discriminate.
  - destruct l as [|m [|n [|]]]; try reflexivity; cbn [repeated repeated_from]; rewrite mem_none;
      [easy|].
    apply (f_equal (fun b : bool => if b then Some n else None)), eq_iff_eq_true.
    rewrite mem_add, mem_none, N.eqb_eq. intuition discriminate.
Qed.

(** The members of [l], each once. *)
Definition keep_new (state : set * list N) (n : N) : set * list N :=
  let (seen, kept) := state in if mem n seen then state else (add n seen, n :: kept).
Definition distinct (l : list N) : list N :=
  match l with
  | [_] => l
  | [m; n] => if m =? n then [m] else [n; m]  (* the blockers of most edges, which need no set *)
  | _ => snd (fold_left keep_new l (no_members, []))
  end.

Lemma distinct_is l : distinct l = snd (fold_left keep_new l (no_members, [])).
Proof.
  destruct l as [|m [|n [|]]]; try reflexivity; cbn [distinct fold_left keep_new]; rewrite mem_none;
    [easy|].
  cbn [keep_new]. replace (mem n _) with (m =? n); [now destruct (m =? n)|]. apply eq_iff_eq_true.
  rewrite mem_add, mem_none, N.eqb_eq. intuition discriminate.
Qed.

Lemma distinct_spec l : NoDup (distinct l) /\ forall n, In n (distinct l) <-> In n l.
Proof.
  rewrite distinct_is.
  enough (let p := fold_left keep_new l (no_members, []) in NoDup (snd p) /\
          forall n, (In n (snd p) <-> In n l) /\ (mem n (fst p) = true <-> In n l))
    by firstorder.
  induction l as [|m l IH] using rev_ind.
  - simpl. split; [constructor|]. intro. now rewrite mem_none.
  - rewrite fold_left_app. destruct (fold_left keep_new l _) as [seen kept], IH as [D E].
    simpl in *.
    pose proof (E m). destruct (mem m seen); simpl.
    + split; [easy|]. intro n. specialize (E n). rewrite in_app_iff. simpl. intuition (subst; auto).
    + split; [constructor; intuition discriminate|].
      intro n. specialize (E n). rewrite mem_add, in_app_iff. simpl. tauto.
Qed.

Lemma distinct_is_empty l : (if distinct l then true else false) = if l then true else false.
Proof.
  destruct l as [|n l]; [easy|]. pose proof (proj2 (proj2 (distinct_spec (n :: l)) n) (in_eq _ _)).
  now destruct (distinct _).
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

(** * Ranges *)

Local Notation or_else x y := (match x with Some n => Some n | None => y end).

(** The least of the [count] numbers from [start] on that fails [f]. It stops there, so a long
    range costs nothing in itself. *)
Fixpoint first_failure (f : N -> bool) (start : N) (count : positive) : option N :=
  match count with
  | xH => if f start then None else Some start
  | xO half =>
      or_else (first_failure f start half) (first_failure f (start + Npos half) half)
  | xI half =>
      if f start
      then or_else (first_failure f (start + 1) half) (first_failure f (start + 1 + Npos half) half)
      else Some start
  end.

Lemma first_failure_None f count : forall start,
  first_failure f start count = None <-> forall n, start <= n < start + Npos count -> f n = true.
Proof.
  assert (Both : forall x y : option N, or_else x y = None <-> x = None /\ y = None)
    by (intros [n|] y; intuition discriminate).
  induction count as [p IH|p IH|]; intro start; cbn [first_failure].
  - destruct (f start) eqn:E; [|split; [easy|]; intro F; rewrite F in E; [easy|lia]].
    rewrite Both, !IH. split; [|intro F; split; intros; apply F; lia].
    intros [F G] n R. destruct (N.eq_dec n start) as [->|]; [easy|].
    destruct (N.lt_ge_cases n (start + 1 + Npos p)); [apply F|apply G]; lia.
  - rewrite Both, !IH. split; [|intro F; split; intros; apply F; lia].
    intros [F G] n R. destruct (N.lt_ge_cases n (start + Npos p)); [apply F|apply G]; lia.
  - destruct (f start) eqn:E; [|split; [easy|]; intro F; rewrite F in E; [easy|lia]].
    split; [|easy]. intros _ n R. now replace n with start by lia.
Qed.

(** The least of 1..last that fails [f]. *)
Definition first_missing (f : N -> bool) (last : N) : option N :=
  match last with 0 => None | Npos count => first_failure f 1 count end.

Lemma first_missing_None f last :
  first_missing f last = None <-> forall n, 1 <= n <= last -> f n = true.
Proof.
  destruct last; simpl; [split; [lia|easy]|].
  rewrite first_failure_None. split; intros F n R; apply F; lia.
Qed.

Definition one_to (last : N) : list N := N.iter last (fun l => N.succ (hd 0 l) :: l) [].

Lemma one_to_succ last : one_to (N.succ last) = N.succ last :: one_to last.
Proof.
  unfold one_to. induction last as [|last IH] using N.peano_ind; [easy|].
  now rewrite (N.iter_succ (N.succ last)), IH.
Qed.

Lemma one_to_spec last : NoDup (one_to last) /\ forall n, In n (one_to last) <-> 1 <= n <= last.
Proof.
  induction last as [|last [D Range]] using N.peano_ind.
  - simpl. repeat split; constructor || lia.
  - rewrite one_to_succ. split; [constructor; [|easy]|intro n; simpl]; rewrite Range; lia.
Qed.

Definition within (last n : N) : bool := (1 <=? n) && (n <=? last).

Lemma within_true last n : within last n = true <-> 1 <= n <= last.
Proof. unfold within. now rewrite andb_true_iff, !N.leb_le. Qed.

Definition outside (last : N) (l : list N) : option N := find (fun n => negb (within last n)) l.

Lemma outside_None last l : outside last l = None <-> Forall (fun n => 1 <= n <= last) l.
Proof.
  unfold outside. rewrite find_None, Forall_forall.
  now setoid_rewrite negb_false_iff; setoid_rewrite within_true.
Qed.

(** * Chains of tests *)

(** A test gives [None] if it passes, and otherwise what is wrong. Later tests do not run then. *)
Notation "'refuse' x <- test 'as' fault ; rest" :=
  (match test with Some x => Some fault | None => rest end)
  (at level 200, x name, test at level 100, fault at level 100, right associativity).
Notation "'require' test 'else' fault ; rest" := (if test then rest else Some fault)
  (at level 200, test at level 100, fault at level 100, right associativity).

Lemma refuse_None {X F} (test : option X) (fault : X -> F) rest :
  (refuse x <- test as fault x; rest) = None <-> test = None /\ rest = None.
Proof. destruct test; intuition discriminate. Qed.

Lemma require_None {F} (test : bool) (fault : F) rest :
  (require test else fault; rest) = None <-> test = true /\ rest = None.
Proof. destruct test; intuition discriminate. Qed.
