load("//tools/bazel:cc.bzl", "hm_test")

hm_test(
    name = "formats_test",
    srcs = ["formats_test.cc"],
    deps = [
        "//proptests/support:for_all",
        "//src/exact:exhaustive",
        "//src/formats:answer",
        "//src/formats:answer_json",
        "//src/formats:dlx",
        "//src/formats:hif",
        "//src/formats:native",
        "//src/formats:read",
        "//src/formats:trace",
    ],
)
