load("//tools/bazel:cc.bzl", "hm_folder", "hm_tests")

hm_folder(
    name = "io",
    deps = [
        "//src/model",
        "//src/system",
    ],
)

hm_tests(
    deps = [":io"],
)
