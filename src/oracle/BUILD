load("//tools/bazel:cc.bzl", "hm_folder", "hm_tests")

hm_folder(
    name = "oracle",
    deps = [
        "//invariants",
        "//src/api",
        "//src/exact",
        "//src/formats",
        "//src/formats/foreign",
        "//src/io",
        "//src/model",
        "//src/system",
    ],
)

hm_tests(
    deps = [":oracle"],
)
