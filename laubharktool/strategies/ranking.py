"""Ranking plans by their totals (Kruse 2018, Tabs. 10–12), and against a lower bound."""

import math
from collections.abc import Sequence

from laubharktool.model.language import format_total, tr
from laubharktool.model.numbers import portions
from laubharktool.strategies.describing import cost_terms
from laubharktool.strategies.result import Result


def same_total(a: float, b: float) -> bool:
    return math.isclose(a, b, rel_tol=1e-9, abs_tol=1e-9)


def percent_of_best(totals: Sequence[float]) -> list[float | None]:
    """Exactly 100 for the best. None where the best costs nothing and this one does."""
    best = min(totals, default=0.0)
    return [
        100.0 if same_total(total, best) else 100 * total / best if best else None
        for total in totals
    ]


def tour_saving(result: Result) -> float:
    """The transport that collecting tours save over shuttle trips (Tab. 11)."""
    problem, cart = result.problem, result.problem.parameters.cart_size
    shuttle = sum(
        portions(p, cart) * 2 * problem.to_compost[h] for h, p in result.hub_piles.items()
    )
    return round(shuttle - result.costs.transport, 6) + 0.0


def is_optimal(total: float, bound: float | None) -> bool:
    """Whether the lower bound proves that no plan costs less."""
    return bound is not None and (total <= bound or same_total(total, bound))


def above_optimum(total: float, bound: float) -> float | None:
    """By how many percent a plan can exceed the optimum at most, rounded up to a tenth."""
    if is_optimal(total, bound):
        return 0.0
    return max(0.1, math.ceil(1000 * (total - bound) / bound - 1e-9) / 10) if bound > 0 else None


def excess_percent(total: float, optimum: float) -> float | None:
    """By how many percent a plan exceeds the optimum, to a tenth, and never 0 if it does."""
    if is_optimal(total, optimum):
        return 0.0
    return max(0.1, round(100 * (total - optimum) / optimum, 1)) if optimum > 0 else None


def guarantee(total: float, bound: float, attained: bool = False) -> str:
    """A bound is `attained` if a known plan costs that much, so that it is the optimum."""
    excess = above_optimum(total, bound)
    if excess == 0:
        return tr("optimal: no plan costs less")
    if attained and (percent := excess_percent(total, bound)):
        return tr(
            "{excess}% above the optimum of {bound}", excess=percent, bound=format_total(bound)
        )
    shown = format_total(math.floor(bound * 100 + 1e-6) / 100)
    if shown == format_total(total):  # They differ only in decimals that are not shown.
        return tr("less than {amount} above the optimum", amount=0.01)
    if excess is None:
        return tr("no plan costs less than {bound}", bound=shown)
    return tr(
        "at most {excess}% above the optimum (no plan costs less than {bound})",
        excess=excess,
        bound=shown,
    )


def cost_formula(result: Result) -> str:
    """K = raking×α_H + walking×α_W + transport×α_T, with the numbers filled in."""
    costs = result.costs
    terms, sign = cost_terms(costs, result.problem.parameters.alpha)
    shown = terms if costs.loading else terms[:3]
    return f"K = {' + '.join(shown)} {sign} {format_total(costs.total)}"
