"""Rules that take the attributes of the C++ and shell rules, and build nothing."""

CcInfo = provider(fields = ["linking_context"])

def _fake(ctx):
    program = ctx.actions.declare_file(ctx.label.name + ".fake")
    ctx.actions.write(program, "#!/bin/sh\nexit 1\n", is_executable = True)
    return [
        DefaultInfo(executable = program),
        CcInfo(linking_context = struct(linker_inputs = depset())),
    ]

_ATTRS = (
    {name: attr.label_list(allow_files = True) for name in ["data", "deps", "hdrs", "srcs"]} |
    {name: attr.string_list() for name in ["copts", "defines", "env_inherit", "includes", "linkopts", "local_defines"]} |
    {name: attr.bool() for name in ["alwayslink", "linkshared", "linkstatic"]} |
    {"env": attr.string_dict()}
)

cc_library = rule(_fake, attrs = _ATTRS)
cc_binary = rule(_fake, attrs = _ATTRS, executable = True)
cc_test = rule(_fake, attrs = _ATTRS, test = True)
