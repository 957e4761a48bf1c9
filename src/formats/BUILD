load("//tools/bazel:cc.bzl", "hm_folder", "hm_tests")

hm_folder(
    name = "formats",
    deps = [
        "//src/io",
        "//src/model",
    ],
)

hm_tests(
    deps = [":formats"],
)
