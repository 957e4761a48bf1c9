"""What each file of the solver imports: see coq_libraries."""

SOLVER = {
    "Canonical": ["Algorithm"],
    "solver/Answer": ["algorithm/Trees", "checker/ReplayRuns", "solver/Ascending"],
    "solver/Ascending": ["Canonical", "checker/Sets"],
    "solver/Choose": ["algorithm/Preservation", "checker/ReplayRuns", "solver/Ascending"],
    "solver/Solve": [
        "algorithm/Termination",
        "checker/WellFormed",
        "solver/Answer",
        "solver/Choose",
    ],
    "solver/Unique": ["algorithm/Progress", "solver/Ascending"],
}
