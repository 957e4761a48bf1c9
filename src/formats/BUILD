load("//tools/bazel:cc.bzl", "hm_library", "hm_test")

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
        ":labels",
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
        ":decimal",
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
    name = "cnf",
    srcs = ["cnf.cc"],
    hdrs = ["cnf.h"],
    linkopts = ["-lfmt"],
    deps = [
        ":text_out",
        "//src/exact:encoding",
        "//src/model",
    ],
)

hm_library(
    name = "cover_sides",
    srcs = ["cover_sides.cc"],
    hdrs = ["cover_sides.h"],
    visibility = ["//src/formats:__subpackages__"],
    deps = [":set_system"],
)

hm_library(
    name = "decimal",
    srcs = ["decimal.cc"],
    hdrs = ["decimal.h"],
    visibility = ["//src/formats:__subpackages__"],
    deps = [":scanner"],
)

hm_library(
    name = "detect",
    srcs = ["detect.cc"],
    hdrs = ["detect.h"],
    visibility = ["//src/formats:__subpackages__"],
    deps = [
        ":scanner",
        ":source",
    ],
)

hm_library(
    name = "dlx",
    srcs = ["dlx.cc"],
    hdrs = ["dlx.h"],
    linkopts = ["-lfmt"],
    deps = [
        ":cover_sides",
        ":instance",
        ":labels",
        ":scanner",
        ":set_system",
        ":source",
        ":text_out",
        ":unicode",
    ],
)

hm_library(
    name = "errors",
    hdrs = ["errors.h"],
)

hm_library(
    name = "hif",
    srcs = ["hif.cc"],
    hdrs = ["hif.h"],
    linkopts = ["-lfmt"],
    deps = [
        ":decimal",
        ":hif_schema",
        ":instance",
        ":json",
        ":labels",
        ":scanner",
        ":set_system",
        ":source",
        ":text_out",
        ":unicode",
    ],
)

hm_library(
    name = "hif_schema",
    srcs = ["hif_schema.cc"],
    hdrs = ["hif_schema.h"],
    linkopts = ["-lfmt"],
    visibility = ["//src/formats:__subpackages__"],
    deps = [
        ":decimal",
        ":json",
        ":text_out",
    ],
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
    name = "labels",
    srcs = ["labels.cc"],
    hdrs = ["labels.h"],
    linkopts = ["-lfmt"],
    visibility = ["//src/formats:__subpackages__"],
    deps = [
        ":text_out",
        "//src/model",
    ],
)

hm_library(
    name = "lp",
    srcs = ["lp.cc"],
    hdrs = ["lp.h"],
    linkopts = ["-lfmt"],
    deps = [
        ":text_out",
        "//src/model",
    ],
)

hm_library(
    name = "mtx",
    srcs = ["mtx.cc"],
    hdrs = ["mtx.h"],
    linkopts = ["-lfmt"],
    deps = [
        ":decimal",
        ":instance",
        ":scanner",
        ":source",
        ":text_out",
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
    linkopts = ["-lfmt"],
    deps = [
        ":detect",
        ":dlx",
        ":hif",
        ":instance",
        ":mtx",
        ":native",
        ":scanner",
        ":source",
        ":text_out",
        ":unicode",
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
        ":unicode",
    ],
)

hm_library(
    name = "set_system",
    srcs = ["set_system.cc"],
    hdrs = ["set_system.h"],
    linkopts = ["-lfmt"],
    visibility = ["//src/formats:__subpackages__"],
    deps = [
        ":errors",
        ":instance",
        ":labels",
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

hm_test(
    name = "lines_test",
    size = "small",
    srcs = [
        "lines_test.cc",
        "test_util.h",
    ],
    deps = [
        ":answer",
        ":answer_json",
        ":errors",
        ":native",
        ":text_out",
        ":trace",
        ":unicode",
    ],
)

hm_test(
    name = "read_test",
    size = "small",
    srcs = [
        "read_test.cc",
        "test_util.h",
    ],
    deps = [
        ":errors",
        ":read",
    ],
)

hm_test(
    name = "files_test",
    size = "small",
    srcs = [
        "files_test.cc",
        "test_util.h",
    ],
    data = [
        "//src/formats/fuzz:seeds",
        "//tests/formats:v1",
    ],
    deps = [
        ":errors",
        ":output",
        ":source",
        "//src/formats/fuzz:targets",
    ],
)
