load("//tools/bazel:cc.bzl", "hm_library")

package(default_visibility = ["//:__subpackages__"])

hm_library(
    name = "answer",
    srcs = ["answer.cc"],
    hdrs = ["answer.h"],
    linkopts = ["-lfmt"],
    deps = [
        ":answer_json",
        ":answer_words",
        ":json",
        ":scanner",
        ":source",
        ":text_out",
        ":unicode",
        "//src/model",
    ],
)

hm_library(
    name = "answer_json",
    srcs = ["answer_json.cc"],
    hdrs = ["answer_json.h"],
    linkopts = ["-lfmt"],
    deps = [
        ":answer_words",
        ":json",
        ":source",
        ":text_out",
        "//src/model",
    ],
)

hm_library(
    name = "answer_words",
    hdrs = ["answer_words.h"],
    visibility = ["//src/formats:__subpackages__"],
    deps = [
        ":scanner",
        ":text_out",
        "//src/model",
    ],
)

hm_library(
    name = "errors",
    hdrs = ["errors.h"],
)

hm_library(
    name = "instance",
    hdrs = ["instance.h"],
    deps = ["//src/model"],
)

hm_library(
    name = "json",
    srcs = ["json.cc"],
    hdrs = ["json.h"],
    linkopts = ["-lfmt"],
    deps = [
        ":source",
        ":text_out",
        ":unicode",
    ],
)

hm_library(
    name = "native",
    srcs = ["native.cc"],
    hdrs = ["native.h"],
    linkopts = ["-lfmt"],
    deps = [
        ":scanner",
        ":source",
        ":text_out",
        ":unicode",
        "//src/model",
    ],
)

hm_library(
    name = "output",
    srcs = ["output.cc"],
    hdrs = ["output.h"],
    linkopts = ["-lfmt"],
    deps = [":errors"],
)

hm_library(
    name = "read",
    srcs = ["read.cc"],
    hdrs = ["read.h"],
    deps = [
        ":instance",
        ":native",
        ":source",
    ],
)

hm_library(
    name = "scanner",
    srcs = ["scanner.cc"],
    hdrs = ["scanner.h"],
    linkopts = ["-lfmt"],
    deps = [
        ":source",
        ":text_out",
    ],
)

hm_library(
    name = "source",
    srcs = ["source.cc"],
    hdrs = ["source.h"],
    linkopts = ["-lfmt"],
    deps = [":errors"],
)

hm_library(
    name = "text_out",
    srcs = ["text_out.cc"],
    hdrs = ["text_out.h"],
    linkopts = ["-lfmt"],
    deps = [":unicode"],
)

hm_library(
    name = "trace",
    srcs = ["trace.cc"],
    hdrs = ["trace.h"],
    linkopts = ["-lfmt"],
    deps = [
        ":scanner",
        ":source",
        ":text_out",
        ":unicode",
        "//src/model",
    ],
)

hm_library(
    name = "unicode",
    srcs = ["unicode.cc"],
    hdrs = ["unicode.h"],
    deps = [":source"],
)
