"""Why a parameter has no effect on a problem, and what would give it one.

A reason holds for every plan, not just for the one at hand. Where that is not certain, there is
none. Nothing here needs a `Problem`, so the panel can ask after every edit.
"""

from collections.abc import Callable

import numpy as np

from laubharktool.model.garden import Garden, Kind
from laubharktool.model.language import mark, tr
from laubharktool.model.neighbourhood import grid_arcs
from laubharktool.model.parameters import Parameters
from laubharktool.model.scope import KRUSE_AND_LHP
from laubharktool.model.tours import ALL_PAIRS_UP_TO

SCOPE = KRUSE_AND_LHP
"""Any other parameter might give each of these an effect."""

NO_DIAGONALS = mark("The diagonal has no effect. Only 8 neighbours have diagonal steps.")


def without_effect(garden: Garden, parameters: Parameters) -> dict[str, str]:
    """For each parameter that is off its default in vain, why that is and what would help."""
    if not SCOPE.covers(parameters) or not garden.leaves.any():
        return {}
    reasons = _Reasons(garden, parameters)
    found: dict[str, Callable[[], str | None]] = {
        name: getattr(reasons, name) for name in parameters.off_default() if hasattr(reasons, name)
    }
    return {name: reason for name, find in found.items() if (reason := find())}


class _Reasons:
    """Each method is named for its parameter, and gives None if that may have an effect."""

    def __init__(self, garden: Garden, parameters: Parameters) -> None:
        self._garden = garden
        self._parameters = parameters
        self._raking, self._walking, self._carting = parameters.alpha
        self._lawn = garden.kinds == Kind.LAWN
        self._leaves = garden.leaves[self._lawn]
        self._total = float(self._leaves.sum())
        self._own_capacity = garden.capacity[self._lawn]
        capacities = np.nan_to_num(self._own_capacity, nan=parameters.capacity)
        self._largest_pile = min(self._total, float(capacities.max()))

    def capacity(self) -> str | None:
        if self._parameters.cart is not None and not np.isnan(self._own_capacity).any():
            return tr(
                "The capacity has no effect, since every cell has one of its own. It would count "
                "for a cell without."
            )
        if self._parameters.capacity > self._total:
            return tr(
                "Any capacity from {total} up gives the same K, since the garden has no more "
                "leaves than that. A lower one would count.",
                total=self._total,
            )
        return None

    def cart(self) -> str | None:
        parameters = self._parameters
        if not self._carting and not parameters.sigma:
            return tr("The cart has no effect while the weight of transport and σ are both 0.")
        fits = self._largest_pile <= parameters.cart_size
        if parameters.transport == "shuttle" and fits and self._largest_pile < self._total:
            return tr(
                "Any cart from {pile} up gives the same K: a shuttle trip fetches one pile, and "
                "the capacity allows none larger. It would count with tours or a higher capacity.",
                pile=self._largest_pile,
            )
        # Among very many piles, savings picks the pairs by how full they make the cart.
        many = len(self._leaves) > ALL_PAIRS_UP_TO and self._total < 2 * self._largest_pile
        if parameters.cart_size >= self._total and not (many and parameters.transport == "savings"):
            return tr(
                "Any cart from {total} up gives the same K, since the garden has no more leaves "
                "than that. A smaller one would count.",
                total=self._total,
            )
        return None

    def alpha(self) -> str | None:
        if len(set(self._parameters.alpha)) == 1 and not (
            self._parameters.gamma or self._parameters.sigma
        ):
            return tr(
                "Equal weights multiply every K by {factor}, so the same plans are best. Unequal "
                "weights would count.",
                factor=self._raking,
            )
        return None

    def neighbourhood(self) -> str | None:
        if 1 in self._garden.shape:
            return tr(
                "The neighbours are the same in a single row or column. They would differ in a "
                "wider garden."
            )
        return None

    def diagonal(self) -> str | None:
        if self._parameters.neighbourhood != 8:
            return tr(NO_DIAGONALS)
        if 1 in self._garden.shape:
            return tr("The diagonal has no effect. Only a wider garden has diagonal steps.")
        return None

    def transport(self) -> str | None:
        if not self._carting:
            return tr("Tours have no effect while the weight of transport is 0.")
        if np.count_nonzero(self._leaves) == 1:
            return tr("Tours have no effect with one pile. They need leaves on a second cell.")
        if self._all_multiples_of(self._parameters.cart_size):
            return tr(
                "Tours have no effect, since every pile makes full cartloads. They would count "
                "with a cart that leaves a remainder."
            )
        return None

    def cost_model(self) -> str | None:
        rounds = self._parameters.critical_amount is None and not self._all_multiples_of(1)
        if not self._walking and not (rounds and self._raking):
            return tr(
                "The cost model has no effect while the weight of walking is 0, since here it "
                "changes only the walking."
            )
        return None

    def critical_amount(self) -> str | None:
        parameters = self._parameters
        if not self._raking:
            return tr("The stroke size has no effect while the weight of raking is 0.")
        if parameters.stroke == 1 and (parameters.rules.counts_units or self._all_multiples_of(1)):
            return tr(
                "A stroke size of 1 has no effect, since raking counts whole units anyway. A "
                "larger one would count."
            )
        if parameters.stroke and parameters.stroke >= self._largest_pile:
            return tr(
                "Any stroke size from {pile} up gives the same K, since one stroke then moves any "
                "pile. A smaller one would count.",
                pile=self._largest_pile,
            )
        return None

    def gamma(self) -> str | None:
        if not self._parameters.rake_to_compost:
            return tr(
                "γ adds {amount} to every K, so the same plans are best. It would count if "
                "leaves could be raked onto the compost.",
                amount=self._parameters.gamma * self._total,
            )
        return None

    def skip_empty(self) -> str | None:
        if self._leaves.all():
            return tr("Skipping has no effect here. It needs a lawn cell without leaves.")
        if not self._walking:
            return tr("Skipping has no effect while the weight of walking is 0.")
        return None

    def rake_to_compost(self) -> str | None:
        compost = self._garden.kinds == Kind.COMPOST
        tails, heads, _ = grid_arcs(self._lawn | compost, self._parameters.neighbourhood)
        if not (self._lawn.flat[tails - 1] & compost.flat[heads - 1]).any():
            return tr(
                "Raking onto the compost has no effect here. It needs a lawn cell next to a "
                "compost."
            )
        return None

    def _all_multiples_of(self, size: float) -> bool:
        return not (self._leaves % size).any()
