(** From bytes to lines of words. The reader takes one byte at a time and never holds the file. *)

From Coq Require Import List NArith Bool.
From Hypermatch.checker Require Import Sets Text Compact.
Import ListNotations.
Local Open Scope N_scope.

(** * Encodings *)

Inductive place := AtStart | InText | InSurrogatePair.

Inductive decoder :=
| Fresh
| Expect (byte : N) (next : decoder)  (* inside a byte-order mark *)
| AfterUtf8Mark
| Utf8
| Utf16 (big_endian : bool) (at_ : place) (first_byte : option N).

Inductive decoded := Emit (d : decoder) (c : N) | Silent (d : decoder) | Undecodable.

Definition decode_unit (big : bool) (at_ : place) (u : N) : decoded :=
  let go at_ := Utf16 big at_ None in
  let is_low := between 0xDC00 0xDFFF u in
  match at_ with
  | InSurrogatePair => if is_low then Emit (go InText) u else Undecodable
  | _ => if is_low then Undecodable
         else if between 0xD800 0xDBFF u then Silent (go InSurrogatePair)
         else match at_, u with
              | AtStart, 0xFEFF => Silent (go AtStart)
              | _, _ => Emit (go InText) u
              end
  end.

(** Only ASCII has a meaning outside comments, so UTF-8 needs no decoding. Marks may repeat. *)
Definition decode (d : decoder) (byte : N) : decoded :=
  match d with
  | Utf8 => Emit Utf8 byte
  | Fresh | AfterUtf8Mark =>
      match byte, d with
      | 0xEF, _ => Silent (Expect 0xBB (Expect 0xBF AfterUtf8Mark))
      | 0xFF, Fresh => Silent (Expect 0xFE (Utf16 false AtStart None))
      | 0xFE, Fresh => Silent (Expect 0xFF (Utf16 true AtStart None))
      | _, _ => Emit Utf8 byte
      end
  | Expect wanted next => if byte =? wanted then Silent next else Undecodable
  | Utf16 big at_ None => Silent (Utf16 big at_ (Some byte))
  | Utf16 big at_ (Some first) =>
      decode_unit big at_ (if big then 256 * first + byte else 256 * byte + first)
  end.

Definition may_end (d : decoder) : bool :=
  match d with Expect _ _ | Utf16 _ _ (Some _) | Utf16 _ InSurrogatePair _ => false | _ => true end.

(** * Words *)

(** A [Name] is in lower case and cut short. A [Huge] number is past every limit. *)
Inductive word := Number (n : N) | Huge | Name (letters : text).

(** [room] is how many more characters are kept, so that a word of any length costs little. *)
Inductive partial_word :=
| NoWord
| Digits (n : N) (room : nat)
| TooManyDigits
| Letters (reversed : text) (room : nat)
| Comment.

Definition extend (w : partial_word) (c : N) : partial_word :=
  match w, digit c with
  | NoWord, Some d | Digits 0 _, Some d => Digits d 17
  | Digits n (S room), Some d => Digits (d + 10 * n) room
  | Digits _ O, Some _ | TooManyDigits, Some _ => TooManyDigits
  | NoWord, None => Letters [lower c] 17
  | Digits _ _, None | TooManyDigits, None => Letters [] 0  (* no keyword *)
  | Letters l (S room), _ => Letters (lower c :: l) room
  | Letters _ O, _ | Comment, _ => w
  end.

