load("//tools/bazel:cc.bzl", "OPTIMISED", "hm_folder", "hm_tests")

# The judges share only src/model with what they judge, and the solver cannot see them.
hm_folder(
    name = "invariants",
    copts = OPTIMISED,
    visibility = [
        "//include:__pkg__",
        "//proptests:__pkg__",
        "//src/api:__pkg__",
        "//src/cli:__pkg__",
        "//src/draw:__pkg__",
        "//src/exact:__pkg__",
        "//src/oracle:__subpackages__",
        "//tests:__subpackages__",
        "//tools:__subpackages__",
    ],
    deps = ["//src/model"],
)

hm_tests(
    data = ["//tests/cases:signatures.tsv"],
    deps = [
        "//src/formats",
        ":invariants",
    ],
)
