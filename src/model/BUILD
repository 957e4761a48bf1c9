load("//tools/bazel:cc.bzl", "hm_folder", "hm_tests")

hm_folder(
    name = "model",
    linkopts = ["-lfmt"],
    deps = ["//src/system"],
)

hm_tests(
    deps = [":model"],
)
