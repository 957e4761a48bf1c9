#!/usr/bin/python3
"""Runs the commands in the ```console blocks of the manual, and compares what they print.

A line `...` stands for any lines, and `...` within a line for any text. The commands of one page
run in order, in a folder of their own that has the examples. Each must exit with 1 if the manual
shows a verdict against its input, and otherwise with 0.
"""

import os
import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path.cwd()
MUST_SHOW_COMMANDS = ["README.md", "docs/implement.md", "docs/test-your-solver.md"]


def transcripts(page):
    for block in re.findall(r"^```console\n(.*?)^```", page.read_text(), re.M | re.S):
        for entry in re.split(r"^\$ ", block, flags=re.M)[1:]:
            yield re.fullmatch(r"((?:.*\\\n)*.*)\n((?:.*\n)*)", entry).groups()


def matches(shown, printed):
    pattern = "".join(
        r"(?:.*\n)*?" if line == "..." else ".*".join(map(re.escape, line.split("..."))) + r" *\n"
        for line in shown.splitlines())
    return re.fullmatch(pattern, printed) is not None


def exit_code(shown):
    return 1 if re.search(r"^(FAIL|s REJECTED)", shown, re.M) else 0


def failures_of(page, scratch):
    for name in ["examples", "tests/cases"]:
        shutil.copytree(ROOT / name, scratch / name)
    env = {**os.environ, "PATH": f"{ROOT}:{ROOT}/spec:/usr/bin:/bin"}
    for command, shown in transcripts(page):
        done = subprocess.run(["bash", "-o", "pipefail", "-c", command], cwd=scratch, env=env,
                              text=True, stdin=subprocess.DEVNULL, stdout=subprocess.PIPE,
                              stderr=subprocess.STDOUT)
        if not matches(shown, done.stdout):
            yield (f"{page}: $ {command}\n-- the manual shows\n{shown}"
                   f"-- but it prints\n{done.stdout}")
        if done.returncode != exit_code(shown):
            yield f"{page}: $ {command}\n-- exits with {done.returncode}, not {exit_code(shown)}"


def main():
    failures = [f"{page} shows no command" for page in MUST_SHOW_COMMANDS
                if not list(transcripts(Path(page)))]
    if matches("a\n...\nc ...\n", "a\nb\nd e\n") or not matches("a\n...\nc ...\n", "a\nb\nc d\n"):
        failures.append("the comparison is broken")
    for page in [Path("README.md"), *sorted(Path("docs").glob("*.md"))]:
        with tempfile.TemporaryDirectory() as scratch:
            failures += failures_of(page, Path(scratch))
    print("\n".join(failures))
    return 1 if failures else 0


if __name__ == "__main__":
    sys.exit(main())
