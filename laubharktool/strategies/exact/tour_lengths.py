"""The tours of `model.tours` for many choices of piles at once; only their length is wanted."""

from itertools import combinations

import numpy as np

from laubharktool.model.numbers import EPS
from laubharktool.model.problem import Problem
from laubharktool.strategies.exact.bitsets import Floats
from laubharktool.strategies.exact.walks import nearness_ranks


class TourLengths:
    def __init__(self, problem: Problem) -> None:
        cells = problem.cells
        self._cart = problem.parameters.cart_size + EPS
        self._method = self._nearest if problem.parameters.transport == "nearest" else self._savings
        self._home = home = np.array([problem.to_compost[a] for a in cells])
        self._length = np.array([[problem.carting.distance(a, b) for b in cells] for a in cells])
        compost = np.array([problem.nearest_compost[a] for a in cells])
        together = compost[:, None] == compost
        self._nearness = nearness_ranks(self._length) * together
        self._nearness_to_compost = nearness_ranks(home[None, :])
        saving = (home[:, None] + home - self._length).tolist()
        self._pairs = sorted(
            (-round(saving[a][b], 9), a, b, saving[a][b])
            for a, b in combinations(range(len(cells)), 2)
            if together[a, b] and round(saving[a][b], 9) > 0
        )

    def __call__(self, loads: Floats) -> Floats:
        """The length of all tours, for each row of remainders by cell."""
        return self._method(loads)

    def _nearest(self, loads: Floats) -> Floats:
        every, left = np.arange(len(loads)), loads > 0
        here = np.zeros(len(loads), np.int64)
        room, length = np.full(len(loads), -1.0), np.zeros(len(loads))
        while (busy := left.any(axis=1)).any():
            nearness = self._nearness[here] * left
            hub = nearness.argmax(axis=1)
            goes_on = (nearness[every, hub] > 0) & (loads[every, hub] <= room)
            hub = np.where(goes_on, hub, (self._nearness_to_compost * left).argmax(axis=1))
            outward = np.where(goes_on, self._length[here, hub] - self._home[here], self._home[hub])
            length += (outward + self._home[hub]) * busy
            room = np.where(goes_on, room, self._cart) - loads[every, hub]
            left[every, hub], here = False, hub
        return length

    def _savings(self, loads: Floats) -> Floats:
        length = (loads > 0) @ (2 * self._home)
        # For a hub at an end of its tour: the tour's load, and the hub at its other end.
        load = np.where(loads > 0, loads, np.inf).T.copy()
        other_end = np.repeat(np.arange(loads.shape[1])[:, None], len(loads), axis=1)
        for _, a, b, saving in self._pairs:
            joined = load[a] + load[b]
            rows = np.flatnonzero((joined <= self._cart) & (other_end[a] != b))
            if len(rows):
                first, last = other_end[a, rows], other_end[b, rows]
                load[a, rows] = load[b, rows] = np.inf
                load[first, rows] = load[last, rows] = joined[rows]
                other_end[first, rows], other_end[last, rows] = last, first
                length[rows] -= saving
        return length
