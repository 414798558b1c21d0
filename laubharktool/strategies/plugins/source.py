"""A file of strategies as text, with the helper modules that it imports from its folder."""

import ast
import io
import os
import sys
import tokenize
import warnings
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path

from laubharktool.model.errors import InputError
from laubharktool.model.language import tr

NEVER_HELPERS = {*sys.stdlib_module_names, "laubharktool"}
"""So that a student's `random.py`, or a clone's package, in the same folder does no harm."""


@dataclass(frozen=True)
class Source:
    """A file's code as it was loaded. A study sends it to its workers, which lack the file."""

    path: str
    code: str
    helpers: tuple[tuple[str, str], ...] = ()
    """Each one's path from the file's folder, with `/`, and its code; sorted."""

    @property
    def files(self) -> dict[str, str]:
        """Like `helpers`, after the file itself."""
        return {Path(self.path).name: self.code, **dict(self.helpers)}


def read_source(path: Path) -> Source:
    """Helpers are found by the `import` statements, wherever they stand, without running any."""
    code = _read(path)
    path = path.resolve()
    found = {path.name: code}
    waiting = [path.name]
    while waiting:
        name = waiting.pop()
        for module in _imports(found[name], name.rpartition("/")[0]):
            for file in module_files(module):
                if file not in found and _is_file(path.parent, file):
                    found[file] = _read(path.parent / file)
                    waiting.append(file)
    del found[path.name]
    return Source(str(path), code, tuple(sorted(found.items())))


def module_files(module: str) -> tuple[str, str]:
    """Where the code of `a.b` may be: as a package, or else as a plain module."""
    stem = module.replace(".", "/")
    return f"{stem}/__init__.py", f"{stem}.py"


@lru_cache(maxsize=64)
def _imports(code: str, folder: str) -> tuple[str, ...]:
    """Every module that the code may import, and each package above it."""
    try:
        with warnings.catch_warnings(action="ignore"):
            tree = ast.parse(code)
    except (SyntaxError, ValueError, RecursionError):
        return ()  # Running it reports the fault.
    return tuple(
        ".".join(parts[:length])
        for parts in _imported_names(tree, folder.split("/") if folder else [])
        if parts[0] not in NEVER_HELPERS
        for length in range(1, len(parts) + 1)
    )


def _imported_names(tree: ast.AST, package: list[str]) -> Iterator[list[str]]:
    for node in ast.walk(tree):
        if isinstance(node, ast.Import):
            yield from (alias.name.split(".") for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            above = package[: len(package) + 1 - node.level] if node.level else []
            module = node.module.split(".") if node.module else []
            yield from ([*above, *module, alias.name] for alias in node.names)


def _is_file(folder: Path, name: str) -> bool:
    """In exactly this spelling, as Python asks on Windows and macOS too."""
    file = folder / name
    return os.path.isfile(file) and file.name in os.listdir(file.parent)


def _read(path: Path) -> str:
    try:
        data = path.read_bytes()
    except OSError as error:
        message = tr("{file} cannot be read: {cause}", file=path.name, cause=error.strerror)
        raise InputError(message) from None
    return _decoded(data).replace("\r\n", "\n")


def _decoded(data: bytes) -> str:
    """As Python reads it, or else as older Windows editors save it."""
    if data.startswith((b"\xff\xfe", b"\xfe\xff")):
        return data.decode("utf-16", errors="replace")
    try:
        return data.decode(tokenize.detect_encoding(io.BytesIO(data).readline)[0])
    except (SyntaxError, UnicodeDecodeError):
        return data.decode("cp1252", errors="replace")
