"""How much of a recipe was carried out rightly, where a slip costs only once.

A wrong cluster leaves other cells free, so the later clusters differ from the solution too. Each
cluster is therefore held against the one that the recipe forms next from the cells that the
student had left. Centring and aligning are held against the student's own clusters.
"""

from collections.abc import Iterable, Iterator

from laubharktool.algorithms.hubs.centring import centre_and_align
from laubharktool.algorithms.hubs.variant_rules import finish
from laubharktool.algorithms.observer import Decision, Observer
from laubharktool.algorithms.run import Run
from laubharktool.model.forest import clusters
from laubharktool.model.plan import Plan, Successor
from laubharktool.model.problem import Problem
from laubharktool.strategies.recipe import Recipe
from laubharktool.strategies.result import Result
from laubharktool.strategies.table import CONSTRUCTIONS


def shares_right(solution: Result, recipe: Recipe, given: Successor) -> dict[str, float]:
    """From 0 to 1, for "arrows" and, where the recipe aligns, for "clusters"."""
    problem = solution.problem
    wanted = _groups(problem, solution.successor)
    if not recipe.quick:  # The arrows do not show where a sweep or an improvement went astray.
        same = [cells for cells in wanted if _agree(cells, given, solution.successor)]
        return {"arrows": min(len(same), len(wanted) - 1) / len(wanted)}
    slips, aligned = 0, list[bool]()
    for own, rest, built in _in_turn(problem, recipe, given):
        if recipe.align:
            is_slip = own not in wanted and own not in _groups(rest, built)
            is_aligned = _agree(own, given, solution.successor) and own in wanted
            is_aligned = is_aligned or _is_aligned(problem, recipe, given, own, built)
            # One stray arrow spoils both a cluster and its alignment.
            if len(own) > 1 and (is_aligned or not is_slip):
                aligned.append(is_aligned)
        else:
            follows = own in _groups(rest, built) and _agree(own, given, finish(rest, built, Run()))
            is_slip = not (follows or (own in wanted and _agree(own, given, solution.successor)))
        if is_slip:  # A cluster that holds the leaves of several is several slips.
            load = sum(problem.leaves[a] for a in own)
            slips += max(1, round(load / problem.parameters.capacity))
    stray = sum(given[a] != solution.successor[a] for a in problem.cells)
    slips = min(max(slips, all(aligned)), stray)
    formed = max(0.0, 1 - slips / len(wanted))
    if not recipe.align:
        return {"arrows": formed}
    misaligned = min(aligned.count(False), stray - slips)
    return {"clusters": formed, "arrows": 1 - misaligned / len(aligned) if aligned else formed}


def _in_turn(
    problem: Problem, recipe: Recipe, given: Successor
) -> Iterator[tuple[list[int], Problem, Successor]]:
    """Each of the student's clusters, the cells left before it, and the recipe's plan for those."""
    left, groups = problem.cells, _groups(problem, given)
    while left:
        rest, watcher = problem.with_cells(left), _FirstCell()
        built = CONSTRUCTIONS[recipe.strategy].build(rest, Run(recipe.options, observer=watcher))
        own = next(cells for cells in groups if (watcher.cell or left[0]) in cells)
        yield own, rest, built.successor(rest) if isinstance(built, Plan) else built
        left = [a for a in left if a not in own]


class _FirstCell(Observer):
    """Notes a cell of the cluster that is formed first."""

    wants_decisions = True
    cell = 0

    def decided(self, decision: Decision) -> None:
        if decision.arrows and not self.cell:
            self.cell = decision.arrows[0][0]


def _is_aligned(
    problem: Problem, recipe: Recipe, given: Successor, cells: list[int], built: Successor
) -> bool:
    """Whether a cluster of the student's has the hub and the arrows that the recipe gives it."""
    ends = [a for a in cells if given[a] == a or given[a] in problem.sinks]
    if not ends:
        return False
    own = problem.with_cells(cells)
    hub = (
        ends[0] if built[ends[0]] == ends[0] else next((a for a in cells if built[a] == a), ends[0])
    )
    star = [hub if a in cells else 0 for a in range(problem.size)]
    aligned = centre_and_align(own, star, recipe.centre, str(recipe.align), Run())
    return _agree(cells, given, finish(own, aligned, Run()))


def _groups(problem: Problem, successor: Successor) -> list[list[int]]:
    """The clusters before anything is raked onto the compost. Cycles together count as one."""
    kept = [a if b in problem.sinks else b for a, b in enumerate(successor)]
    return list(clusters(problem, kept).values())


def _agree(cells: Iterable[int], one: Successor, other: Successor) -> bool:
    return all(one[a] == other[a] for a in cells)
