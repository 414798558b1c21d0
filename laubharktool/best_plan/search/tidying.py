"""Among plans of equal cost, a tidy one: what becomes of the arrows that move no leaves.

Such an arrow costs nothing, so a search leaves it pointing anywhere. Most cannot simply go: in the
manuscript's model every bare cell is visited, and raking it carries the gardener on for free.
"""

from collections.abc import Iterator
from heapq import heappop, heappush
from itertools import pairwise
from math import inf

from laubharktool.model.forest import in_degrees, piles
from laubharktool.model.numbers import EPS
from laubharktool.model.order import unvisited
from laubharktool.model.plan import Plan, Step
from laubharktool.model.problem import Problem

MOST_CELLS = 20_000
"""A larger garden gets no lanes: they would delay its plan, and its arrows are too small to see."""

_ATTEMPTS = 8
_DIAGONAL = 3
"""A diagonal step counts as so many straight ones, so a route goes round the corner instead."""


def without_needless_arrows(problem: Problem, plan: Plan) -> Plan:
    """Each empty cell is left as a hub, unless its arrow changes the way to the next step."""
    successor = plan.successor(problem)
    pile = piles(problem, successor)
    idle = unvisited(problem, successor)
    distance = problem.walking.distance
    parameters = problem.parameters
    may_save_walking = parameters.alpha[1] and not parameters.rules.walks_while_raking
    steps = []
    following = 0
    for a, b in reversed(plan.steps):
        needless = a != b and not pile[a]
        if needless and may_save_walking and following and a not in idle:
            needless = abs(distance(a, following) - distance(b, following)) < EPS
        steps.append((a, a if needless else b))
        if a not in idle:
            following = a
    return Plan(tuple(reversed(steps)))


def in_lanes(problem: Problem, plan: Plan) -> Plan:
    """The same plan, but the gardener crosses the bare lawn in straight lanes, as if mowing it.

    A bare cell is *movable* if the gardener only passes through: the step before is raked onto it,
    and it is raked onto the step after. Any chain of such cells between the same two steps costs
    the same. So each chain is cut down to a direct route, and the cells that this sets free are
    inserted again, two lanes at a time and the longest first. A cell that fits nowhere keeps its
    place in the next attempt. If all attempts fail, the plan stays as it is.

    An attempt takes about O(n log n) time for n cells.
    """
    if problem.garden is None or len(problem.cells) > MOST_CELLS:
        return plan
    successor = plan.successor(problem)
    pile = piles(problem, successor)
    degree = in_degrees(problem, successor)
    passing = {a for (a, b), (c, _) in pairwise(plan.steps) if b == c and not pile[a]}
    movable = {b for a in passing if (b := successor[a]) in passing and degree[b] == 1}
    for _ in range(_ATTEMPTS):
        if not movable:
            break
        lawn = _BareLawn(problem, problem.garden.shape[1])
        lawn.route(_chains(plan, passing, movable))
        lawn.fill()
        if not lawn.free:
            return Plan(tuple(lawn.steps(plan, movable)))
        movable -= lawn.free
    return plan


def _chains(plan: Plan, passing: set[int], movable: set[int]) -> list[list[int]]:
    """Each leads from a bare cell that keeps its place, over movable ones, to the next step."""
    chains: list[list[int]] = []
    for a, b in plan.steps:
        if a in movable:
            chains[-1].append(b)
        elif a in passing:
            chains.append([a, b])
    return chains


class _BareLawn:
    """The chains as `onward`, a successor for each of their cells, and the cells still `free`."""

    def __init__(self, problem: Problem, columns: int) -> None:
        self._neighbours = problem.neighbours
        self._straight = (1, -1, columns, -columns)
        self.onward: dict[int, int] = {}
        self.free: set[int] = set()

    def route(self, chains: list[list[int]]) -> None:
        """Twice, since at first a chain has little more room than its own cells."""
        for _ in range(2):
            for chain in chains:
                self.free.update(chain[1:-1])
                chain[:] = self._direct_route(chain[0], chain[-1])
                self.free.difference_update(chain)
        for chain in chains:
            self.onward.update(pairwise(chain))

    def fill(self) -> None:
        """Insert double lanes while there are any, then a single cell, and so on."""
        queue: list[tuple[int, int, int]] = []
        changed = list(self.onward)
        while changed:
            for a in changed:
                for direction in self._straight:
                    if detour := self._double_lane(a, direction):
                        heappush(queue, (-len(detour), a, direction))
            changed = self._insert_longest(queue) or self._insert_single_cells()

    def steps(self, plan: Plan, movable: set[int]) -> Iterator[Step]:
        for a, b in plan.steps:
            if a not in movable:
                yield a, self.onward.get(a, b)
                while (a := self.onward.get(a, 0)) in movable:
                    yield a, self.onward[a]

    def _direct_route(self, first: int, last: int) -> list[int]:
        """Over free cells, by Dijkstra's algorithm. Of equally short ones it turns least often."""
        queue = [(0, 0, first, first)]
        before: dict[int, int] = {}
        least: dict[int, tuple[float, int]] = {}
        while last not in before:
            length, turns, a, previous = heappop(queue)
            if before.setdefault(a, previous) != previous:
                continue
            for b in self._neighbours[a]:
                if b not in before and (b in self.free or b == last):
                    step = 1 if b - a in self._straight else _DIAGONAL
                    label = length + step, turns + (b - a != a - previous)
                    if label < least.get(b, (inf, 0)):
                        least[b] = label
                        heappush(queue, (*label, b, a))
        route = [last]
        while route[-1] != first:
            route.append(before[route[-1]])
        return route[::-1]

    def _double_lane(self, a: int, direction: int) -> list[int]:
        """A detour for the arrow of `a`: out in this direction as far as it goes, and back."""
        out = [a]
        back = [self.onward[a]]
        if abs(back[0] - a) == abs(direction):
            return []
        while self._may_go(out[-1], direction) and self._may_go(back[-1], direction):
            out.append(out[-1] + direction)
            back.append(back[-1] + direction)
        while back[-1] not in self._neighbours[out[-1]]:  # On a honeycomb, every other row.
            del out[-1], back[-1]
        return out[1:] + back[:0:-1]

    def _may_go(self, a: int, direction: int) -> bool:
        return a + direction in self.free and a + direction in self._neighbours[a]

    def _insert_longest(self, queue: list[tuple[int, int, int]]) -> list[int]:
        """A lane may have become shorter since it was queued, and then waits for its turn again."""
        while queue:
            priority, a, direction = heappop(queue)
            detour = self._double_lane(a, direction)
            if len(detour) >= -priority:
                return self._insert(a, detour)
            if detour:
                heappush(queue, (-len(detour), a, direction))
        return []

    def _insert_single_cells(self) -> list[int]:
        """Each between two of its neighbours that follow each other."""
        changed = []
        for cell in sorted(self.free):
            around = self._neighbours[cell]
            if places := [a for a in around if self.onward.get(a) in around]:
                changed += self._insert(places[0], [cell])
        return changed

    def _insert(self, a: int, detour: list[int]) -> list[int]:
        """Returns the cells that have another arrow."""
        self.onward.update(pairwise([a, *detour, self.onward[a]]))
        self.free.difference_update(detour)
        return [a, *detour]