(** Ends the word, given the words of its line so far, last first. *)
Definition end_word (words : list word) (w : partial_word) : list word * partial_word :=
  match w, words with
  | NoWord, _ | Comment, _ => (words, w)
  | Letters [99 (* c *)] _, [] => ([], Comment)
  | Letters l _, _ => (Name (rev' l) :: words, NoWord)
  | Digits n _, _ => (Number (compact n) :: words, NoWord)
  | TooManyDigits, _ => (Huge :: words, NoWord)
  end.

(** * Lines *)

Inductive result (X : Type) := Ok (x : X) | Bad (cause : text).
Arguments Ok {X}.
Arguments Bad {X}.

(** A format sees each line that is neither blank nor a comment, with its number. *)
Record format (State Value : Type) := {
  before_lines : State;
  on_line : State -> N -> list word -> result State;
  at_end : State -> result Value }.
Arguments before_lines {State Value}.
Arguments on_line {State Value}.
Arguments at_end {State Value}.

Section Reader.
Context {State Value : Type} (f : format State Value).

Inductive previous := AfterCR | AfterLF | InLine.

Inductive reader :=
| Reading (d : decoder) (line : N) (last : previous) (words : list word) (w : partial_word)
  (s : State)
| Failed (line : N) (cause : text).

Definition open : reader := Reading Fresh 1 InLine [] NoWord (before_lines f).

Definition end_line (line : N) (words : list word) (w : partial_word) (s : State) : result State :=
  match fst (end_word words w) with [] => Ok s | words => on_line f s line (rev' words) end.

Definition bad_encoding : text := t "the text is neither UTF-8 nor UTF-16 with a byte-order mark".

Inductive kind := CR | LF | Space | Other.
Definition kind_of (c : N) : kind :=
  match c with 13 => CR | 10 => LF | 32 | 9 => Space | _ => Other end.

Definition feed (r : reader) (byte : N) : reader :=
  match r with
  | Failed _ _ => r
  | Reading d line last words w s =>
      match decode d byte with
      | Undecodable => Failed line bad_encoding
      | Silent d => Reading d line last words w s
      | Emit d c =>
          match kind_of c, last with
          | Other, _ => Reading d line InLine words (extend w c) s
          | Space, _ => let (words, w) := end_word words w in Reading d line InLine words w s
          | LF, AfterCR => Reading d line AfterLF words w s
          | _, _ =>
              match end_line line words w s with
              | Ok s => Reading d (N.succ line) (if c =? 13 then AfterCR else AfterLF) [] NoWord s
              | Bad cause => Failed line cause
              end
          end
      end
  end.

(** The value, or the number of a line and what is wrong with it. *)
Definition close (r : reader) : Value + N * text :=
  match r with
  | Failed line cause => inr (line, cause)
  | Reading d line last words w s =>
      if may_end d then
        let ended := end_line line words w s in
        match match ended with Ok s => at_end f s | Bad cause => Bad cause end with
        | Ok value => inl value
        | Bad cause => inr (match last with InLine => line | _ => N.pred line end, cause)
        end
      else inr (line, bad_encoding)
  end.

Definition read (bytes : text) : Value + N * text := close (fold_left feed bytes open).

Lemma read_invariant (P : State -> Prop) bytes value :
  P (before_lines f) -> (forall s line words s', P s -> on_line f s line words = Ok s' -> P s') ->
  read bytes = inl value -> exists s, P s /\ at_end f s = Ok value.
Proof.
  intros First Line. unfold read.
  assert (End : forall line words w s s', P s -> end_line line words w s = Ok s' -> P s').
  { unfold end_line. intros line words w s s' Ps. destruct (fst _); [now intros [= <-]|eauto]. }
  assert (Inv : match fold_left feed bytes open with Reading _ _ _ _ _ s => P s | _ => True end).
  { induction bytes as [|byte bytes IH] using rev_ind; [easy|]. rewrite fold_left_app. simpl.
    destruct (fold_left _ _ _) as [d line last words w s|]; [|easy]. simpl.
    destruct (decode d byte) as [d' c| |]; try easy.
    destruct (kind_of c), last, (end_word words w), (end_line line words w s) eqn:E; eauto. }
  destruct (fold_left _ _ _) as [d line last words w s|]; [|easy]. simpl.
  destruct (may_end d), (end_line line words w s) as [s'|] eqn:E; try easy.
  destruct (at_end f s') eqn:A; [|easy]. intros [= <-]. eauto.
Qed.
End Reader.
