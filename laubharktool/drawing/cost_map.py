"""Cost maps: every cell coloured by its share of K, or by how that differs between two plans."""

from dataclasses import replace
from math import ceil, floor, log10

import numpy as np
from numpy.typing import NDArray

from laubharktool.drawing import symbols
from laubharktool.drawing.clusters import Backdrop, Clusters
from laubharktool.drawing.garden_scene import grid_lines
from laubharktool.drawing.layout import Floats, Layout
from laubharktool.drawing.scene import (
    DISTINCT,
    LEGIBLE,
    Fill,
    Item,
    Legend,
    Lines,
    Marks,
    Texts,
    ramp_colours,
)
from laubharktool.model.cell_costs import cell_costs
from laubharktool.model.costs import raking_effort
from laubharktool.model.garden import Kind
from laubharktool.model.language import format_number, mark, tr
from laubharktool.model.problem import Problem
from laubharktool.strategies.result import Result

Alpha = tuple[float, float, float]

PARTS = {
    "raking": mark("Raking"),
    "walking": mark("Walking"),
    "transport": mark("Transport"),
    "loading": mark("Loading"),
}
COST_MAPS = {"total": mark("Total")} | PARTS

# Cynthia Brewer's YlGnBu and RdBu (colorbrewer2.org), both safe for colour-blind readers.
SEQUENTIAL = ("#FFFFD9", "#C7E9B4", "#7FCDBB", "#41B6C4", "#1D91C0", "#225EA8", "#0C2C84")
DIVERGING = ("#2166AC", "#67A9CF", "#D1E5F0", "#F7F7F7", "#FDDBC7", "#EF8A62", "#B2182B")

_BLOCKS_ACROSS = 25
"""A coarse map averages square blocks of cells, about this many along the garden's longer side."""
_NUMBERS_FROM = 1.6 * LEGIBLE


class CostMap:
    """The shares of one valid plan. Weights are given later, since they change with a slider."""

    def __init__(self, result: Result, clusters: Clusters) -> None:
        self._clusters = clusters
        self._shares = cell_costs(result.problem, result.plan, result.tours)
        self._high = _high_shares(result.problem)

    def values(self, part: str, alpha: Alpha) -> Floats:
        """By cell number, weighted; `part` is one of `COST_MAPS`."""
        return _weights(part, alpha) @ self._shares

    def items(self, part: str, alpha: Alpha, *, coarse: bool = False) -> list[Item]:
        """The scale depends on the problem alone, so that all its plans share it."""
        weighted = _weights(part, alpha) * self._high
        # The parts are seldom all high in the same cell.
        top = _round_up(float(np.hypot.reduce(weighted)))
        legend = Legend(self._title(part, coarse), SEQUENTIAL, "0", f"≥ {format_number(top)}")
        values = self._shown(self.values(part, alpha), coarse)
        return self._draw(values, values / top, legend, coarse)

    def difference_items(
        self, other: "CostMap", part: str, alpha: Alpha, *, coarse: bool = False
    ) -> list[Item]:
        """This plan's shares minus the other's."""
        values = self._shown(self.values(part, alpha) - other.values(part, alpha), coarse)
        sizes = np.abs(values[values != 0])
        top = _round_up(float(np.percentile(sizes, 90)) if len(sizes) else 0.0)
        legend = Legend(
            self._title(part, coarse),
            DIVERGING,
            tr("{amount} cheaper", amount=top),
            tr("{amount} dearer", amount=top),
        )
        return self._draw(values, 0.5 + values / (2 * top), legend, coarse, signed=True)

    def _title(self, part: str, coarse: bool) -> str:
        name = tr("Total cost") if part == "total" else tr(PARTS[part])
        if coarse and (side := _block_side(self._clusters.backdrop.layout)) > 1:
            return tr("{part} per cell (means of {n} × {n})", part=name, n=side)
        return tr("{part} per cell", part=name)

    def _shown(self, values: Floats, coarse: bool) -> Floats:
        values = np.round(values, 9)
        return block_means(self._clusters.backdrop, values) if coarse else values

    def _draw(
        self, values: Floats, levels: Floats, legend: Legend, coarse: bool, *, signed: bool = False
    ) -> list[Item]:
        """Where there is room, the plan itself stays readable on top of the colours."""
        clusters, backdrop = self._clusters, self._clusters.backdrop
        layout, colours = backdrop.layout, backdrop.colours.copy()
        cells = np.flatnonzero(backdrop.lawn | (values != 0))
        colours[cells - 1] = ramp_colours(legend.ramp, levels[cells])
        items: list[Item] = [Fill(layout, colours)]
        if coarse:
            return [*items, *_composts(backdrop), *backdrop.landmarks, legend]
        items += [grid_lines(layout), *clusters.borders(), *backdrop.landmarks]
        greatest = np.abs(values).max()
        decimals = 0 if greatest >= 100 else 1 if greatest >= 2 else 2
        dark = colours[cells - 1, :3] @ (0.299, 0.587, 0.114) < 125
        for group, ink in ((cells[~dark], symbols.INK), (cells[dark], symbols.PAPER)):
            items += _plan_marks(clusters, group, ink)
            numbered = group[values[group] != 0]
            numbers = np.round(values[numbered], decimals)
            points = layout.centres[numbered] - (0, 0.17)
            items.append(
                Texts(
                    points, numbers, ink, 0.36, room=0.86, signed=signed, shown_from=_NUMBERS_FROM
                )
            )
        return [*items, legend]


