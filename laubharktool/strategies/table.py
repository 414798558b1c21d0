"""The table of strategies. To add a built-in one, name its module here."""

import re
from importlib import import_module
from typing import Any, NoReturn, TypeVar

from laubharktool.algorithms.options import Option
from laubharktool.algorithms.strategy import Construction, Improvement
from laubharktool.model.errors import StrategyError
from laubharktool.model.language import tr

_MODULES = (
    "algorithms.construction.zigzag",
    "algorithms.construction.cluster_oriented",
    "algorithms.construction.hub_depth_first",
    "algorithms.construction.hub_breadth_first",
    "algorithms.construction.lhp.successive",
    "algorithms.construction.lhp.simultaneous",
    "best_plan.search.best",
    "best_plan.search.genetic",
    "best_plan.search.bee",
    "best_plan.search.annealing",
    "algorithms.improvement.swap",
    "algorithms.improvement.multi_swap",
    "algorithms.improvement.relocate",
    "algorithms.improvement.merge",
)
"""Each lists what it offers in `STRATEGIES`, and imports heavy libraries only when it runs."""

_ALL = [s for name in _MODULES for s in import_module(f"laubharktool.{name}").STRATEGIES]

BUILT_IN = frozenset(strategy.name for strategy in _ALL)
NAME = re.compile(r"\w[\w-]{0,59}")
"""What a user may call a strategy of their own."""

S = TypeVar("S", Construction, Improvement)


class _Table(dict[str, S]):
    """A saved recipe may name a user's strategy that is not loaded. That one fails when it runs."""

    def __init__(self, kind: type[S]) -> None:
        self.update((s.name, s) for s in _ALL if type(s) is kind)
        self._kind: type[S] = kind

    def __missing__(self, name: str) -> S:
        def refuse(*_: object) -> NoReturn:
            message = tr("The strategy “{name}” is not loaded. Load its file first.", name=name)
            raise StrategyError(message)

        return self._kind(name, name, "", refuse)


CONSTRUCTIONS, IMPROVEMENTS = _Table(Construction), _Table(Improvement)
OPTIONS: dict[str, Option[Any]] = {option.name: option for s in _ALL for option in s.options}
"""Of the built-in strategies. Those that use the same name share the same `Option`."""


def add(strategy: Construction | Improvement) -> None:
    """A user's own, in place of any earlier one of its name."""
    remove(strategy.name)
    if isinstance(strategy, Construction):
        CONSTRUCTIONS[strategy.name] = strategy
    else:
        IMPROVEMENTS[strategy.name] = strategy


def remove(name: str) -> None:
    CONSTRUCTIONS.pop(name, None)
    IMPROVEMENTS.pop(name, None)


def own_strategies() -> list[Construction | Improvement]:
    strategies: list[Construction | Improvement] = [*CONSTRUCTIONS.values(), *IMPROVEMENTS.values()]
    return [strategy for strategy in strategies if strategy.name not in BUILT_IN]
