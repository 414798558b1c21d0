"""Loading a file of strategies, and loading it anew. Only the user's own command leads here."""

import hashlib
import io
import linecache
import sys
import threading
import tokenize
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from types import ModuleType

from laubharktool.algorithms.observer import Cancelled
from laubharktool.algorithms.strategy import Construction, Improvement
from laubharktool.model.errors import InputError, StrategyError
from laubharktool.model.language import tr
from laubharktool.strategies import table
from laubharktool.strategies.plugins.declaring import collected
from laubharktool.strategies.plugins.guard import Stopped, call_guarded
from laubharktool.strategies.recipe import Recipe


@dataclass(frozen=True)
class Source:
    """A file's code as it was loaded. A study sends it to its workers, which lack the file."""

    path: str
    code: str


_loaded: dict[str, Source] = {}
"""By the name of each strategy that came from a file."""
_installing = threading.Lock()


def load_plugin(path: Path, stop: Callable[[], bool] = lambda: False) -> list[str]:
    """Run the file, and return its strategies' names. They replace those it had before."""
    return _run(read_source(path), stop)


def read_source(path: Path) -> Source:
    try:
        data = path.read_bytes()
    except OSError as error:
        message = tr("{file} cannot be read: {cause}", file=path.name, cause=error.strerror)
        raise InputError(message) from None
    return Source(str(path.resolve()), _decoded(data).replace("\r\n", "\n"))


def install(source: Source) -> None:
    """In a study's worker: run the code unless it is there already."""
    with _installing:
        if source not in _loaded.values():
            _run(source, lambda: False)


def loaded() -> list[Source]:
    return list(dict.fromkeys(_loaded.values()))


def sources(recipe: Recipe) -> tuple[Source, ...]:
    """The loaded files that the recipe needs."""
    return tuple(dict.fromkeys(_loaded[name] for name in recipe.own_strategies if name in _loaded))


def code_version(recipe: Recipe) -> str | None:
    """A digest of the user's code in a recipe: "" if there is none, None if it is not loaded."""
    if any(name not in _loaded for name in recipe.own_strategies):
        return None
    code = "\0".join(source.code for source in sources(recipe))
    return code and hashlib.sha256(code.encode()).hexdigest()[:16]


def _decoded(data: bytes) -> str:
    """As Python reads it, or else as older Windows editors save it."""
    if data.startswith((b"\xff\xfe", b"\xfe\xff")):
        return data.decode("utf-16", errors="replace")
    try:
        return data.decode(tokenize.detect_encoding(io.BytesIO(data).readline)[0])
    except (SyntaxError, UnicodeDecodeError):
        return data.decode("cp1252", errors="replace")


def _run(source: Source, stop: Callable[[], bool]) -> list[str]:
    path, file = source.path, Path(source.path).name
    module = ModuleType("laubharktool_plugin_" + hashlib.sha256(path.encode()).hexdigest()[:8])
    module.__file__ = path
    sys.modules[module.__name__] = module  # Dataclasses look for their module there.
    # Errors quote the code as it was loaded, even after the file has changed or on another machine.
    linecache.cache[path] = (len(source.code), None, source.code.splitlines(keepends=True), path)
    strategies: list[Construction | Improvement] = []

    def work() -> None:
        collected.set(strategies)
        exec(compile(source.code, path, "exec"), vars(module))

    try:
        call_guarded(work, path, stop)
    except Stopped:
        raise Cancelled from None
    except StrategyError as error:
        message = tr("{file} cannot be loaded. {cause}", file=file, cause=error)
        raise StrategyError(message) from error.__cause__
    names = [strategy.name for strategy in strategies]
    if not names:
        message = tr(
            "{file} declares no strategy. Write {example} above a function.",
            file=file,
            example='@laubharktool.construction("my-idea")',
        )
        raise StrategyError(message)
    if twice := next((name for name in names if names.count(name) > 1), None):
        raise StrategyError(tr("{file} has two strategies called “{name}”.", file=file, name=twice))
    for name in [name for name, old in _loaded.items() if old.path == path or name in names]:
        table.remove(name)
        del _loaded[name]
    for strategy in strategies:
        table.add(strategy)
        _loaded[strategy.name] = source
    return names
