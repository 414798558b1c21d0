"""The one definition of what a plan costs (Kruse 2018, Algorithms 5 and 8, (2.21), (3.1)).

A variant changes `raking_effort`, `walks`, `transport_effort` or `loading_effort`, from which the
cost map, the calculation and the playback take their numbers too; see docs/cost-variants.md.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Literal

from laubharktool.model.forest import hubs, piles
from laubharktool.model.numbers import portions
from laubharktool.model.order import nearest_source_order, unvisited
from laubharktool.model.plan import Plan, Step
from laubharktool.model.problem import Problem
from laubharktool.model.tours import Tour, plan_tours


@dataclass(frozen=True)
class Costs:
    """The three parts before weighting, the loading effort of (2.20), and the total K(s)."""

    raking: float
    walking: float
    transport: float
    loading: float
    total: float

    def weighted(self, alpha: tuple[float, float, float]) -> float:
        """The total under other weights."""
        parts = (self.raking, self.walking, self.transport)
        return sum(weight * part for weight, part in zip(alpha, parts, strict=True)) + self.loading


Purpose = Literal["to step", "while raking", "to start", "to compost", "from compost"]
Walk = tuple[Purpose, int, int, float, int]
"""Its purpose, origin, goal, effort before weighting, and the index of the step that it leads to
or goes with; after the last step, one more. A class would make `plan_costs` a quarter slower."""


def plan_costs(problem: Problem, plan: Plan) -> Costs:
    """The costs of a valid plan."""
    successor = plan.successor(problem)
    pile = piles(problem, successor)
    raking = sum(raking_effort(problem, a, b, pile[a]) for a, b in plan.steps if a != b)
    walking = sum(effort for _, _, _, effort, _ in walks(problem, worked_steps(problem, plan)))
    tours = plan_tours(problem, {hub: pile[hub] for hub in hubs(problem, successor)})
    transport = sum(transport_effort(problem, tour) * tour.times for tour in tours)
    loading = sum(loading_effort(problem, tour) * tour.times for tour in tours)
    # Every term belongs in a part, since a change of weights works the total out from the parts.
    parts = Costs(tidy(raking), tidy(walking), tidy(transport), tidy(loading), total=0.0)
    return replace(parts, total=tidy(parts.weighted(problem.parameters.alpha)))


def raking_effort(problem: Problem, a: int, b: int, pile: float) -> float:
    """HA(a, b) / α_H by (2.6), (2.7) or (2.8)."""
    stroke = problem.parameters.stroke
    return (pile if stroke is None else portions(pile, stroke)) * problem.targets[a][b]


def walks(problem: Problem, steps: Sequence[Step]) -> Iterator[Walk]:
    """All that counts as walking for the `worked_steps`, in turn (Algorithm 8)."""
    network = problem.walking
    rules = problem.parameters.rules
    here = start = problem.start
    for step, (a, b) in enumerate(steps):
        if a != here:
            yield "to step", here, a, network.distance(here, a), step
        if rules.walks_while_raking and a != b:
            yield "while raking", a, b, network.edges[a][b], step
        here = b
    if rules.returns_to_start:
        compost = problem.nearest_compost[start]
        if here != start:
            yield "to start", here, start, network.distance(here, start), len(steps)
        if compost != start:
            yield "to compost", start, compost, problem.to_compost[start], len(steps)
            yield "from compost", compost, start, problem.to_compost[start], len(steps)


def transport_effort(problem: Problem, tour: Tour) -> float:
    """TA / α_T, for driving the tour once."""
    return tour.length


def loading_effort(problem: Problem, tour: Tour) -> float:
    """γ per unit and σ per pick-up, for driving the tour once."""
    return problem.parameters.gamma * sum(tour.loads) + problem.parameters.sigma * len(tour.hubs)


def worked_steps(problem: Problem, plan: Plan) -> list[Step]:
    """The steps the gardener really goes to. LHP always takes the nearest source."""
    successor = plan.successor(problem)
    if problem.parameters.rules.fixes_order:
        plan = nearest_source_order(problem, successor)
    idle = unvisited(problem, successor)
    return [step for step in plan.steps if step[0] not in idle] if idle else list(plan.steps)


def tidy(value: float) -> float:
    """Without the noise of adding many floats, so that equal costs compare and print equal."""
    return float(f"{value:.12g}")
