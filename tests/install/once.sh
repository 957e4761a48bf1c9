#!/usr/bin/env bash
# A persistent solver that answers only its first case.
read -r _ epsilon && read -r header || exit 0
read -r _ _ _ _ edges _ <<<"$header"
{ echo "$header" && head -n "$edges"; } | ./hypermatch solve - --epsilon "$epsilon"
echo end
read -r _ || exit 0
exit 1
