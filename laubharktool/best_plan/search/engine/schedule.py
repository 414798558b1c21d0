"""The stages of one annealing run, and the numbers that tune them."""

from dataclasses import dataclass, replace
from enum import Enum, auto
from math import inf
from typing import NamedTuple

import numpy as np

from laubharktool.best_plan.search.engine.search_data import Scales, SearchData
from laubharktool.best_plan.search.kernels.metropolis import LEVEL, Levels


@dataclass(frozen=True)
class AnnealingParams:
    """Tuned on LHP's gardens of all densities. A pair is a stage's first and last value.

    Temperatures and penalties are multiples of the garden's typical costs (`Scales`), so one
    setting serves all gardens.
    """

    cluster_temperature: tuple[float, float] = (0.3, 0.04)
    """While the clusters are shaped, times `Scales.unit`."""
    handover_temperature: float = 0.06
    """The last one instead, where the stage that orders the steps follows."""
    local_temperature_weight: tuple[float, float] = (0.1, 0.03)
    penalty: tuple[float, float] = (1.6, 4.0)
    """The least penalty for a typical cell's leaves too many, times `Scales.unit`."""
    penalty_decay: tuple[float, float] = (0.01, 0.002)
    unused_cart_weight: float = 0.75
    """At first; it rises to 1."""
    source_charge: float = 1.5
    """The estimated walk to a source, in step lengths."""
    arrow_charge: float = 0.25
    """The estimated walking that an arrow causes, in walks along it."""

    order_temperature: tuple[float, float] = (0.6, 0.1)
    """While the steps are ordered, times `Scales.walking`; the last of raking if that is less."""
    order_local_temperature_weight: float = 0.01
    order_penalty: float = 7.0
    """That stage's last values; it begins where the one before has ended."""
    order_share: float = 1.3
    """Its budget relative to the first stage's, where transport costs nothing."""
    order_transport_weight: float = 0.07
    """The share halves where walking to a cell costs this part of carting its leaves."""

    nearest_temperature: tuple[float, float] = (0.55, 0.12)
    """In nearest-source order, times `Scales.walking`."""
    tour_temperature: tuple[float, float] = (0.22, 0.05)
    """While the real tours are planned, times a step on foot and one with the cart."""
    screen_margin: float = 1.5
    """After the first stage, a move is looked at if it seems at most so many steps too dear; while
    the steps are ordered only one, unless walking to a cell costs as much as raking it."""
    unused_room_nearest: float = 0.4
    unused_room_savings: float = 0.05
    """How much of the cart a tour of each kind leaves unused because of a large load."""

    region_cells: tuple[int, int] = (16, 36)
    """A region that is annealed anew has a number of cells from this range."""
    region_moves: int = 6
    """The moves that a region gets, times the square of its cells."""
    region_temperature: float = 1.1
    region_penalty: float = 0.25
    """A region's first values, as shares of the last stage's."""
    region_acceptance: float = 6.5
    """The temperature at which its result is accepted, as a multiple of its last."""

    reheat_from: float = 0.5
    """How far into the first stage a given plan is reheated to."""
    refine_from: float = 0.3
    """How far into the last stage the refining of a given plan begins."""
    quench_factor: float = 0.25
    """A plan is made feasible at this share of its stage's last temperature."""


TUNED = AnnealingParams()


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
    chain_moves: bool = False
    """Whether Swap and Insert are tried. They are slow, and pay where chains of arrows are long."""
    hauls: bool = False
    """Whether piles are raked a long way over bare lawn in one move."""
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
    first = shaping.level_at(TUNED.reheat_from)._replace(
        penalty=shaping.last.penalty, unused_cart_weight=1.0
    )
    return [replace(shaping, first=first), *schedule[1:]]


def refining(schedule: list[Stage]) -> list[Stage]:
    """A run that builds on a plan's clusters and order: the cooler part of the last stage."""
    return [replace(schedule[-1], first=schedule[-1].level_at(TUNED.refine_from))]


