(** The reader takes a printed number for that number, and a printed line for its words. *)

From Coq Require Import List Arith NArith Lia DecimalN DecimalPos.
From Hypermatch Require Import Definitions Printers.
From Hypermatch.checker Require Import Sets Compact Text Words Formats.
Import ListNotations.
Local Open Scope N_scope.

(** * Numbers *)

Definition next_digit (n : option N) (c : N) : option N :=
  match n, digit c with Some n, Some d => Some (10 * n + d) | _, _ => None end.

Lemma decimal_show n : decimal (show n) = Some n.
Proof.
  assert (Later : forall d p,
    fold_left next_digit (show_digits d) (Some (Npos p)) = Some (Npos (Pos.of_uint_acc d p))).
  { induction d; intro p; [reflexivity|..]; cbn [show_digits fold_left Pos.of_uint_acc];
      rewrite <- IHd; unfold next_digit at 2; cbn [digit]; now rewrite N.add_comm. }
  assert (First : forall d, fold_left next_digit (show_digits d) (Some 0) = Some (N.of_uint d)).
  { induction d; [reflexivity|exact IHd|apply Later..]. }
  assert (Some_digit : N.to_uint n <> Decimal.Nil).
  { destruct n; [discriminate|apply Unsigned.to_uint_nonnil]. }
  rewrite <- (DecimalN.Unsigned.of_to n) at 2. rewrite <- First. unfold show.
  destruct (N.to_uint n); [contradiction|reflexivity..].
Qed.

(** A word that has no room for another digit is at least 10^17. *)
Lemma extend_decimal s : forall n, decimal s = Some n -> within_limit n ->
  exists room, fold_left extend s NoWord = Digits n room /\
               (n = 0 \/ 10 ^ 17 <= n * 10 ^ N.of_nat room).
Proof.
  unfold within_limit. induction s as [|c s IH] using rev_ind; [discriminate|]. intros n.
  assert (Fresh : forall d, d = 0 \/ 10 ^ 17 <= d * 10 ^ N.of_nat 17).
  { intro d. change (N.of_nat 17) with 17. lia. }
  destruct s as [|first s].
  - unfold decimal, extend. cbn [app fold_left]. destruct (digit c) as [d|]; [|discriminate].
    intros [= <-] _. eauto.
  - replace (decimal _) with (next_digit (decimal (first :: s)) c)
      by (symmetry; apply (fold_left_app next_digit (first :: s) [c])).
    rewrite fold_left_app. unfold next_digit.
    destruct (decimal (first :: s)) as [m|], (digit c) as [d|] eqn:Digit; try discriminate.
    intros E Small. assert (n = d + 10 * m) as -> by (rewrite N.add_comm; congruence).
    destruct (IH m eq_refl) as (room & -> & Large); [lia|]. cbn [fold_left]. unfold extend.
    rewrite Digit. destruct m as [|p]; [rewrite N.add_0_r; destruct room; eauto|].
    destruct room as [|room]; [change (10 ^ N.of_nat 0) with 1 in Large; lia|].
    exists room. split; [reflexivity|]. rewrite Nat2N.inj_succ, N.pow_succ_r' in Large. lia.
Qed.

Lemma numbers_onto_Number l : forall acc, numbers_onto acc (map Number l) = Ok (rev l ++ acc).
Proof. induction l as [|n l IH]; intro acc; simpl; [easy|]. now rewrite IH, <- app_assoc. Qed.

Lemma numbers_Number l : numbers (map Number l) = Ok l.
Proof. unfold numbers. now rewrite numbers_onto_Number, rev'_rev, app_nil_r, rev_involutive. Qed.

Lemma edge_of_Number e : bs_of e <> [] -> edge_of (map Number (a_of e :: bs_of e)) = Ok e.
Proof. unfold edge_of. rewrite numbers_Number. now destruct e as [a [|b bs]]. Qed.

(** * Lines *)

Section Lines.
Context {State Value : Type} (f : format State Value).

Inductive at_line_start (line : N) (s : State) : reader -> Prop :=
| first_line : at_line_start line s (Reading Fresh line InLine [] NoWord s)
| later_line : at_line_start line s (Reading Utf8 line AfterLF [] NoWord s).