def block_means(backdrop: Backdrop, values: Floats) -> Floats:
    """Each cell gets the mean of its block, which keeps the sum and calms a large garden."""
    layout = backdrop.layout
    side = _block_side(layout)
    cells = np.flatnonzero(backdrop.lawn | (values != 0))
    row, column = np.divmod(cells - 1, layout.columns)
    block = row // side * layout.columns + column // side
    means = np.zeros_like(values)
    means[cells] = np.bincount(block, values[cells])[block] / np.bincount(block)[block]
    return means


def _block_side(layout: Layout) -> int:
    return ceil(max(layout.rows, layout.columns) / _BLOCKS_ACROSS)


def _composts(backdrop: Backdrop) -> list[Item]:
    """Dots that do not shrink with the cells, since costs grow with the distance from them."""
    centres = backdrop.layout.centres[backdrop.garden.cells(Kind.COMPOST)]
    dots = np.hstack([centres, centres + 0.01])
    return [
        Lines(dots, colour, 0, least_pixels=pixels, shown_below=DISTINCT)
        for colour, pixels in ((symbols.PAPER, 12), (symbols.BROWN, 9))
    ]


def _plan_marks(clusters: Clusters, cells: NDArray[np.intp], ink: str) -> list[Item]:
    """Arrows, and a dot on each hub. Once a cell shows its number, they move below that."""
    hubs = clusters.backdrop.layout.centres[np.intersect1d(cells, clusters.hubs)]
    small, down = clusters.arrows(cells, 0.36, ink), np.array([0, 0.24])
    return [
        clusters.arrows(cells, colour=ink).between(DISTINCT, _NUMBERS_FROM),
        Marks(hubs, symbols.disc(ink, 0.26, None)).between(DISTINCT, _NUMBERS_FROM),
        replace(small, segments=small.segments + np.tile(down, 2)).between(_NUMBERS_FROM),
        Marks(hubs + down, symbols.disc(ink, 0.14, None)).between(_NUMBERS_FROM),
    ]


def _weights(part: str, alpha: Alpha) -> Floats:
    return np.array([*alpha, 1.0]) * [part in ("total", name) for name in PARTS]


def _high_shares(problem: Problem) -> Floats:
    """For each part, a share that few cells of any sensible plan exceed."""
    parameters, cells = problem.parameters, problem.cells
    leaves = np.array(problem.leaves)[cells]
    pile = min(float(np.median(np.array(problem.capacity)[cells])), float(leaves.sum()))
    sample = cells[:: ceil(len(cells) / 200)]
    steps = [(a, b) for a in sample for b in problem.neighbours[a]]
    raking = [raking_effort(problem, a, b, 0.75 * pile) for a, b in steps]
    walking = [4 * problem.walking.edges[a][b] for a, b in steps]
    trips = leaves / (min(parameters.cart_size, pile) or 1.0)
    transport = 2 * np.array(problem.to_compost)[cells] * trips
    loading = parameters.gamma * leaves + parameters.sigma * trips
    return np.array(
        [np.median(raking or [0.0]), np.median(walking or [1.0])]
        + [np.percentile(part, 98) for part in (transport, loading)]
    )


def _round_up(value: float) -> float:
    """To a number that suits the end of a scale."""
    if value <= 0:
        return 1.0
    unit = 10.0 ** floor(log10(value))
    return next(k * unit for k in (1, 1.5, 2, 3, 4, 5, 6, 8, 10) if k * unit >= value * (1 - 1e-9))
