#!/usr/bin/env bash
# tools/run and tools/deps on other machines, for which a path with few programs stands in.
# shellcheck source=tests/cli/expect.sh
source tests/cli/expect.sh

mkdir -p clone/tools path
cp -L "$root"/tools/{run,deps} clone/tools
for tool in bash dirname env getconf grep mktemp readlink rm tee; do
  ln -s "$(command -v "$tool")" path
done
there() { PATH=$PWD/path TMPDIR=$PWD "$@"; }
mock() {
  printf '#!/bin/sh\n%s\n' "$2" >"$1"
  chmod +x "$1"
}

expect_err 2 'no apt.*: cmake g\+\+ make libboost-dev' there clone/tools/deps cmake
expect_err 2 'cmake is missing' there clone/tools/run --version
holds grep -q 'Install CMake, .*CaDiCaL' err

# With CMake and no apt, tools/run builds with CMake.
mock path/cmake 'echo cannot find CaDiCaL; exit 1'
expect_err 2 'cannot find CaDiCaL' there clone/tools/run --version
mock path/cmake 'echo building'
mkdir clone/build
mock clone/build/hypermatch 'echo "ran $*"'
same "$(there clone/tools/run solve - 2>err)" 'ran solve -'

# Each of apt's two commands finds a lock held at its first try.
mock path/sudo 'exec "$@"'
mock path/sleep ''
# shellcheck disable=SC2016
mock path/apt-get 'echo "$1" >>calls
[ -e "tried-$1" ] || { : >"tried-$1"; echo "E: Could not get lock /var/lib/x" >&2; exit 100; }'
expect_err 0 'Waiting for another apt' there clone/tools/deps python
same "$(xargs <calls)" 'update update install install'
holds test ! -s out

rm calls
# shellcheck disable=SC2016
mock path/apt-get 'echo "$1" >>calls; echo "E: Unable to fetch" >&2; exit 100'
expect_err 2 'Unable to fetch' there clone/tools/deps python
same "$(<calls)" update
finish
