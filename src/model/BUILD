load("//tools/bazel:cc.bzl", "hm_library", "hm_test")

package(default_visibility = ["//:__subpackages__"])

hm_library(
    name = "model",
    srcs = [
        "epsilon.cc",
        "fraction.cc",
        "hypergraph.cc",
        "parameters.cc",
    ],
    hdrs = glob(["*.h"]),
    linkopts = ["-lfmt"],
)

hm_test(
    name = "model_test",
    size = "small",
    srcs = ["model_test.cc"],
    deps = [":model"],
)
