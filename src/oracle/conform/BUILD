load("//tools/bazel:cc.bzl", "hm_folder", "hm_tests")

hm_folder(
    name = "conform",
    deps = [
        "//invariants",
        "//src/api",
        "//src/exact",
        "//src/formats",
        "//src/formats/foreign",
        "//src/io",
        "//src/model",
        "//src/oracle",
        "//src/oracle/families",
        "//src/oracle/process",
    ],
)

hm_tests(
    deps = [":conform"],
)
