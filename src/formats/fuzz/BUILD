load("//tools/bazel:cc.bzl", "hm_library")

package(default_visibility = ["//src/formats:__pkg__"])

hm_library(
    name = "targets",
    testonly = True,
    # tools/fuzz links entry.cc with libFuzzer. It is here so that every test run compiles it.
    srcs = [
        "entry.cc",
        "targets.cc",
    ],
    hdrs = ["targets.h"],
    copts = [
        "-O0",
        "-U_FORTIFY_SOURCE",
    ],
    deps = [
        "//src/formats:answer",
        "//src/formats:answer_json",
        "//src/formats:dlx",
        "//src/formats:hif",
        "//src/formats:json",
        "//src/formats:mtx",
        "//src/formats:native",
        "//src/formats:read",
        "//src/formats:text_out",
        "//src/formats:trace",
        "//src/formats:unicode",
        "//src/model",
    ],
)

filegroup(
    name = "seeds",
    srcs = glob(["seeds/*"]),
)
