"""Simulated annealing (Kirkpatrick, Gelatt and Vecchi 1983). An iteration is one move.

1. Begin with any plan and a high temperature T.
2. Make a random move, which changes the cost by Δ.
3. Keep it with probability min(1, exp(−Δ / T)), else take it back (Metropolis et al. 1953).
4. After some such moves lower T, and go on with 2 until the budget is spent.
"""

import numpy as np
from numpy.typing import NDArray

from laubharktool.algorithms.options import Number
from laubharktool.algorithms.run import Run
from laubharktool.algorithms.strategy import Construction
from laubharktool.best_plan.search.driver import search
from laubharktool.best_plan.search.engine.fallback import neighbourhood_for
from laubharktool.best_plan.search.task import Task
from laubharktool.model.language import mark
from laubharktool.model.plan import Plan
from laubharktool.model.problem import Problem

START_TEMPERATURE = Number(
    "start-temperature",
    mark("Start temperature"),
    mark(
        "At first, a move that costs this much more is kept about one time in three. "
        "Left empty, it is chosen to suit the garden."
    ),
    default=None,
    least=1e-6,
)
COOLING = Number(
    "cooling",
    mark("Cooling"),
    mark("The last temperature as a share of the first."),
    default=0.05,
    least=1e-6,
    most=1,
)

_START_TEMPERATURE = 0.6
"""Times the typical cost of walking to a cell and raking it."""
_SWEEPS_PER_TEMPERATURE = 10
_FEWEST_TEMPERATURES = 100
_THRESHOLDS = 1000


def annealing(problem: Problem, run: Run) -> Plan:
    """The best plan seen at the end of any temperature; it is feasible, as all on the way are."""
    return search(problem, run, _anneal)


def _anneal(task: Task) -> None:
    neighbourhood = neighbourhood_for(task)
    run = task.run
    first_temperature = run[START_TEMPERATURE] or _START_TEMPERATURE * neighbourhood.unit
    moves = _SWEEPS_PER_TEMPERATURE * len(task.problem.cells)
    if run.iterations is not None:
        moves = max(1, min(moves, run.iterations // _FEWEST_TEMPERATURES))
    current = neighbourhood.start
    while (spent := task.spent()) < 1:
        temperature = first_temperature * (run[COOLING] or 1) ** spent  # Geometric cooling.
        thresholds = metropolis_thresholds(temperature, neighbourhood.rng)
        current = neighbourhood.try_moves(current, moves, keep_if_delta_below=thresholds)
        task.count(moves)


def metropolis_thresholds(temperature: float, rng: np.random.Generator) -> NDArray[np.float64]:
    """The acceptance rule, drawn in advance: a move is kept if its Δ is below one of these.

    The textbook draws u uniformly from (0, 1) and keeps a move if u < exp(−Δ / T). Solved for Δ
    that is Δ < T · (−ln u), and −ln u is a standard exponential random number. So a gain is always
    kept, and a loss with probability exp(−Δ / T). A move that knows its threshold can be given up
    on an estimate, before it is made.
    """
    return temperature * rng.standard_exponential(_THRESHOLDS)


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
