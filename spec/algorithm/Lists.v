(** Lists as finite sets, and their sizes. Nothing here is about the algorithm.

    A set has three sizes: [len s] is the length as an integer, [size s] the same as a rational,
    and [card s] counts a repeated member once. The proofs count in integers, mostly by an
    injection or by pigeonholes, and [to_Q] carries the result over to where mu and delta live. *)

From Coq Require Import Bool List NArith QArith Lia Lqa.
From Hypermatch Require Import Definitions Algorithm Invariants.
From Hypermatch.common Require Refutation.
Import ListNotations.

Lemma member_In x s : member x s = true <-> In x s.
Proof.
  unfold member. rewrite existsb_exists. split.
  - now intros (y & ? & ->%N.eqb_eq).
  - exists x. now rewrite N.eqb_refl.
Qed.

Lemma not_member x s : negb (member x s) = true <-> ~ In x s.
Proof. now rewrite negb_true_iff, <- not_true_iff_false, member_In. Qed.

Lemma disjoint_or_meet s t : disjoint s t \/ exists x, In x s /\ In x t.
Proof.
  destruct (Exists_dec (fun x => In x t) s (fun x => in_dec N.eq_dec x t)) as [E|E];
    rewrite Exists_exists in E; [now right|left].
  intros x ? ?. eauto.
Qed.

Lemma every_layer_impl (P Q : layer -> list layer -> Prop) Ls :
  (forall L below, P L below -> Q L below) -> every_layer P Ls -> every_layer Q Ls.
Proof. induction Ls; cbn; intuition. Qed.

Lemma every_layer_and (P Q : layer -> list layer -> Prop) Ls :
  every_layer P Ls -> every_layer Q Ls -> every_layer (fun L below => P L below /\ Q L below) Ls.
Proof. induction Ls; cbn; intuition. Qed.

(** * Lists without repeats *)

Lemma NoDup_append (s t : list N) : NoDup (s ++ t) <-> NoDup s /\ NoDup t /\ disjoint s t.
Proof. exact (Refutation.NoDup_app_iff s t). Qed.

Lemma NoDup_flat_map_on (f : N -> list N) s :
  NoDup s -> (forall x, In x s -> NoDup (f x)) ->
  (forall x y z, In x s -> In y s -> In z (f x) -> In z (f y) -> x = y) -> NoDup (flat_map f s).
Proof.
  induction 1 as [|x s Hx _ IH]; cbn; intros Hf Inj; [constructor|].
  apply NoDup_append. repeat split; [auto|apply IH; eauto|].
  intros z ? (y & ? & ?)%in_flat_map. apply Hx. rewrite (Inj x y z); auto.
Qed.

Lemma NoDup_map_on (f : N -> N) s :
  NoDup s -> (forall x y, In x s -> In y s -> f x = f y -> x = y) -> NoDup (map f s).
Proof.
  induction 1 as [|x s Hx _ IH]; cbn; intros Inj; constructor; auto.
  intros (y & ? & ?)%in_map_iff. apply Hx. rewrite (Inj x y); auto.
Qed.

Lemma NoDup_map_injective (f : N -> N) s x y :
  NoDup (map f s) -> In x s -> In y s -> f x = f y -> x = y.
Proof.
  induction s as [|z s IH]; cbn; [easy|].
  intros [Hz ?]%NoDup_cons_iff [->|?] [->|?] E; auto; destruct Hz;
    [rewrite E|rewrite <- E]; now apply in_map.
Qed.

(** * Counting *)

Lemma injection_on (R : N -> N -> Prop) s : NoDup s -> forall t,
  (forall x, In x s -> exists y, In y t /\ R x y) ->
  (forall x x' y, In x s -> In x' s -> In y t -> R x y -> R x' y -> x = x') ->
  (length s <= length t)%nat.
Proof.
  intros D t Total Inj.
  apply (Refutation.injection_length (fun x y => In x s /\ In y t /\ R x y)); auto.
  - intros x x' y (? & ? & ?) (? & _ & ?). eauto.
  - intros x Hx. destruct (Total x Hx) as (y & ? & ?). eauto 6.
Qed.

Definition range (n : N) : list N := map N.of_nat (seq 1 (N.to_nat n)).

Lemma in_range n x : In x (range n) <-> (1 <= x <= n)%N.
Proof.
  unfold range. rewrite in_map_iff. setoid_rewrite in_seq. split.
  - intros (k & ?). lia.
  - exists (N.to_nat x). lia.
Qed.

Lemma range_length n s :
  NoDup s -> (forall x, In x s -> (1 <= x <= n)%N) -> (length s <= N.to_nat n)%nat.
Proof.
  intros D R. replace (N.to_nat n) with (length (range n)).
  - apply NoDup_incl_length; auto. intros x ?. apply in_range; auto.
  - unfold range. now rewrite map_length, seq_length.
Qed.

Lemma search_range (P : N -> Prop) n : (forall x, P x \/ ~ P x) ->
  (exists x, (1 <= x <= n)%N /\ P x) \/ forall x, (1 <= x <= n)%N -> ~ P x.
Proof.
  intros Dec. setoid_rewrite <- in_range. induction (range n) as [|x s [(y & ? & ?)|IH]]; cbn.
  - now right.
  - eauto.
  - destruct (Dec x); [eauto|right]. intros y [<-|?]; auto.
Qed.

Lemma filter_split (p : N -> bool) s :
  (length s = length (filter p s) + length (filter (fun x => negb (p x)) s))%nat.
Proof. induction s as [|x s IH]; cbn; auto. destruct (p x); cbn; lia. Qed.

