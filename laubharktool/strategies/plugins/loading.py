"""Loading a file of strategies, and loading it anew. Only the user's own command leads here."""

import hashlib
import threading
from collections.abc import Callable
from pathlib import Path

from laubharktool.algorithms.observer import Cancelled
from laubharktool.algorithms.run import Run
from laubharktool.model.errors import StrategyError
from laubharktool.model.language import tr
from laubharktool.strategies import table
from laubharktool.strategies.plugins.chance import following_seed, source_uses_chance
from laubharktool.strategies.plugins.declaring import Loading, loading
from laubharktool.strategies.plugins.guard import Stopped, call_guarded
from laubharktool.strategies.plugins.importing import execute
from laubharktool.strategies.plugins.source import Source, read_source
from laubharktool.strategies.recipe import Recipe

_loaded: dict[str, Source] = {}
"""By the name of each strategy that came from a file."""
_installing = threading.Lock()


def load_plugin(path: Path, stop: Callable[[], bool] = lambda: False) -> list[str]:
    """Run the file, and return its strategies' names. They replace those it had before."""
    return _load(read_source(path), stop)


def install(source: Source) -> None:
    """In a study's worker: run the code unless it is there already."""
    with _installing:
        if source not in _loaded.values():
            _load(source, lambda: False)


def loaded() -> list[Source]:
    return list(dict.fromkeys(_loaded.values()))


def sources(recipe: Recipe) -> tuple[Source, ...]:
    """The loaded files that the recipe needs."""
    return tuple(dict.fromkeys(_loaded[name] for name in recipe.own_strategies if name in _loaded))


def code_version(recipe: Recipe) -> str | None:
    """A digest of the user's code in a recipe, with its helper modules.

    It is "" if there is none, and None if it is not loaded.
    """
    if any(name not in _loaded for name in recipe.own_strategies):
        return None
    code = "\0".join(code for source in sources(recipe) for code in source.files.values())
    return code and hashlib.sha256(code.encode()).hexdigest()[:16]


def _load(source: Source, stop: Callable[[], bool]) -> list[str]:
    """A strategy can be used from the line after its own. If the file fails, that is undone."""
    before = table.own_strategies()
    declared = Loading(source_uses_chance(source))
    try:
        _run(source, declared, stop)
        _check(declared.names, Path(source.path).name)
    except BaseException:
        for name in declared.names:
            table.remove(name)
        for strategy in before:
            if strategy.name in declared.names:
                table.add(strategy)
        raise
    for name in [name for name, old in _loaded.items() if old.path == source.path]:
        del _loaded[name]
        if name not in declared.names:
            table.remove(name)
    _loaded.update(dict.fromkeys(declared.names, source))
    return declared.names


def _run(source: Source, declared: Loading, stop: Callable[[], bool]) -> None:
    def work() -> None:
        loading.set(declared)
        execute(source)

    try:
        with following_seed(Run()):  # What the file draws as it loads is the same in every worker.
            call_guarded(work, source.path, stop, loaded=True)
    except Stopped:
        raise Cancelled from None
    except StrategyError as error:
        message = tr("{file} cannot be loaded. {cause}", file=Path(source.path).name, cause=error)
        if declared.names:
            message += "\n" + tr(
                "Loading runs the whole file. Lines that are only for a script go below {guard}",
                guard='if __name__ == "__main__":',
            )
        raise StrategyError(message) from error.__cause__


def _check(names: list[str], file: str) -> None:
    if not names:
        message = tr(
            "{file} declares no strategy. Write {example} above a function.",
            file=file,
            example='@laubharktool.construction("my-idea")',
        )
        raise StrategyError(message)
    if twice := next((name for name in names if names.count(name) > 1), None):
        raise StrategyError(tr("{file} has two strategies called “{name}”.", file=file, name=twice))
