"""Whether a plan is valid and feasible, and if not, why (Algorithms 1 and 2)."""

from collections import Counter
from collections.abc import Sequence

from laubharktool.model.errors import PlanError
from laubharktool.model.forest import leaves_first, piles
from laubharktool.model.language import listing, tr
from laubharktool.model.numbers import EPS
from laubharktool.model.plan import Plan, Step, Successor
from laubharktool.model.problem import Problem


def check_plan(problem: Problem, plan: Plan) -> None:
    """Raise `PlanError` unless the steps are a feasible successor function in a working order."""
    check_steps(problem, plan.steps)
    check_successor(problem, plan.successor(problem))
    done = set()
    for a, b in plan.steps:
        if b in done:
            message = tr(
                "Wrong order: cell {cell} is raked to cell {target} after that one was finished.",
                cell=problem.name(a),
                target=problem.name(b),
            )
            raise PlanError(message, [a, b])
        done.add(a)


def check_steps(problem: Problem, steps: Sequence[Step]) -> None:
    """Every rakeable cell has exactly one step, and no step names a cell that does not exist."""
    for cell in (cell for step in steps for cell in step if not 0 < cell < problem.size):
        raise PlanError(tr("The plan names cell {cell}, which this garden lacks.", cell=cell))
    count = Counter(a for a, _ in steps)
    if strays := sorted(count.keys() - problem.cells):
        message = tr("The plan rakes cell {cells}, which is no lawn.", cells=problem.names(strays))
        raise PlanError(message, strays)
    if twice := [a for a in problem.cells if count[a] > 1]:
        message = tr(
            "The plan has more than one step for cell {cells}.", cells=problem.names(twice)
        )
        raise PlanError(message, twice)
    if missing := [a for a in problem.cells if not count[a]]:
        message = tr("The plan has no step for cell {cells}.", cells=problem.names(missing))
        raise PlanError(message, missing)


def check_successor(problem: Problem, successor: Successor) -> None:
    """The neighbour condition (2.9), freedom from cycles, and the capacities (2.11)."""
    for a in problem.cells:
        if successor[a] != a and successor[a] not in problem.targets[a]:
            message = tr(
                "Cell {cell} is raked to cell {target}, which is no rakeable neighbour.",
                cell=problem.name(a),
                target=problem.name(successor[a]),
            )
            raise PlanError(message, [a, successor[a]])
    if cycle := find_cycle(problem, successor):
        names = [str(problem.label(a)) for a in [*cycle, cycle[0]]]
        chain = " → ".join(names) if len(names) <= 20 else listing(names[:-1], most=20)
        message = tr(
            "The cells {cycle} form a cycle, so their leaves never reach a hub.", cycle=chain
        )
        raise PlanError(message, cycle)
    pile = piles(problem, successor)
    if overfull := [a for a in problem.cells if pile[a] > problem.capacity[a] + EPS]:
        first = overfull[0]
        message = tr(
            "The pile on cell {cell} grows to {pile}, above its capacity of {capacity}.",
            cell=problem.name(first),
            pile=pile[first],
            capacity=problem.capacity[first],
        )
        raise PlanError(message, overfull)


def find_cycle(problem: Problem, successor: Successor) -> list[int]:
    """The cells of one cycle in the direction of its arrows, or nothing."""
    order = leaves_first(problem, successor)
    if len(order) == len(problem.cells):
        return []
    cycle = [min(set(problem.cells).difference(order))]
    while successor[cycle[-1]] != cycle[0]:
        cycle.append(successor[cycle[-1]])
    return cycle
