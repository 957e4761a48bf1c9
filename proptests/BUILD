load("//tools/bazel:cc.bzl", "UNOPTIMISED", "hm_folder", "hm_tests")

hm_folder(
    name = "support",
    testonly = True,
    copts = UNOPTIMISED,
    linkopts = [
        "-lgtest",
        "-lrapidcheck",
    ],
    deps = [
        "//include:hypermatch",
        "//src/exact",
        "//src/formats",
        "//src/io",
        "//src/model",
        "//src/oracle",
    ],
)

hm_tests(
    deps = [
        "//invariants",
        "//src/api",
        "//src/exact",
        "//src/formats/foreign",
        "//src/oracle",
        ":support",
    ],
)
