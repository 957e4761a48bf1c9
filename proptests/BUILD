load("//tools/bazel:cc.bzl", "hm_test")

hm_test(
    name = "exact_test",
    srcs = ["exact_test.cc"],
    deps = [
        "//invariants:answer_checker",
        "//proptests/support:damage",
        "//proptests/support:definitions",
        "//proptests/support:for_all",
        "//proptests/support:small_instances",
        "//src/exact",
        "//src/exact:counting",
        "//src/exact:encoding",
        "//src/exact:exhaustive",
        "//src/exact:sat",
    ],
)

hm_test(
    name = "solver_test",
    srcs = ["solver_test.cc"],
    deps = [
        "//proptests/support:definitions",
        "//proptests/support:for_all",
        "//proptests/support:small_instances",
        "//src/api",
        "//src/exact:exhaustive",
        "//src/oracle/families:transform",
    ],
)
