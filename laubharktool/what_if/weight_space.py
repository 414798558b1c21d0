"""Weight-space decomposition: the triangle of all weights, cut into where each plan is cheapest.

A plan's total is linear in the weights, so each region is a convex polygon.
"""

from collections.abc import Sequence

from laubharktool.model.costs import Costs

Alpha = tuple[float, float, float]
Polygon = tuple[Alpha, ...]

_TIE = 1e-9
"""Totals that differ by less than this share are equal."""


class Decomposition:
    """Of the weights that add up to `total`. That sum matters only where loading costs."""

    def __init__(self, costs: Sequence[Costs] = (), total: float = 1.0) -> None:
        self._triangle: Polygon = ((total, 0.0, 0.0), (0.0, total, 0.0), (0.0, 0.0, total))
        self._costs: list[Costs] = []
        self.regions: dict[int, Polygon] = {}
        """By the plans' places. Of equal plans the first gets the region."""
        for plan in costs:
            self.add(plan)

    def add(self, new: Costs) -> None:
        place = len(self._costs)
        self._costs.append(new)
        beaten = [k for k, region in self.regions.items() if _wins(new, self._costs[k], region)]
        if self.regions and not beaten:
            return
        own = self._triangle
        for k in self.regions:
            own = _clipped(own, new, self._costs[k])
        for k in beaten:
            if _wins(self._costs[k], new, self.regions[k]):
                self.regions[k] = _clipped(self.regions[k], self._costs[k], new)
            else:
                del self.regions[k]
        self.regions[place] = own

    def vertices(self) -> list[Alpha]:
        """If a plan is missing that is cheaper anywhere, it is cheaper at one of these."""
        corners = (corner for region in self.regions.values() for corner in region)
        return list(dict.fromkeys((round(a, 9), round(b, 9), round(c, 9)) for a, b, c in corners))


def _saving(own: Costs, other: Costs, alpha: Alpha) -> float:
    a, b, c = alpha
    mine = a * own.raking + b * own.walking + c * own.transport + own.loading
    theirs = a * other.raking + b * other.walking + c * other.transport + other.loading
    return 0.0 if abs(theirs - mine) <= _TIE * theirs else theirs - mine


def _wins(own: Costs, other: Costs, polygon: Polygon) -> bool:
    """Whether `own` is the cheaper plan anywhere in the polygon."""
    return any(_saving(own, other, corner) > 0 for corner in polygon)


def _clipped(polygon: Polygon, own: Costs, other: Costs) -> Polygon:
    """The part where `own` costs no more than `other` (Sutherland and Hodgman 1974)."""
    savings = [_saving(own, other, corner) for corner in polygon]
    kept = []
    for k, (corner, saving) in enumerate(zip(polygon, savings, strict=True)):
        before, saved_before = polygon[k - 1], savings[k - 1]
        if saving * saved_before < 0:
            share = saved_before / (saved_before - saving)
            a, b, c = (x + share * (y - x) for x, y in zip(before, corner, strict=True))
            kept.append((a, b, c))
        if saving >= 0:
            kept.append(corner)
    return tuple(kept)
