(** The native formats of instances, answers and traces. *)

From Coq Require Import List NArith Bool Lia.
From Hypermatch Require Import Definitions Algorithm.
From Hypermatch.checker Require Import Sets Text WellFormed Words.
Import ListNotations.
Local Open Scope N_scope.

Definition max_count : N := 100000000.
Definition max_rank : N := 1024.

Local Notation "'do' x <- r ; rest" := (match r with Ok x => rest | Bad cause => Bad cause end)
  (at level 200, x name, r at level 100, right associativity).

Definition is_name (l : literal) (w : word) : bool :=
  match w with Name letters => same letters (t l) | _ => false end.

(** The numbers of [words], last first, in front of [acc]. *)
Fixpoint numbers_onto (acc : list N) (words : list word) : result (list N) :=
  match words with
  | [] => Ok acc
  | Number n :: words => numbers_onto (n :: acc) words
  | Huge :: _ => Bad (t "a number is past the limit of " ++ show max_count)
  | Name _ :: _ => Bad (t "expected a number in decimal digits")
  end.

Definition numbers (words : list word) : result (list N) :=
  do l <- numbers_onto [] words; Ok (rev' l).

Definition edge_of (words : list word) : result edge :=
  do l <- numbers words;
  match l with
  | a :: (_ :: _) as bs => Ok {| a_of := a; bs_of := bs |}
  | _ => Bad (t "an edge needs an A vertex and at least one B vertex")
  end.

Definition out_of_range (what : literal) (n last : N) : text :=
  t what ++ t " " ++ show n ++ t " is not in the range 1 to " ++ show last.

(** * Instances *)

(** [sizes] has no edges. [seen] has the [count] edges read so far, last first. *)
Inductive instance_state :=
  NoHeader | Edges (sizes : hypergraph) (claimed count : N) (seen : list edge).

Definition no_header : text := t "expected the header `p hypermatch |A| |B| |E| r`".

Definition header (words : list word) : result instance_state :=
  match words with
  | p :: name :: words =>
      if is_name "p" p && is_name "hypermatch" name then
        do l <- numbers words;
        match l with
        | [a; b; m; r] =>
            if max_count <? N.max m (N.max a b)
            then Bad (t "|A|, |B| or |E| is past the limit of " ++ show max_count)
            else if between 2 max_rank r
            then Ok (Edges {| num_a := a; num_b := b; rank := r; edges := [] |} m 0 [])
            else Bad (t "the rank r must be from 2 to the limit of " ++ show max_rank)
        | _ => Bad no_header
        end
      else Bad no_header
  | _ => Bad no_header
  end.

Definition explain_misfit (H : hypergraph) (why : misfit) : text :=
  match why with
  | BadA a => out_of_range "A vertex" a (num_a H)
  | BadB b => out_of_range "B vertex" b (num_b H)
  | RepeatedB b => t "the edge lists B vertex " ++ show b ++ t " twice"
  | BadSize n => t "the edge has " ++ show n ++ t " B vertices, but r - 1 is " ++ show (rank H - 1)
  end.

Definition instance_line (s : instance_state) (_ : N) (words : list word) : result instance_state :=
  match s with
  | NoHeader => header words
  | Edges H claimed count seen =>
      if negb (is_name "e" (hd Huge words)) then Bad (t "expected an edge `e A B...`")
      else if count =? claimed
        then Bad (t "one edge too many: the header says |E| = " ++ show claimed)
      else do e <- edge_of (tl words);
           match edge_misfit H e with
           | Some why => Bad (explain_misfit H why)
           | None => Ok (Edges H claimed (N.succ count) (e :: seen))
           end
  end.

Definition instance_end (s : instance_state) : result hypergraph :=
  match s with
  | NoHeader => Bad no_header
  | Edges H claimed count seen =>
      if count =? claimed
      then Ok {| num_a := num_a H; num_b := num_b H; rank := rank H; edges := rev' seen |}
      else Bad (t "the header says |E| = " ++ show claimed ++ t ", but the file ends after " ++
        show count)
  end.

Definition instance_format :=
  {| before_lines := NoHeader; on_line := instance_line; at_end := instance_end |}.

Lemma read_instance_well_formed bytes H : read instance_format bytes = inl H -> well_formed H.
Proof.
  intro Read.
  apply (read_invariant _ (fun s => match s with
    | NoHeader => True | Edges H _ _ seen => 2 <= rank H /\ Forall (edge_fits H) seen end)) in Read.
  - destruct Read as ([|G claimed count seen] & Inv & End); [easy|].
    cbn [at_end instance_format instance_end] in End.
    destruct (count =? claimed); [|easy]. injection End as <-. split; [easy|].
    cbn [edges]. rewrite rev'_rev. apply Forall_rev, Inv.
  - easy.
  - intros [|G claimed count seen] line words s' Inv; cbn [on_line instance_format instance_line].
    + unfold header. destruct words as [|p [|name words]]; try easy. destruct (_ && _); [|easy].
      destruct (numbers words) as [[|a [|b [|m [|r [|]]]]]|]; try easy. destruct (_ <? _); [easy|].
      destruct (between 2 max_rank r) eqn:R; [|easy]. intros [= <-].
      apply andb_true_iff in R as [R%N.leb_le _]. now split.
    + destruct (negb _), (count =? claimed), (edge_of (tl words)) as [e|]; try easy.
      destruct (edge_misfit G e) eqn:Fits; [easy|]. apply edge_misfit_None in Fits.
      intros [= <-]. destruct Inv. auto.
Qed.

(** * Answers. Until the end of the file, their lists are last first. *)

(** JSON is an answer that [hypermatch check] reads and we do not, so it is not called wrong. *)
Inductive answer_file := NoStatus | InJson | Answer (x : answer).

Definition status (words : list word) : result answer_file :=
  let bad := Bad (t "expected `s` and then MATCHING, VIOLATION, NO-MATCHING, MAXIMUM or UNKNOWN") in
  match words with
  | Name (123 (* { *) :: _) :: _ => Ok InJson
  | [s; w] =>
      if negb (is_name "s" s) then bad
      else if is_name "matching" w then Ok (Answer (Matching []))
      else if is_name "violation" w then Ok (Answer (Violation [] []))
      else if is_name "no-matching" w then Ok (Answer NoMatching)
      else if is_name "unknown" w then Ok (Answer Unknown)
      else if is_name "maximum" w then Ok (Answer (Maximum []))
      else bad
  | _ => bad
  end.

(** [hypermatch solve] answers in the names of an instance that has them. *)
Definition unless_named (words : list word) (r : result answer) : result answer :=
  if existsb (fun w => match w with Name _ => true | _ => false end) words
  then Bad (t "expected a number in decimal digits; for an answer with names, run " ++
            t "`hypermatch convert INSTANCE --answer ANSWER --to native`")
  else r.

Definition answer_body (x : answer) (first : word) (words : list word) : result answer :=
  let foreign := Bad (if is_name "s" first then t "a second `s` line"
                      else t "this line has no place under the `s` line") in
  let sets (make : list N -> list N -> answer) S_ T :=
    if is_name "a" first then unless_named words (do S_ <- numbers_onto S_ words; Ok (make S_ T))
    else if is_name "b" first then unless_named words (do T <- numbers_onto T words; Ok (make S_ T))
    else foreign in
  let edge_or (other : result answer) (make : list edge -> answer) M :=
    if is_name "m" first then unless_named words (do e <- edge_of words; Ok (make (e :: M)))
    else other in
  match x with
  | Matching M => edge_or foreign Matching M
  | Violation S_ T => sets Violation S_ T
  | NoMatchingBy S_ T => sets NoMatchingBy S_ T
  | NoMatching => sets NoMatchingBy [] []
  | Unknown => foreign
  | MaximumBy M S_ T => edge_or (sets (MaximumBy M) S_ T) (fun M => MaximumBy M S_ T) M
  | Maximum M => edge_or (sets (MaximumBy M) [] []) Maximum M
  end.

Definition answer_line (s : answer_file) (_ : N) (words : list word) : result answer_file :=
  match s with
  | NoStatus => status words
  | InJson => Ok InJson
  | Answer x => do x <- answer_body x (hd Huge words) (tl words); Ok (Answer x)
  end.

Definition reversed (x : answer) : answer :=
  match x with
  | Matching M => Matching (rev' M)
  | Violation S_ T => Violation (rev' S_) (rev' T)
  | NoMatchingBy S_ T => NoMatchingBy (rev' S_) (rev' T)
  | MaximumBy M S_ T => MaximumBy (rev' M) (rev' S_) (rev' T)
  | Maximum M => Maximum (rev' M)
  | NoMatching | Unknown => x
  end.

Definition answer_format :=
  {| before_lines := NoStatus; on_line := answer_line;
     at_end s := Ok match s with Answer x => Answer (reversed x) | _ => s end |}.

(** * Traces *)

Definition step_of (first : word) (words : list word) : result step :=
  let with_edges (make : list N -> step) := do es <- numbers words; Ok (make es) in
  if is_name "root" first then
    do l <- numbers words;
    match l with [a] => Ok (Root a) | _ => Bad (t "`root` takes one A vertex") end
  else if is_name "build" first then with_edges Build
  else if is_name "collapse" first then with_edges Collapse
  else if is_name "extend" first then with_edges Extend
  else if is_name "drop" first then with_edges Drop
  else if is_name "stop" first then (if words then Ok Stop else Bad (t "`stop` takes nothing"))
  else Bad (t "expected root, build, collapse, extend, drop or stop").

(** A malformed line ends the trace. It is kept aside, since an earlier step may be wrong too. *)
Record trace_file := { steps : list (N * step); malformed : option (N * text) }.

Definition trace_line (s : trace_file) (line : N) (words : list word) : result trace_file :=
  Ok (if malformed s then s else
      match step_of (hd Huge words) (tl words) with
      | Ok x => {| steps := (line, x) :: steps s; malformed := None |}
      | Bad cause => {| steps := steps s; malformed := Some (line, cause) |}
      end).

Definition trace_format :=
  {| before_lines := {| steps := []; malformed := None |}; on_line := trace_line;
     at_end s := Ok {| steps := rev' (steps s); malformed := malformed s |} |}.
