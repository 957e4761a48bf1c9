#!/usr/bin/env bash
# Covers are judged as they are read, so a flood of them costs little more than its text.
# shellcheck disable=SC2317 source=tests/cli/expect.sh
source tests/cli/expect.sh

limited() { (ulimit -v 600000 && hypermatch conform --promise all-covers --shrink-runs 0 "$@"); }
printf 'x y\nx\ny\n' >two.dlx
printf 'x\nx\n' >one.dlx
lines='echo s COVERS; yes "o 1" | head -c 60000000'
expect 1 'leaves item 2 uncovered' limited --regress two.dlx -- sh -c "$lines"
expect 1 'twice' limited --regress one.dlx -- sh -c "$lines"
expect 1 'option 1 twice' limited --regress one.dlx -- \
  sh -c 'printf "s COVERS\no"; yes " 1" | tr -d "\n" | head -c 60000000'
finish
