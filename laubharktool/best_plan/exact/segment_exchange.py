"""A short working order for given arrows, by iterated local search.

Ordering the steps is a sequential ordering problem. The one move exchanges two consecutive
segments of the order, which reverses nothing ([1], SOP-3-exchange). Once no exchange helps, a few
random ones (a *kick*) are made and the descent resumes; if that ends worse, all is undone.

State
-----
The order, each cell's place in it, and a log of the exchanges since the last order that was kept.
A *link* is the walk from one step to the next.

Why it is right
---------------
An exchange changes three links, so its gain is known exactly. It keeps the order within each
segment, and is refused if a cell of the first is raked to one of the second. So every order is
valid, and the last is no longer than the first. It need not be the best.

Cost
----
Looking for an exchange at one link tries at most `_CANDIDATES`² pairs, and making one takes O(n).
The whole search ends after `_MOST_WORK`.

References
----------
[1] L. M. Gambardella and M. Dorigo, An ant colony system hybridized with a new local search for
    the sequential ordering problem, INFORMS Journal on Computing 12(3), 237–255, 2000.
"""

import random
from collections.abc import Iterable
from functools import cache
from itertools import islice

from laubharktool.algorithms.run import Run
from laubharktool.model.numbers import EPS
from laubharktool.model.plan import Successor
from laubharktool.model.problem import Problem

_CANDIDATES = 12
"""A new walk leads to one of so many nearest cells."""
_KICKS_PER_STEP = 60
_KICKS_AT_ONCE = 3
_WORK_PER_STEP = 15_000
_MOST_WORK = 3_000_000
"""Counted in links that are tried, so that the result does not depend on the machine."""


def shortened_order(
    problem: Problem, successor: Successor, order: list[int], run: Run
) -> list[int]:
    """The cells of a valid `order` in one that walks no farther."""
    route = _Route(problem, successor, order, run)
    route.descend(order[::-1] + [0])
    rng = random.Random(run.seed)
    for _ in range(_KICKS_PER_STEP * len(order)):
        if route.spent():
            break
        route.log = []
        route.change = 0.0
        route.descend([cell for _ in range(_KICKS_AT_ONCE) for cell in route.kick(rng)])
        if route.change > EPS:
            route.undo()
    return route.order[1:-1]


class _Route:
    """The order between two entries 0, which stand for the start and for having finished."""

    def __init__(self, problem: Problem, successor: Successor, order: list[int], run: Run) -> None:
        self.order = [0, *order, 0]
        self._run = run
        self._successor = successor
        self._work = 0
        self._most_work = min(_MOST_WORK, _WORK_PER_STEP * len(order))
        self._place = place = [0] * problem.size
        for position, cell in enumerate(order, 1):
            place[cell] = position
        self.log: list[tuple[int, int, int]] = []
        self.change = 0.0

        @cache
        def link(a: int, b: int) -> float:
            """The walk from the step of cell a to that of cell b."""
            walk = problem.walking.distance(successor[a] or problem.start, b) if b else 0.0
            self._work += 10 + min(10 * int(walk / problem.walking.shortest_edge), 500)
            return walk

        @cache
        def candidates(a: int) -> list[tuple[float, int]]:
            self._work += 100
            reached = problem.walking.outward(successor[a] or problem.start)
            steps = ((walk, b) for walk, b in islice(reached, 20 * _CANDIDATES) if place[b])
            return [(0.0, 0), *islice((pair for pair in steps if pair[1] != a), _CANDIDATES)]

        self._link = link
        self._candidates = candidates

    def spent(self) -> bool:
        return self._work > self._most_work or self._run.stopped()

    def descend(self, cells: Iterable[int]) -> None:
        """Make every exchange that helps, looking at the links from `cells` and at new ones."""
        waiting = dict.fromkeys(cells)
        while waiting and not self.spent():
            waiting.update(dict.fromkeys(self._improve(waiting.popitem()[0])))

    def kick(self, rng: random.Random) -> list[int]:
        """One exchange that may make things worse, from the last one's surroundings."""
        order = self.order
        x = self.log[-1][rng.randrange(3)] if self.log else rng.randrange(len(order) - 1)
        for _ in range(_CANDIDATES):
            y = self._before(rng.choice(self._candidates(order[x]))[1])
            z = self._before(rng.choice(self._candidates(order[y]))[1])
            if len({x, y, z}) == 3 and (touched := self._exchange(*sorted((x, y, z)))):
                return touched
        return []

    def undo(self) -> None:
        for i, j, k in reversed(self.log):
            self._swap(i, i + k - j, k)

    def _before(self, cell: int) -> int:
        return self._place[cell] - 1 if cell else len(self.order) - 2

    def _improve(self, a: int) -> list[int]:
        """Cut the links after positions x, y and z, and join x to y + 1, y to z + 1, z to x + 1."""
        order = self.order
        link = self._link
        x = self._place[a]
        after = order[x + 1]
        removed = link(a, after)
        for walk, b in self._candidates(a):
            if walk >= removed - EPS:
                break
            y = self._before(b)
            gain = removed - walk + link(order[y], b)
            for second_walk, c in self._candidates(order[y]):
                if second_walk >= gain - EPS:
                    break
                self._work += 1
                z = self._before(c)
                if (
                    (x < y < z or y < z < x or z < x < y)
                    and gain - second_walk + link(order[z], c) - link(order[z], after) > EPS
                    and (touched := self._exchange(*sorted((x, y, z))))
                ):
                    return touched
        return []

    def _exchange(self, i: int, j: int, k: int) -> list[int]:
        """Put the steps j + 1 to k before i + 1 to j, if allowed. The cells with new links."""
        order = self.order
        place = self._place
        successor = self._successor
        link = self._link
        for position in range(j, i, -1):
            if j < place[successor[order[position]]] <= k:
                self._work += 1 + (j - position) // 10
                return []
        a, b, c = order[i], order[j], order[k]
        self.change += link(a, order[j + 1]) + link(c, order[i + 1]) + link(b, order[k + 1])
        self.change -= link(a, order[i + 1]) + link(b, order[j + 1]) + link(c, order[k + 1])
        self.log.append((i, j, k))
        self._swap(i, j, k)
        return [a, b, c]

    def _swap(self, i: int, j: int, k: int) -> None:
        order = self.order
        place = self._place
        order[i + 1 : k + 1] = moved = order[j + 1 : k + 1] + order[i + 1 : j + 1]
        for position, cell in enumerate(moved, i + 1):
            place[cell] = position
        self._work += 5 + len(moved) // 6
