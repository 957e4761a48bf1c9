load("//tools/bazel:cc.bzl", "HOT_COPTS", "hm_library", "hm_test")

package(default_visibility = ["//visibility:private"])

hm_library(
    name = "failure",
    srcs = ["failure.cc"],
    hdrs = ["failure.h"],
    visibility = ["//:__subpackages__"],
    deps = ["//src/model"],
)

hm_library(
    name = "distinct",
    hdrs = ["distinct.h"],
)

hm_library(
    name = "answer_checker",
    srcs = ["answer_checker.cc"],
    hdrs = ["answer_checker.h"],
    visibility = ["//:__subpackages__"],
    deps = [
        ":distinct",
        "//src/model",
    ],
)

hm_library(
    name = "state",
    srcs = ["state.cc"],
    hdrs = ["state.h"],
    copts = HOT_COPTS,
    visibility = ["//:__subpackages__"],
    deps = ["//src/model"],
)

hm_library(
    name = "signature",
    srcs = [
        "logarithm.cc",
        "signature.cc",
    ],
    hdrs = [
        "logarithm.h",
        "signature.h",
    ],
    deps = [
        ":failure",
        "//src/model",
    ],
)

hm_library(
    name = "checks",
    srcs = [
        "definitions.cc",
        "lemmas.cc",
        "step_checks.cc",
    ],
    hdrs = [
        "definitions.h",
        "lemmas.h",
        "step_checks.h",
    ],
    copts = HOT_COPTS,
    deps = [
        ":distinct",
        ":failure",
        ":state",
        "//src/model",
    ],
)

hm_library(
    name = "progress",
    srcs = ["progress.cc"],
    hdrs = ["progress.h"],
    deps = [
        ":failure",
        ":signature",
        ":state",
        "//src/model",
    ],
)

hm_library(
    name = "monitor",
    srcs = ["monitor.cc"],
    hdrs = ["monitor.h"],
    copts = HOT_COPTS,
    visibility = ["//:__subpackages__"],
    deps = [
        ":checks",
        ":failure",
        ":progress",
        ":state",
        "//src/model",
    ],
)

hm_test(
    name = "invariants_test",
    size = "small",
    srcs = glob(["*_test.cc"]),
    data = ["//tests/cases:signatures.tsv"],
    deps = [
        ":answer_checker",
        ":checks",
        ":monitor",
        ":signature",
        "//src/formats:answer",
        "//src/formats:native",
        "//src/formats:trace",
    ],
)
