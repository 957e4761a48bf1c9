load("//tools/bazel:cc.bzl", "hm_binary", "hm_library")
load(":archive.bzl", "whole_archive")

hm_library(
    name = "fmt",
    srcs = ["fmt.cc"],
    copts = ["-fkeep-inline-functions"],
    tags = ["manual"],
    alwayslink = True,
)

# The objects of //:hypermatch, linked without libfmt.so.
hm_binary(
    name = "hypermatch",
    linkopts = ["-Wl,--as-needed"],
    tags = ["manual"],
    deps = [
        ":fmt",
        "//src/cli",
    ],
)

whole_archive(
    name = "archive",
    out = "libhypermatch.a",
    libraries = [
        ":fmt",
        "//:library",
    ],
    tags = ["manual"],
)