def regional(data: SearchData) -> Stage:
    """The stage in which a region of a finished plan is annealed anew."""
    stage = stages(data)[-1]
    margin = max(stage.screen_margin, TUNED.screen_margin * data.scales.walking)
    first = stage.first._replace(
        temperature=stage.first.temperature * TUNED.region_temperature,
        penalty=stage.first.penalty * TUNED.region_penalty,
    )
    return replace(
        stage, first=first, screen_margin=margin, chain_moves=stage.walking is not Walking.ESTIMATED
    )


def quench(data: SearchData, stage: Stage) -> Stage:
    """The same stage, but strict and nearly frozen."""
    level = strict(data, stage.last.temperature * TUNED.quench_factor)
    return replace(stage, first=level, last=level)


def tour_charges(data: SearchData) -> tuple[float, float]:
    """The estimated cost of fetching a remainder r on a tour, beyond its share of a full trip:
    (s, b) for s + b·r²·rate. The second term is for the room that large loads leave unused."""
    parameters = data.problem.parameters
    if parameters.transport == "shuttle":
        return inf, 0.0
    nearest = parameters.transport == "nearest"
    unused = TUNED.unused_room_nearest if nearest else TUNED.unused_room_savings
    return data.scales.carting + parameters.sigma, unused / parameters.cart_size


def stages(data: SearchData) -> list[Stage]:
    """First the clusters are shaped; what follows refines them with ever truer costs."""
    scales, parameters = data.scales, data.problem.parameters
    walk = scales.walking
    own_order = walk > 0 and not data.nearest_source
    # In the manuscript's model, an empty cell is passed for free only in an order made to suit it.
    ignores_empty = parameters.rules.skips_lone_hubs or not data.nearest_source
    shaping = _cluster_stage(scales, own_order)
    schedule = [replace(shaping, ignores_empty=ignores_empty, hauls=data.mostly_bare)]
    # The dearer the transport of a cell's leaves is, the less the order matters.
    carried = scales.trip * min(1, scales.leaf / parameters.cart_size)
    share = TUNED.order_share * walk / (walk + TUNED.order_transport_weight * carried or 1)
    if own_order:
        schedule.append(_order_stage(scales, schedule[0].last, share))
    if data.replays:
        first, last = (strict(data, factor * walk) for factor in TUNED.nearest_temperature)
        margin = TUNED.screen_margin * walk
        schedule.append(Stage(first, last, Walking.NEAREST_SOURCE, share, screen_margin=margin))
    if parameters.transport != "shuttle" and scales.carting:
        step = scales.carting + walk
        first, last = (strict(data, factor * step) for factor in TUNED.tour_temperature)
        margin = TUNED.screen_margin * step
        walking = schedule[-1].walking
        schedule.append(Stage(first, last, walking, screen_margin=margin, exact_tours=True))
    return schedule


def _cluster_stage(scales: Scales, order_follows: bool) -> Stage:
    first, last = (
        Level(
            TUNED.cluster_temperature[k] * scales.unit,
            TUNED.local_temperature_weight[k],
            TUNED.penalty[k] * (scales.unit / scales.leaf),
            TUNED.penalty_decay[k],
        )
        for k in (0, 1)
    )
    if order_follows:
        last = last._replace(temperature=TUNED.handover_temperature * scales.unit)
    return Stage(
        first._replace(unused_cart_weight=TUNED.unused_cart_weight),
        last,
        source_charge=TUNED.source_charge,
        arrow_charge=TUNED.arrow_charge,
    )


def _order_stage(scales: Scales, before: Level, share: float) -> Stage:
    walk = scales.walking
    hot, cold = TUNED.order_temperature
    first = before._replace(temperature=max(hot * walk, before.temperature))
    last = before._replace(
        temperature=cold * min(walk, scales.raking or walk),
        local_temperature_weight=TUNED.order_local_temperature_weight,
        penalty=TUNED.order_penalty * (scales.unit / scales.leaf),
    )
    chains = walk >= scales.raking
    margin = (TUNED.screen_margin if chains else 1) * walk
    return Stage(
        first, last, Walking.EXPLICIT_ORDER, share, screen_margin=margin, chain_moves=chains
    )
