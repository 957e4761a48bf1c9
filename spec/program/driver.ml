(* Carries out the program that Main.v describes. Not verified: keep it small. *)
open Extracted

external on_out_of_memory : string -> int -> unit = "on_out_of_memory"

(* Machine integers are only bytes, exit codes and the time limit. *)
let rec positive n =
  if n = 1 then XH else if n land 1 = 0 then XO (positive (n / 2)) else XI (positive (n / 2))
let bytes = Array.init 256 (fun n -> if n = 0 then N0 else Npos (positive n))
let rec of_positive = function XH -> 1 | XO p -> 2 * of_positive p | XI p -> 2 * of_positive p + 1
let to_int = function N0 -> 0 | Npos p -> of_positive p
let to_text s = List.of_seq (Seq.map (fun c -> bytes.(Char.code c)) (String.to_seq s))
let to_string text = String.of_seq (Seq.map (fun n -> Char.chr (to_int n)) (List.to_seq text))

let fail what cause =
  (try prerr_endline ("hypermatch-verified: " ^ what ^ ": " ^ cause) with Sys_error _ -> ());
  exit 2

let finish outcome =
  ignore (Unix.sigprocmask SIG_BLOCK [ Sys.sigalrm ]);
  (try
     print_string (to_string outcome.stdout); flush Stdlib.stdout;
     prerr_string (to_string outcome.stderr); flush Stdlib.stderr
   with Sys_error cause -> fail "cannot write the output" cause);
  exit (to_int outcome.exit_code)

let identity (file : Unix.stats) = (file.st_dev, file.st_ino)
let inputs = ref []

let fold_file path feed first =
  let block = Bytes.create 65536 in
  let rec fold file state i length =
    if i < length then fold file (feed state bytes.(Bytes.get_uint8 block i)) (i + 1) length
    else match Unix.read file block 0 65536 with 0 -> state | length -> fold file state 0 length in
  try
    let file = if path = "-" then Unix.stdin else Unix.openfile path [ O_RDONLY ] 0 in
    inputs := identity (Unix.fstat file) :: !inputs;
    fold file first 0 0
  with Unix.Unix_error (cause, _, _) -> fail ("cannot read " ^ path) (Unix.error_message cause)

let rec follow_links path =
  match Unix.readlink path with
  | exception Unix.Unix_error _ -> path
  | link when Filename.is_relative link -> follow_links (Filename.dirname path ^ "/" ^ link)
  | link -> follow_links link

(* The file gets its name only once it is whole. *)
let replace path permissions send =
  let target = follow_links path in
  let temporary, channel =
    Filename.open_temp_file ~perms:permissions ~temp_dir:(Filename.dirname target) ".hypermatch-" ""
  in
  try send channel; close_out channel; Sys.rename temporary target
  with failure -> Sys.remove temporary; raise failure

let write_file path print items =
  let send channel =
    List.iter (fun item -> output_string channel (to_string (print item))) items; flush channel in
  let is file stream = identity file = identity (Unix.fstat stream) in
  let fail = fail ("cannot write " ^ path) in
  try
    match Unix.stat path with
    | exception Unix.Unix_error (ENOENT, _, _) -> replace path 0o666 send
    | { st_kind = S_REG } as file when List.mem (identity file) !inputs ->
        fail "that would overwrite the instance"
    | file when is file Unix.stdout -> send Stdlib.stdout
    | file when is file Unix.stderr -> send Stdlib.stderr
    | { st_kind = S_REG; st_perm } when not (String.starts_with ~prefix:"/dev/fd/" path) ->
        Unix.access path [ W_OK ]; replace path st_perm send
    | _ -> send (Unix.out_channel_of_descr (Unix.openfile path [ O_WRONLY; O_APPEND ] 0))
  with
  | Unix.Unix_error (cause, _, _) -> fail (Unix.error_message cause)
  | Sys_error cause -> fail cause

let rec run = function
  | Finish outcome -> finish outcome
  | Read (path, first, feed, next) -> run (next (fold_file (to_string path) feed first))
  | Write (path, print, items, next) -> write_file (to_string path) print items; run (next ())
  | IfMemoryRunsOut (outcome, next) ->
      on_out_of_memory (to_string outcome.stdout) (to_int outcome.exit_code);
      (try run (next ()) with Out_of_memory -> finish outcome)
  | IfTimeRunsOut (milliseconds, outcome, next) ->
      Sys.set_signal Sys.sigalrm (Signal_handle (fun _ -> finish outcome));
      let it_value = float (to_int milliseconds) /. 1000. in
      ignore (Unix.setitimer ITIMER_REAL { it_value; it_interval = 0. });
      run (next ())

let () =
  List.iter (fun signal -> Sys.set_signal signal Signal_ignore) [ Sys.sigpipe; Sys.sigxfsz ];
  (* Nearly all that outlives the minor heap is needed to the end, so collect rarely. *)
  Gc.set { (Gc.get ()) with minor_heap_size = 1 lsl 20; space_overhead = 1000;
                            max_overhead = 1000000 };
  run (main (List.map to_text (List.tl (Array.to_list Sys.argv))))
