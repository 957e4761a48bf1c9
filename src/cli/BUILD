load("//tools/bazel:cc.bzl", "hm_library")

hm_library(
    name = "flags",
    srcs = ["flags.cc"],
    hdrs = [
        "command.h",
        "flags.h",
    ],
    # CLI11 runs once, and at -O2 takes longer to compile than the rest of this folder.
    copts = ["-O1"],
    deps = [
        "//src/formats:output",
        "//src/model",
    ],
)

# What every command uses.
hm_library(
    name = "frame",
    srcs = [
        "console.cc",
        "instance_input.cc",
        "judge_command.cc",
    ],
    hdrs = [
        "commands.h",
        "console.h",
        "instance_input.h",
        "judge_command.h",
    ],
    deps = [
        ":flags",
        "//src/formats:errors",
        "//src/formats:instance",
        "//src/formats:output",
        "//src/formats:read",
        "//src/formats:source",
        "//src/formats:text_out",
        "//src/model",
    ],
)

hm_library(
    name = "solve",
    srcs = [
        "run_log.cc",
        "run_log.h",
        "solve.cc",
    ],
    deps = [
        ":frame",
        "//src/api",
        "//src/exact",
        "//src/exact:deadline",
        "//src/formats:answer",
        "//src/formats:answer_json",
        "//src/formats:trace",
    ],
)

hm_library(
    name = "check",
    srcs = ["check.cc"],
    deps = [
        ":frame",
        "//src/exact",
        "//src/formats:answer",
    ],
)

hm_library(
    name = "gen",
    srcs = ["gen.cc"],
    deps = [
        ":frame",
        "//src/formats:native",
        "//src/oracle/families:family",
    ],
)

hm_library(
    name = "convert",
    srcs = ["convert.cc"],
    deps = [
        ":frame",
        "//src/formats:cnf",
        "//src/formats:dlx",
        "//src/formats:hif",
        "//src/formats:lp",
        "//src/formats:native",
        "//src/formats:scanner",
    ],
)

hm_library(
    name = "replay",
    srcs = ["replay.cc"],
    deps = [
        ":frame",
        "//src/oracle:replay",
    ],
)

hm_library(
    name = "conform",
    srcs = ["conform.cc"],
    deps = [
        ":frame",
        "//src/oracle/conform:campaign",
        "//src/oracle/conform:case_file",
        "//src/oracle/conform:directory",
        "//src/oracle/conform:interrupt",
        "//src/oracle/conform:junit",
        "//src/oracle/conform:report",
        "//src/oracle/conform:save",
    ],
)

hm_library(
    name = "draw",
    srcs = ["draw.cc"],
    deps = [
        ":frame",
        "//src/exact",
        "//src/formats:answer",
        "//src/oracle/draw:instance_picture",
        "//src/oracle/draw:tree_picture",
    ],
)

hm_library(
    name = "main",
    srcs = ["main.cc"],
    visibility = [
        "//:__pkg__",
        "//tools/packaging:__pkg__",
    ],
    deps = [
        ":check",
        ":conform",
        ":convert",
        ":draw",
        ":frame",
        ":gen",
        ":replay",
        ":solve",
    ],
    alwayslink = True,
)
