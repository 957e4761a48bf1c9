load("//tools/bazel:cc.bzl", "hm_folder")

# Whatever goes beyond POSIX. tools/test-portable builds and runs the fallbacks.
hm_folder(
    name = "system",
    linkopts = ["-lfmt"],
)
