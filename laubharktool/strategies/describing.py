"""A result as people are shown it: piles rather than empty hubs, a sum that adds up, and remarks
where the model behaves otherwise than a gardener would expect."""

import math
from collections.abc import Sequence

from laubharktool.model.costs import Costs
from laubharktool.model.language import format_number, format_total, tr
from laubharktool.model.order import unvisited
from laubharktool.model.plan import Step
from laubharktool.strategies.result import Result

_NOTABLE_BARE_SHARE = 0.1
"""The share of the lawn from which visits to bare cells are worth a remark."""


def real_piles(result: Result) -> dict[int, float]:
    """The hubs that hold leaves. A plan also has a step for every bare cell, often as a hub."""
    return {hub: pile for hub, pile in result.hub_piles.items() if pile}


def listed_steps(result: Result) -> Sequence[Step]:
    """Without the steps on cells that are skipped for being empty."""
    if not result.problem.parameters.skip_empty:
        return result.plan.steps
    return [step for step in result.plan.steps if result.piles[step[0]]]


def cost_terms(costs: Costs, alpha: Sequence[float]) -> tuple[list[str], str]:
    """The terms of K, such as "48×5", and "=" or "≈".

    They have as few decimals as make them add up to the total as it is printed.
    """
    parts = (costs.raking, costs.walking, costs.transport, costs.loading)
    weights = [round(weight, 4) for weight in (*alpha, 1)]

    def adds_up(decimals: int) -> bool:
        total = sum(round(x, decimals) * w for x, w in zip(parts, weights, strict=True))
        return math.isclose(total, round(costs.total, 2), abs_tol=0.00499, rel_tol=1e-12)

    decimals = next(filter(adds_up, (2, 3, 4, 5)), None)
    factors = [f"×{format_number(weight)}" for weight in alpha] + [""]
    terms = [format_total(x, decimals or 2) + f for x, f in zip(parts, factors, strict=True)]
    return terms, "=" if decimals else "≈"


def bare_cells_remark(result: Result) -> str:
    """Empty unless the gardener goes to many cells that never hold leaves."""
    problem = result.problem
    if problem.parameters.skip_empty or not problem.parameters.alpha[1]:
        return ""
    bare = {cell for cell in problem.cells if not result.piles[cell]}
    if len(bare) < max(2, _NOTABLE_BARE_SHARE * len(problem.cells)):
        return ""
    count = len(bare - unvisited(problem, result.successor))
    if count < 2:
        return ""
    return tr(
        "This plan also goes to {count} cells without leaves, as the model asks.", count=count
    )


def free_loading_remark(result: Result) -> str:
    """Empty unless the tours stop at many small piles because a stop costs nothing."""
    parameters, piles = result.problem.parameters, real_piles(result)
    if parameters.transport == "shuttle" or parameters.gamma or parameters.sigma:
        return ""
    if len(piles) <= 2 * math.ceil(sum(piles.values()) / parameters.cart_size):
        return ""
    return tr("Loading is free while γ and σ are 0, so many small piles cost nothing extra.")
