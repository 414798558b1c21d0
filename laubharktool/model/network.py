"""Shortest paths without a matrix of all distances: search outward, stop at the first hit."""

from collections.abc import Callable, Iterable, Iterator, Set
from heapq import heappop, heappush
from itertools import chain
from math import dist, inf

from laubharktool.model.beelines import Beelines
from laubharktool.model.numbers import EPS

Edges = list[dict[int, float]]
"""For each cell number, its neighbours in ascending order and what the step to each costs."""

_REMEMBERED_PAIRS = 200_000


class Network:
    """An undirected graph with positive edge weights."""

    def __init__(self, edges: Edges, columns: int = 1, beelines: Beelines | None = None) -> None:
        self.edges, self._columns, self._beelines = edges, columns, beelines
        self.shortest_edge = min(set(chain.from_iterable(map(dict.values, edges))), default=inf)
        self._known: dict[tuple[int, int], float] = {}

    def outward(self, origin: int) -> Iterator[tuple[float, int]]:
        """Every reachable cell with its distance, nearest first."""
        edges, reached, heap = self.edges, {origin: 0.0}, [(0.0, origin)]
        while heap:
            distance, cell = entry = heappop(heap)
            if distance > reached[cell]:
                continue
            yield entry
            for neighbour, step in edges[cell].items():
                further = distance + step
                if further < reached.get(neighbour, inf) - EPS:
                    reached[neighbour] = further
                    heappush(heap, (further, neighbour))

    def from_nearest(self, origins: Iterable[int]) -> tuple[list[float], list[int]]:
        """For every cell, the distance to its nearest origin and that origin (inf, 0 if none)."""
        edges = self.edges
        distances, nearest = [inf] * len(edges), [0] * len(edges)
        heap = [(0.0, origin) for origin in sorted(origins)]
        slack = EPS if len(heap) > 1 else -EPS  # Only several origins can tie.
        for _, origin in heap:
            distances[origin], nearest[origin] = 0.0, origin
        while heap:
            distance, cell = heappop(heap)
            if distance > distances[cell]:
                continue
            origin, about = nearest[cell], distance - slack
            for neighbour, step in edges[cell].items():
                if about + step < distances[neighbour]:
                    if distance + step < distances[neighbour] - EPS:
                        distances[neighbour], nearest[neighbour] = distance + step, origin
                        heappush(heap, (distance + step, neighbour))
                    elif origin < nearest[neighbour]:
                        nearest[neighbour] = origin
        return distances, nearest

    def nearest(self, origin: int, wanted: Set[int]) -> int:
        """The nearest wanted cell, the lowest number among equals; 0 if none can be reached."""
        if origin in wanted:
            return origin
        best, reach = 0, 2 * self.shortest_edge
        for cell, step in self.edges[origin].items():
            if cell in wanted and step < reach - 2 * EPS:
                best, reach = cell, step
        if not best:
            found = self._beelines and self._beelines.nearest(origin, wanted)
            best, reach = found or self._search(origin, wanted)
            self._remember(origin, best, reach)
        return best

    def _search(self, origin: int, wanted: Set[int]) -> tuple[int, float]:
        """Like `outward`, but it stops before the wanted cell is taken from the heap."""
        edges, reached, heap = self.edges, {origin: 0.0}, [(0.0, origin)]
        best, reach, horizon = 0, inf, inf
        while heap:
            distance, cell = heappop(heap)
            if distance > horizon:
                break
            if distance > reached[cell]:
                continue
            for b, step in edges[cell].items():
                further = distance + step
                if b not in reached or further < reached[b]:
                    reached[b] = further
                    if b not in wanted:
                        heappush(heap, (further, b))
                    elif further < reach - EPS or (further <= reach + EPS and b < best):
                        best, reach = b, further
                        horizon = reach + EPS - self.shortest_edge
        return best, reach

    def distance(self, a: int, b: int) -> float:
        if a == b:
            return 0.0
        direct = self.edges[a].get(b, inf)
        if direct <= 2 * self.shortest_edge:
            return direct
        known = self._known.get((a, b))
        if known is None:
            direct_way = self._beelines.distance(a, b) if self._beelines else None
            known = direct_way or self._search(a, {b})[1]
            self._remember(a, b, known)
        return known

    def path(self, a: int, b: int) -> list[int]:
        """A shortest path from `a` to `b`, both included."""
        distances: dict[int, float] = {}
        for distance, cell in self.outward(b):
            distances[cell] = distance
            if cell == a:
                break
        return self.descend(a, b, lambda cell: distances.get(cell, inf))

    def descend(self, cell: int, goal: int, distance: Callable[[int], float]) -> list[int]:
        """A shortest path, given the distances to its goal. On a grid it keeps near the beeline."""
        path, target = [cell], divmod(goal - 1, self._columns)
        while cell != goal:
            here, steps = distance(cell), self.edges[cell].items()
            slack = max(here, min(distance(b) + step for b, step in steps)) * (1 + EPS)
            onward = (b for b, step in steps if distance(b) + step <= slack and distance(b) < here)
            cell = min(onward, key=lambda b: dist(divmod(b - 1, self._columns), target))
            path.append(cell)
        return path

    def _remember(self, a: int, b: int, distance: float) -> None:
        if len(self._known) > _REMEMBERED_PAIRS:
            self._known = {}
        self._known[a, b] = distance
