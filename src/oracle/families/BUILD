load("//tools/bazel:cc.bzl", "hm_library", "hm_test")

package(default_visibility = ["//:__subpackages__"])

hm_library(
    name = "random",
    hdrs = ["random.h"],
)

hm_library(
    name = "transform",
    srcs = ["transform.cc"],
    hdrs = ["transform.h"],
    deps = [
        ":random",
        "//src/model",
    ],
)

hm_library(
    name = "family",
    srcs = [
        "catalogue.h",
        "classic_families.cc",
        "family.cc",
        "planted_tree.h",
        "random_families.cc",
        "tree_families.cc",
    ],
    hdrs = ["family.h"],
    deps = [
        ":random",
        ":transform",
        "//src/model",
    ],
)

hm_library(
    name = "truth",
    srcs = ["truth.cc"],
    hdrs = ["truth.h"],
    deps = [
        "//src/api",
        "//src/exact:exhaustive",
        "//src/model",
    ],
)

hm_library(
    name = "suite",
    srcs = [
        "plan.cc",
        "plan.h",
        "suite.cc",
    ],
    hdrs = ["suite.h"],
    deps = [
        ":family",
        ":truth",
        "//src/model",
    ],
)

hm_library(
    name = "reach",
    srcs = ["reach.cc"],
    hdrs = ["reach.h"],
    deps = [
        "//invariants:state",
        "//src/api",
        "//src/model",
    ],
)

hm_test(
    name = "families_test",
    srcs = ["families_test.cc"],
    deps = [
        ":family",
        ":random",
        ":reach",
        ":suite",
        "//src/exact",
        "//src/exact:exhaustive",
        "//src/oracle/conform:fingerprint",
    ],
)
