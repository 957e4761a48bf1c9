/* When memory runs out during a collection, OCaml raises no exception: it calls this hook, and
   aborts if the hook returns. */
#include <caml/misc.h>
#include <caml/mlvalues.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static char verdict[256];
static int exit_code;

/* As it starts, OCaml 5 reserves a heap for each of 128 domains, which `ulimit -v` may not allow.
   From 5.3 on, this says that one is enough. Older versions ignore it. */
__attribute__((constructor)) static void use_one_domain(void) { setenv("OCAMLRUNPARAM", "d=1", 1); }

static void on_fatal_error(char *format, va_list args) {
  char cause[256];
  vsnprintf(cause, sizeof cause, format, args);
  if (strstr(cause, "memory") || strstr(cause, "allocation failure") ||
      strstr(cause, "table overflow")) {
    const ssize_t size = (ssize_t)strlen(verdict);
    _exit(write(STDOUT_FILENO, verdict, size) == size ? exit_code : 2);
  }
  fprintf(stderr, "hypermatch-verified: %s\n", cause);
}

value on_out_of_memory(value text, value code) {
  snprintf(verdict, sizeof verdict, "%s", String_val(text));
  exit_code = Int_val(code);
  caml_fatal_error_hook = on_fatal_error;
  return Val_unit;
}
