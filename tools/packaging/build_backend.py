"""Builds the wheel and the source distribution, for pip (PEP 517) and for tools/package.

It uses the standard library alone, so that pip needs no package index.
"""
from __future__ import annotations

import base64
import csv
import gzip
import hashlib
import io
import os
import re
import shutil
import stat
import subprocess
import sysconfig
import tarfile
import tempfile
import time
import zipfile
from collections.abc import Iterator, Sequence
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
VERSION = re.findall(r'kVersion\[\] = "(.+)"', (ROOT / "src/model/version.h").read_text("utf-8"))[0]
NAME = f"hypermatch-{VERSION}"
INFO = f"{NAME}.dist-info"
PROGRAM = "hypermatch/bin/hypermatch"
SOURCES = [
    "CHANGELOG.md",
    "CMakeLists.txt",
    "LICENSE",
    "README.md",
    "docs",
    "examples",
    "include",
    "invariants",
    "pyproject.toml",
    "python/hypermatch",
    "src",
    "tools/packaging",
]
FIRST_ZIP_DATE = 315532800  # 1980

# The contents of an archive, by path.
Files = dict[str, bytes]


def _date() -> int:
    return max(int(os.environ.get("SOURCE_DATE_EPOCH") or time.time()), FIRST_ZIP_DATE)


def _files_under(path: Path) -> Iterator[Path]:
    if path.is_dir():
        for child in sorted(path.iterdir()):
            if child.name != "__pycache__" and not child.name.startswith("."):
                yield from _files_under(child)
    else:
        yield path


def _filled(template: str) -> bytes:
    text = (ROOT / "tools/packaging" / template).read_bytes()
    return text.replace(b"@VERSION@", VERSION.encode())


def _metadata() -> Files:
    return {
        f"{INFO}/METADATA": _filled("wheel-metadata.in"),
        f"{INFO}/entry_points.txt": _filled("wheel-entry-points.in"),
    }


def _record(files: Files) -> bytes:
    text = io.StringIO()
    rows = csv.writer(text, lineterminator="\n")
    for path, data in files.items():
        digest = base64.urlsafe_b64encode(hashlib.sha256(data).digest()).rstrip(b"=")
        rows.writerow([path, f"sha256={digest.decode()}", len(data)])
    rows.writerow([f"{INFO}/RECORD", "", ""])
    return text.getvalue().encode()


def _publish(directory: str, name: str, data: bytes) -> str:
    """The file appears whole or not at all."""
    with tempfile.TemporaryDirectory(dir=directory) as scratch:
        Path(scratch, name).write_bytes(data)
        os.replace(Path(scratch, name), Path(directory, name))
    return name


def write_wheel(directory: str, program: str, platforms: str, licences: Sequence[str] = ()) -> str:
    """Packs a program that is already built. `platforms` are tags, with dots between them."""
    files = {
        path.relative_to(ROOT / "python").as_posix(): path.read_bytes()
        for path in _files_under(ROOT / "python/hypermatch")
    }
    files[PROGRAM] = Path(program).read_bytes()
    files.update(_metadata())
    for licence in ROOT / "LICENSE", *map(Path, licences):
        files[f"{INFO}/licenses/{licence.name}"] = licence.read_bytes()
    lines = ["Wheel-Version: 1.0", f"Generator: hypermatch {VERSION}", "Root-Is-Purelib: false"]
    lines += [f"Tag: py3-none-{platform}" for platform in platforms.split(".")]
    files[f"{INFO}/WHEEL"] = "".join(line + "\n" for line in lines).encode()
    files[f"{INFO}/RECORD"] = _record(files)

    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as wheel:
        for path, data in files.items():
            entry = zipfile.ZipInfo(path, time.gmtime(_date())[:6])
            entry.external_attr = (stat.S_IFREG | (0o755 if path == PROGRAM else 0o644)) << 16
            wheel.writestr(entry, data, zipfile.ZIP_DEFLATED)
    return _publish(directory, f"{NAME}-py3-none-{platforms}.whl", packed.getvalue())


def _cmake(*words: str) -> None:
    if shutil.which("cmake") is None:
        raise SystemExit(
            "hypermatch needs CMake and a C++20 compiler to build. With apt:\n"
            "  sudo apt install cmake g++ make"
        )
    jobs = {"CMAKE_BUILD_PARALLEL_LEVEL": str(os.cpu_count() or 1)}
    if subprocess.run(["cmake", *words], env={**jobs, **os.environ}).returncode != 0:
        raise SystemExit("hypermatch was not built: CMake's reason is above")


def build_wheel(
    wheel_directory: str, config_settings: object = None, metadata_directory: object = None
) -> str:
    # Beside the sources, so that a compiler cache sees the same relative paths in every build.
    with tempfile.TemporaryDirectory(prefix="build-", dir=ROOT) as build:
        _cmake("-S", str(ROOT), "-B", build, "-DCMAKE_INSTALL_RPATH_USE_LINK_PATH=ON")
        _cmake("--build", build)
        _cmake("--install", build, "--strip", "--prefix", f"{build}/prefix")
        # The program uses this machine's shared libraries, so the tag promises nothing more.
        platform = re.sub(r"[-.]", "_", sysconfig.get_platform())
        return write_wheel(wheel_directory, f"{build}/prefix/bin/hypermatch", platform)


def prepare_metadata_for_build_wheel(
    metadata_directory: str, config_settings: object = None
) -> str:
    """Lets pip learn the version without compiling."""
    Path(metadata_directory, INFO).mkdir()
    for path, data in _metadata().items():
        Path(metadata_directory, path).write_bytes(data)
    return INFO


def build_sdist(sdist_directory: str, config_settings: object = None) -> str:
    packed = io.BytesIO()
    with tarfile.open(fileobj=packed, mode="w", format=tarfile.PAX_FORMAT) as archive:

        def add(path: str, data: bytes) -> None:
            entry = tarfile.TarInfo(f"{NAME}/{path}")
            entry.size = len(data)
            entry.mtime = _date()
            entry.mode = 0o755 if data.startswith(b"#!") else 0o644
            archive.addfile(entry, io.BytesIO(data))

        add("PKG-INFO", _filled("wheel-metadata.in"))
        for source in SOURCES:
            for path in _files_under(ROOT / source):
                add(path.relative_to(ROOT).as_posix(), path.read_bytes())
    return _publish(sdist_directory, f"{NAME}.tar.gz", gzip.compress(packed.getvalue(), mtime=0))
