"""What each proof about the algorithm imports: see coq_libraries."""

ALGORITHM = {
    "AlgorithmTheorems": ["algorithm/Answers", "algorithm/RunLength"],
    "CounterexampleTheorems": ["algorithm/Lists", "checker/ReplayRuns", "checker/WellFormed"],
    "algorithm/Answers": ["algorithm/Certificate", "algorithm/Termination"],
    "algorithm/BuildLayer": ["algorithm/Trees"],
    "algorithm/Certificate": ["algorithm/Preservation"],
    "algorithm/Collapse": ["algorithm/Trees"],
    "algorithm/Counting": ["algorithm/Trees"],
    "algorithm/Descent": ["algorithm/Preservation"],
    "algorithm/Exponent": ["algorithm/Parameters", "algorithm/Powers"],
    "algorithm/Lists": ["Invariants", "common/Refutation"],
    "algorithm/Parameters": ["algorithm/Lists"],
    "algorithm/Powers": [],
    "algorithm/Preservation": ["algorithm/BuildLayer", "algorithm/Collapse", "algorithm/Counting"],
    "algorithm/Progress": ["algorithm/Preservation"],
    "algorithm/RunLength": ["algorithm/SignatureCount", "algorithm/Termination"],
    "algorithm/Signature": ["algorithm/Descent", "algorithm/Powers"],
    "algorithm/SignatureCount": [
        "algorithm/Exponent",
        "algorithm/Signature",
        "algorithm/SortedLists",
    ],
    "algorithm/SortedLists": ["algorithm/Lists", "algorithm/Powers"],
    "algorithm/Termination": ["algorithm/Descent", "algorithm/Progress"],
    "algorithm/Trees": ["algorithm/Parameters"],
}
