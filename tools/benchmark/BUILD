load("//tools/bazel:cc.bzl", "hm_binary")

hm_binary(
    name = "parts",
    srcs = ["parts.cc"],
    linkopts = [
        "-lbenchmark",
        "-pthread",
    ],
    deps = [
        "//invariants:answer_checker",
        "//invariants:monitor",
        "//src/api",
        "//src/formats:answer",
        "//src/formats:native",
        "//src/oracle/families:family",
    ],
)
