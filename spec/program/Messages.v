(** What the program says. No verdict depends on this file. *)

From Coq Require Import List NArith ZArith.
From Hypermatch Require Import Definitions Printers.
From Hypermatch.checker Require Import Text Formats Check Replay.
Import ListNotations.

Definition version : text := t "hypermatch-verified 1.3.0" ++ newline.

Definition help : text := t
"The solver and the checkers of hypermatch, extracted from their proofs in Coq.

Usage:
  hypermatch-verified solve  INSTANCE [--epsilon E] [--trace FILE]
  hypermatch-verified check  INSTANCE ANSWER [--epsilon E] [--proof FILE] [--time-limit SECONDS]
                             [--json]
  hypermatch-verified replay INSTANCE TRACE  [--epsilon E] [--json]

Files are in the native text formats, and `-` is standard input.

Options:
  --epsilon E           exact, from 0 to 1, written like 1/2, 0.5 or 1e-3 (default 1/2)
  --trace FILE          write each step of the algorithm to FILE
  --proof FILE          judge a NO-MATCHING by this proof, and search for nothing
  --time-limit SECONDS  give up the proof or the search behind a NO-MATCHING after this long
  --json                print the verdict as one JSON object
  --format native       the only format
  -h, --help            print this text
  --version             print the version

Exit codes: 0 solved or verified, 1 rejected, 2 bad usage, an unreadable instance or a failed
write, 3 undecided.
".

Definition comment_on (x : answer) : text :=
  match x with
  | Violation _ _ =>
      print_comment (t "the sufficient condition fails, but a perfect matching may still exist: " ++
                     t "`solve --exact` settles that")
  | _ => []
  end.

Definition show_edge (e : edge) : text :=
  t "`" ++ show (a_of e) ++ flat_map (fun b => t " " ++ show b) (firstn 8 (bs_of e)) ++
  (if skipn 8 (bs_of e) then t "`" else t " ...`").

Definition explain_claim (x : answer) : text :=
  match x with
  | Matching _ => t "the edges are a perfect matching"
  | Violation _ _ => t "S and T refute the condition; a perfect matching may exist all the same"
  | NoMatchingBy _ _ => t "fewer than |S| vertices meet all of E_S, so no perfect matching exists"
  | NoMatching => t "the answer has no certificate; an exhaustive search found no perfect matching"
  | Unknown => t "the answer is UNKNOWN, which claims nothing"
  | MaximumBy _ _ _ => t "the cover is as small as the matching, so no matching is larger"
  | Maximum _ => t "the answer has no cover; it has no augmenting path, so no matching is larger"
  end.

Definition explain_fault (H : hypergraph) (why : fault) : text :=
  match why with
  | TwiceInA a => t "A vertex " ++ show a ++ t " is matched twice"
  | TwiceInB b => t "B vertex " ++ show b ++ t " is used twice"
  | NotAnEdge e => show_edge e ++ t " is not an edge of the instance"
  | Unmatched a => t "A vertex " ++ show a ++ t " is not matched"
  | OutsideA a => out_of_range "A vertex" a (num_a H)
  | OutsideB b => out_of_range "B vertex" b (num_b H)
  | Missed e => t "T does not meet the edge " ++ show_edge e ++ t " of E_S"
  | EmptyS => t "S is empty"
  | AboveBound => t "|T| is greater than (2r - 3 + epsilon)(|S| - 1)"
  | NotDeficient => t "|T| is not less than |S|"
  | MatchingExists =>
    t "the answer has no certificate; an exhaustive search found a perfect matching"
  | NotAGraph e =>
    t "a maximum matching needs a graph, whose edges all have one B vertex, but the instance has "
    ++ show_edge e
  | CoverSize matching cover =>
    t "the matching has size " ++ show (Z.to_N matching) ++
    t ", but the cover has |A| - |S| + |T| = " ++ show (Z.to_N cover)
  | Augmentable b => t "the matching is not maximum: an augmenting path ends at B vertex " ++ show b
  end.

Definition explain_due (d : due) : text :=
  match d with
  | DueRoot => t "`root` is due"
  | DueBuild => t "`build` is due"
  | DueStop => t "`stop` is due"
  | DueCollapse => t "`collapse` is due"
  | DueSuperposed => t "`extend` or `drop` is due"
  | DueNothing => t "the run is over"
  end.

Definition explain_step_fault (d : due) (why : step_fault) : text :=
  let edge e (rest : literal) := t "edge " ++ show e ++ t rest in
  match why with
  | NotDue => t "this step is out of place: " ++ explain_due d
  | BadRoot a => t "the root " ++ show a ++ t " is not an unmatched A vertex"
  | NoSuchEdge e => edge e " does not exist"
  | NoParent e => edge e " is not addable: its A vertex is not a parent of this layer"
  | DegreeFull e => edge e " is not addable: its A vertex has U edges in this layer"
  | MeetsTree e => edge e " is not addable: it meets a B vertex of the tree"
  | StillAddable e => edge e " is still addable, so the build is not maximal"
  | NotFree e => edge e " is not an immediately addable edge of the top layer"
  | TwoForVertex a => t "the collapse has two edges for A vertex " ++ show a
  | LeftOut e => edge e " is immediately addable, but the collapse has no edge for its A vertex"
  | ShouldDrop => t "the layer grows by less than a factor 1 + mu, so the build must be dropped"
  | ShouldExtend => t "the layer grows by a factor 1 + mu, so the build must be committed"
  end.
