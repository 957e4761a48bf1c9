"""What each proof about the worst case imports: see coq_libraries."""

COUNTER = {
    "WorstCaseTheorems": ["counter/Run"],
    "counter/Clearing": ["algorithm/Preservation"],
    "counter/Counter": ["Definitions"],
    "counter/Doubling": ["counter/Clearing", "counter/Counter"],
    "counter/Roots": ["counter/Clearing"],
    "counter/Run": ["counter/Doubling", "counter/Roots"],
}
