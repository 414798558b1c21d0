"""Drawing gardens at random until one is worth solving."""

import random
import secrets
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import count

import numpy as np

from laubharktool.algorithms.observer import Observer, OnlyStop
from laubharktool.algorithms.options import Number
from laubharktool.algorithms.run import Run
from laubharktool.model.errors import GardenError, InputError
from laubharktool.model.forest import clusters
from laubharktool.model.garden import Garden, Kind
from laubharktool.model.language import mark, tr
from laubharktool.model.parameters import Parameters
from laubharktool.model.problem import Problem
from laubharktool.strategies.result import Result
from laubharktool.teaching.worksheets.sheets import Sheet, Task, set_code
from laubharktool.teaching.worksheets.tasks import parse_task
from laubharktool.teaching.worksheets.tasks.model_rules import require_worded

FEWEST_CELLS = 6
LONGEST_SIDE = 14
"""With more cells in a row, an A4 page leaves no room to draw."""
MOST_SHEETS = 500
SEED = Number(
    "seed",
    mark("Seed"),
    mark("The same seed gives the same gardens. Whoever knows it can make the solutions."),
    default=None,
    most=10**15,
    whole=True,
)

_CELLS_PER_TREE = 16


def new_seed() -> int:
    """One of too many for a student to try them all."""
    return secrets.randbelow(int(SEED.most))


@dataclass(frozen=True)
class Assignment:
    """What a lecturer asks for. The same assignment always gives the same sheets."""

    task: Task = field(default_factory=lambda: parse_task("hub-bfs"))
    rows: int = 4
    columns: int = 5
    count: int = 30
    seed: int = field(default_factory=new_seed)
    parameters: Parameters = field(default_factory=Parameters)

    def __post_init__(self) -> None:
        sides = self.rows, self.columns
        if min(sides) < 1 or max(sides) > LONGEST_SIDE or self.rows * self.columns < FEWEST_CELLS:
            raise InputError(
                tr(
                    "A worksheet's garden needs at least {fewest} cells, and at most {longest} "
                    "rows and columns.",
                    fewest=FEWEST_CELLS,
                    longest=LONGEST_SIDE,
                )
            )
        if not 1 <= self.count <= MOST_SHEETS:
            raise InputError(tr("A set has from 1 to {most} sheets.", most=MOST_SHEETS))
        require_worded(self.parameters)
        if self.parameters.capacity < 2:
            message = tr(
                "Every cell of a worksheet has at least one unit of leaves, so nothing can be "
                "raked with a capacity under 2."
            )
            raise InputError(message)
        gardens = self.most_leaves ** (self.rows * self.columns - 1 - self.trees) * len(self.fence)
        if self.count > gardens // 2:
            message = tr(
                "This size and capacity allow for only {count} different sheets.",
                count=gardens // 2,
            )
            raise InputError(message)

    @property
    def most_leaves(self) -> int:
        """On one cell, so that a garden fills a few piles."""
        capacity, cells = self.parameters.capacity, self.rows * self.columns
        return int(min(capacity, max(0.35 * capacity, 4 * capacity / cells, 3)))

    @property
    def trees(self) -> int:
        """Anything would cut a garden narrower than three cells in two."""
        is_wide = min(self.rows, self.columns) >= 3
        return self.rows * self.columns // _CELLS_PER_TREE if is_wide else 0

    @property
    def fence(self) -> list[int]:
        """Where the compost may lie, as cell numbers less one. Cell 1 is the start."""
        return [
            k
            for k in range(1, self.rows * self.columns)
            if k // self.columns in (0, self.rows - 1) or k % self.columns in (0, self.columns - 1)
        ]


def make_sheets(
    assignment: Assignment, observer: Observer | None = None, kept: Sequence[Sheet] = ()
) -> list[Sheet]:
    """All with different gardens, after those that are `kept` from the same set."""
    observer = observer or Observer()
    sheets, stop = list(kept), OnlyStop(observer.cancelled)
    for sheet in drafts(assignment, observer, kept):
        sheets.append(replace(sheet, solution=sheet.task.completed(sheet.solution, stop)))
        stop.raise_if_stopped()
    return sheets


def drafts(
    assignment: Assignment, observer: Observer, kept: Sequence[Sheet] = ()
) -> Iterator[Sheet]:
    """The sheets as students get them. Their solutions are not yet `completed`."""
    task, seen = assignment.task, {sheet.garden for sheet in kept}
    code, draws = kept[0].set_code if kept else "", task.draws
    for number in range(len(kept) + 1, assignment.count + 1):
        solution, is_worth_solving = _chosen(assignment, number, draws, seen, observer)
        if not is_worth_solving:  # Such gardens are rare here, and looking for them takes long.
            draws = task.draws // 10
        code = code or set_code(task, solution.problem)
        sheet = Sheet(number, task, solution, code)
        seen.add(sheet.garden)
        yield sheet


def _chosen(
    assignment: Assignment, number: int, draws: int, seen: set[Garden], observer: Observer
) -> tuple[Result, bool]:
    """The first garden that is worth solving. If so many draws have none, the least plain one."""
    task, stop = assignment.task, OnlyStop(observer.cancelled)
    rng = task.random_numbers(assignment.seed, number)
    plain: list[tuple[tuple[int, bool], Result]] = []
    for draw in count():
        if plain and draw >= draws:
            break
        Run(observer=observer).progress(tr("Choosing gardens"), (number - 1) / assignment.count)
        garden = _draw_garden(assignment, rng, light=task.wants_light_garden(draw))
        try:
            problem = Problem(garden, assignment.parameters)
        except GardenError:
            continue
        if garden not in seen:
            solution, teaches = task.solve(problem, rng, draw, stop)
            stop.raise_if_stopped()  # A method that is stopped returns no solution.
            if not (lacking := _clusters_lacking(solution)) and teaches:
                return solution, True
            plain.append(((lacking, not teaches), solution))
    return min(plain, key=lambda ranked: ranked[0])[1], False


def _draw_garden(assignment: Assignment, rng: random.Random, *, light: bool) -> Garden:
    shape, cells = (assignment.rows, assignment.columns), assignment.rows * assignment.columns
    most = min(assignment.most_leaves, 3) if light else assignment.most_leaves
    leaves = np.reshape([rng.randint(1, most) for _ in range(cells)], shape)
    kinds = np.full(shape, Kind.LAWN, np.uint8)
    kinds.flat[rng.sample(range(1, cells), assignment.trees)] = Kind.TREE
    kinds.flat[rng.choice(assignment.fence)] = Kind.COMPOST
    return Garden(leaves, kinds)


def _clusters_lacking(result: Result) -> int:
    """Three are wanted, two of them with arrows. Under twelve cells, one less of each."""
    sizes = [len(cells) for cells in clusters(result.problem, result.successor).values()]
    fewest = 3 if len(result.problem.cells) >= 12 else 2
    return max(0, fewest - len(sizes), fewest - 1 - sum(size > 1 for size in sizes))
