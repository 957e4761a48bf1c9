#!/usr/bin/env bash
# Runs the package's tests under Bazel, which counts their cases from the XML.
set -euo pipefail
export HYPERMATCH_PROGRAM=$PWD/hypermatch PYTHONPATH=$PWD/python PYTHONDONTWRITEBYTECODE=1
export HYPOTHESIS_STORAGE_DIRECTORY=$TEST_TMPDIR/hypothesis PYTEST_DISABLE_PLUGIN_AUTOLOAD=1
exec /usr/bin/python3 -m pytest -q -p no:cacheprovider "--basetemp=$TEST_TMPDIR/pytest" \
  "--junitxml=$XML_OUTPUT_FILE" -k "${TESTBRIDGE_TEST_ONLY-}" python/tests "$@"
