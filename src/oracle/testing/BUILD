load("//tools/bazel:cc.bzl", "hm_folder")

# What <hypermatch/gtest.h> and <hypermatch/rapidcheck.h> need. It uses neither framework.
hm_folder(
    name = "testing",
    deps = [
        "//src/exact",
        "//src/formats",
        "//src/model",
        "//src/oracle/conform",
        "//src/oracle/families",
    ],
)
