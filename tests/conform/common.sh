# shellcheck shell=bash disable=SC2034
# shellcheck source=tests/cli/expect.sh
source tests/cli/expect.sh

program=$root/hypermatch
greedy=(awk -f "$root/tests/conform/greedy.awk")
right=("$program" solve - --epsilon '{epsilon}')

mkdir scratch
export TMPDIR=$PWD/scratch

# `yes.hm` has a perfect matching that a greedy solver misses, and `no.hm` has none.
printf 'p hypermatch 2 2 3 2\ne 1 1\ne 1 2\ne 2 1\n' >yes.hm
printf 'p hypermatch 2 1 2 2\ne 1 1\ne 2 1\n' >no.hm
matching='s MATCHING\nm 1 2\nm 2 1\n'

# on FILE [OPTION...] -- COMMAND...: one run of the command, with no shrinking.
on() { hypermatch conform --shrink-runs 0 --regress "$@"; }

finish_clean() {
  same "$(ls -A scratch)" ''
  finish
}
