load("//tools/bazel:cc.bzl", "hm_library")
load("//tools/bazel:headers.bzl", "public_headers")

# It links neither GoogleTest nor RapidCheck: a test that includes the header for one brings its own.
hm_library(
    name = "hypermatch",
    srcs = ["library_mode.cc"],
    hdrs = glob(["**/*.h"]),
    includes = ["."],
    visibility = ["//:__subpackages__"],
    deps = [
        "//invariants",
        "//src/api",
        "//src/exact",
        "//src/formats",
        "//src/formats/foreign",
        "//src/model",
        "//src/oracle",
    ],
)

public_headers(
    name = "copies",
    library = ":hypermatch",
)

# What users know as //:library. Code that also includes from src/ takes :hypermatch, or it would
# see each definition twice.
hm_library(
    name = "public",
    hdrs = [":copies"],
    includes = ["public"],
    visibility = ["//:__pkg__"],
    deps = [":hypermatch"],
)
