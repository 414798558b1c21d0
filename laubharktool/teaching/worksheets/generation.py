"""Drawing gardens at random until one is worth solving."""

import random
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from laubharktool.algorithms.observer import Cancelled, Observer
from laubharktool.algorithms.run import Run
from laubharktool.best_plan.exact import solve_exactly, within_reach
from laubharktool.best_plan.exact.solver import WORK_PER_SECOND
from laubharktool.model.costs import plan_costs
from laubharktool.model.errors import GardenError, InputError
from laubharktool.model.forest import clusters
from laubharktool.model.garden import Garden, Kind
from laubharktool.model.language import tr
from laubharktool.model.numbers import EPS
from laubharktool.model.problem import Problem
from laubharktool.strategies.manuscript_recipes import FIGURES
from laubharktool.strategies.pipeline import follow
from laubharktool.strategies.recipe import Recipe
from laubharktool.strategies.result import Result
from laubharktool.strategies.solving import evaluate
from laubharktool.teaching.worksheets.sheets import BEST, COSTS, Assignment, Sheet, Task

_PROOF_WORK = 3 * WORK_PER_SECOND
"""What the exact solver may spend on a garden. Unlike a time limit, it is the same everywhere."""
_DRAWS_FOR_PROOF = 6
"""So many draws are passed over if the exact solver tries them and does not finish."""
_DRAWS = 300
_DRAWS_FOR_BEST = 60
_CELLS_PER_TREE = 16
_MOVES_PER_CELL = 100_000
_GIVEN_PLANS = (20, 23, 25, 27, 28)
"""The figures whose recipes make the plans to be costed. Their arrows branch."""


def make_sheets(assignment: Assignment, observer: Observer | None = None) -> list[Sheet]:
    """All with different gardens. Asking for more sheets leaves the first ones as they are."""
    observer, sheets = observer or Observer(), list[Sheet]()
    for sheet in drafts(assignment, observer):
        if assignment.task == BEST and not sheet.proven:
            sheet = replace(sheet, solution=_searched(sheet.solution, observer))
        sheets.append(sheet)
    return sheets


def drafts(assignment: Assignment, observer: Observer) -> Iterator[Sheet]:
    """The sheets as students get them. A cheapest plan that is unproven is not yet searched for."""
    task, seen = assignment.task, set[Garden]()
    run, quiet = Run(observer=observer), _OnlyStop(observer)
    for number in range(1, assignment.count + 1):
        rng = random.Random(f"{assignment.seed} {number}")
        for draw in range(_DRAWS_FOR_BEST if task == BEST else _DRAWS):
            run.progress(tr("Choosing gardens"), (number - 1) / assignment.count)
            garden = _draw_garden(assignment, rng, light=task == BEST and draw % 4 == 3)
            try:
                problem = Problem(garden, assignment.parameters)
            except GardenError:
                continue
            solution = None if garden in seen else _solution(problem, task, rng, quiet)
            quiet.raise_if_stopped()
            wants_proof = task == BEST and within_reach(problem) and draw < _DRAWS_FOR_PROOF
            if solution and not (wants_proof and solution.gap != 0):
                seen.add(garden)
                yield Sheet(number, task, solution)
                break
        else:
            raise InputError(
                tr(
                    "No garden worth solving was found for sheet {number}: the answers were too "
                    "plain or too alike. Try a larger garden or other parameters.",
                    number=number,
                )
            )


def _draw_garden(assignment: Assignment, rng: random.Random, *, light: bool) -> Garden:
    """Whole amounts that fill a few piles, the compost at the fence, and the start on cell 1.

    Where carting is cheap, only a `light` garden is worth raking at all.
    """
    shape = rows, columns = assignment.rows, assignment.columns
    count, capacity = rows * columns, assignment.parameters.capacity
    most = max(1, int(min(capacity, max(0.35 * capacity, 4 * capacity / count, 3))))
    most = min(most, 3) if light else most
    leaves = np.reshape([rng.randint(1, most) for _ in range(count)], shape)
    kinds = np.full(shape, Kind.LAWN, np.uint8)
    if min(shape) >= 3:
        kinds.flat[rng.sample(range(1, count), count // _CELLS_PER_TREE)] = Kind.TREE
    fence = [
        k
        for k in range(1, count)
        if k // columns in (0, rows - 1) or k % columns in (0, columns - 1)
    ]
    kinds.flat[rng.choice(fence)] = Kind.COMPOST
    return Garden(leaves, kinds)


def _solution(
    problem: Problem, task: Task, rng: random.Random, observer: Observer
) -> Result | None:
    """None if the garden is not worth solving."""
    if isinstance(task, Recipe):
        result = follow(problem, task, observer)
        if any(follow(problem, r, observer).successor == result.successor for r in _rivals(task)):
            return None
    elif task == COSTS:
        result = follow(problem, FIGURES[rng.choice(_GIVEN_PLANS)].recipe, observer)
        result = evaluate(problem, result.steps, order="nearest")
    else:
        by_recipe = min(
            (follow(problem, figure.recipe, observer) for figure in FIGURES.values()),
            key=lambda result: result.costs.total,
        )
        run = Run(observer=observer, start=by_recipe.plan)
        outcome = solve_exactly(problem, run, most_work=_PROOF_WORK)
        costs, bound = plan_costs(problem, outcome.plan), outcome.lower_bound or None
        result = Result(problem, outcome.plan, costs, lower_bound=bound)
        if outcome.optimal and outcome.total > by_recipe.costs.total - EPS:
            return None
    return result if _has_several_clusters(result) else None


def _rivals(recipe: Recipe) -> list[Recipe]:
    """Recipes that must give other arrows: one that skips this one's last stage, and another."""
    others = [Recipe("hub-bfs" if recipe.strategy == "zigzag" else "zigzag")]
    if recipe.improve:
        return [*others, recipe.construction()]
    if recipe.align:
        return [*others, recipe.replace(centre=(), align=None)]
    return others


def _has_several_clusters(result: Result) -> bool:
    """At least three, two of them with arrows. A garden of under twelve cells may have one less."""
    sizes = [len(cells) for cells in clusters(result.problem, result.successor).values()]
    fewest = 3 if len(result.problem.cells) >= 12 else 2
    return len(sizes) >= fewest and sum(size > 1 for size in sizes) >= fewest - 1


def _searched(draft: Result, observer: Observer) -> Result:
    quiet = _OnlyStop(observer)
    recipe = Recipe("best", iterations=_MOVES_PER_CELL * len(draft.problem.cells))
    found = follow(draft.problem, recipe, quiet, draft.plan)
    quiet.raise_if_stopped()
    bounds = [bound for bound in (draft.lower_bound, found.lower_bound) if bound is not None]
    return Result(draft.problem, found.plan, found.costs, lower_bound=max(bounds, default=None))


class _OnlyStop(Observer):
    """Passes Stop on to the strategies, and keeps their progress from showing."""

    def __init__(self, observer: Observer) -> None:
        self._observer = observer

    def cancelled(self) -> bool:
        return self._observer.cancelled()

    def raise_if_stopped(self) -> None:
        """A method that is stopped returns its best so far, which is no solution."""
        if self.cancelled():
            raise Cancelled
