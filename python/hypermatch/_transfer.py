"""Takes a function to a new Python process.

This is pickle, which sends a function by its name, with two additions. A function that cannot be
imported goes as its code and the values that it refers to. A module is loaded from its file if its
name does not lead there, as happens under pytest's import modes.
"""
from __future__ import annotations

import builtins
import dis
import functools
import importlib
import importlib.machinery
import importlib.util
import marshal
import os
import pickle
import sys
from types import CellType, CodeType, FunctionType, ModuleType
from typing import IO, Any, Iterator

from ._errors import InputError

# A script is loaded under this name, so that its `if __name__ == "__main__"` block does not run.
_SCRIPT = "__hypermatch_script__"

# While `load` runs: the file of each of the sender's modules.
_files: dict[str, str] = {}


def dump(value: object, file: IO[bytes]) -> None:
    if _files:
        raise InputError(
            "conform was called while the function's module was being imported: "
            'put the call in a test, or under `if __name__ == "__main__":`'
        )
    # Not getattr, which would wake a lazy module.
    modules = [(name, m) for name, m in list(sys.modules.items()) if type(m) is ModuleType]
    files = {name: m.__dict__["__file__"] for name, m in modules if m.__dict__.get("__file__")}
    package = getattr(sys.modules["__main__"], "__package__", None)
    pickle.dump(([str(entry) for entry in sys.path], sys.argv, files, package), file)
    # Loading a script repeats all that it does. So that is the last resort, for a function that
    # uses something that cannot be copied, such as a library from ctypes.
    start = file.tell()
    for load_script in [False, True] if os.path.isfile(files.get("__main__", "")) else [False]:
        try:
            return _Pickler(file, load_script).dump(value)
        except Exception as error:
            cause = error
            file.truncate(file.seek(start))
    raise InputError(
        f"cannot send the function to a new process: {cause}. Define it, and any class that it "
        "uses, at the top level of a module"
    ) from cause


def load(file: IO[bytes]) -> Any:
    sys.path[:], sys.argv[:], files, package = pickle.load(file)
    sys.modules["__main__"].__package__ = package
    _files.update(files)
    try:
        return _Unpickler(file).load()
    finally:
        _files.clear()


def _is_loadable(module: ModuleType | None, load_script: bool = False) -> bool:
    if module is None or (module.__name__ == "__main__" and not load_script):
        return False
    return any(getattr(module, name, None) is not None for name in ("__spec__", "__file__"))


def _follow(root: object, dotted: str) -> Any:
    return functools.reduce(getattr, dotted.split("."), root)


def _is_importable(function: FunctionType, load_script: bool) -> bool:
    module = sys.modules.get(function.__module__)
    try:
        found = _follow(module, function.__qualname__)
    except AttributeError:
        return False
    return found is function and _is_loadable(module, load_script)


def _operands(code: CodeType, *operations: str) -> Iterator[str]:
    yield from (step.argval for step in dis.get_instructions(code) if step.opname in operations)
    for constant in code.co_consts:
        if isinstance(constant, CodeType):
            yield from _operands(constant, *operations)


def _submodules(code: CodeType) -> list[ModuleType]:
    """Those that `code` may reach with a dot: importing `a` alone does not give `a.b`."""
    words = set(_operands(code, "LOAD_ATTR", "LOAD_METHOD", "LOAD_GLOBAL", "LOAD_DEREF"))
    return [
        module
        for name, module in list(sys.modules.items())
        if "." in name and words.issuperset(name.split(".")) and _is_loadable(module)
    ]


class _Pickler(pickle.Pickler):
    def __init__(self, file: IO[bytes], load_script: bool) -> None:
        super().__init__(file, pickle.HIGHEST_PROTOCOL)
        self.load_script = load_script
        # Functions that share their globals here must share them there.
        self.scopes: dict[int, dict[str, Any]] = {}

    # What a cell or a function holds follows it as its state, since that may refer back to it.
    def reducer_override(self, obj: Any) -> Any:
        if isinstance(obj, ModuleType):
            return _module, (obj.__name__,)
        if isinstance(obj, CellType):
            try:
                return _new_cell, (), (obj.cell_contents,), None, None, _fill_cell
            except ValueError:  # its variable has no value yet
                return _new_cell, ()
        if isinstance(obj, FunctionType) and not _is_importable(obj, self.load_script):
            return self.reduce_function(obj)
        return NotImplemented

    def reduce_function(self, function: FunctionType) -> Any:
        code, scope = function.__code__, function.__globals__
        used = _operands(code, "LOAD_GLOBAL", "LOAD_NAME")
        values = {name: scope[name] for name in used if name in scope}
        home: Any = sys.modules.get(scope.get("__name__", ""))
        if _is_loadable(home, self.load_script) and vars(home) is scope:
            # An import gives all but the names that pytest's rewriting of `assert` adds.
            values = {name: value for name, value in values.items() if not name.isidentifier()}
        else:
            home = self.scopes.setdefault(id(scope), {"__name__": _SCRIPT})
        names = "__name__", "__qualname__", "__defaults__", "__kwdefaults__", "__dict__"
        state = values, {name: getattr(function, name) for name in names}, _submodules(code)
        arguments = marshal.dumps(code), home, function.__closure__
        return _new_function, arguments, state, None, None, _fill_function


def _new_cell() -> CellType:
    return CellType()


def _fill_cell(cell: CellType, state: tuple[Any]) -> None:
    (cell.cell_contents,) = state


def _new_function(code: bytes, home: Any, cells: tuple[CellType, ...] | None) -> FunctionType:
    scope = vars(home) if isinstance(home, ModuleType) else home
    scope.setdefault("__builtins__", builtins)
    return FunctionType(marshal.loads(code), scope, closure=cells)


def _fill_function(function: FunctionType, state: tuple[Any, ...]) -> None:
    values, attributes, _ = state  # the submodules had only to be imported
    function.__globals__.update(values)
    for name, value in attributes.items():
        setattr(function, name, value)


def _leads_to(name: str, path: str) -> bool:
    try:
        spec = importlib.util.find_spec(name)
    except (ImportError, ValueError):
        return False
    return spec is not None and spec.origin == path


def _module(name: str) -> ModuleType:
    path = _files.get(name, "")
    if name == "__main__":
        if not os.path.isfile(path):
            raise InputError("a class or object of an interactive session must move to a module")
        name = _SCRIPT
    if name in sys.modules:
        return sys.modules[name]
    if name != _SCRIPT and (not path.endswith(".py") or _leads_to(name, path)):
        return importlib.import_module(name)

    loader = importlib.machinery.SourceFileLoader(name, path)
    spec = importlib.util.spec_from_loader(name, loader)
    if spec is None:
        raise ImportError(f"cannot load {path}")
    module = sys.modules[name] = importlib.util.module_from_spec(spec)
    if name == _SCRIPT:
        module.__spec__, module.__package__ = None, sys.modules["__main__"].__package__
    loader.exec_module(module)
    return module


class _Unpickler(pickle.Unpickler):
    def find_class(self, module: str, name: str) -> Any:
        return _follow(_module(module), name)
