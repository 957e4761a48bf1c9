"""The one call that a dependent WORKSPACE makes: see docs/install.md."""

# Bazel 4 would download the first three, even for a build that uses nothing from them.
_STUBBED = ["remote_coverage_tools", "rules_cc", "rules_java", "rules_shell"]

def _stub(ctx):
    stubs = ctx.path(Label("//tools/bazel:setup.bzl")).dirname.get_child("stubs")
    for entry in stubs.get_child(ctx.name).readdir():
        ctx.symlink(entry, entry.basename)

_stub_repository = repository_rule(implementation = _stub, local = True)

def hypermatch_setup():
    """Keeps the build offline. A repository that the workspace has already declared is left alone."""
    for name in _STUBBED:
        if not native.existing_rule(name):
            _stub_repository(name = name)
