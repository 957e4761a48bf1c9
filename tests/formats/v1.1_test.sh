#!/usr/bin/env bash
# The kinds of answer that came after version 1.0 still read as they were meant.
source tests/cli/expect.sh
frozen=$root/tests/formats/v1.1

for instance in graph.hm cover.dlx no-cover.dlx twins.hif.json; do
  for answer in "$frozen/${instance%%.*}".*answer*; do
    expect 0 '^s VERIFIED$' hypermatch check "$frozen/$instance" "$answer"
  done
done
# A trace or a proof of an exact-cover problem relies on the numbers of the hypergraph built for it.
expect 0 '^s VERIFIED$' hypermatch replay "$frozen/cover.dlx" "$frozen/cover.trace"
holds cmp "$frozen/cover.hm" <(hypermatch convert "$frozen/cover.dlx" --to native)
finish
