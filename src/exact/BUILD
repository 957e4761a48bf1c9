load("//tools/bazel:cc.bzl", "hm_library", "hm_test")

package(default_visibility = ["//:__subpackages__"])

hm_library(
    name = "exhaustive",
    srcs = ["exhaustive.cc"],
    hdrs = ["exhaustive.h"],
    deps = ["//src/model"],
)

hm_library(
    name = "deadline",
    hdrs = ["deadline.h"],
    visibility = ["//src:__subpackages__"],
)

hm_library(
    name = "subgraph",
    srcs = ["subgraph.cc"],
    hdrs = ["subgraph.h"],
    visibility = ["//visibility:private"],
    deps = [
        ":deadline",
        "//src/model",
    ],
)

hm_library(
    name = "counting",
    srcs = [
        "counting.cc",
        "flow.cc",
        "flow.h",
        "prices.cc",
        "prices.h",
    ],
    hdrs = ["counting.h"],
    deps = [
        ":deadline",
        ":subgraph",
        "//src/model",
    ],
)

hm_library(
    name = "encoding",
    srcs = ["encoding.cc"],
    hdrs = ["encoding.h"],
    deps = [
        ":counting",
        ":deadline",
        ":subgraph",
        "//src/model",
    ],
)

hm_library(
    name = "sat",
    srcs = ["sat.cc"],
    hdrs = ["sat.h"],
    linkopts = [
        "-lcadical",
        "-pthread",
    ],
    deps = [
        ":deadline",
        ":encoding",
    ],
)

hm_library(
    name = "exact",
    srcs = ["exact.cc"],
    hdrs = ["exact.h"],
    deps = [
        ":counting",
        ":deadline",
        ":encoding",
        ":sat",
        "//invariants:answer_checker",
        "//src/api",
        "//src/model",
    ],
)

hm_test(
    name = "exact_test",
    srcs = ["exact_test.cc"],
    deps = [
        ":counting",
        ":encoding",
        ":exact",
        ":sat",
        "//src/oracle/families:family",
        "//src/oracle/families:transform",
    ],
)

hm_test(
    name = "exhaustive_test",
    srcs = ["exhaustive_test.cc"],
    deps = [":exhaustive"],
)
