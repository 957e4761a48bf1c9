"""The library's headers as a user gets them, like those of tools/packaging/headers.cmake."""

_HeadersInfo = provider(fields = {"files": "depset of a library's headers and its dependencies'"})

def _collect(_target, ctx):
    below = [dep[_HeadersInfo].files for dep in ctx.rule.attr.deps]
    return [_HeadersInfo(files = depset(ctx.rule.files.hdrs, transitive = below))]

_headers = aspect(implementation = _collect, attr_aspects = ["deps"])

def _public_headers(ctx):
    copies = []
    for header in ctx.attr.library[_HeadersInfo].files.to_list():
        path = "detail/{}/{}".format(header.owner.package, header.owner.name)
        copy = ctx.actions.declare_file("public/hypermatch/" + path.replace("detail/include/hypermatch/", ""))
        ctx.actions.expand_template(
            template = header,
            output = copy,
            substitutions = {'\n#include "': '\n#include "hypermatch/detail/'},
        )
        copies.append(copy)
    return [DefaultInfo(files = depset(copies))]

public_headers = rule(
    doc = """Copies the public headers to public/hypermatch/, and the others to detail/ below it.

    Bazel searches the user's workspace first, where "src/model/step.h" may be a file of their own.
    """,
    implementation = _public_headers,
    attrs = {"library": attr.label(aspects = [_headers], mandatory = True)},
)
