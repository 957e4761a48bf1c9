#!/usr/bin/python3
"""Twenty mistakes that an implementer of the paper could make, planted in examples/annamalai.py.

    slips.py --list             prints their names
    slips.py NAME TRACE_PATH    runs the example with that mistake, as a persistent solver

A model wrote them without seeing the tester's cases, so that they can measure those cases.
"""
import os
import sys

# No symlink is resolved, so that this also works in a tree of runfiles.
EXAMPLE = os.path.abspath(os.path.join(__file__, "../../../examples/annamalai.py"))

# Each name has a description, and then pairs of old and new text.
SLIPS = {
    # The constants.
    "degree-bound-rounded-down": (
        "U is 1/mu rounded down.",
        ("math.ceil(1 / mu)", "math.floor(1 / mu)"),
    ),
    "mu-in-doubles": (
        "mu is a double, so U and the thresholds can be off by one where they should be whole.",
        ("mu = epsilon**2 /", "mu = float(epsilon)**2 /"),
    ),
    "rank-from-edges": (
        "r is the size of the largest edge, whatever the header says.",
        ("    mu = epsilon**2 / (10 * h.rank**2)\n",
         "    r = 1 + max((len(bs) for _, bs in h.edges), default=1)\n"
         "    mu = epsilon**2 / (10 * r**2)\n"),
        ("(5 * h.rank**2)", "(5 * r**2)"),
    ),
    # The build.
    "degree-counts-blocker": (
        "A vertex's edge in M counts against U, as it does in the degree of Definition 2.4.",
        ("if degree[a] < U and", "if degree[a] + (a in M) < U and"),
    ),
    "degree-restarts": (
        "A superposed build counts only its own edges against U.",
        ("Counter(A[e] for e in X)", "Counter()"),
    ),
    "superposed-parents-from-x": (
        "A superposed build tries only the vertices that already have an edge in the layer.",
        ("build_layer(L[-2].Y, top.X, tree)", "build_layer({A[e] for e in top.X}, top.X, tree)"),
    ),
    "swap-frees-too-much": (
        "All B vertices of a swapped-out edge leave the tree, even those that X still has.",
        ("freed.difference_update(*(B[e] for e in top.X))", "pass"),
    ),
    # The collapse.
    "collapse-counts-vertices": (
        "The collapse test counts vertices with an immediately addable edge, not the edges.",
        ("len(free) > mu", "len({A[e] for e in free}) > mu"),
    ),
    "collapse-against-y": (
        "The collapse test takes its fraction of Y, not of X.",
        ("mu * len(L[-1].X)", "mu * len(L[-1].Y)"),
    ),
    "collapse-before-superposed": (
        "A layer that is collapsible already gets no superposed build, and reports an empty one.",
        ("                if len(more.X) >= mu",
         "                if sum(owner.keys().isdisjoint(B[e]) for e in top.X) > mu * len(top.X):\n"
         "                    more = Layer([], set(), set())\n"
         "                if len(more.X) >= mu"),
    ),
    # The superposed build.
    "commit-against-new-size": (
        "The gain of a superposed build is held against the size of X with that gain.",
        (">= mu * len(top.X)", ">= mu * (len(top.X) + len(more.X))"),
    ),
    "dropped-stays-in-tree": (
        "A dropped build's B vertices stay marked as in the tree until their layer goes.",
        ('trace("drop", more.X)\n',
         'trace("drop", more.X)\n'
         "                    tree |= more.B\n"
         "                    top.B.update(more.B)\n"),
    ),
    "extend-forgets-layer-b": (
        "An extend marks its B vertices in the tree but not in the layer, so they outlive it.",
        ("top.B | more.B", "top.B"),
    ),
    # The stop.
    "count-misses-extend": (
        "The running size of Y leaves out the blockers that an extend adds.",
        ("num_y += len(more.Y)", "pass"),
    ),
    "count-keeps-swapped": (
        "The running size of Y keeps the blockers that were swapped away.",
        ("len(gone.Y) + len(swaps)", "len(gone.Y)"),
    ),
    "stop-after-collapse-test": (
        "A layer that is too small stops the run only if it cannot collapse.",
        ("if len(new.X) <= delta * num_y:",
         "num_free = sum(owner.keys().isdisjoint(B[e]) for e in new.X)\n"
         "            if len(new.X) <= delta * num_y and num_free <= mu * len(new.X):"),
    ),
    # The certificate.
    "saturated-misses-last-layer": (
        "S keeps a vertex whose U edges are in the layer that stopped the run.",
        ("for layer in [*L, new] for e", "for layer in L for e"),
    ),
    "s-keeps-remembered": (
        "S keeps the vertices that have an edge in a remembered build.",
        ("S -= {A[e] for layer in dropped.values() for e in layer.X}", "pass"),
    ),
    "remembered-blockers-of-now": (
        "T takes the blockers that a remembered build has at the stop, not those that it had.",
        ("T = tree.union(new.B, *(layer.B for layer in dropped.values()))",
         "bs = {b for layer in dropped.values() for e in layer.X for b in B[e]}\n"
         "                T = tree.union(new.B, bs, *(B[M[owner[b]]] for b in bs if b in owner))"),
    ),
    "remembers-first-drop": (
        "A layer remembers its first dropped build, not its last.",
        ("dropped[len(L) - 1] = more", "dropped.setdefault(len(L) - 1, more)"),
    ),
}


def source(name):
    with open(EXAMPLE, encoding="utf-8") as file:
        text = file.read()
    for old, new in SLIPS[name][1:]:
        if text.count(old) != 1:
            sys.exit(f"{name}: {old!r} occurs {text.count(old)} times in {EXAMPLE}, not once")
        text = text.replace(old, new)
    return text


def main(args):
    if args == ["--list"]:
        for name in SLIPS:
            source(name)  # a slip that no longer fits must not pass for one that was caught
        print(*SLIPS, sep="\n")
    elif len(args) == 2 and args[0] in SLIPS:
        program = {"__name__": "annamalai"}
        exec(compile(source(args[0]), f"<annamalai.py with {args[0]}>", "exec"), program)
        program["main"](args[1])
    else:
        sys.exit("usage: slips.py --list | slips.py NAME TRACE_PATH")


if __name__ == "__main__":
    main(sys.argv[1:])
