load("//tools/bazel:cc.bzl", "hm_library")

package(
    default_testonly = True,
    default_visibility = ["//:__subpackages__"],
)

hm_library(
    name = "damage",
    srcs = ["damage.cc"],
    hdrs = ["damage.h"],
    deps = [
        "//src/model",
        "//src/oracle/families:random",
    ],
)

hm_library(
    name = "definitions",
    srcs = ["definitions.cc"],
    hdrs = ["definitions.h"],
    deps = ["//src/model"],
)

hm_library(
    name = "for_all",
    srcs = ["for_all.cc"],
    hdrs = ["for_all.h"],
    # Not optimised, like the tests: RapidCheck's templates are slow to compile.
    copts = [
        "-O0",
        "-U_FORTIFY_SOURCE",
    ],
    linkopts = [
        "-lrapidcheck",
        "-lgtest",
    ],
    deps = [
        ":small_instances",
        "//src/formats:native",
        "//src/formats:output",
        "//src/model",
        "//src/oracle/families:random",
    ],
)

hm_library(
    name = "small_instances",
    srcs = ["small_instances.cc"],
    hdrs = ["small_instances.h"],
    deps = [
        "//src/model",
        "//src/oracle/families:random",
    ],
)
