load("//tools/bazel:cc.bzl", "hm_folder", "hm_tests")

hm_folder(
    name = "api",
    deps = [
        "//invariants",
        "//src/model",
        "//src/solver",
    ],
)

hm_tests(
    data = ["//tests/cases"],
    deps = [
        "//src/formats",
        ":api",
    ],
)
