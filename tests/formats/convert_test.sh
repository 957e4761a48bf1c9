#!/usr/bin/env bash
# What `convert` writes reads back the same, and CaDiCaL and CBC agree with us about it.
source tests/cli/expect.sh

# converts yes|no NATIVE: the first word says whether there is a perfect matching.
converts() {
  printf '%b\n' "$2" >in.hm
  for format in native dlx hif; do
    hypermatch convert in.hm --to $format | hypermatch convert - --to native | grep -v '^c ' >back
    holds cmp back in.hm
  done
  holds hypermatch convert in.hm --to cnf -o in.cnf
  holds hypermatch convert in.hm --to lp --out in.lp
  rm -f solution
  cbc in.lp solve solution solution >log
  if grep -aE '###|ERROR' log; then fail "CBC objects to the LP of $2"; fi
  if [[ $1 == yes ]]; then
    expect 10 '^s SATISFIABLE' cadical --strict in.cnf
    expect 0 '^Optimal' cat solution
  else
    expect 20 '^s UNSATISFIABLE' cadical --strict in.cnf
    expect 0 '^(Integer i|I)nfeasible' cat solution
  fi
}

converts yes 'p hypermatch 0 0 0 2'
converts yes 'p hypermatch 0 2 0 7'
converts no 'p hypermatch 2 0 0 2'
converts no 'p hypermatch 2 2 1 2\ne 2 1'
converts yes 'p hypermatch 1 3 2 1024\ne 1 2\ne 1 2'
converts no 'p hypermatch 2 1 3 2\ne 1 1\ne 1 1\ne 2 1'
# Half of each edge would be a perfect matching, so only the integer program is infeasible.
converts no 'p hypermatch 2 4 4 3\ne 1 1 2\ne 1 3 4\ne 2 1 3\ne 2 2 4'
converts yes "p hypermatch 1 300 300 2$(printf '\\ne 1 %d' {1..300})"
holds test "$(wc -L <in.lp)" -le 255

# Variable N is edge N: only edges 2 and 3 make a perfect matching.
converts yes 'p hypermatch 2 2 3 2\ne 2 1\ne 1 1\ne 2 2'
expect 10 '^v -1 2 3 0$' cadical in.cnf
holds test "$(awk '$3 == 1 { print $2 }' solution | sort | xargs)" = 'x2 x3'

# Counting shows that both B vertices must be used, which --plain leaves unsaid.
hypermatch convert in.hm --to cnf --plain >plain.cnf
expect 10 '^v -1 2 3 0$' cadical --strict plain.cnf
holds test "$(grep -c ' 0$' plain.cnf)" -lt "$(grep -c ' 0$' in.cnf)"
expect_err 2 'only with --to cnf' hypermatch convert in.hm --to lp --plain

named=$root/tests/formats/v1/named.hif.json
expect_err 0 'note: changed 2 names' hypermatch convert "$named" --to dlx
holds cmp "$named" <(hypermatch convert "$named" --to hif)

# An answer in numbers gets the verdict that it had with names, also where there is no side A.
printf 'a b c\na b\na\nc\n' >cover.dlx
printf 'a b c\na b\nb c\na c\n' >triangle.dlx
for file in "$named" cover.dlx triangle.dlx; do
  hypermatch convert "$file" --to native -o numbers.hm
  for flags in --exact --json; do
    hypermatch solve "$file" $flags >names
    holds hypermatch convert "$file" --to native --answer names -o numbers
    expect 0 '^s VERIFIED$' hypermatch check numbers.hm numbers
  done
done
holds hypermatch convert cover.dlx --to native --answer - -o numbers <<<$'s MATCHING\nm a\nm c'
expect 1 '^s REJECTED$' hypermatch check <(hypermatch convert cover.dlx --to native) numbers
expect_err 1 '<stdin>:2: ' hypermatch convert cover.dlx --to native --answer - -o none <<<$'s MATCHING\nm z'
holds test ! -e none
expect_err 2 'only with --to native' hypermatch convert cover.dlx --to dlx --answer names

expect_err 2 'needs --to' hypermatch convert in.hm
expect_err 2 'must be native, dlx, hif, cnf or lp, not "mtx"' hypermatch convert in.hm --to mtx
expect_err 2 'overwrite the instance' hypermatch convert in.hm --to dlx -o ./in.hm
expect_err 2 'cannot write /dev/full' hypermatch convert in.hm --to dlx -o /dev/full
echo old >kept
expect_err 2 '<stdin>:1: ' hypermatch convert - --to dlx -o kept <<<'p hypermatch 1'
holds cmp kept <(echo old)
hypermatch convert in.hm --to native -o /dev/stdout >>kept
holds cmp kept <(echo old && cat in.hm)
finish
