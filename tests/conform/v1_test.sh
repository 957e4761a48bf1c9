#!/usr/bin/env bash
# The suite and the failure in v1/ were written by release 1.0.0, and must always open.
# shellcheck source=tests/conform/common.sh
source tests/conform/common.sh
cp -rL "$root/tests/conform/v1" .
chmod -R u+w v1

# The largest case is within the promise only by its stamp.
expect 0 '^PASSED: 3 of 3' on v1/suite --promise haxell -- "${right[@]}"
holds grep -q '^tight  *2 ' out
expect 1 'stdout: *0/1$' on v1/suite -- echo '{epsilon}'
rm v1/suite/manifest.json
expect 0 '^PASSED: 3 of 3' on v1/suite --promise haxell -- "${right[@]}"

expect 1 '^FAIL crossed: wrong answer' on v1/failures --promise exact -- "${greedy[@]}"
holds grep -q 'epsilon: *1/7$' out
expect 0 '^PASSED: 1 of 1' on v1/failures --promise maximum -- "$program" solve - --maximum

# A new export takes the place of an old one.
cp -L "$root/tests/conform/v1/suite/manifest.json" v1/suite
chmod u+w v1/suite/manifest.json
expect_err 0 wrote hypermatch conform --max-edges 0 --only empty --export v1/suite
same "$(find v1/suite -name '*.hm' ! -name 'empty*')" ''

finish_clean
