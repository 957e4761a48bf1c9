"""What each proof about the algorithm imports: see coq_libraries."""

ALGORITHM = {
    "AlgorithmTheorems": ["algorithm/Answers", "algorithm/Signature"],
    "algorithm/Answers": ["algorithm/Certificate", "algorithm/Termination"],
    "algorithm/BuildLayer": ["algorithm/Trees"],
    "algorithm/Certificate": ["algorithm/Preservation"],
    "algorithm/Collapse": ["algorithm/Trees"],
    "algorithm/Counting": ["algorithm/Trees"],
    "algorithm/Descent": ["algorithm/Preservation"],
    "algorithm/Lists": ["Invariants", "common/Refutation"],
    "algorithm/Parameters": ["algorithm/Lists"],
    "algorithm/Preservation": ["algorithm/BuildLayer", "algorithm/Collapse", "algorithm/Counting"],
    "algorithm/Progress": ["algorithm/Preservation"],
    "algorithm/Signature": ["algorithm/Descent"],
    "algorithm/Termination": ["algorithm/Descent", "algorithm/Progress"],
    "algorithm/Trees": ["algorithm/Parameters"],
}
