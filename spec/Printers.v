(** What the native files look like. Definitions only: ProgramTheorems.v says that these bytes read
    back as what was printed. [app'] and [flat_map'] are [++] and [flat_map] in constant stack. *)

From Coq Require Import List NArith.
From Hypermatch Require Import Definitions Algorithm checker.Sets checker.Text.
Import ListNotations.

Definition print_line (start : literal) (numbers : list N) : text :=
  t start ++ app' (flat_map' (fun n => t " " ++ show n) numbers) newline.

Definition within_limit (n : N) : Prop := (n <= 10 ^ 8)%N.

Definition print_edges (start : literal) (es : list edge) : text :=
  flat_map' (fun e => print_line start (a_of e :: bs_of e)) es.

(** * Instances *)

Definition num_edges (H : hypergraph) : N := N.of_nat (length (edges H)).

Definition print_instance (H : hypergraph) : text :=
  print_line "p hypermatch" [num_a H; num_b H; num_edges H; rank H] ++ print_edges "e" (edges H).

Definition instance_within_limits (H : hypergraph) : Prop :=
  Forall within_limit [num_a H; num_b H; num_edges H] /\ (rank H <= 1024)%N.

Definition print_comment (remark : text) : text := t "c " ++ remark ++ newline.

(** Neither a line feed nor a carriage return. *)
Definition on_one_line (remark : text) : Prop := ~ In 10%N remark /\ ~ In 13%N remark.

(** * Answers *)

Definition print_sets (S_ T : list N) : text := app' (print_line "a" S_) (print_line "b" T).

Definition print_answer (x : answer) : text :=
  match x with
  | Matching M => print_line "s MATCHING" [] ++ print_edges "m" M
  | Violation S_ T => print_line "s VIOLATION" [] ++ print_sets S_ T
  | NoMatchingBy S_ T => print_line "s NO-MATCHING" [] ++ print_sets S_ T
  | NoMatching => print_line "s NO-MATCHING" []
  | Unknown => print_line "s UNKNOWN" []
  | MaximumBy M S_ T => print_line "s MAXIMUM" [] ++ app' (print_edges "m" M) (print_sets S_ T)
  | Maximum M => print_line "s MAXIMUM" [] ++ print_edges "m" M
  end.

Definition edge_within_limits (e : edge) : Prop :=
  bs_of e <> [] /\ Forall within_limit (a_of e :: bs_of e).

Definition answer_within_limits (x : answer) : Prop :=
  match x with
  | Matching M | Maximum M => Forall edge_within_limits M
  | Violation S_ T | NoMatchingBy S_ T => Forall within_limit (S_ ++ T)
  | MaximumBy M S_ T => Forall edge_within_limits M /\ Forall within_limit (S_ ++ T)
  | NoMatching | Unknown => True
  end.

(** * Traces *)

Definition numbers_in (x : step) : list N :=
  match x with Root a => [a] | Build es | Collapse es | Extend es | Drop es => es | Stop => [] end.

Definition keyword (x : step) : literal :=
  match x with
  | Root _ => "root" | Build _ => "build" | Collapse _ => "collapse"
  | Extend _ => "extend" | Drop _ => "drop" | Stop => "stop"
  end.

Definition print_step (x : step) : text := print_line (keyword x) (numbers_in x).
Definition print_trace (trace : list step) : text := flat_map print_step trace.

Definition step_within_limits (x : step) : Prop := Forall within_limit (numbers_in x).
