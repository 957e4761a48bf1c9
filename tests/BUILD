# The solver and its judges. None of these needs Coq.
test_suite(
    name = "core",
    tests = [
        "//invariants:tests",
        "//proptests:tests",
        "//src/api:tests",
    ],
)
