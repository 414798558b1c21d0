"""The optimum of a tiny garden, by trying every successor function in its best working order."""

from functools import cache
from itertools import product
from math import inf, prod

from laubharktool import PlanError
from laubharktool.model.costs import plan_costs
from laubharktool.model.forest import leaves_first
from laubharktool.model.order import unvisited
from laubharktool.model.plan import Plan, no_arrows
from laubharktool.model.validity import check_successor


def functions(problem):
    """How many successor functions there are, feasible or not."""
    return prod(len(problem.targets[a]) + 1 for a in problem.cells)


def feasible_plans(problem):
    """Every feasible successor function, in some valid order."""
    successor = no_arrows(problem)
    for heads in product(*([a, *problem.targets[a]] for a in problem.cells)):
        for a, b in zip(problem.cells, heads, strict=True):
            successor[a] = b
        try:
            check_successor(problem, successor)
        except PlanError:
            continue
        yield Plan(tuple((a, successor[a]) for a in leaves_first(problem, successor)))


def best_order(problem, plan):
    """The same arrows in the valid order with the least walking, by dynamic programming."""
    successor = plan.successor(problem)
    idle = unvisited(problem, successor)

    @cache
    def rest(here, left):
        best = (inf if left else 0.0), ()
        for a in left - {successor[b] for b in left if successor[b] != b}:
            walk, steps = rest(successor[a], left - {a})
            best = min(
                best, (problem.walking.distance(here, a) + walk, ((a, successor[a]), *steps))
            )
        return best

    first = tuple(step for step in plan.steps if step[0] in idle)
    return Plan(first + rest(problem.start, frozenset(problem.cells) - idle)[1])


def best_and_worst(problem):
    """An optimal plan and a very poor one."""
    costed = [(plan_costs(problem, plan), plan) for plan in feasible_plans(problem)]
    costed.sort(key=lambda pair: pair[0].total)
    least, best = costed[0][0].total, costed[0][1]
    for costs, plan in costed:
        if costs.total - problem.parameters.alpha[1] * costs.walking < least:
            ordered = best_order(problem, plan)
            if (total := plan_costs(problem, ordered).total) < least:
                least, best = total, ordered
    return best, costed[-1][1]
