"""Coq rules. Each file is one action, so the build is incremental and parallel."""

CoqInfo = provider(
    doc = "A compiled Coq file.",
    fields = {"objects": "depset of its .vo file and those of everything it imports"},
)

# The directory spec/ is the logical root Hypermatch.
_ROOT = "spec"
_PREFIX = "Hypermatch"

def _objects(deps):
    return depset(transitive = [dep[CoqInfo].objects for dep in deps])

def _coq_library(ctx):
    src = ctx.file.src
    vo = ctx.actions.declare_file(src.basename + "o", sibling = src)
    root = "/".join([part for part in [ctx.bin_dir.path, ctx.label.workspace_root, _ROOT] if part])
    imports = _objects(ctx.attr.deps)
    ctx.actions.run_shell(
        # Coq warns if it has no HOME. Extraction writes to the working directory.
        command = 'HOME=. coqc -q -noglob -Q "$1" "$2" -o "$3" "$4" && shift 4 && ' +
                  'for out; do mv "${out##*/}" "$out" || exit; done',
        arguments = [root, _PREFIX, vo.path, src.path] + [f.path for f in ctx.outputs.extracts],
        inputs = depset([src], transitive = [imports]),
        outputs = [vo] + ctx.outputs.extracts,
        use_default_shell_env = True,
        mnemonic = "Coqc",
        progress_message = "Checking " + src.short_path,
    )
    objects = depset([vo], transitive = [imports])
    return [
        CoqInfo(objects = objects),
        DefaultInfo(files = depset([vo]), runfiles = ctx.runfiles(transitive_files = objects)),
    ]

coq_library = rule(
    doc = "Compiles one Coq file.",
    implementation = _coq_library,
    attrs = {
        "src": attr.label(allow_single_file = [".v"], mandatory = True),
        "deps": attr.label_list(providers = [CoqInfo], doc = "The files that it imports."),
        "extracts": attr.output_list(doc = "The OCaml files that it extracts."),
    },
)

def coq_libraries(imports):
    """One coq_library for each entry of `imports`: a path without ".v", and the paths it imports."""
    for name, deps in imports.items():
        coq_library(name = name, src = name + ".v", deps = [":" + dep for dep in deps])

def _ocaml_link(name, srcs, packages, flags, **attrs):
    native.genrule(
        name = name + ".link",
        srcs = srcs,
        outs = [name],
        # ocamlopt writes beside its sources, so it gets copies.
        cmd = " && ".join([
            "out=$$PWD/$@",
            "dir=$$(mktemp -d)",
            "trap 'rm -r \"$$dir\"' EXIT",
            "cp $(SRCS) \"$$dir\"",
            "cd \"$$dir\"",
            "ocamlfind ocamlopt -inline 100 -linkpkg %s %s %s -o \"$$out\"" % (
                flags,
                " ".join(["-package " + package for package in packages]),
                " ".join([src.split("/")[-1].lstrip(":") for src in srcs]),
            ),
        ]),
        executable = True,
        **attrs
    )

def ocaml_binary(name, srcs, packages = [], **attrs):
    """A native program from .ml, .mli and .c files, which `srcs` lists in dependency order.

    NAME-static, which is built only on request, is the same with the C library linked in.
    """
    _ocaml_link(name, srcs, packages, "", **attrs)

    # The linker warns of each function that would load a library, though none is called.
    _ocaml_link(name + "-static", srcs, packages, "-ccopt -static", tags = ["manual"], **attrs)
