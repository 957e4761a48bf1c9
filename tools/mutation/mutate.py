"""Makes each mutant of the solver, and judges it. tools/mutate prepares the folder and runs it."""

import json
import os
import re
import subprocess
import sys
import tempfile
from collections import Counter
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

SOLVER = Path("src/solver/solver.cc")
PARAMETERS = Path("src/model/parameters.cc")
CPU_SECONDS = 20  # for one case
MOST_EDGES_VERIFIED = 5000  # the verified solver is slow, so larger cases go to the C++

# A pattern, and what replaces it. The first removes a statement that declares nothing.
CHANGES = [
    (r"^ +(?!const |return )([a-z_.]+(\[.*\])? = |\+\+|--|if |for |[\w:.]+\().*;$", ""),
    (" < ", " <= "), (" <= ", " < "), (" > ", " >= "), (" >= ", " > "),
    (" < ", " > "), (" <= ", " > "), (" >= ", " < "),
    (" == ", " != "), (" != ", " == "), (r" \|\| ", " && "), ("any_of", "all_of"),
    (r"\btrue\b", "false"), (r"\bfalse\b", "true"),
    (r" [+-] 1\b", ""), (r"(?<=[=?] )1\b", "2"), (r"(?<=== )0\b", "1"),
    (r"p_\.mu\b", "p_.delta"), (r"p_\.delta\b", "p_.mu"), (r"\.y\b", ".x"),
]
# In the constants, a number may be wrong too.
NUMBERS = [(r"\b10\b", "9"), (r"\b5\b", "4"), (r"\b1\b", "2"), (r" \* r\b", ""),
           (r"(?<=Inverse\(\))", " + 1"), (r"(?<=Inverse\(\))", " - 1")]

SAME = "changes nothing on the suite"
DIFFERS = "differs from the verified solver"
CRASH = "crashes"
REFUSES = "refuses a valid case"
INVALID = "does not compile"
ESCAPES = "ESCAPES"


@dataclass(frozen=True)
class Mutant:
    file: Path
    number: int
    line: str
    source: str


@dataclass(frozen=True)
class Case:
    file: Path
    epsilon: str
    edges: int


@dataclass(frozen=True)
class Run:
    status: int
    answer: bytes
    error: str
    trace: bytes


def mutants(file: Path, only: set[str]) -> Iterator[Mutant]:
    lines = file.read_text().split("\n")
    for index, line in enumerate(lines):
        code = line.split("//")[0].rstrip()
        if only and only.isdisjoint({file.name, str(index + 1) if file == SOLVER else ""}):
            continue
        for pattern, replacement in CHANGES + (NUMBERS if file == PARAMETERS else []):
            for match in re.finditer(pattern, code):
                new = code[:match.start()] + replacement + code[match.end():]
                source = "\n".join([*lines[:index], new, *lines[index + 1:]])
                yield Mutant(file, index + 1, new.strip() or f"removed: {code.strip()}", source)


def solve(program: Path, case: Case, trace: Path) -> Run:
    trace.unlink(missing_ok=True)
    done = subprocess.run(
        ["prlimit", f"--cpu={CPU_SECONDS}:{CPU_SECONDS + 1}", f"--as={4 << 30}", "--core=0",
         program, "solve", case.file, "--epsilon", case.epsilon, "--trace", trace],
        capture_output=True, check=False)
    steps = trace.read_bytes() if trace.exists() else b""
    return Run(done.returncode, done.stdout, done.stderr.decode(errors="replace"), steps)


def stopped_by(run: Run) -> str:
    check = re.search(r"check ([a-z-]+) \(", run.error)
    if run.status == 4 and check:
        return f"stopped by {check[1]}"
    if run.status == 2:
        return REFUSES
    if run.status == -24:  # SIGXCPU
        return f"{ESCAPES}: it hangs"
    if run.status < 0 or run.status in (3, 4):  # a signal, all of the memory, or an exception
        return CRASH
    return f"{ESCAPES}: exit {run.status}"


def reference(work: Path, case: Case) -> Run:
    program = "hypermatch-verified" if case.edges <= MOST_EDGES_VERIFIED else "hypermatch"
    return solve(work / program, case, work / "trace")


def judge(work: Path, canonical: dict[Case, Run], mutant: Mutant) -> str:
    with tempfile.TemporaryDirectory(dir=work) as folder:
        program = Path(folder) / "mutant"
        if subprocess.run(
            ["g++", "-std=c++20", "-O1", "-I.", "-o", program, "-xc++", "-", "-xnone",
             work / "program.a", "-lcadical", "-lfmt", "-pthread"],
                input=mutant.source.encode(), capture_output=True, check=False).returncode != 0:
            return INVALID
        changed = []
        for case, right in canonical.items():
            run = solve(program, case, Path(folder) / "trace")
            if run.status != 0:
                return stopped_by(run)
            if run != right:
                changed.append(case)
    if not changed:
        return SAME
    smallest = min(changed, key=lambda case: case.edges)
    if smallest.edges > MOST_EDGES_VERIFIED:
        return f"{ESCAPES}: it differs only on large cases, such as {smallest.file.name}"
    return f"{DIFFERS}: on {smallest.file.name}"


def main(work: Path, only: set[str]) -> int:
    manifest = json.loads((work / "suite/manifest.json").read_text())
    cases = [Case(work / "suite" / c["file"], c["epsilon"], c["edges"]) for c in manifest["cases"]]
    canonical = {case: reference(work, case) for case in cases}
    if judge(work, canonical, Mutant(SOLVER, 0, "", SOLVER.read_text())) != SAME:
        sys.exit("tools/mutate: the solver fails even unchanged")

    counts: Counter[str] = Counter()
    tried = [*mutants(SOLVER, only), *mutants(PARAMETERS, only)]
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        for mutant, fate in zip(tried, pool.map(lambda m: judge(work, canonical, m), tried)):
            print(f"{mutant.file}:{mutant.number}: {mutant.line}\n    {fate}", flush=True)
            counts[re.sub("(?<=stopped by ).*", "a named check", fate).split(":")[0]] += 1
    for fate, count in counts.most_common():
        print(f"{count:4} {fate}")
    return 1 if counts[ESCAPES] or not tried else 0


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1]), set(sys.argv[2:])))
