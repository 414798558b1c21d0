"""What the hub-oriented constructions share (Kruse 2018, §3.2.3)."""

from collections.abc import Iterator

from laubharktool.algorithms.construction.cluster_growth import FITTING, Growth
from laubharktool.algorithms.construction.growth_explainer import GrowthRules
from laubharktool.algorithms.pseudocode import Pseudocode
from laubharktool.algorithms.questions import ranking
from laubharktool.model.language import mark, tr
from laubharktool.model.problem import Problem

_OPENING = mark("Cell {cell} has the most leaves of all free cells ({leaves}) and becomes a hub.")


def hub_rules(problem: Problem, code: Pseudocode, neighbour_rule: str) -> GrowthRules:
    return GrowthRules(
        code=code,
        opening=_OPENING,
        hubs=ranking(problem, "max"),
        neighbours=ranking(problem, neighbour_rule),
        lighter_only=True,
    )


def shared_instructions() -> list[str]:
    fuller = tr(
        "“Fuller” and “emptier” compare the cells' own leaves, never their piles. Among equals, "
        "the lowest cell number comes first. A cluster is full when it holds exactly the capacity."
    )
    return [tr(FITTING), fuller]


def fullest_first(growth: Growth) -> Iterator[int]:
    """Open a cluster at the free cell with the most leaves (3.2), again and again."""
    leaves = growth.problem.leaves
    return growth.open_clusters(sorted(growth.problem.cells, key=lambda a: -leaves[a]))


def too_heavy(growth: Growth, cell: int) -> list[tuple[int, str]]:
    """The free neighbours that fail the third condition, each with the reason."""
    leaves = growth.problem.leaves
    return [
        (b, tr("has more leaves: {more} > {fewer}", more=leaves[b], fewer=leaves[cell]))
        for b in growth.free_neighbours(cell)
        if leaves[b] > leaves[cell]
    ]
