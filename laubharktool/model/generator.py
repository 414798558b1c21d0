"""New gardens, blank or random. Each is solvable in every neighbourhood."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from laubharktool.model.editing import connected
from laubharktool.model.errors import InputError
from laubharktool.model.garden import Garden, Kind, check_size
from laubharktool.model.language import mark, tr
from laubharktool.model.numbers import checked
from laubharktool.model.parameters import require_choice

DISTRIBUTIONS = {
    "trees": mark("Around the trees"),
    "uniform": mark("Evenly at random"),
    "patches": mark("In patches"),
}
WINDS = {
    "none": mark("No wind"),
    "north": mark("From the north"),
    "east": mark("From the east"),
    "south": mark("From the south"),
    "west": mark("From the west"),
}
_DOWNWIND = {"none": (0, 0), "north": (1, 0), "east": (0, -1), "south": (-1, 0), "west": (0, 1)}


@dataclass(frozen=True)
class Landscape:
    """What a random garden is made from."""

    rows: int = 10
    columns: int = 15
    trees: float = 4
    """Percent of the cells."""
    pond: bool = True
    shed: bool = True
    distribution: str = "trees"
    wind: str = "none"
    most: float = 8
    """No cell gets more leaves, so any capacity from this one up will do."""
    seed: int = 1


def blank_garden(rows: int, columns: int) -> Garden:
    """Lawn without leaves, and the compost in the south-west corner."""
    _check_shape(rows, columns)
    return Garden(np.zeros((rows, columns))).with_composts((rows, 1))


def random_garden(landscape: Landscape) -> Garden:
    _check_shape(landscape.rows, landscape.columns)
    require_choice("distribution", landscape.distribution, tuple(DISTRIBUTIONS))
    require_choice("wind", landscape.wind, tuple(WINDS))
    if not 0 <= landscape.trees <= 30:
        raise InputError(tr("Trees can take from 0 to 30 percent of the cells."))
    most = checked(landscape.most, tr("The most leaves"), zero=True)
    rng = np.random.default_rng(abs(landscape.seed))
    kinds = _obstacles(landscape, rng)
    density = _density(landscape, kinds, rng)
    leaves = np.minimum(np.round(density * most, 0 if most >= 1 else 6), most)
    return Garden(leaves, kinds)


def _check_shape(rows: int, columns: int) -> None:
    if min(rows, columns) < 1 or rows * columns < 2:
        raise InputError(tr("A new garden needs at least two cells: lawn and a compost."))
    check_size(rows, columns)


def _obstacles(landscape: Landscape, rng: np.random.Generator) -> NDArray[np.uint8]:
    shape = rows, columns = landscape.rows, landscape.columns
    kinds = np.full(shape, Kind.LAWN, dtype=np.uint8)
    if min(shape) >= 3:  # Anything would cut a narrower garden in two.
        trees = rng.choice(kinds.size, round(kinds.size * landscape.trees / 100), replace=False)
        kinds.flat[trees] = Kind.TREE
        if landscape.pond:
            r, c = np.indices(shape)
            row, column = (int(rng.uniform(0.35, 0.65) * side) for side in shape)
            kinds[np.hypot((r - row) / rows, (c - column) / columns) <= 0.14] = Kind.POND
        if landscape.shed:
            kinds[: max(1, rows // 7), -max(1, columns // 7) :] = Kind.SHED
    lawn = kinds == Kind.LAWN
    cells = rng.permutation(np.flatnonzero(lawn)) + 1
    largest = max((connected(lawn, int(cell)) for cell in cells[:3]), key=len)
    if len(largest) < max(2, len(cells) // 2):
        # The trees have walled the lawn in: thin them out.
        kinds[1::2][kinds[1::2] == Kind.TREE] = Kind.LAWN
        kinds[:, 0] = Kind.LAWN
        lawn = kinds == Kind.LAWN
        largest = connected(lawn, 1)
    reached = np.array(largest) - 1
    kinds[lawn] = Kind.TREE
    kinds.flat[reached] = Kind.LAWN
    r, c = np.divmod(reached, columns)
    to_fence = np.minimum.reduce([r, c, rows - 1 - r, columns - 1 - c])
    kinds.flat[rng.choice(reached[to_fence == to_fence.min()])] = Kind.COMPOST
    return kinds


def _density(
    landscape: Landscape, kinds: NDArray[np.uint8], rng: np.random.Generator
) -> NDArray[np.float64]:
    """From 0 to 1. Wind carries leaves from their trees and heaps them at the far fence."""
    down, right = _DOWNWIND[landscape.wind]
    trees = kinds == Kind.TREE
    if landscape.distribution == "uniform":
        density = rng.random(kinds.shape)
    elif landscape.distribution == "trees" and trees.any():
        density = _blurred(trees.astype(float), 1.8, 1.5 * down, 1.5 * right)
        density *= rng.uniform(0.8, 1.2, kinds.shape)
    else:
        density = _blurred(rng.random(kinds.shape) ** 8, max(1.0, min(kinds.shape) / 12), 0, 0)
        density -= 0.8 * density.min()
    r, c = (np.linspace(-0.5, 0.5, side) for side in kinds.shape)
    density *= 1 + down * r[:, None] + right * c[None, :]
    return np.asarray(density / max(density[kinds == Kind.LAWN].max(), 1e-12))


def _blurred(
    field: NDArray[np.float64], spread: float, down: float, right: float
) -> NDArray[np.float64]:
    for axis, drift in enumerate((down, right)):
        reach = int(3 * spread + abs(drift))
        kernel = np.exp(-(((np.arange(-reach, reach + 1) - drift) / spread) ** 2) / 2)
        wide = np.apply_along_axis(np.convolve, axis, field, kernel)
        field = np.take(wide, np.arange(field.shape[axis]) + reach, axis)
    return field
