#!/usr/bin/env bash
# offline_modules.sh 7|9 BAZEL FOLDER: writes FOLDER/bazelrc, with which that Bazel needs no registry.
# Stubs take the place of the modules that it would download. Bazel 9 has no C++ or shell rules of
# its own for them to forward to, so there they are fakes, and a build can only be analysed.
set -euo pipefail
here=$(dirname "$(readlink -f "${BASH_SOURCE[0]}")")
version=$1 bazel=$2 folder=$3
rm -rf "$folder"
mkdir -p "$folder"/{registry,rules_license/rules}
cd "$folder"

cp -r "$here"/../../tools/bazel/stubs/rules_{cc,java,shell} .
# Bazel's program is also an archive, with a copy of this module.
/usr/bin/python3 - "$bazel" <<'PYTHON'
import sys, zipfile
archive = zipfile.ZipFile(sys.argv[1])
archive.extractall(members=[name for name in archive.namelist() if name.startswith("platforms/")])
PYTHON

modules=(apple_support buildozer platforms protobuf rules_{cc,java,license,python,shell} zlib)
((version > 7)) || modules+=(rules_proto)
echo '{}' >registry/bazel_registry.json
echo "common --registry=file://$folder/registry --repository_disable_download --lockfile_mode=off" >bazelrc
for module in "${modules[@]}"; do
  mkdir -p "$module"
  touch "$module/BUILD"
  [[ -e $module/MODULE.bazel ]] || echo "module(name = \"$module\")" >"$module/MODULE.bazel"
  echo "common --override_module=$module=$folder/$module" >>bazelrc
done

touch rules_license/rules/BUILD
printf 'def license(name, **_):\n    native.filegroup(name = name)\n' >rules_license/rules/license.bzl
cat >>platforms/MODULE.bazel <<'STARLARK'
bazel_dep(name = "rules_license", version = "0.0.7")
use_repo(use_extension("//host:extension.bzl", "host_platform"), "host_platform")
STARLARK

if ((version > 7)); then
  cp "$here/fake_rules.bzl" rules_cc/cc/defs.bzl
  echo 'bazel_dep(name = "rules_cc", version = "0.2.14")' >>rules_shell/MODULE.bazel
  for kind in binary library test; do
    for file in "rules_cc/cc/cc_$kind" "rules_shell/shell/sh_$kind"; do
      printf 'load("@rules_cc//cc:defs.bzl", fake = "cc_%s")\n%s = fake\n' $kind "${file##*/}" >"$file.bzl"
    done
  done
fi
