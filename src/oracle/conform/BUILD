load("//tools/bazel:cc.bzl", "hm_library", "hm_test")

package(default_visibility = [
    "//src/cli:__pkg__",
    "//src/oracle:__subpackages__",
])

hm_library(
    name = "stopwatch",
    hdrs = ["stopwatch.h"],
)

hm_library(
    name = "interrupt",
    srcs = ["interrupt.cc"],
    hdrs = ["interrupt.h"],
)

hm_library(
    name = "printable",
    srcs = ["printable.cc"],
    hdrs = ["printable.h"],
    deps = [
        "//src/formats:unicode",
        "//src/model",
    ],
)

hm_library(
    name = "fingerprint",
    hdrs = ["fingerprint.h"],
    deps = ["//src/model"],
)

hm_library(
    name = "directory",
    srcs = ["directory.cc"],
    hdrs = ["directory.h"],
    deps = [
        "//src/formats:errors",
        "//src/model",
    ],
)

hm_library(
    name = "words",
    srcs = ["words.cc"],
    hdrs = ["words.h"],
    deps = ["//src/model"],
)

hm_library(
    name = "process",
    srcs = ["process.cc"],
    hdrs = ["process.h"],
    visibility = ["//:__subpackages__"],
    deps = [
        ":interrupt",
        ":printable",
        ":stopwatch",
        "//src/formats:errors",
        "//src/model",
    ],
)

hm_library(
    name = "shrink",
    srcs = ["shrink.cc"],
    hdrs = ["shrink.h"],
    visibility = ["//:__subpackages__"],
    deps = [
        ":fingerprint",
        "//src/model",
    ],
)

hm_library(
    name = "judge",
    srcs = ["judge.cc"],
    hdrs = ["judge.h"],
    deps = [
        ":directory",
        ":process",
        ":words",
        "//invariants:answer_checker",
        "//invariants:failure",
        "//src/exact",
        "//src/formats:answer",
        "//src/formats:native",
        "//src/formats:output",
        "//src/formats:source",
        "//src/oracle:replay",
        "//src/oracle/families:suite",
    ],
)

hm_library(
    name = "reduce",
    srcs = ["reduce.cc"],
    hdrs = ["reduce.h"],
    deps = [
        ":interrupt",
        ":judge",
        ":shrink",
        ":stopwatch",
        "//src/exact",
        "//src/oracle/families:truth",
    ],
)

hm_library(
    name = "case_file",
    srcs = ["case_file.cc"],
    hdrs = ["case_file.h"],
    deps = [
        ":directory",
        ":fingerprint",
        ":printable",
        "//src/formats:native",
        "//src/formats:output",
        "//src/formats:read",
        "//src/formats:scanner",
        "//src/formats:text_out",
        "//src/formats:unicode",
        "//src/oracle/families:suite",
        "//src/oracle/families:truth",
    ],
)

hm_library(
    name = "campaign",
    srcs = ["campaign.cc"],
    hdrs = ["campaign.h"],
    linkopts = ["-pthread"],
    deps = [
        ":judge",
        ":reduce",
        "//src/formats:trace",
        "//src/oracle/families:reach",
    ],
)

hm_library(
    name = "save",
    srcs = ["save.cc"],
    hdrs = ["save.h"],
    deps = [
        ":campaign",
        ":case_file",
        ":directory",
        "//src/formats:output",
    ],
)

hm_library(
    name = "report",
    srcs = ["report.cc"],
    hdrs = ["report.h"],
    deps = [
        ":campaign",
        ":printable",
        "//src/formats:native",
    ],
)

hm_library(
    name = "junit",
    srcs = ["junit.cc"],
    hdrs = ["junit.h"],
    deps = [
        ":campaign",
        ":printable",
        ":report",
    ],
)

hm_test(
    name = "shrink_test",
    size = "small",
    srcs = ["shrink_test.cc"],
    deps = [
        ":shrink",
        "//src/formats:native",
    ],
)

hm_test(
    name = "judge_test",
    size = "small",
    srcs = ["judge_test.cc"],
    deps = [
        ":judge",
        ":junit",
        ":report",
        "//invariants:failure",
        "//src/formats:native",
    ],
)
