"""The binary variables to branch on, and how fixing them narrows the relaxation."""

from collections.abc import Iterable

import numpy as np

from laubharktool.best_plan.bound.relaxation import CLOSED, FREE, OPEN
from laubharktool.best_plan.bound.subgradient import SubgradientMethod

Fixing = tuple[int, bool]
"""A variable's number and its value."""

_FRACTIONAL = 0.03
"""A variable is fractional if its mean over the relaxed solutions is this far from 0 and 1."""


class BranchingRule:
    """The variables, in the order of their numbers: a hub is used, a candidate is a member of
    its hub's cluster, a cell is raked along an edge. Changes the data of its `method`."""

    def __init__(self, method: SubgradientMethod) -> None:
        self._method = method
        self._data = data = method.data
        hub, candidate, leaves = data.hub, data.candidate, data.cell["leaves"]
        self._arrow = data.arrow[: candidate["last"][-1]]
        self._costs, self._fixed = self._arrow["cost"].copy(), data.raking.edge["fixed"].copy()
        self._hub_of = np.repeat(np.arange(len(hub)), hub["last"] - hub["first"])
        arrows = candidate["last"] - candidate["first"]
        self._candidate_of = np.repeat(np.arange(len(candidate)), arrows)
        self._tail = np.repeat(np.arange(len(leaves)), np.diff(data.raking.first))
        # Hubs far from the compost decide most, then where large amounts go.
        trip = hub["trip"] + hub["share"] * data.params["mean_leaves"]
        by_hub = (trip / trip.mean()) ** 2.5 if trip.any() else np.ones(len(hub))
        by_cell = 0.3 + 0.7 * leaves / data.params["mean_leaves"]
        self._priority = np.concatenate(
            [by_hub, 0.005 * by_cell[candidate["cell"]], 0.0025 * by_cell[self._tail]]
        )

    def impose(self, fixings: Iterable[Fixing]) -> None:
        """Keep all plans that agree with the fixings, and rule out as much else as is easy."""
        hubs, cells = self._data.hub["cell"], self._data.candidate["cell"]
        status = self._method.status
        status[:] = FREE
        no_member, no_edge = np.zeros(len(cells), bool), np.zeros(len(self._tail), bool)
        for variable, value in fixings:
            candidate, edge = variable - len(hubs), variable - len(hubs) - len(cells)
            if candidate < 0:
                status[variable] = OPEN if value else CLOSED
            elif edge < 0:
                if value:
                    no_member |= cells == cells[candidate]
                    status[hubs == cells[candidate]] = CLOSED
                    status[self._hub_of[candidate]] = OPEN
                no_member[candidate] = not value
            else:
                if value:
                    no_edge |= self._tail == self._tail[edge]
                    status[hubs == self._tail[edge]] = CLOSED
                no_edge[edge] = not value
        is_hub = np.zeros(len(self._data.cell), bool)
        is_hub[hubs[status == OPEN]] = True
        no_edge |= is_hub[self._tail]
        banned = no_member[self._candidate_of] | no_edge[self._arrow["edge"]]
        self._arrow["cost"] = np.where(banned, np.inf, self._costs)
        self._data.raking.edge["fixed"] = np.where(no_edge, np.inf, self._fixed)

    def start_counting(self) -> None:
        for counter in self._method.uses:
            counter[:] = 0

    def select(self, steps: int, fixings: Iterable[Fixing]) -> int | None:
        """The best free variable that is fractional over the `steps` counted, if there is one."""
        mean = np.concatenate(self._method.uses) / steps
        fractional = np.minimum(mean, 1 - mean) > _FRACTIONAL
        fractional[[variable for variable, _ in fixings]] = False
        # The score peaks at a mean of one third, which needs fewer nodes than one half.
        score = np.sqrt(mean) * np.maximum(1 - mean, 0) * (self._priority + 1e-6) * fractional
        return int(score.argmax()) if score.any() else None
