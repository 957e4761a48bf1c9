load("//tools/bazel:cc.bzl", "hm_binary")

hm_binary(
    name = "parts",
    srcs = ["parts.cc"],
    linkopts = [
        "-lbenchmark",
        "-pthread",
    ],
    deps = [
        "//invariants",
        "//src/api",
        "//src/formats",
        "//src/oracle",
    ],
)

hm_binary(
    name = "btf_matcher",
    srcs = ["btf_matcher.cc"],
    linkopts = ["-lbtf"],
    tags = ["manual"],
    deps = ["//src/formats"],
)

hm_binary(
    name = "dancing_links",
    srcs = ["dancing_links.cc"],
)