(** [bytes] are [count] whole lines, which take the format from s at [line] to s'. *)
Definition reads (line : N) (s : State) (bytes : text) (count : N) (s' : State) : Prop :=
  forall r, at_line_start line s r -> at_line_start (count + line) s' (fold_left (feed f) bytes r).

(** A line that begins with [start] has these words first. The tactic [starts] proves it. *)
Definition starts_with (start : literal) (keywords : list word) : Prop :=
  keywords <> [] /\ forall line s r, at_line_start line s r -> exists words w,
    fold_left (feed f) (t start) r = Reading Utf8 line InLine words w s /\
    end_word words w = (rev keywords, NoWord).

Lemma feed_show n line words s : forall w,
  fold_left (feed f) (show n) (Reading Utf8 line InLine words w s) =
  Reading Utf8 line InLine words (fold_left extend (show n) w) s.
Proof.
  unfold show. generalize (N.to_uint n). intro d. induction d; intro w; [reflexivity|apply IHd..].
Qed.

Lemma feed_numbers line s s' numbers : Forall within_limit numbers -> forall words w before,
  end_word words w = (rev before, NoWord) -> before <> [] ->
  on_line f s line (before ++ map Number numbers) = Ok s' ->
  fold_left (feed f) (flat_map (fun n => t " " ++ show n) numbers ++ newline)
    (Reading Utf8 line InLine words w s) = Reading Utf8 (N.succ line) AfterLF [] NoWord s'.
Proof.
  induction 1 as [|n numbers Small _ IH]; intros words w before Ended Some_word Line.
  - rewrite app_nil_r, <- (rev_involutive before), <- rev'_rev in Line.
    cbn. unfold end_line. rewrite Ended. cbn [fst].
    destruct (rev before) eqn:E; [|now rewrite Line].
    destruct Some_word. now rewrite <- (rev_involutive before), E.
  - cbn [flat_map]. rewrite <- !app_assoc. change (t " ") with [32].
    cbn [app fold_left feed decode kind_of]. rewrite Ended, fold_left_app, feed_show.
    destruct (extend_decimal _ _ (decimal_show n) Small) as (room & -> & _).
    apply (IH _ _ (before ++ [Number n])); [|now destruct before|now rewrite <- app_assoc].
    cbn [end_word]. now rewrite compact_id, rev_unit.
Qed.

Lemma reads_line start keywords numbers line s s' :
  starts_with start keywords -> Forall within_limit numbers ->
  on_line f s line (keywords ++ map Number numbers) = Ok s' ->
  reads line s (print_line start numbers) 1 s'.
Proof.
  intros [Some_word Start] Small Line r (words & w & Fed & Ended)%Start. unfold print_line.
  rewrite app'_app, flat_map'_flat_map, fold_left_app, Fed, N.add_1_l.
  rewrite (feed_numbers line s s' numbers Small words w keywords) by assumption. constructor.
Qed.

Lemma reads_nil line s : reads line s [] 0 s.
Proof. now intro r. Qed.

Lemma reads_app line s first m s1 second n s2 :
  reads line s first m s1 -> reads (m + line) s1 second n s2 ->
  reads line s (first ++ second) (n + m) s2.
Proof. intros First Second r At. rewrite fold_left_app, <- N.add_assoc. auto. Qed.

(** One line for each item. [after done] is the format's state once [done] have been read. *)
Lemma reads_each {Item} (print : Item -> text) (after : list Item -> State) line items :
  (forall done x rest, items = done ++ x :: rest ->
     reads (N.of_nat (length done) + line) (after done) (print x) 1 (after (done ++ [x]))) ->
  reads line (after []) (flat_map print items) (N.of_nat (length items)) (after items).
Proof.
  induction items as [|x items IH] using rev_ind; intro Each; [apply reads_nil|].
  rewrite flat_map_app, app_length, Nat.add_comm, Nat2N.inj_add. cbn [flat_map]. rewrite app_nil_r.
  eapply reads_app; [apply IH|now apply (Each _ _ [])].
  intros done y rest ->. apply (Each _ _ (rest ++ [x])). now rewrite <- app_assoc.
Qed.

Lemma reads_whole bytes count s value :
  reads 1 (before_lines f) bytes count s -> at_end f s = Ok value -> read f bytes = inl value.
Proof.
  intros Reads End. unfold read. destruct (Reads (open f) (first_line _ _)); cbn; now rewrite End.
Qed.
End Lines.

Ltac starts := split; [discriminate|intros ? ? ? []; do 2 eexists; split; reflexivity].
