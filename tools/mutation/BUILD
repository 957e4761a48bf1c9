load(":archive.bzl", "whole_archive")

# The program as an archive: a changed solver that is linked before it replaces the real one.
whole_archive(
    name = "program",
    out = "program.a",
    libraries = ["//src/cli"],
    tags = ["manual"],
)
