"""Makes any executable a test of `hypermatch conform`. See docs/install.md."""

load("@rules_shell//shell:sh_test.bzl", "sh_test")

def _quote(word):
    return "'" + word.replace("'", "'\\''") + "'"

def _line(words):
    return " ".join([_quote(word) for word in words])

def _expand(ctx, words):
    return [ctx.expand_location(word, ctx.attr.data) for word in words]

def _runfile(file):
    # With the ./, a program in the root package is not looked for on the PATH.
    return "./" + file.short_path

def _conformance_script_impl(ctx):
    flags = ["--promise", ctx.attr.promise] + _expand(ctx, ctx.attr.flags)

    # `conform` finds the manifest of an export beside the instances.
    instances = [file for file in ctx.files.cases if file.basename != "manifest.json"]
    for file in instances:
        flags += ["--regress", _runfile(file)]
    if ctx.attr.cases and not instances:
        fail("holds no instances, and the generated suite would run in their place", "cases")

    script = ctx.actions.declare_file(ctx.label.name + ".sh")
    ctx.actions.write(
        output = script,
        content = "#!/usr/bin/env bash\nexec {} \"$@\" -- {}\n".format(
            _line([_runfile(ctx.file._runner), _runfile(ctx.executable._hypermatch), str(len(flags))] + flags),
            _line([_runfile(ctx.executable.solver)] + _expand(ctx, ctx.attr.solver_args)),
        ),
        is_executable = True,
    )
    files = [ctx.file._runner, ctx.executable._hypermatch, ctx.executable.solver]
    runfiles = ctx.runfiles(files = files + ctx.files.data + ctx.files.cases)
    for target in [ctx.attr._hypermatch, ctx.attr.solver] + ctx.attr.data:
        runfiles = runfiles.merge(target[DefaultInfo].default_runfiles)
    return [DefaultInfo(files = depset([script]), runfiles = runfiles)]

_conformance_script = rule(
    implementation = _conformance_script_impl,
    attrs = {
        "cases": attr.label_list(allow_files = True),
        "data": attr.label_list(allow_files = True),
        "flags": attr.string_list(),
        "promise": attr.string(values = ["certifying", "haxell", "exact", "maximum", "cover", "all-covers"]),
        "solver": attr.label(mandatory = True, executable = True, allow_files = True, cfg = "target"),
        "solver_args": attr.string_list(),
        # Label() resolves in hypermatch's workspace, whatever name another gives it.
        "_hypermatch": attr.label(default = Label("//:hypermatch"), executable = True, cfg = "target"),
        "_runner": attr.label(default = Label("//tools/bazel:conformance.sh"), allow_single_file = True),
    },
)

def hypermatch_conformance_test(
        name,
        solver,
        solver_args = [],
        promise = "certifying",
        flags = [],
        cases = None,
        **attrs):
    """Runs `hypermatch conform` on a solver, with Bazel's sharding, XML and test outputs.

    Args:
      name: the test's name.
      solver: an executable target or file.
      solver_args: its arguments, one word each. They may hold {instance}, {epsilon}, {trace}, and
        $(rootpath ...) of anything in `data`.
      promise: "certifying", "haxell", "exact", "maximum", "cover" or "all-covers".
      flags: more options of `conform`, such as ["--max-rank", "2"].
      cases: instance files to run in place of the generated suite, with their manifest.json if
        they were exported.
      **attrs: `data`, `env`, `shard_count`, `size`, `tags` and the other attributes of any test.
    """
    if cases == []:
        fail("%s: `cases` is empty; leave it out to run the generated suite" % name)
    _conformance_script(
        name = name + ".conform",
        solver = solver,
        solver_args = solver_args,
        promise = promise,
        flags = flags,
        cases = cases,
        data = attrs.get("data"),
        testonly = attrs.get("testonly", True),
        tags = ["manual"],
        visibility = ["//visibility:private"],
    )

    # In Bazel 4, a test rule of our own could not have `env_inherit`.
    sh_test(name = name, srcs = [name + ".conform"], **attrs)
