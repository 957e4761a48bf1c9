#!/usr/bin/env bash
# serve.sh HYPERMATCH [BEFORE [AFTER]]: a right solver for `--persistent --promise maximum`. BEFORE
# is shell code that runs before each answer, and sees $count, $epsilon, $edges and $instance.
# AFTER runs at the end of the input.
# shellcheck disable=SC2034
count=0
while read -r _ epsilon && read -r instance; do
  count=$((count + 1))
  read -r _ _ _ _ edges _ <<<"$instance"
  for ((i = 0; i < edges; i++)); do
    read -r line
    instance+=$'\n'$line
  done
  eval "${2-}"
  "$1" solve - --maximum <<<"$instance"
  echo end
done
eval "${3-}"
