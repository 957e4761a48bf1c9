load("//tools/bazel:cc.bzl", "hm_library")

package(default_visibility = ["//src/cli:__pkg__"])

hm_library(
    name = "dot",
    srcs = ["dot.cc"],
    hdrs = ["dot.h"],
    deps = [
        "//src/formats:unicode",
        "//src/model",
        "//src/oracle/conform:printable",
    ],
)

hm_library(
    name = "instance_picture",
    srcs = ["instance_picture.cc"],
    hdrs = ["instance_picture.h"],
    deps = [
        ":dot",
        "//src/model",
    ],
)

hm_library(
    name = "tree_picture",
    srcs = ["tree_picture.cc"],
    hdrs = ["tree_picture.h"],
    deps = [
        ":dot",
        "//invariants:monitor",
        "//src/formats:source",
        "//src/formats:trace",
        "//src/model",
        "//src/oracle:replay",
    ],
)
