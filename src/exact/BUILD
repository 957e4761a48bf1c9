load("//tools/bazel:cc.bzl", "hm_folder", "hm_tests")

# The only folder that links CaDiCaL. The solver, the judges and the readers cannot see it.
hm_folder(
    name = "exact",
    linkopts = [
        "-lcadical",
        "-pthread",
    ],
    visibility = [
        "//include:__pkg__",
        "//proptests:__pkg__",
        "//src/cli:__pkg__",
        "//src/oracle:__subpackages__",
        "//tests:__subpackages__",
        "//tools:__subpackages__",
    ],
    deps = [
        "//invariants",
        "//src/api",
        "//src/io",
        "//src/model",
        "//src/system",
    ],
)

hm_tests(
    deps = [
        "//src/oracle",
        "//tests/rows",
        ":exact",
    ],
)

exports_files(
    glob(["**/*.cc"]),
    visibility = ["//tests/proofs:__pkg__"],
)