Local Open Scope Z_scope.

Notation len s := (Z.of_nat (length s)).
Notation occurrences s a := (Z.of_nat (count_occ N.eq_dec s a)).

Lemma flat_map_len (f : N -> list N) k s :
  (forall x, In x s -> len (f x) <= k) -> len (flat_map f s) <= k * len s.
Proof.
  induction s as [|x s IH]; cbn [flat_map length In]; intros B; [lia|]. rewrite app_length.
  specialize (IH (fun y Hy => B y (or_intror Hy))). specialize (B x (or_introl eq_refl)). lia.
Qed.

Lemma remove_len a s : len s = occurrences s a + len (remove N.eq_dec a s).
Proof.
  induction s as [|x s IH]; cbn [remove count_occ length]; auto.
  destruct (N.eq_dec x a), (N.eq_dec a x); cbn [length]; lia.
Qed.

Lemma remove_occurrences a b s :
  a <> b -> count_occ N.eq_dec (remove N.eq_dec a s) b = count_occ N.eq_dec s b.
Proof.
  intros. induction s as [|x s IH]; cbn; auto.
  destruct (N.eq_dec a x); cbn; destruct (N.eq_dec x b); congruence.
Qed.

Lemma few_are_frequent k V : NoDup V -> forall s,
  (forall a, In a V -> k <= occurrences s a) -> k * len V <= len s.
Proof.
  induction 1 as [|a V Ha _ IH]; cbn [length In]; intros s B; [lia|].
  rewrite (remove_len a s). pose proof (B a (or_introl eq_refl)).
  enough (k * len V <= len (remove N.eq_dec a s)) by lia.
  apply IH. intros b ?. rewrite remove_occurrences; auto. congruence.
Qed.

Lemma many_are_present k V : forall s,
  incl s V -> (forall a, occurrences s a <= k) -> len s <= k * len V.
Proof.
  induction V as [|a V IH]; cbn [length]; intros s I B.
  - apply incl_l_nil in I as ->. cbn. lia.
  - rewrite (remove_len a s). pose proof (B a).
    enough (len (remove N.eq_dec a s) <= k * len V) by lia. apply IH.
    + intros b [[?|?]%I ?]%in_remove; congruence.
    + intros b. destruct (N.eq_dec a b) as [<-|]; [|now rewrite remove_occurrences].
      rewrite (proj1 (count_occ_not_In _ _ _) (remove_In _ _ _)). lia.
Qed.

(** * The number of distinct members *)

Lemma card_le_len s t : incl s t -> card s <= len t.
Proof.
  intros I. apply inj_le, NoDup_incl_length; [apply NoDup_nodup|]. intros x ?%nodup_In. auto.
Qed.

Lemma card_incl s t : incl s t -> card s <= card t.
Proof. intros I. apply card_le_len. intros x ?. apply nodup_In. auto. Qed.

Lemma card_app s t : card (s ++ t) <= card s + card t.
Proof.
  unfold card at 2 3. rewrite <- Nat2Z.inj_add, <- app_length. apply card_le_len.
  intros x. now rewrite !in_app_iff, !nodup_In.
Qed.

Lemma card_app3 s t u : card ((s ++ t) ++ u) <= card s + card t + card u.
Proof. pose proof (card_app s t). pose proof (card_app (s ++ t) u). lia. Qed.

Lemma card_overlap b s t : In b s -> In b t -> card (s ++ t) <= len s - 1 + card t.
Proof.
  intros Hs Ht. pose proof (remove_length_lt N.eq_dec s b Hs).
  pose proof (card_app (remove N.eq_dec b s) t).
  pose proof (card_le_len _ _ (incl_refl (remove N.eq_dec b s))).
  enough (card (s ++ t) <= card (remove N.eq_dec b s ++ t)) by lia.
  apply card_incl. intros x. rewrite !in_app_iff.
  destruct (N.eq_dec x b) as [->|]; intuition auto using in_in_remove.
Qed.

Lemma card_NoDup s : NoDup s -> card s = len s.
Proof. intros. unfold card. now rewrite nodup_fixed_point. Qed.

Lemma card_positive s : s <> [] -> 1 <= card s.
Proof.
  destruct s as [|x s]; [easy|]. intros _. apply (card_incl [x]). intros y [<-|[]]. now left.
Qed.

(** * Sizes as rationals *)

Local Open Scope Q_scope.

(** Moves an inequality between integers to the rationals. *)
Ltac to_Q h :=
  rewrite Zle_Qle in h; unfold Z.sub in h;
  repeat (rewrite inject_Z_plus in h || rewrite inject_Z_mult in h || rewrite inject_Z_opp in h);
  repeat match type of h with
         | context [inject_Z (Z.of_nat (length ?s))] =>
             change (inject_Z (Z.of_nat (length s))) with (size s) in h
         | context [inject_Z (Zpos ?p)] => change (inject_Z (Zpos p)) with (Zpos p # 1) in h
         | context [inject_Z 0] => change (inject_Z 0) with 0 in h
         end.

Lemma size_nil {T} : size (@nil T) = 0.
Proof. reflexivity. Qed.

Lemma size_app {T} (s t : list T) : size (s ++ t) == size s + size t.
Proof. unfold size. now rewrite app_length, Nat2Z.inj_add, inject_Z_plus. Qed.

Lemma size_nonneg {T} (s : list T) : 0 <= size s.
Proof. unfold size, Qle. cbn. lia. Qed.

Lemma size_positive {T} (s : list T) : 0 < size s -> 1 <= size s.
Proof. unfold size, Qle, Qlt. cbn. lia. Qed.
