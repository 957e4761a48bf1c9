load("//tools/bazel:cc.bzl", "hm_library")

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
