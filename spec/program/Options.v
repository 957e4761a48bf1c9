(** The command line. In ASCII, 43 is +, 45 is -, 46 the point, 47 is /, 61 is = and 101 is e. *)

From Coq Require Import List NArith QArith Qround Bool.
From Hypermatch.checker Require Import Sets Text Words.
Import ListNotations.
Local Open Scope N_scope.

(** * Exact numbers *)

(** Both caps keep the numbers small. An exponent past its cap acts as the cap does: it gives
    a value that is out of range, or multiplies 0. *)
Definition max_length : N := 1000.
Definition max_exponent : N := 2000.

Definition signed_exponent (s : text) : option Z :=
  let value (sign : Z) digits :=
    option_map (fun n => (sign * Z.of_N (N.min n max_exponent))%Z) (decimal digits) in
  match s with 45 :: s => value (-1)%Z s | 43 :: s => value 1%Z s | _ => value 1%Z s end.

(** 2, 0.5, .5 or 1e-3. *)
Definition scientific (s : text) : option Q :=
  let (mantissa, power) := cut (fun c => lower c =? 101) s in
  let (whole, fraction) := cut (N.eqb 46) mantissa in
  let fraction := match fraction with Some digits => digits | None => [] end in
  let power := match power with Some e => signed_exponent e | None => Some 0%Z end in
  match decimal (whole ++ fraction), power with
  | Some n, Some e => Some (inject_Z (Z.of_N n) * 10 ^ (e - Z.of_N (size fraction)))%Q
  | _, _ => None
  end.

