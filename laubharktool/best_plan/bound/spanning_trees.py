"""A lower bound on the shortest way through all patches (Held and Karp 1970, 1971)."""

from math import inf

import numpy as np

from laubharktool.compiled.flat import Floats

_STEP_SIZES = np.geomspace(0.5, 0.002, 150)
"""As shares of a typical distance between neighbouring places."""


def least_path_length(distance: Floats) -> float:
    """At most the length of any path that begins at the last place and visits all others.

    Add a finish at distance 0 from all of these others. A path is then a spanning tree in which
    the start and the finish have one edge, and every other place has two. The degrees are relaxed:
    each edge pays the multipliers of its ends, and each place is refunded those of the edges that
    it should have. That leaves a path's length as it is, so a minimum spanning tree gives a bound
    for any multipliers. The subgradient method raises them where the tree has too many edges.

    An iteration takes O(n²) time for n places.
    """
    places = len(distance)
    length = np.zeros((places + 1, places + 1))
    length[:places, :places] = distance
    length[-1, -2] = length[-2, -1] = inf
    wanted = np.array([2] * (places - 1) + [1, 1])
    multiplier = np.zeros(places + 1)
    typical = distance.max() / np.sqrt(places)
    best = 0.0
    for size in _STEP_SIZES:
        total, degree = _minimum_spanning_tree(length + multiplier + multiplier[:, None])
        best = max(best, total - float(multiplier @ wanted))
        if (degree == wanted).all():  # The tree is a path, and so the shortest.
            break
        multiplier += size * typical * (degree - wanted)
    return best


def _minimum_spanning_tree(length: Floats) -> tuple[float, Floats]:
    """Its length and each place's number of edges, by Prim's algorithm."""
    outside = np.arange(len(length)) > 0
    link = np.zeros(len(length), int)
    reach = length[0].copy()
    degree = np.zeros(len(length))
    total = 0.0
    while outside.any():
        place = int(np.where(outside, reach, inf).argmin())
        total += float(reach[place])
        degree[[place, link[place]]] += 1
        outside[place] = False
        link[length[place] < reach] = place
        reach = np.minimum(reach, length[place])
    return total, degree
