"""The rules that the sheets of release 1.0 left unsaid.

An answer that may differ from the key by such a rule alone is left to a person. Each function
gives the reason for that, or nothing.
"""

from collections import deque
from itertools import pairwise
from math import inf

from laubharktool.algorithms.construction.zigzag import course_of
from laubharktool.algorithms.hubs.alignment import Subgraph, shortest_paths, subgraph
from laubharktool.algorithms.hubs.criteria import scores
from laubharktool.algorithms.run import Run
from laubharktool.model.costs import plan_costs
from laubharktool.model.forest import clusters, in_degrees
from laubharktool.model.language import tr
from laubharktool.model.numbers import EPS
from laubharktool.model.order import nearest_source_order
from laubharktool.model.plan import Successor
from laubharktool.model.problem import Problem
from laubharktool.strategies.recipe import Recipe
from laubharktool.teaching.worksheets.answers import Answer
from laubharktool.teaching.worksheets.sheets import Sheet
from laubharktool.teaching.worksheets.tasks.sums import ROUNDING

_ROWS_WITH_ALL_CODE = 6
"""On a taller garden, the second algorithm of a recipe could be printed by its name alone."""


def unstated_for_cost(sheet: Sheet, part: str, value: float) -> str:
    if sheet.states_all_rules:
        return ""
    if part == "transport" and sheet.problem.parameters.transport != "shuttle":
        return _tours()
    if part == "walking" and any(abs(value - w) <= ROUNDING for w in _other_walking(sheet)):
        return tr("The printed sheet does not say that a lone hub is a source.")
    return ""


def unstated_for_best(sheet: Sheet, answer: Answer, *, are_optimal: bool) -> str:
    if sheet.states_all_rules:
        return ""
    if are_optimal and (not answer.order_chosen or _by_cell_number(answer)):
        return tr("The printed sheet does not say how to hand in an order.")
    return _tours() if sheet.problem.parameters.transport != "shuttle" else ""


def unstated_for_recipe(sheet: Sheet, recipe: Recipe, given: Successor) -> str:
    """For feasible arrows that are not the recipe's."""
    if sheet.states_all_rules:
        return ""
    problem, right = sheet.problem, sheet.solution.successor
    if recipe.improve or recipe.sweep:
        return tr("The printed sheet does not say in which order the trials are made.")
    if any(
        sink in (given[a], right[a]) and given[a] != right[a]
        for sink in problem.sinks
        for a in problem.cells
    ):
        return tr("The printed sheet does not say when a pile is raked onto the compost.")
    same_clusters = _cluster_of(problem, given) == _cluster_of(problem, right)
    if same_clusters and (recipe.align or recipe.strategy == "simultaneous"):
        return _unstated_in_clusters(sheet, recipe, given)
    return _unstated_in_course(sheet, recipe, given) if recipe.strategy == "zigzag" else ""


def is_as_printed(sheet: Sheet, recipe: Recipe, given: Successor) -> bool:
    """Those sheets said to align "ring by ring", while their keys go by the ways' lengths."""
    problem = sheet.problem
    if sheet.states_all_rules or recipe.align != "outward" or not recipe.quick:
        return False
    printed = list(sheet.solution.successor)
    for hub, cells in clusters(problem, sheet.solution.successor).items():
        if hub not in problem.sinks:
            for a, b in _ring_by_ring(subgraph(problem, cells), hub).items():
                printed[a] = b
    return given == printed


def _tours() -> str:
    return tr("The printed sheet does not give all the rules for the tours, such as ties.")


def _by_cell_number(answer: Answer) -> bool:
    cells = [a for a, b in answer.steps if a != b]
    return answer.is_typed and not answer.order and cells == sorted(cells)


