(** Text is a list of bytes, each a number. *)

From Coq Require Import List NArith Bool Strings.Byte.
From Hypermatch Require Import checker.Sets.
Import ListNotations.
Local Open Scope N_scope.

Notation text := (list N).

Declare Scope text_scope.
Inductive literal := Literal (bytes : text).
Definition parse_literal (l : list byte) : literal := Literal (map Byte.to_N l).
Definition print_literal (_ : literal) : option (list byte) := None.
String Notation literal parse_literal print_literal : text_scope.
Open Scope text_scope.

(** [t "abc"] is the text of a literal. *)
Definition t (l : literal) : text := let (bytes) := l in bytes.

Definition newline : text := [10].

Definition lower (c : N) : N := if (65 <=? c) && (c <=? 90) then c + 32 else c.

Definition digit (c : N) : option N :=
  match c with
  | 48 => Some 0 | 49 => Some 1 | 50 => Some 2 | 51 => Some 3 | 52 => Some 4
  | 53 => Some 5 | 54 => Some 6 | 55 => Some 7 | 56 => Some 8 | 57 => Some 9
  | _ => None
  end.

(** The value of one or more decimal digits. *)
Definition decimal (s : text) : option N :=
  fold_left
    (fun n c => match n, digit c with Some n, Some d => Some (10 * n + d) | _, _ => None end)
    s (if s then None else Some 0).

Fixpoint show_digits (d : Decimal.uint) : text :=
  match d with
  | Decimal.Nil => []
  | Decimal.D0 d => 48 :: show_digits d | Decimal.D1 d => 49 :: show_digits d
  | Decimal.D2 d => 50 :: show_digits d | Decimal.D3 d => 51 :: show_digits d
  | Decimal.D4 d => 52 :: show_digits d | Decimal.D5 d => 53 :: show_digits d
  | Decimal.D6 d => 54 :: show_digits d | Decimal.D7 d => 55 :: show_digits d
  | Decimal.D8 d => 56 :: show_digits d | Decimal.D9 d => 57 :: show_digits d
  end.

(** n in decimal, as Coq itself writes it. *)
Definition show (n : N) : text := show_digits (N.to_uint n).

(** The text before the first byte that [is_mark], and the text after it if there is one. *)
Fixpoint cut_from (before : text) (is_mark : N -> bool) (s : text) : text * option text :=
  match s with
  | [] => (rev' before, None)
  | c :: s => if is_mark c then (rev' before, Some s) else cut_from (c :: before) is_mark s
  end.
Definition cut := cut_from [].

(** * Users' text in our output *)

Definition between (low high c : N) : bool := (low <=? c) && (c <=? high).

(** [needed] continuation bytes must follow, the first of them from [low] to [high]. *)
Fixpoint is_utf8 (needed : nat) (low high : N) (s : text) : bool :=
  match s, needed with
  | [], _ => if needed then true else false
  | c :: s, S needed => between low high c && is_utf8 needed 128 191 s
  | c :: s, O =>
      if c <? 128 then is_utf8 0 0 0 s
      else if between 194 223 c then is_utf8 1 128 191 s
      else if between 224 239 c
      then is_utf8 2 (if c =? 224 then 160 else 128) (if c =? 237 then 159 else 191) s
      else between 240 244 c &&
           is_utf8 3 (if c =? 240 then 144 else 128) (if c =? 244 then 143 else 191) s
  end.

(** One line of UTF-8, with a question mark for each byte that could break that. *)
Definition printable (s : text) : text :=
  let valid := is_utf8 0 0 0 s in
  map' (fun c => if (c <? 32) || (c =? 127) || (127 <? c) && negb valid then 63 else c) s.

Definition json_string (s : text) : text :=
  34 :: app'
    (flat_map' (fun c => if (c =? 34) || (c =? 92) then [92; c] else [c]) (printable s)) [34].
