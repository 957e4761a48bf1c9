#!/usr/bin/env bash
# The tests that hypermatch_conformance_test makes, in the environment that Bazel gives them.
# shellcheck disable=SC2317 source=tests/cli/expect.sh
source tests/cli/expect.sh

outputs=$PWD/sandbox/bazel-out/k8-opt/testlogs/my/test/test.outputs
# run NAME TEST_ARG...
run() {
  rm -rf status test.xml sandbox
  (cd "$root" && TEST_TARGET=//my:test TEST_SHARD_STATUS_FILE=$OLDPWD/status \
    XML_OUTPUT_FILE=$OLDPWD/test.xml TEST_UNDECLARED_OUTPUTS_DIR=$outputs \
    "tests/install/$1.conform.sh" "${@:2}")
}
field() { sed -n "s/^  $1: *//p" out; }

# shard INDEX TOTAL: two files, of which the solver fails the second.
shard() { TEST_SHARD_INDEX=$1 TEST_TOTAL_SHARDS=$2 run failing_example; }
count() { xmllint --xpath 'concat(count(//testcase), count(//failure))' test.xml; }
expect 0 '^PASSED: 1 of 1' shard 0 3
same "$(count)" 10
holds test -e status
expect 1 '^FAIL tight-k4: wrong answer' shard 1 3
same "$(count)" 11
holds test -s "$outputs/tight-k4.hm"
expect 0 'has no cases' shard 2 3
same "$(count)" 00

# A report names no file of the sandbox.
expect 1 '^FAILED' run failing_example --timeout 7
same "$(field saved)" 'bazel-testlogs/my/test/test.outputs/tight-k4.hm (or in outputs.zip there)'
same "$(field reproduce)" 'bazel test //my:test --test_arg=--timeout --test_arg=7 --test_filter=tight-k4'
same "$(grep -l sandbox out test.xml)" ''
TESTBRIDGE_TEST_ONLY=tight-k4 expect 1 '^FAILED: 0 of 1' run failing_example
expect 1 'depends on earlier cases' run stateful_example
same "$(field reproduce)" 'bazel test //my:test'

# The macro and the command agree on that failure, which needs its earlier case.
cat "$outputs"/*.hm >both.hm
grep -v '^c earlier' both.hm >last.hm
by_command() { env -C "$root" ./hypermatch conform --persistent --out "$PWD/again" "$@" -- tests/install/once.sh; }
by_macro() { run stateful_example "$@"; }
for way in by_command by_macro; do
  expect 1 '^FAILED: 0 of 1' "$way" --regress "$PWD/both.hm"
  expect 0 '^PASSED: 1 of 1' "$way" --regress "$PWD/last.hm"
done

# The filter narrows what the macro chose, may match nothing, and does not reach the solver.
TESTBRIDGE_TEST_ONLY='sw*' expect 0 '^PASSED: 1 of 1' shard 0 0
TESTBRIDGE_TEST_ONLY='*' expect 0 '^empty ' run generated_example
same "$(grep -c ' ok$' out)" 1
TESTBRIDGE_TEST_ONLY='Foo.*' expect 0 '^No case matches' shard 1 3
holds test -e status
TESTBRIDGE_TEST_ONLY='Foo.*' expect_err 2 'has no cases' run generated_example --exclude '*'
PROGRAM=hypermatch VERB=solve TESTBRIDGE_TEST_ONLY='*' expect 0 '^PASSED: 3 of 3' run environment_test

# A file takes the place of what the macro chose.
printf 'p hypermatch 1 1 1 2\ne 1 1\n' >edge.hm
expect 0 '^PASSED: 1 of 1' run generated_example --regress "$PWD/edge.hm"
finish
