"""A plan together with its problem, its costs and how it came about."""

from collections.abc import Hashable
from dataclasses import KW_ONLY, dataclass, field
from functools import cached_property
from math import isclose
from typing import Any

from laubharktool.best_plan.scopes import scope_notes
from laubharktool.model import forest
from laubharktool.model.costs import Costs
from laubharktool.model.language import tr
from laubharktool.model.plan import Plan, Successor
from laubharktool.model.problem import Problem
from laubharktool.model.tours import Tour, plan_tours
from laubharktool.strategies.recipe import Recipe


@dataclass(frozen=True, eq=False)
class Result:
    """A feasible plan with its costs, as `solve`, `evaluate` and `compare` give it.

        steps        (a, s(a)) in working order; a hub is (h, h)
        costs        raking, walking, transport, loading and total
        hubs         each hub with its pile
        recipe       how it was made, in `seconds`; `curve` is a search's progress
        lower_bound  no plan costs less, if that was proved; `gap` is the distance to it
        notes        which solvers stand aside for a cost variant that you have added

    In Jupyter it draws itself; elsewhere, use `plot_plan`.
    """

    problem: Problem = field(repr=False)
    plan: Plan = field(repr=False)
    costs: Costs
    _: KW_ONLY
    recipe: Recipe | None = None
    """None for a plan that was given, not made."""
    seconds: float = 0.0
    lower_bound: float | None = None
    """No plan for this problem costs less. None if it was not asked for, or for `notes`."""
    optimum: float | None = None
    """The least total of any plan, if proving the bound has found it."""
    curve: tuple[tuple[float, float], ...] = field(default=(), repr=False)
    """Seconds and total of each new best plan of a search."""

    def __repr__(self) -> str:
        costs, made = self.costs, f" of {str(self.recipe)!r}" if self.recipe else ""
        parts = {name: value for name, value in vars(costs).items() if value or name != "loading"}
        if self.lower_bound is not None:
            parts["lower bound"] = self.lower_bound
        parts["hubs"] = len(self.hub_piles)
        return f"<Result{made}: {', '.join(f'{k} {v:.10g}' for k, v in parts.items())}>"

    @property
    def steps(self) -> list[tuple[Hashable, Hashable]]:
        """(a, s(a)) in working order, by cell number or by the graph's own nodes."""
        label = self.problem.label
        return [(label(a), label(b)) for a, b in self.plan.steps]

    @property
    def hubs(self) -> dict[Hashable, float]:
        """Each hub with its pile."""
        return {self.problem.label(hub): pile for hub, pile in self.hub_piles.items()}

    @property
    def gap(self) -> float | None:
        """(total − lower bound) / total; 0 for a plan that is proven optimal."""
        if self.lower_bound is None:
            return None
        excess = self.costs.total - self.lower_bound
        return excess / self.costs.total if excess > 1e-9 * max(1.0, self.costs.total) else 0.0

    @property
    def notes(self) -> list[str]:
        """What one should know of a cost variant that was added to the model; usually nothing."""
        parameters = self.problem.parameters
        notes = scope_notes(parameters)
        if notes and not isclose(self.costs.total, self.costs.weighted(parameters.alpha)):
            notes.append(
                tr(
                    "K has a term that is in none of its parts. The cost map, the calculation "
                    "and a change of weights miss it."
                )
            )
        return notes

    def to_dict(self) -> dict[str, Any]:
        """What `--json` prints."""
        parameters = self.problem.parameters
        cost = dict(vars(self.costs))
        if not (parameters.gamma or parameters.sigma or self.costs.loading):
            del cost["loading"]
        data: dict[str, Any] = {"steps": [list(step) for step in self.steps], "cost": cost}
        if self.recipe is not None:
            data["recipe"] = str(self.recipe)
        if self.lower_bound is not None:
            data["lower_bound"] = self.lower_bound
        if notes := self.notes:
            data["notes"] = notes
        if parameters.transport != "shuttle":
            label = self.problem.label
            data["tours"] = [
                vars(tour)
                | {"compost": label(tour.compost), "hubs": [label(hub) for hub in tour.hubs]}
                | {"loads": list(tour.loads)}
                for tour in self.tours
            ]
        return data

    @cached_property
    def successor(self) -> Successor:
        """s(a) by cell number."""
        return self.plan.successor(self.problem)

    @cached_property
    def piles(self) -> list[float]:
        """By cell number, its own leaves and all that are raked onto it."""
        return forest.piles(self.problem, self.successor)

    @cached_property
    def hub_piles(self) -> dict[int, float]:
        """`hubs` by cell number, on a graph too."""
        return {hub: self.piles[hub] for hub in forest.hubs(self.problem, self.successor)}

    @cached_property
    def tours(self) -> list[Tour]:
        """The cart's trips."""
        return plan_tours(self.problem, self.hub_piles)
