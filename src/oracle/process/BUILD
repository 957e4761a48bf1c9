load("//tools/bazel:cc.bzl", "hm_folder", "hm_tests")

hm_folder(
    name = "process",
    deps = [
        "//src/io",
        "//src/model",
    ],
)

hm_tests(
    deps = [":process"],
)
