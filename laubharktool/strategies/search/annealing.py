"""Plain simulated annealing. An iteration is one move."""

from laubharktool.model.language import mark
from laubharktool.model.plan import Plan
from laubharktool.model.problem import Problem
from laubharktool.strategies.options import Number
from laubharktool.strategies.run import Run
from laubharktool.strategies.search.driver import search
from laubharktool.strategies.search.task import Task
from laubharktool.strategies.strategy import Construction

START_TEMPERATURE = Number(
    "start-temperature",
    mark("Start temperature"),
    mark(
        "At first, a move that costs this much more is kept about one time in three. "
        "Left empty, it is chosen to suit the garden."
    ),
    None,
    least=1e-6,
)
COOLING = Number(
    "cooling",
    mark("Cooling"),
    mark("The last temperature as a share of the first."),
    0.05,
    least=1e-6,
    most=1,
)

_SWEEPS_PER_TEMPERATURE = 10


def annealing(problem: Problem, run: Run) -> Plan:
    """The best plan seen at the end of any temperature; it is feasible, as all on the way are."""
    return search(problem, run, _anneal)


def _anneal(task: Task) -> None:
    from laubharktool.strategies.search.engine.neighbourhood import Neighbourhood

    neighbourhood, run = Neighbourhood(task), task.run
    initial, cooling = run[START_TEMPERATURE] or 0.6 * neighbourhood.unit, run[COOLING] or 1
    moves = _SWEEPS_PER_TEMPERATURE * len(task.problem.cells)
    if run.iterations is not None:
        moves = max(1, min(moves, run.iterations // 100))
    plan = neighbourhood.start
    while (spent := task.spent()) < 1:
        temperature = initial * cooling**spent
        # The rule of Metropolis: keep a move that costs Δ more with probability exp(−Δ / T).
        # That is the chance that Δ is below an exponential random number with mean T.
        thresholds = neighbourhood.rng.exponential(temperature, size=1000)
        plan = neighbourhood.move(plan, moves, thresholds)
        task.count(moves)


STRATEGIES = [
    Construction(
        "annealing",
        mark("Simulated annealing"),
        mark(
            "Changes one plan at random. A change that costs more is kept by chance, and ever "
            "more rarely as the temperature falls, so the plan can leave a dead end."
        ),
        annealing,
        (START_TEMPERATURE, COOLING),
        search=True,
    )
]
