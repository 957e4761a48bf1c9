#!/usr/bin/env bash
# Files that version 1 wrote still read whole.
source tests/cli/expect.sh
v1=$root/tests/formats/v1

# reads_as FILE NATIVE
reads_as() {
  hypermatch convert "$v1/$1" --to native | grep -v '^c ' >got
  holds cmp got <(printf '%b' "$2")
}

for file in numbered.{hm,dlx,hif.json}; do
  reads_as "$file" 'p hypermatch 3 9 6 5\ne 1 1 2\ne 1 5 6\ne 2 4 3\ne 2 7\ne 3 1 3\ne 3 1 3\n'
done
for file in named.{hm,dlx,hif.json}; do
  reads_as "$file" 'p hypermatch 3 1 3 2\ne 1 1\ne 2 1\ne 3 1\n'
done
reads_as no-side-a.dlx 'p hypermatch 0 2 0 2\n'
expect 0 '^c A 3 is "Zoë B"$' hypermatch convert "$v1/named.hif.json" --to native

for instance in numbered.hm named.hif.json; do
  stem=$v1/${instance%%.*}
  expect 0 '^s VERIFIED$' hypermatch check "$v1/$instance" "$stem.answer"
  expect 0 '^s VERIFIED$' hypermatch check "$v1/$instance" "$stem.answer.json"
  expect 0 '^s VERIFIED$' hypermatch replay "$v1/$instance" "$stem.trace"
done
finish
