"""The table of strategies. To add one, name its module here."""

from importlib import import_module
from typing import Any

from laubharktool.strategies.options import Option
from laubharktool.strategies.strategy import Construction, Improvement

_MODULES = (
    "construction.zigzag",
    "construction.cluster_oriented",
    "construction.hub_depth_first",
    "construction.hub_breadth_first",
    "construction.lhp.successive",
    "construction.lhp.simultaneous",
    "search.best",
    "search.genetic",
    "search.bee",
    "search.annealing",
    "improvement.swap",
    "improvement.multi_swap",
    "improvement.relocate",
    "improvement.merge",
)
"""Each lists what it offers in `STRATEGIES`, and imports heavy libraries only when it runs."""

_ALL = [s for name in _MODULES for s in import_module(f"{__package__}.{name}").STRATEGIES]

CONSTRUCTIONS = {s.name: s for s in _ALL if isinstance(s, Construction)}
IMPROVEMENTS = {s.name: s for s in _ALL if isinstance(s, Improvement)}
OPTIONS: dict[str, Option[Any]] = {option.name: option for s in _ALL for option in s.options}
"""Strategies that use the same name share the same `Option`."""
