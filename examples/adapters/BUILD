load("//tools/bazel:cc.bzl", "hm_binary")
load("//tools/bazel:conformance.bzl", "hypermatch_conformance_test")

exports_files(["cadical.sh"])

filegroup(
    name = "python",
    srcs = glob(["*.py"]),
    visibility = ["//:__subpackages__"],
)

hm_binary(
    name = "boost_matcher",
    srcs = ["boost_matcher.cc"],
)

hypermatch_conformance_test(
    name = "boost_matcher_test",
    flags = [
        "--max-rank",
        "2",
    ],
    promise = "exact",
    shard_count = 2,
    solver = ":boost_matcher",
    tags = ["nosan"],
)

hypermatch_conformance_test(
    name = "cadical_test",
    flags = [
        "--max-edges",
        "500",
    ],
    promise = "exact",
    solver = "cadical.sh",
    solver_args = ["{instance}"],
    tags = ["nosan"],
)

hypermatch_conformance_test(
    name = "algorithm_x_test",
    flags = [
        "--secondary",
        "--persistent",
    ],
    promise = "all-covers",
    solver = "algorithm_x.py",
    tags = ["nosan"],
)

hypermatch_conformance_test(
    name = "backtracking_test",
    # Python starts anew for each case, so the test takes a sample.
    flags = [
        "--backtracking",
        "--cases=150",
    ],
    promise = "exact",
    solver = "backtracking.py",
    tags = ["nosan"],
)

hypermatch_conformance_test(
    name = "igraph_test",
    data = ["protocol.py"],
    flags = [
        "--persistent",
        "--max-edges",
        "5000",
    ],
    promise = "maximum",
    solver = "igraph_matcher.py",
    tags = ["nosan"],
)
