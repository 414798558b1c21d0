"""The one definition of what a plan costs (Kruse 2018, Algorithms 5 and 8, (2.21), (3.1))."""

from dataclasses import dataclass, replace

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


def plan_costs(problem: Problem, plan: Plan) -> Costs:
    """The costs of a valid plan."""
    successor = plan.successor(problem)
    pile = piles(problem, successor)
    raking = sum(raking_effort(problem, a, b, pile[a]) for a, b in plan.steps if a != b)
    walking = _walking(problem, worked_steps(problem, plan))
    tours = plan_tours(problem, {hub: pile[hub] for hub in hubs(problem, successor)})
    transport = sum(tour.length * tour.times for tour in tours)
    loading = sum(loading_effort(problem, tour) * tour.times for tour in tours)
    parts = Costs(tidy(raking), tidy(walking), tidy(transport), tidy(loading), total=0.0)
    return replace(parts, total=tidy(parts.weighted(problem.parameters.alpha)))


def raking_effort(problem: Problem, a: int, b: int, pile: float) -> float:
    """HA(a, b) / α_H by (2.6), (2.7) or (2.8)."""
    stroke = problem.parameters.stroke
    return (pile if stroke is None else portions(pile, stroke)) * problem.targets[a][b]


def loading_effort(problem: Problem, tour: Tour) -> float:
    """γ per unit and σ per pick-up, for driving the tour once."""
    return problem.parameters.gamma * sum(tour.loads) + problem.parameters.sigma * len(tour.hubs)


def worked_steps(problem: Problem, plan: Plan) -> list[Step]:
    """The steps the gardener really goes to. LHP always takes the nearest source."""
    successor = plan.successor(problem)
    if problem.parameters.rules.fixes_order:
        plan = nearest_source_order(problem, successor)
    idle = unvisited(problem, successor)
    return [step for step in plan.steps if step[0] not in idle]


def _walking(problem: Problem, steps: list[Step]) -> float:
    walks, here, total = problem.walking, problem.start, 0.0
    for a, b in steps:
        if a != here:
            total += walks.distance(here, a)
        here = b
    if problem.parameters.rules.walks_while_raking:
        total += sum(walks.edges[a][b] for a, b in steps if a != b)
    if problem.parameters.rules.returns_to_start:
        total += walks.distance(here, problem.start) + 2 * problem.to_compost[problem.start]
    return total


def tidy(value: float) -> float:
    """Without the noise of adding many floats, so that equal costs compare and print equal."""
    return float(f"{value:.12g}")
