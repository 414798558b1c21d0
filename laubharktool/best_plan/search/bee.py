"""The bees algorithm (Pham et al. 2006), with LHP's numbers of sites and bees as defaults.

An iteration is the flight of one bee.
"""

from dataclasses import dataclass

from laubharktool.algorithms.options import Number
from laubharktool.algorithms.run import Run
from laubharktool.algorithms.strategy import Construction
from laubharktool.best_plan.search.driver import search
from laubharktool.best_plan.search.engine.fallback import AnyNeighbourhood, neighbourhood_for
from laubharktool.best_plan.search.task import ArrayPlan, Task
from laubharktool.model.language import mark
from laubharktool.model.plan import Plan
from laubharktool.model.problem import Problem

SITES = Number(
    "sites",
    mark("Sites"),
    mark("How many plans the bees work on."),
    default=14,
    least=1,
    most=1000,
    whole=True,
)
ELITE_SITES = Number(
    "elite-sites",
    mark("Elite sites"),
    mark("How many of the best get more bees."),
    default=4,
    least=0,
    most=1000,
    whole=True,
)
ELITE_BEES = Number(
    "elite-bees",
    mark("Bees per elite site"),
    mark("Each bee tries one plan."),
    default=20,
    least=1,
    most=1000,
    whole=True,
)
BEES = Number(
    "bees",
    mark("Bees per other site"),
    mark("Each bee tries one plan."),
    default=10,
    least=1,
    most=1000,
    whole=True,
)

_SHRINKING = 0.8


@dataclass
class _Site:
    plan: ArrayPlan
    patch: float
    """How far its bees fly, in moves."""


def bee_algorithm(problem: Problem, run: Run) -> Plan:
    """The best plan that any bee has found; every one is feasible."""
    return search(problem, run, _search_sites)


def _search_sites(task: Task) -> None:
    neighbourhood = neighbourhood_for(task)
    run = task.run
    count, elite, elite_bees, bees = (
        int(run[o] or 0) for o in (SITES, ELITE_SITES, ELITE_BEES, BEES)
    )
    sites = [_Site(neighbourhood.start, _widest_patch(neighbourhood)) for _ in range(count)]
    while True:
        sites.sort(key=lambda site: site.plan.total)
        for rank, site in enumerate(sites):
            best = site.plan
            for _ in range(elite_bees if rank < elite else bees):
                if task.spent() >= 1:
                    return
                best = min(best, neighbourhood.vary(site.plan, round(site.patch)))
                task.count()
            if best.total >= site.plan.total:
                site.patch *= _SHRINKING
            site.plan = best
            if site.patch < 1:
                sites[rank] = _scout(neighbourhood)


def _scout(neighbourhood: AnyNeighbourhood) -> _Site:
    """A new site for one that has nothing more to give."""
    patch = _widest_patch(neighbourhood)
    return _Site(neighbourhood.vary(neighbourhood.start, patch, temperature=1), patch)


def _widest_patch(neighbourhood: AnyNeighbourhood) -> int:
    return 10 * len(neighbourhood.start.order)


STRATEGIES = [
    Construction(
        "bee",
        mark("Bee algorithm"),
        mark(
            "Bees try plans near a number of sites, most of them near the best sites. A site "
            "moves to the best plan its bees find. If they find none they search closer by, "
            "until a scout replaces the site."
        ),
        bee_algorithm,
        (SITES, ELITE_SITES, ELITE_BEES, BEES),
        search=True,
    )
]
