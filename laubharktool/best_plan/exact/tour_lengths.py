"""The tours of `model.tours` for many choices of piles at once; only their length is wanted.

These are Algorithm 9 and the savings method of Kruse 2018 (C.4), run in step on every row of an
array. The caller proposes which hubs share a tour. The method is followed as the model follows
it, and the length becomes infinite at the first step that contradicts the proposal.

Why it is right
---------------
The caller may leave out whole tours. That loses nothing: without some of its tours, savings finds
the others unchanged, and Algorithm 9 drives them in the same order, except that it might not turn
home where it did. So turning home is checked only once all tours are there.

Cost
----
O(n²) for each row: n stops that each look at n cells, or n²/2 pairs that are sorted beforehand.
"""

from itertools import combinations

import numpy as np

from laubharktool.best_plan.exact.bitsets import Flags, Floats, Ints, singletons
from laubharktool.best_plan.exact.walks import nearness_ranks
from laubharktool.model.numbers import EPS
from laubharktool.model.problem import Problem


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
        ranks = np.vstack([self._nearness, self._nearness_to_compost])
        self.passed_over: Ints = (ranks[:, None, :] > ranks[:, :, None]) @ singletons(len(cells))
        """For a drive from a cell or the compost (the last row) to a hub, the cells that cannot
        be later stops of that tour, since Algorithm 9 would have gone to them first."""
        if problem.parameters.transport != "nearest":
            self.passed_over[:] = 0
        saving = (home[:, None] + home - self._length).tolist()
        self._pairs = sorted(
            (-round(saving[a][b], 9), a, b, saving[a][b])
            for a, b in combinations(range(len(cells)), 2)
            if together[a, b] and round(saving[a][b], 9) > 0
        )

    def __call__(self, loads: Floats, tour: Ints, complete: Flags) -> Floats:
        """The length of all tours, or inf where the method cannot yield the proposed ones.

        Each row has the remainders by cell, a label for each hub's tour (−1 for other cells),
        and whether these are all the tours.
        """
        return self._method(loads, tour, complete)

    def _nearest(self, loads: Floats, tour: Ints, complete: Flags) -> Floats:
        length = np.zeros(len(loads))
        room = np.full(len(loads), -1.0)
        rows = np.flatnonzero((tour >= 0).any(axis=1))
        left = tour[rows]
        here = np.zeros(len(rows), np.int64)
        label = np.full(len(rows), -2)
        while len(rows):
            every = np.arange(len(rows))
            waiting = left >= 0
            nearness = self._nearness.take(here, axis=0) * waiting
            hub = nearness.argmax(axis=1)
            fits = (nearness[every, hub] > 0) & (loads[rows, hub] <= room[rows])
            goes_on = (left == label[:, None]).any(axis=1)
            wrong = np.where(goes_on, ~fits | (left[every, hub] != label), fits & complete[rows])
            hub = np.where(goes_on, hub, (self._nearness_to_compost * waiting).argmax(axis=1))
            outward = np.where(goes_on, self._length[here, hub] - self._home[here], self._home[hub])
            length[rows] += np.where(wrong, np.inf, outward + self._home[hub])
            room[rows] = np.where(goes_on, room[rows], self._cart) - loads[rows, hub]
            label = left[every, hub]
            left[every, hub] = -1
            busy = np.flatnonzero(~wrong & (left >= 0).any(axis=1))
            rows, left, here, label = rows[busy], left[busy], hub[busy], label[busy]
        return length

    def _savings(self, loads: Floats, tour: Ints, complete: Flags) -> Floats:
        length = (loads > 0) @ (2 * self._home)
        # For a hub at an end of its tour: the tour's load, and the hub at its other end.
        load = np.where(loads > 0, loads, np.inf).T.copy()
        other_end = np.repeat(np.arange(loads.shape[1])[:, None], len(loads), axis=1)
        ordered = np.sort(tour, axis=1)
        joins_due = ((ordered[:, 1:] == ordered[:, :-1]) & (ordered[:, 1:] >= 0)).sum(axis=1)
        for _, a, b, saving in self._pairs:
            joined = load[a] + load[b]
            rows = np.flatnonzero((joined <= self._cart) & (other_end[a] != b))
            if len(rows):
                first, last = other_end[a, rows], other_end[b, rows]
                load[a, rows] = load[b, rows] = np.inf
                load[first, rows] = load[last, rows] = joined[rows]
                other_end[first, rows] = last
                other_end[last, rows] = first
                length[rows] += np.where(tour[rows, a] == tour[rows, b], -saving, np.inf)
                joins_due[rows] -= 1
        return np.where(joins_due == 0, length, np.inf)
