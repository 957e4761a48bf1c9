load("//tools/bazel:cc.bzl", "hm_tests")

hm_tests(
    linkopts = ["-lrapidcheck"],
    deps = [
        "//include:hypermatch",
        "//src/exact",
    ],
)
