"""A set of worksheets: what is asked, and each sheet's garden with its solution."""

from dataclasses import dataclass, field

from laubharktool.model.errors import InputError
from laubharktool.model.garden import Garden
from laubharktool.model.language import mark, tr
from laubharktool.model.parameters import Parameters
from laubharktool.strategies.manuscript_recipes import method_name
from laubharktool.strategies.recipe import Recipe
from laubharktool.strategies.result import Result

COSTS, BEST = "costs", "best"
TASKS = {COSTS: mark("Cost a given plan"), BEST: mark("Find the cheapest plan")}

Task = str | Recipe
"""One of `TASKS`, or a recipe to carry out."""

FEWEST_CELLS = 6
LONGEST_SIDE = 14
"""With more cells in a row, an A4 page leaves no room to draw."""
MOST_SHEETS = 500


def parse_task(text: str) -> Task:
    return text.strip() if text.strip() in TASKS else Recipe.parse(text)


def task_title(task: Task) -> str:
    if isinstance(task, Recipe):
        return tr("Carry out “{method}”", method=method_name(task))
    return tr(TASKS[task])


@dataclass(frozen=True)
class Assignment:
    """What a lecturer asks for. The same assignment always gives the same sheets."""

    task: Task = field(default_factory=Recipe)
    rows: int = 4
    columns: int = 5
    count: int = 30
    seed: int = 1
    parameters: Parameters = field(default_factory=Parameters)

    def __post_init__(self) -> None:
        if isinstance(self.task, Recipe) and (self.task.is_search or self.task.time_limit):
            raise InputError(
                tr(
                    "Nobody can carry out a search or keep a time limit by hand. Choose another "
                    "recipe, or the task “best”."
                )
            )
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


@dataclass(frozen=True)
class Sheet:
    number: int
    task: Task
    solution: Result
    """For `COSTS` the given plan. For `BEST` its lower bound says whether it is proven."""

    @property
    def garden(self) -> Garden:
        assert self.solution.problem.garden is not None
        return self.solution.problem.garden

    @property
    def stem(self) -> str:
        """The name of its files."""
        return f"sheet-{self.number:02}"

    @property
    def proven(self) -> bool:
        return self.solution.gap == 0
