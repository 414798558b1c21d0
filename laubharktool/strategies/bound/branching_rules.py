"""The yes-or-no questions that split the plans in two, and how answers narrow the relaxation."""

from collections.abc import Iterable

import numpy as np

from laubharktool.strategies.bound.relaxation import CLOSED, FREE, OPEN
from laubharktool.strategies.bound.subgradient import Ascent

Answer = tuple[int, bool]
"""A question's number, and whether it holds."""

_DOUBT = 0.03
"""A question is open if the steps answered it both ways more often than this."""


class Choices:
    """Numbered in this order: is a hub in use, does a place belong to its hub's cluster, is a
    cell raked along an edge? Changes the layout of its ascent."""

    def __init__(self, ascent: Ascent) -> None:
        self._layout = layout = ascent.layout
        self._state = ascent.state
        hub, place, leaves = layout.hub, layout.place, layout.cell["leaves"]
        self._arrow = layout.arrow[: place["last"][-1]]
        self._costs, self._fixed = self._arrow["cost"].copy(), layout.raking.edge["fixed"].copy()
        self._hub_of = np.repeat(np.arange(len(hub)), hub["last"] - hub["first"])
        self._place_of = np.repeat(np.arange(len(place)), place["last"] - place["first"])
        self._tail = np.repeat(np.arange(len(leaves)), np.diff(layout.raking.first))
        # Hubs far from the compost decide most, then where large amounts go.
        trip = hub["trip"] + hub["share"] * layout.rules["load"]
        by_hub = (trip / trip.mean()) ** 2.5 if trip.any() else np.ones(len(hub))
        by_cell = 0.3 + 0.7 * leaves / layout.rules["load"]
        self._weight = np.concatenate(
            [by_hub, 0.005 * by_cell[place["cell"]], 0.0025 * by_cell[self._tail]]
        )

    def impose(self, answers: Iterable[Answer]) -> None:
        """Keep all plans that agree with these answers, and rule out as much else as is easy."""
        hubs, places = self._layout.hub["cell"], self._layout.place["cell"]
        decision = self._state["decision"]
        decision[:] = FREE
        no_place, no_edge = np.zeros(len(places), bool), np.zeros(len(self._tail), bool)
        for question, holds in answers:
            place, edge = question - len(hubs), question - len(hubs) - len(places)
            if place < 0:
                decision[question] = OPEN if holds else CLOSED
            elif edge < 0:
                if holds:
                    no_place |= places == places[place]
                    decision[hubs == places[place]] = CLOSED
                    decision[self._hub_of[place]] = OPEN
                no_place[place] = not holds
            else:
                if holds:
                    no_edge |= self._tail == self._tail[edge]
                    decision[hubs == self._tail[edge]] = CLOSED
                no_edge[edge] = not holds
        is_hub = np.zeros(len(self._layout.cell), bool)
        is_hub[hubs[decision == OPEN]] = True
        no_edge |= is_hub[self._tail]
        banned = no_place[self._place_of] | no_edge[self._arrow["edge"]]
        self._arrow["cost"] = np.where(banned, np.inf, self._costs)
        self._layout.raking.edge["fixed"] = np.where(no_edge, np.inf, self._fixed)

    def start_counting(self) -> None:
        self._state["uses"], self._arrow["uses"] = 0, 0

    def most_open(self, steps: int, answers: Iterable[Answer]) -> int | None:
        """The weightiest new question on which the `steps` counted disagree, if there is one."""
        uses = self._arrow["uses"]
        by_place = np.bincount(self._place_of, uses, len(self._hub_of))
        by_edge = np.bincount(self._arrow["edge"], uses, len(self._tail))
        share = np.concatenate([self._state["uses"], by_place, by_edge]) / steps
        doubt = np.minimum(share, 1 - share)
        doubt[[question for question, _ in answers]] = 0
        # The score peaks at a share of one third, which needs fewer splits than one half.
        score = np.sqrt(share) * (1 - share) * (self._weight + 1e-6) * (doubt > _DOUBT)
        return int(score.argmax()) if score.any() else None
