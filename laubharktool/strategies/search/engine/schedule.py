"""The stages of one annealing run. Their factors were tuned on LHP's gardens of all densities."""

from dataclasses import dataclass, replace
from enum import Enum, auto
from math import inf
from typing import NamedTuple

import numpy as np

from laubharktool.strategies.search.engine.search_data import SearchData
from laubharktool.strategies.search.kernels.metropolis import LEVEL, Levels


class Walking(Enum):
    """How a stage accounts for the walks to the sources."""

    ESTIMATED = auto()
    """A fixed charge for each source."""
    EXPLICIT_ORDER = auto()
    """By a working order of its own, which moves change too."""
    NEAREST_SOURCE = auto()
    """By nearest source."""


class Level(NamedTuple):
    """The settings that change in the course of a stage; `metropolis.LEVEL` explains them."""

    temperature: float
    local_temperature_weight: float
    penalty: float
    penalty_decay: float
    unused_cart_weight: float = 1.0


@dataclass(frozen=True)
class Stage:
    first: Level
    last: Level
    walking: Walking = Walking.ESTIMATED
    share: float = 1.0
    """Its part of the budget, relative to the other stages."""
    source_charge: float = 0.0
    """The charge for a source, in step lengths."""
    arrow_charge: float = 0.0
    """The charge for an arrow, in walks along it."""
    ignores_empty: bool = False
    """Cells that never hold leaves are taken to cost nothing."""
    screen_margin: float = 0.0
    """How much a move may gain that the cells' costs do not show."""
    exact_tours: bool = False
    """The real tours are planned for every promising move."""

    @property
    def divisible(self) -> bool:
        """Whether threads can each work on a part of the plan."""
        return not self.exact_tours and self.walking is not Walking.NEAREST_SOURCE

    def effort(self, cells: int) -> int:
        """About how many plain moves take as long as one of its moves."""
        own = {Walking.ESTIMATED: 1, Walking.EXPLICIT_ORDER: 2, Walking.NEAREST_SOURCE: 10}[
            self.walking
        ]
        return own + self.exact_tours * cells // 4

    def levels(self, begin: float, end: float, count: int) -> Levels:
        """`count` levels up to the share `end` of the stage, in geometric progression."""
        along = np.linspace(begin, end, count + 1)[1:, None].clip(0, 1)
        values = np.array(self.first) ** (1 - along) * np.array(self.last) ** along
        return values.view(LEVEL)[:, 0]

    def level_at(self, share: float) -> Level:
        return Level(*self.levels(0, share, 1)[0].tolist())


def strict(data: SearchData, temperature: float) -> Level:
    """A level at which no pile overflows."""
    return Level(temperature, 0.0, data.scales.prohibitive, 0.0)


def reheated(schedule: list[Stage]) -> list[Stage]:
    """A run for a plan that is good already: only warm enough to rearrange it here and there."""
    shaping = schedule[0]
    first = shaping.level_at(0.5)._replace(penalty=shaping.last.penalty, unused_cart_weight=1.0)
    return [replace(shaping, first=first), *schedule[1:]]


def refining(schedule: list[Stage]) -> list[Stage]:
    """A run that builds on a plan's clusters and order: the cooler part of the last stage."""
    return [replace(schedule[-1], first=schedule[-1].level_at(0.3))]


def quench(data: SearchData, stage: Stage) -> Stage:
    """The same stage, but strict and nearly frozen."""
    level = strict(data, stage.last.temperature / 4)
    return replace(stage, first=level, last=level)


def tour_charges(data: SearchData) -> tuple[float, float]:
    """The estimated cost of fetching a remainder r on a tour, beyond its share of a full trip:
    (s, b) for s + b·r²·rate. The second term is for the room that large loads leave unused."""
    parameters = data.problem.parameters
    if parameters.transport == "shuttle":
        return inf, 0.0
    unused = 0.4 if parameters.transport == "nearest" else 0.05
    return data.scales.carting + parameters.sigma, unused / parameters.cart_size


def stages(data: SearchData) -> list[Stage]:
    """First the clusters are shaped; what follows refines them with ever truer costs."""
    scales, parameters = data.scales, data.problem.parameters
    unit, walk, penalty = scales.unit, scales.walking, scales.unit / scales.leaf
    listed = walk > 0 and parameters.cost_model != "lhp"
    hot = Level(
        0.3 * unit,
        local_temperature_weight=0.1,
        penalty=1.6 * penalty,
        penalty_decay=0.01,
        unused_cart_weight=0.75,
    )
    cool = Level(
        (0.06 if listed else 0.04) * unit,
        local_temperature_weight=0.03,
        penalty=4 * penalty,
        penalty_decay=0.002,
    )
    schedule = [Stage(hot, cool, source_charge=1.5, arrow_charge=0.25, ignores_empty=True)]
    # The dearer the transport of a cell's leaves is, the less the order matters.
    carried = scales.trip * min(1, scales.leaf / parameters.cart_size)
    share = 1.3 * walk / (walk + 0.07 * carried) if walk else 0.0
    if listed:
        first = cool._replace(temperature=max(0.6 * walk, cool.temperature))
        last = Level(0.1 * min(walk, scales.raking or walk), 0.01, 7 * penalty, cool.penalty_decay)
        schedule.append(Stage(first, last, Walking.EXPLICIT_ORDER, share, screen_margin=walk))
    if data.replays:
        first, last = strict(data, 0.55 * walk), strict(data, 0.12 * walk)
        schedule.append(Stage(first, last, Walking.NEAREST_SOURCE, share, screen_margin=1.5 * walk))
    if parameters.transport != "shuttle" and scales.carting:
        step = scales.carting + walk
        first, last = strict(data, 0.3 * step), strict(data, 0.05 * step)
        schedule.append(
            Stage(first, last, schedule[-1].walking, screen_margin=1.5 * step, exact_tours=True)
        )
    return schedule
