"""The lower bound: every unit of leaves is raked or carted all the way to a compost."""

from laubharktool.model.costs import plan_costs
from laubharktool.model.numbers import EPS
from laubharktool.model.plan import Plan
from laubharktool.model.problem import Problem
from laubharktool.strategies.run import Run


def lower_bound(problem: Problem, plan: Plan, run: Run) -> float | None:
    """A total that no feasible plan undercuts, and at most that of `plan`."""
    parameters, edges = problem.parameters, problem.carting.edges
    effort = min(
        (e / edges[a][b] for a in problem.cells for b, e in problem.targets[a].items()), default=0
    )
    raked = parameters.alpha[0] * effort / (parameters.stroke or 1)
    carted = parameters.alpha[2] * 2 / parameters.cart_size
    noise = 2 * EPS * max(1.0, parameters.cart_size, parameters.stroke or 1)
    way = sum(max(0, problem.leaves[a] - noise) * problem.to_compost[a] for a in problem.cells)
    bound = min(min(raked, carted) * way, plan_costs(problem, plan).total)
    run.observer.proved(bound)
    return bound
