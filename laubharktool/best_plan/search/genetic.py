"""A genetic algorithm (Holland 1975), with LHP's population and rates as defaults.

An iteration is one child.
"""

import numpy as np
from numpy.typing import NDArray

from laubharktool.algorithms.options import Number
from laubharktool.algorithms.run import Run
from laubharktool.algorithms.strategy import Construction
from laubharktool.best_plan.search.driver import search
from laubharktool.best_plan.search.engine.fallback import AnyNeighbourhood, neighbourhood_for
from laubharktool.best_plan.search.task import ArrayPlan, Task
from laubharktool.model.language import mark
from laubharktool.model.plan import Plan
from laubharktool.model.problem import Problem

POPULATION = Number(
    "population",
    mark("Population"),
    mark("How many plans a generation has."),
    default=25,
    least=2,
    most=1000,
    whole=True,
)
CROSSOVER = Number(
    "crossover",
    mark("Crossover rate"),
    mark("The chance that a child takes a cluster from a second parent."),
    default=0.64,
    most=1,
)
MUTATION = Number(
    "mutation",
    mark("Mutation rate"),
    mark("The chance that a child is changed at random."),
    default=0.72,
    most=1,
)


def genetic_algorithm(problem: Problem, run: Run) -> Plan:
    """The best plan of any generation; every one is feasible."""
    return search(problem, run, _evolve)


def _evolve(task: Task) -> None:
    neighbourhood = neighbourhood_for(task)
    run = task.run
    rng = neighbourhood.rng
    parents = [neighbourhood.start]
    while True:
        children = [min(parents)]  # The best survives.
        while len(children) < (run[POPULATION] or 0):
            if task.spent() >= 1:
                return
            child = _tournament(parents, neighbourhood)
            if rng.random() < (run[CROSSOVER] or 0):
                father = _tournament(parents, neighbourhood)
                cell = rng.choice(child.order)
                child = neighbourhood.evaluate(cross(child.successor, father.successor, cell))
            if len(parents) == 1 or rng.random() < (run[MUTATION] or 0):
                child = neighbourhood.vary(child, moves=3 * len(child.order))
            children.append(child)
            task.count()
        parents = children


def _tournament(plans: list[ArrayPlan], neighbourhood: AnyNeighbourhood) -> ArrayPlan:
    """The cheaper of two plans drawn at random."""
    return min(plans[k] for k in neighbourhood.rng.integers(len(plans), size=2))


def cross(mother: NDArray[np.int32], father: NDArray[np.int32], cell: int) -> NDArray[np.int32]:
    """The mother's arrows, but with the father's cluster around `cell`.

    What the mother raked into that cluster stays behind on new hubs. So no pile is larger than in
    the parent it comes from, and the child of feasible parents is feasible.
    """
    hub = father
    while (hub[hub] != hub).any():
        hub = hub[hub]
    imposed = hub == hub[cell]
    cut_off = imposed[mother]
    return np.select([imposed, cut_off], [father, np.arange(len(mother), dtype=np.int32)], mother)


STRATEGIES = [
    Construction(
        "genetic",
        mark("Genetic algorithm"),
        mark(
            "Breeds a population of plans. Cheaper plans become parents more often; a child "
            "takes a cluster from its second parent and is changed at random. The best plan "
            "always survives."
        ),
        genetic_algorithm,
        (POPULATION, CROSSOVER, MUTATION),
        search=True,
    )
]
