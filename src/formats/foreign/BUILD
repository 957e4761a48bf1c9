load("//tools/bazel:cc.bzl", "hm_folder", "hm_tests")

hm_folder(
    name = "foreign",
    deps = [
        "//src/formats",
        "//src/io",
        "//src/model",
    ],
)

hm_tests(
    deps = [":foreign"],
)
