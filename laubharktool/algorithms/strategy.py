"""How a strategy declares itself. Titles and help are marked for translation."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from laubharktool.algorithms.options import Option
from laubharktool.algorithms.pseudocode import Pseudocode
from laubharktool.algorithms.run import Run
from laubharktool.model.plan import Plan, Successor
from laubharktool.model.problem import Problem


@dataclass(frozen=True)
class Instructions:
    """All that a person needs to carry out an algorithm by hand and reach the same arrows.

    Worksheets print them, so whoever changes an algorithm changes its instructions with it.
    """

    code: Pseudocode
    rules: list[str]
    """What the pseudocode leaves open, such as ties and the options in use. Translated."""


@dataclass(frozen=True)
class Construction:
    """Makes a feasible plan from nothing."""

    name: str
    title: str
    help: str
    """One paragraph."""
    build: Callable[[Problem, Run], Successor | Plan]
    """A `Plan` keeps its own working order; a successor function gets the nearest-source one."""
    options: tuple[Option[Any], ...] = ()
    search: bool = False
    """A search uses the seed, runs until a limit, reports through `Run.found`, returns its best
    plan when stopped, and goes on from `Run.start`. It has no decisions to play back."""
    seeded: bool = False
    """Whether it uses the seed without being a search."""
    instructions: Callable[[Problem, Run], Instructions] | None = None
    """Without them, a worksheet prints `help`."""


@dataclass(frozen=True)
class Improvement:
    """Returns a feasible successor function that costs no more in nearest-source order.

    It repeats until nothing improves or the run is stopped, and never raises `Cancelled`.
    """

    name: str
    title: str
    help: str
    improve: Callable[[Problem, Successor, Run], Successor]
    options: tuple[Option[Any], ...] = ()
    seeded: bool = False
    instructions: Callable[[Problem, Run], Instructions] | None = None
