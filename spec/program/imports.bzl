"""What each file of the program imports: see coq_libraries."""

PROGRAM = {
    "ExampleTheorems": ["AnswerTheorems", "checker/Subsets", "program/Main"],
    "ProgramTheorems": ["AnswerTheorems", "program/Checking", "program/Solving"],
    "program/Checking": ["program/Main"],
    "program/Main": ["checker/ProofFormat", "program/Messages", "program/Options", "solver/Solve"],
    "program/Messages": ["Printers", "checker/Check", "checker/Formats", "checker/Replay"],
    "program/Options": ["checker/Words"],
    "program/Solving": ["AlgorithmTheorems", "checker/ReadBack", "program/Main", "solver/Unique"],
}