def _other_walking(sheet: Sheet) -> list[float]:
    """If the lone hubs are visited last, the nearest first."""
    problem, successor = sheet.problem, sheet.solution.successor
    fed = in_degrees(problem, successor)
    lone = {a for a in problem.cells if successor[a] == a and not fed[a]}
    rest = problem.with_cells([a for a in problem.cells if a not in lone])
    if not lone or not rest.cells or problem.parameters.rules.skips_lone_hubs:
        return []
    plan = nearest_source_order(rest, successor)
    walking, here = plan_costs(rest, plan).walking, plan.steps[-1][1]
    while lone:
        hub = problem.walking.nearest(here, lone)
        walking += problem.walking.distance(here, hub)
        lone.remove(here := hub)
    return [walking]


def _cluster_of(problem: Problem, successor: Successor) -> dict[int, list[int]]:
    return {a: cells for cells in clusters(problem, successor).values() for a in cells}


def _unstated_in_course(sheet: Sheet, recipe: Recipe, given: Successor) -> str:
    """By the first place on the course at which the answer departs from the key."""
    problem, right = sheet.problem, sheet.solution.successor
    course = course_of(problem, Run(recipe.options))
    own, wanted = _cluster_of(problem, given), _cluster_of(problem, right)
    lines = [sheet.garden.position(a)["along" in recipe.options] for a in course]
    second_band = next(
        (k for k in range(1, len(lines)) if lines[k - 1] != lines[k] == lines[0]), inf
    )
    for (place, a), (onward, b) in pairwise((k, a) for k, a in enumerate(course) if a in own):
        if onward >= second_band:
            return tr("The printed sheet does not say where the next band starts.")
        if (b in own[a]) != (b in wanted[a]) or (not recipe.align and given[a] != right[a]):
            breaks = tr("The printed sheet does not say that the zigzag breaks off at the compost.")
            return breaks if onward > place + 1 else ""
    return ""


def _unstated_in_clusters(sheet: Sheet, recipe: Recipe, given: Successor) -> str:
    """For the right clusters with other hubs or arrows."""
    problem, right = sheet.problem, sheet.solution.successor
    if sheet.garden.shape[0] > _ROWS_WITH_ALL_CODE:
        return tr("The printed sheet may have had no room for the rules of aligning.")
    reason = tr("The printed sheet does not say which of several shortest ways is taken.")
    for hub, cells in clusters(problem, given).items():
        if all(given[a] == right[a] for a in cells):
            continue
        graph = subgraph(problem, cells)
        if hub in problem.sinks or not _on_shortest_ways(graph, hub, given):
            return ""
        if right[hub] != hub:
            if hub not in _before_median(problem, graph, cells, recipe):
                return ""
            reason = tr("The printed sheet does not say that the median is weighted by the leaves.")
        elif recipe.align == "inward":
            return ""
    return reason


def _before_median(
    problem: Problem, graph: Subgraph, cells: list[int], recipe: Recipe
) -> list[int]:
    """The candidates among which the median decides; none if the recipe has no median."""
    for criterion in recipe.centre:
        if criterion == "median":
            return cells
        score = scores(problem, graph, cells, criterion, Run())
        cells = [a for a, value in zip(cells, score, strict=True) if value <= min(score) + EPS]
    return []


def _on_shortest_ways(graph: Subgraph, hub: int, given: Successor) -> bool:
    """By their lengths or by their numbers of steps."""
    rings = {a: [(b, 1.0) for b, _ in edges] for a, edges in graph.items()}
    for measured in (graph, rings):
        distance, _ = shortest_paths(measured, hub)
        steps = ((a, given[a], dict(measured[a])[given[a]]) for a in graph if a != hub)
        if all(distance[b] + length <= distance[a] + EPS for a, b, length in steps):
            return True
    return False


def _ring_by_ring(graph: Subgraph, hub: int) -> dict[int, int]:
    arrows, queue = {hub: hub}, deque([hub])
    while queue:
        cell = queue.popleft()
        for b, _ in graph[cell]:
            if b not in arrows:
                arrows[b] = cell
                queue.append(b)
    return arrows
