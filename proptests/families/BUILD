load("//tools/bazel:cc.bzl", "hm_test")

hm_test(
    name = "families_test",
    srcs = ["families_test.cc"],
    deps = [
        "//src/api",
        "//src/formats:native",
        "//src/formats:output",
        "//src/formats:text_out",
        "//src/oracle/conform:shrink",
        "//src/oracle/families:family",
        "//src/oracle/families:reach",
        "//src/oracle/families:suite",
        "//src/oracle/families:transform",
    ],
)
