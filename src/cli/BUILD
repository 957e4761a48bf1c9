load("//tools/bazel:cc.bzl", "hm_folder", "hm_library")

# CLI11 runs once, and at -O2 takes longer to compile than the rest of this folder.
hm_library(
    name = "flags",
    srcs = ["flags.cc"],
    hdrs = ["command.h", "flags.h"],
    copts = ["-O1"],
    deps = ["//src/io", "//src/model"],
)

hm_folder(
    name = "cli",
    exclude = ["command.h", "flags.*"],
    visibility = ["//:__pkg__", "//tests/proofs:__pkg__", "//tools:__subpackages__"],
    deps = [
        "//invariants",
        "//src/api",
        "//src/draw",
        "//src/exact",
        "//src/formats",
        "//src/formats/foreign",
        "//src/io",
        "//src/model",
        "//src/oracle",
        "//src/system",
        ":flags",
    ],
    alwayslink = True,
)
