"""Importing a `Source`: the file and its helpers become the modules of a package of their own.

The package is named after a digest of the code, so no version is stale, two folders may each have
a `helpers.py`, and nothing is read from disk or added to `sys.path`.
"""

import builtins
import hashlib
import linecache
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from importlib.abc import Loader, MetaPathFinder
from importlib.machinery import ModuleSpec
from importlib.util import module_from_spec
from pathlib import Path
from types import ModuleType
from typing import Any

from laubharktool.strategies.plugins.source import NEVER_HELPERS, Source, module_files

PREFIX = "laubharktool_plugin_"
"""How the name of every module that came from a `Source` begins."""


def execute(source: Source) -> None:
    """Run the file from the top, and its helpers anew as it imports them."""
    package = _Package(source)
    sys.meta_path[:] = [
        package,
        *(finder for finder in sys.meta_path if getattr(finder, "name", "") != package.name),
    ]
    for name in [name for name in list(sys.modules) if name.startswith(package.name)]:
        del sys.modules[name]
    __import__(package.name)
    file = Path(source.path)
    name = f"{package.name}.{file.stem.replace('.', '_')}"
    module = module_from_spec(ModuleSpec(name, package, loader_state=file.name))
    sys.modules[name] = module  # Dataclasses look for their module there.
    package.exec_module(module)


def is_loaded(namespace: dict[str, Any]) -> bool:
    """Whether these are the globals of a loaded file or of one of its helpers."""
    return str(namespace.get("__name__")).startswith(PREFIX)


def modules_beside(namespace: dict[str, Any]) -> dict[str, ModuleType]:
    """The modules of its `Source` that are imported so far, by name; none for other globals."""
    if not is_loaded(namespace):
        return {}
    package = namespace["__name__"].partition(".")[0]
    names = sorted(name for name in list(sys.modules) if name.startswith(package))
    return {name: sys.modules[name] for name in names}


@contextmanager
def forgetting_imports(namespace: dict[str, Any]) -> Iterator[None]:
    """A helper that is first imported in the block will run anew at its next import."""
    before = modules_beside(namespace)
    try:
        yield
    finally:
        for name in modules_beside(namespace).keys() - before.keys():
            del sys.modules[name]
            parent, _, child = name.rpartition(".")
            if parent in before:
                vars(before[parent]).pop(child, None)


class _Package(MetaPathFinder, Loader):
    def __init__(self, source: Source) -> None:
        self.name = PREFIX + hashlib.sha256(ascii(source).encode()).hexdigest()[:12]
        self._folder = Path(source.path).parent
        self._files = source.files
        self._helpers = {file.partition("/")[0].removesuffix(".py") for file, _ in source.helpers}
        if self._helpers:  # They may import the file back.
            self._helpers |= {Path(source.path).stem} - NEVER_HELPERS

    def find_spec(self, name: str, *_: object, **__: object) -> ModuleSpec | None:
        package, _dot, module = name.partition(".")
        if package != self.name:
            return None
        for file in module_files(module):
            if file in self._files:
                is_package = file.endswith("/__init__.py")
                return ModuleSpec(name, self, loader_state=file, is_package=is_package)
        folder = module.replace(".", "/") + "/"
        if not module or any(file.startswith(folder) for file in self._files):
            return ModuleSpec(name, None, is_package=True)
        return None

    def exec_module(self, module: ModuleType) -> None:
        assert module.__spec__ is not None
        file = module.__spec__.loader_state
        path, code = str(self._folder / file), self._files[file]
        # Errors quote the code as it was loaded, even after a change or on another machine.
        linecache.cache[path] = (len(code), None, code.splitlines(keepends=True), path)
        module.__file__ = path
        vars(module)["__builtins__"] = vars(builtins) | {"__import__": self._import}
        exec(compile(code, path, "exec"), vars(module))

    def _import(
        self, name: str, globals: Any = None, locals: Any = None, fromlist: Any = (), level: int = 0
    ) -> ModuleType:
        """`import helpers` in this package means its own."""
        first = name.partition(".")[0]
        if level or first not in self._helpers:
            return __import__(name, globals, locals, fromlist, level)
        module = __import__(f"{self.name}.{name}", globals, locals, fromlist)
        return module if fromlist else sys.modules[f"{self.name}.{first}"]
