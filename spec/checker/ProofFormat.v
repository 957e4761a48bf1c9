(** The text of a proof of NO-MATCHING. Each step is checked as its line is read, so the file is
    never held. The lines after the contradiction are only parsed.

    Nothing here is trusted: however the bytes are taken, reading them succeeds only if valid steps
    reach a contradiction, and then the instance has no perfect matching. *)

From Coq Require Import List NArith Bool.
From Hypermatch Require Import Definitions.
From Hypermatch.checker Require Import Sets Text Words Formats Incidence Propagation ProofSteps.
Import ListNotations.
Local Open Scope N_scope.

(** * Lines *)

(** For variables, clause numbers and weights. Vertices and edges go up to [max_count]. *)
Definition max_number : N := 2147483647.

Definition checked {X} (last : N) (l : list N) (x : result X) : result X :=
  match outside last l with Some n => Bad (out_of_range "the number" n last) | None => x end.

Fixpoint pairs_onto (acc : list (N * N)) (l : list N) : result proof_step :=
  match l with
  | [] => checked max_count (map' fst acc) (Ok (Weigh (rev' acc)))
  | [_] => Bad (t "the last vertex has no weight")
  | b :: weight :: l => pairs_onto ((b, weight) :: acc) l
  end.

Definition lemma_of (n : N) (l : list N) : result proof_step :=
  let (ps, rest) := cut (N.eqb 0) l in
  match option_map (cut (N.eqb 0)) rest with
  | Some (xs, Some hints) =>
      checked max_number (n :: app' ps (app' xs hints)) (Ok (Derive n (Follows ps xs hints)))
  | _ => Bad (t "expected `l N P... 0 X... 0 H...`")
  end.

Definition exclusion_of (words : list word) : result proof_step :=
  let bad := Bad (t "expected `x N a A P Q` or `x N b B P Q`") in
  match words with
  | [Number n; side; Number v; Number p; Number q] =>
      checked max_count [v] (checked max_number [n; p; q]
        (if is_name "a" side then Ok (Derive n (Exclude (side_a v) p q))
         else if is_name "b" side then Ok (Derive n (Exclude (side_b v) p q))
         else bad))
  | _ => bad
  end.

Definition step_with (first : word) (l : list N) : result proof_step :=
  let short := Bad (t "the line has too few numbers") in
  let clause (last : N) (make : N -> list N -> rule) :=
    match l with
    | n :: v :: xs => checked last [v] (checked max_number (n :: xs) (Ok (Derive n (make v xs))))
    | _ => short
    end in
  if is_name "l" first then lemma_of (hd 0 l) (tl l)
  else if is_name "d" first then checked max_number l (Ok (Delete l))
  else if is_name "a" first then clause max_count NeedsEdge
  else if is_name "b" first then clause max_count IsForced
  else if is_name "i" first then clause max_number Implies
  else if is_name "v" first then
    match l with
    | x :: (_ :: _) as es => checked max_number [x] (checked max_count es (Ok (Define x es)))
    | _ => short
    end
  else if is_name "w" first then checked max_number l (pairs_onto [] l)
  else Bad (t "expected a step: w, v, a, b, i, x, l or d").

Definition proof_step_of (first : word) (words : list word) : result proof_step :=
  if is_name "x" first then exclusion_of words
  else match numbers words with Ok l => step_with first l | Bad cause => Bad cause end.

Definition no_proof_header : text := t "expected the header `p hypermatch-proof 1`".

Definition is_proof_header (words : list word) : bool :=
  match words with
  | [p; name; Number 1] => is_name "p" p && is_name "hypermatch-proof" name
  | _ => false
  end.

(** * Reasons *)

Definition explain_invalid (why : proof_fault) : text :=
  let about (what : literal) n (rest : literal) := t what ++ show n ++ t rest in
  match why with
  | WeightMisplaced b => about "vertex " b " is not in B, or not in ascending order"
  | VariableDue x => about "the next variable is " x ""
  | ClauseDue n => about "the next clause is number " n ""
  | UnknownEdge e => about "edge " e " does not exist"
  | UnknownVariable x => about "variable " x " does not exist"
  | UnknownA a => about "vertex " a " is not in A"
  | NotForced b => about "B vertex " b " is not forced"
  | EdgeLeftOut e => about "the clause leaves out the live edge " e ""
  | EdgeInBoth e => about "edge " e " is in the sets of both variables"
  | EdgeLacksVertex e => about "edge " e " does not contain the vertex"
  | BadHints (NoSuchClause n) => about "the hint " n " names no clause"
  | BadHints (NotUnit n) => about "the hint " n " has more than one literal that is not false"
  | BadHints NoConflict => t "the hints lead to no conflict"
  end.

(** * The file *)

Inductive proof_state := BeforeHeader | Checking (s : facts) | Refuted.

Definition proof_line H G (state : proof_state) (_ : N) (words : list word) : result proof_state :=
  match state, proof_step_of (hd Huge words) (tl words) with
  | BeforeHeader, _ =>
      if is_proof_header words then Ok (Checking (no_facts G)) else Bad no_proof_header
  | _, Bad cause => Bad cause
  | Refuted, Ok _ => Ok Refuted
  | Checking s, Ok step =>
      match take_step H G s step with
      | Goes s => Ok (Checking s)
      | Contradiction => Ok Refuted
      | Invalid why => Bad (explain_invalid why)
      end
  end.

Definition proof_end (state : proof_state) : result unit :=
  match state with
  | BeforeHeader => Bad no_proof_header
  | Checking _ => Bad (t "the proof ends without a contradiction")
  | Refuted => Ok tt
  end.

Definition proof_format (H : hypergraph) : format proof_state unit :=
  let G := incidence_of (edges H) in
  {| before_lines := BeforeHeader; on_line := proof_line H G; at_end := proof_end |}.

Lemma read_proof_refutes H bytes :
  well_formed H -> read (proof_format H) bytes = inl tt -> ~ has_perfect_matching H.
Proof.
  intros Consistent%incidence_consistent Read [pick Picks]%matching_picks.
  apply (read_invariant _ (fun state => match state with
    | BeforeHeader => True
    | Checking s => sound H (incidence_of (edges H)) pick s
    | Refuted => False
    end)) in Read; [now destruct Read as ([] & Sound & End)|easy|].
  intros [|s|] line words state Sound; cbn [on_line proof_format]; unfold proof_line; [| |easy].
  - destruct (is_proof_header words); [|easy]. intros [= <-]. apply no_facts_sound.
  - destruct (proof_step_of _ _) as [step|]; [|easy].
    apply (step_sound _ _ _ Consistent Picks s step) in Sound.
    destruct (take_step _ _ s step); now intros [= <-].
Qed.
