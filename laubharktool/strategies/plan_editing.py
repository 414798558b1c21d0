"""Changing a plan by hand: an arrow, the working order, or whichever of them saves most."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from laubharktool.algorithms.run import Run
from laubharktool.best_plan.exact.order import find_order
from laubharktool.model.costs import raking_effort, tidy
from laubharktool.model.forest import hub_of, leaves_first
from laubharktool.model.numbers import EPS
from laubharktool.model.plan import Plan, Step
from laubharktool.model.reordering import beginning_with
from laubharktool.strategies.named_plan import NamedPlan
from laubharktool.strategies.result import Result
from laubharktool.strategies.solving import evaluate


@dataclass(frozen=True)
class Hint:
    saving: float
    """By how much the total falls; 0 if no change was found that helps."""
    arrow: Step | None
    """The arrow to set. None where the best order saves more than any arrow."""
    complete: bool
    """Whether there was time to try every arrow."""


def with_arrows(named: NamedPlan, changes: Mapping[int, int]) -> NamedPlan:
    """By nearest source if it was so before. Any other order stays as far as it can."""
    arrows = {**dict(named.plan.steps), **changes}
    return NamedPlan.from_arrows(named.problem, arrows, named.working_order())


def in_order(named: NamedPlan, order: str) -> NamedPlan:
    """By nearest source, or else in its present order, from which `in_best_order` can start."""
    return NamedPlan.from_arrows(named.problem, dict(named.plan.steps), order)


def in_best_order(named: NamedPlan, run: Run) -> tuple[NamedPlan, bool]:
    """Also whether it is certain that no order of these arrows is better."""
    if named.result is None:
        return replace(named, order="best"), False
    found = find_order(named.problem, named.result.successor, replace(run, start=named.plan))
    return _given(named, found.plan, "best"), found.proven


def in_own_order(named: NamedPlan, first: Sequence[int]) -> NamedPlan:
    """These cells first, and the others in the order they had."""
    return _given(named, beginning_with(named.problem, named.plan, first), "own")


def best_change(named: NamedPlan, run: Run) -> Hint:
    """For a valid plan. Until `run` is stopped it tries every arrow, the likeliest first."""
    assert named.result is not None
    total, order, arrows = named.result.costs.total, named.working_order(), dict(named.plan.steps)
    hint = Hint(0.0, None, complete=True)

    def consider(changed: NamedPlan, arrow: Step | None) -> Hint:
        saving = tidy(total - changed.result.costs.total) if changed.result else 0.0
        return Hint(saving, arrow, True) if saving > hint.saving + EPS * max(1.0, total) else hint

    if order != "best":
        share = None if run.time_limit is None else run.time_limit / 2
        hint = consider(in_best_order(named, replace(run, time_limit=share))[0], None)
    for a, b in _likeliest_first(named.result):
        if run.stopped():
            return replace(hint, complete=False)
        hint = consider(NamedPlan.from_arrows(named.problem, arrows | {a: b}, order), (a, b))
    return hint


def _given(named: NamedPlan, plan: Plan, order: str) -> NamedPlan:
    return replace(NamedPlan.of(evaluate(named.problem, plan.steps)), order=order)


def _likeliest_first(result: Result) -> list[Step]:
    """All other arrows whose hub has room, by a rough guess of what raking and carting gain."""
    problem, successor, pile = result.problem, result.successor, result.piles
    raking, _, transport = problem.parameters.alpha
    hub, way = hub_of(problem, successor), [0.0] * problem.size
    for a in reversed(leaves_first(problem, successor)):
        if successor[a] != a:
            way[a] = problem.targets[a][successor[a]] + way[successor[a]]

    def onward(a: int, b: int) -> float:
        if a == b:
            return transport * 2 * problem.to_compost[a]
        return raking * (raking_effort(problem, a, b, pile[a]) + pile[a] * way[b])

    def fits(a: int, b: int) -> bool:
        return hub[a] == hub[b] or pile[hub[b]] + pile[a] <= problem.capacity[hub[b]] + EPS

    arrows = [(a, b) for a in problem.cells for b in (a, *problem.targets[a]) if b != successor[a]]
    return sorted(
        (arrow for arrow in arrows if fits(*arrow)),
        key=lambda arrow: onward(*arrow) - onward(arrow[0], successor[arrow[0]]),
    )