Definition rational (s : text) : option Q :=
  if max_length <? size s then None else
  match cut (N.eqb 47) s with
  | (top, Some bottom) =>
      match decimal top, decimal bottom with
      | Some n, Some (Npos d) => Some (Z.of_N n # d)
      | _, _ => None
      end
  | _ => scientific s
  end.

Definition epsilon_of (s : text) : result Q :=
  match option_map Qred (rational s) with
  | None => Bad (t "epsilon must be a number from 0 to 1, written like 1/2, 0.5 or 1e-3")
  | Some eps =>
      if negb (Qle_bool 0 eps && Qle_bool eps 1) then Bad (t "epsilon must be from 0 to 1")
      else if 1000000000000000000 <? Npos (Qden eps)
      then Bad (t "epsilon has a denominator past the limit of 10^18")
      else Ok eps
  end.

(** In milliseconds, from 1 to 10^12: a timer takes 0 for never, and cannot hold every number. *)
Definition time_limit_of (s : text) : result N :=
  let seconds := if max_length <? size s then None else scientific s in
  match option_map (fun q => Qceiling (q * 1000)) seconds with
  | Some milliseconds => Ok (N.max 1 (N.min (Z.to_N milliseconds) 1000000000000))
  | None => Bad (t "--time-limit must be a number of seconds, such as 10 or 0.5")
  end.

(** * Arguments *)

Record options := Options {
  files : list text; epsilon : Q; time_limit : option N; json : bool;
  proof : option text; trace_path : option text }.

Definition defaults : options := Options [] (1 # 2) None false None None.

Definition is_one_of (names : list literal) (s : text) : bool :=
  existsb (fun l => same s (t l)) names.

Definition set_option (o : options) (name value : text) : result options :=
  let '(Options files eps limit json proof trace) := o in
  if same name (t "--epsilon") then
    match epsilon_of value with
    | Ok eps => Ok (Options files eps limit json proof trace)
    | Bad why => Bad why
    end
  else if same name (t "--time-limit") then
    match time_limit_of value with
    | Ok milliseconds => Ok (Options files eps (Some milliseconds) json proof trace)
    | Bad why => Bad why
    end
  else if same name (t "--proof") then Ok (Options files eps limit json (Some value) trace)
  else if same name (t "--trace") then Ok (Options files eps limit json proof (Some value))
  else if same value (t "native") then Ok o
  else Bad (t "only --format native is read: run `hypermatch convert --to native` first").

Definition add_files (o : options) (more : list text) : options :=
  Options (app' (files o) more) (epsilon o) (time_limit o) (json o) (proof o) (trace_path o).

Definition is_option (arg : text) : bool := match arg with 45 :: _ :: _ => true | _ => false end.
Definition is_stdin (path : text) : bool := same path (t "-").

(** [valued] names the options that take a value; [seen] those already given. *)
Fixpoint parse_options (valued : list literal) (seen : list text) (o : options) (args : list text)
  : result options :=
  match args with
  | [] => Ok o
  | arg :: args =>
      let (name, attached) := cut (N.eqb 61) arg in
      if negb (is_option arg) then parse_options valued seen (add_files o [arg]) args
      else if same arg (t "--") then Ok (add_files o args)
      else if same arg (t "--json")
      then parse_options valued seen
             (Options (files o) (epsilon o) (time_limit o) true (proof o) (trace_path o)) args
      else if is_one_of ["--side-a"; "--transpose"; "--keep-zeros"] name
      then Bad (name ++ t " does not apply to the native format, the only one that is read")
      else if negb (is_one_of valued name) then Bad (t "unknown option " ++ arg)
      else if existsb (same name) seen then Bad (name ++ t " is given twice")
      else
        match attached, args with
        | Some value, args | None, value :: args =>
            match set_option o name value with
            | Ok o => parse_options valued (name :: seen) o args
            | Bad why => Bad why
            end
        | None, [] => Bad (name ++ t " needs a value")
        end
  end.

Inductive request :=
| Help
| Version
| Misuse (cause : text)
| CheckAnswer (instance answer : text) (o : options)
| ReplayTrace (instance trace : text) (o : options)
| Solve (instance : text) (o : options).

Definition with_two_files (make : text -> text -> options -> request) (second : literal)
    (valued : list literal) (args : list text) : request :=
  match parse_options valued [] defaults args with
  | Bad cause => Misuse cause
  | Ok o =>
      let inputs := match proof o with Some file => file :: files o | None => files o end in
      match files o, filter is_stdin inputs with
      | [_; _], _ :: _ :: _ => Misuse (t "only one of the files can be standard input")
      | [first; second], _ => make first second o
      | _, _ => Misuse (t "expected two files: INSTANCE and " ++ t second)
      end
  end.

Definition solve_request (args : list text) : request :=
  match parse_options ["--epsilon"; "--format"; "--trace"] [] defaults args with
  | Bad cause => Misuse cause
  | Ok o =>
      if json o then Misuse (t "`solve` prints only text, so it does not take --json")
      else if match trace_path o with Some path => is_stdin path | None => false end
      then Misuse (t "--trace needs a file: standard output is for the answer")
      else match files o with
           | [instance] => Solve instance o
           | _ => Misuse (t "expected one file: INSTANCE")
           end
  end.

(** One of [names] comes before any [--]. *)
Fixpoint has_flag (names : list literal) (args : list text) : bool :=
  match args with
  | [] => false
  | arg :: args => negb (same arg (t "--")) && (is_one_of names arg || has_flag names args)
  end.

Definition request_of (args : list text) : request :=
  if has_flag ["--help"; "-h"] args then Help
  else if is_one_of ["--version"] (hd [] args) then Version
  else if is_one_of ["check"] (hd [] args)
  then with_two_files CheckAnswer "ANSWER" ["--epsilon"; "--format"; "--time-limit"; "--proof"]
         (tl args)
  else if is_one_of ["replay"] (hd [] args)
  then with_two_files ReplayTrace "TRACE" ["--epsilon"; "--format"] (tl args)
  else if is_one_of ["solve"] (hd [] args) then solve_request (tl args)
  else Misuse (t "expected the command `solve`, `check` or `replay`").
