"""What each file of the checker imports: see coq_libraries."""

CHECKER = {
    "AnswerTheorems": ["checker/Check", "checker/WellFormed"],
    "ExampleTheorems": ["AnswerTheorems", "checker/Subsets"],
    "ProgramTheorems": ["AnswerTheorems", "checker/Main", "checker/ReplayRuns"],
    "checker/Check": ["checker/Search"],
    "checker/Compact": ["checker/Tables"],
    "checker/Formats": ["Algorithm", "checker/WellFormed", "checker/Words"],
    "checker/Main": ["checker/Messages", "checker/Options"],
    "checker/Messages": ["checker/Check", "checker/Formats", "checker/Replay"],
    "checker/Options": ["checker/Words"],
    "checker/Replay": ["Algorithm", "checker/Sets"],
    "checker/ReplayParts": ["common/Refutation", "checker/Replay"],
    "checker/ReplayRuns": ["checker/ReplayParts"],
    "checker/Search": ["common/Refutation", "checker/Sets"],
    "checker/Sets": ["checker/Tables"],
    "checker/Subsets": ["checker/Check"],
    "checker/Tables": [],
    "checker/Text": ["checker/Sets"],
    "checker/WellFormed": ["Definitions", "checker/Sets"],
    "checker/Words": ["checker/Compact", "checker/Text"],
}
