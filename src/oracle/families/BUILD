load("//tools/bazel:cc.bzl", "hm_folder", "hm_tests")

hm_folder(
    name = "families",
    deps = [
        "//invariants",
        "//src/api",
        "//src/exact",
        "//src/model",
    ],
)

hm_tests(
    deps = [":families"],
)
