load("//tools/bazel:cc.bzl", "OPTIMISED", "hm_folder", "hm_library", "hm_tests")

# Apart from the rest, because at -O3 GCC 12 sees faults in Boost's cpp_int that are not there.
hm_library(
    name = "signature",
    srcs = ["constants.cc", "failure.cc", "logarithm.cc", "signature.cc"],
    hdrs = ["constants.h", "failure.h", "logarithm.h", "signature.h"],
    deps = ["//src/model"],
)

# The judges share only src/model with what they judge, and the solver cannot see them.
hm_folder(
    name = "invariants",
    copts = OPTIMISED,
    exclude = ["constants.*", "failure.*", "logarithm.*", "signature.*"],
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
    deps = [":signature", "//src/model"],
)

hm_tests(
    data = ["//tests/cases:signatures.tsv"],
    deps = [
        "//src/formats",
        ":invariants",
    ],
)
