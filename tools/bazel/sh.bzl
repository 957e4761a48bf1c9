"""The project's shell tests."""

load("@rules_shell//shell:sh_test.bzl", "sh_test")

def hm_sh_test(name, srcs = None, deps = ["//tests/cli:expect"], **attrs):
    """Runs NAME.sh, or `srcs`, with the program and the helpers of expect.sh at hand."""
    sh_test(name = name, srcs = srcs or [name + ".sh"], deps = deps, **attrs)
