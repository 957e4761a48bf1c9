load("//tools/bazel:cc.bzl", "UNOPTIMISED", "hm_folder", "hm_tests")

# tools/fuzz links entry.cc with libFuzzer. It is built here so that every test run compiles it.
hm_folder(
    name = "fuzz",
    testonly = True,
    copts = UNOPTIMISED,
    deps = [
        "//invariants",
        "//src/formats",
        "//src/formats/foreign",
        "//src/io",
        "//src/model",
    ],
)

hm_tests(
    data = glob(["seeds/*"]) + [
        "//tests/formats:awkward",
        "//tests/formats:v1",
        "//tests/formats:v1.1",
    ],
    deps = [":fuzz"],
)
