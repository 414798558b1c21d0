"""Kept plans as a comparison lists them: ranked if they are for its problem, else set apart."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

from laubharktool.comparison.situations import differing_parameters, situation
from laubharktool.drawing.plan_scene import PlanPicture
from laubharktool.model.garden import Garden
from laubharktool.model.parameters import Parameters
from laubharktool.strategies.named_plan import NamedPlan
from laubharktool.strategies.ranking import percent_of_best, same_total


@dataclass(frozen=True)
class Entry:
    named: NamedPlan
    """In the comparison's weights unless it is pinned, as is the picture."""
    picture: PlanPicture | None
    """None until it has been drawn."""
    current: bool
    situation: str = ""
    """What tells its problem from the others in the comparison."""
    searching: bool = False
    """Whether it is the best so far of a search that is still running."""
    rank: int | None = None
    """None for a plan that is invalid or for another problem."""
    percent: float | None = None

    @property
    def outdated(self) -> bool:
        """Whether it is for another problem without being meant to."""
        return not (self.current or self.named.pinned)

    @property
    def title(self) -> str:
        return " · ".join(filter(None, (self.named.title, self.situation)))


def entries_of(
    plans: Sequence[NamedPlan],
    garden: Garden,
    parameters: Parameters,
    picture_of: Callable[[NamedPlan], PlanPicture | None] = PlanPicture,
) -> list[Entry]:
    """In the given order."""
    plans = [plan if plan.pinned else plan.reweighted(parameters.alpha) for plan in plans]
    names = differing_parameters(plans, parameters)
    return _ranked(
        [
            Entry(p, picture_of(p), p.solves(garden, parameters), situation(p, names, garden))
            for p in plans
        ]
    )


def _ranked(entries: list[Entry]) -> list[Entry]:
    """Plans of equal cost share a rank."""
    totals = {
        k: e.named.result.costs.total for k, e in enumerate(entries) if e.current and e.named.result
    }
    for (k, total), percent in zip(
        totals.items(), percent_of_best([*totals.values()]), strict=True
    ):
        cheaper = sum(other < total and not same_total(other, total) for other in totals.values())
        entries[k] = replace(entries[k], rank=1 + cheaper, percent=percent)
    return entries
