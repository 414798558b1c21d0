"""Rounded capacity inequalities: the leaves of a region take a whole number of cartloads."""

from itertools import combinations
from typing import NamedTuple

import numpy as np

from laubharktool.best_plan.bound.patches import Patches
from laubharktool.compiled.flat import Floats, Ints


class CapacityCuts(NamedTuple):
    """One for each region. The first regions are the cells nearest to each patch; then the two
    closest are joined again and again (single linkage), until the last is the whole garden.

    Let a region's leaves make `needed` loads, of which the last weighs r. A part of weight w
    *counts* as its full loads plus min(1, the rest / r). This is mixed-integer rounding: two parts
    never count less than their sum does, so however the leaves are divided, the parts count at
    least `needed`. The parts are the clusters whose hub is in the region, and each cell of the
    region whose leaves go to another hub.
    """

    within: Floats
    """[s, t]: 1 if region s is part of region t, or t itself."""
    common: Ints
    """[p, q]: the smallest region that holds these two patches."""
    counts: Floats
    """[t, w]: what a part of weight w counts in region t."""
    needed: Floats


def capacity_cuts(patches: Patches, weight: Ints, load: int, weights: int) -> CapacityCuts:
    """For cells of this `weight`, a full `load`, and parts that weigh less than `weights`."""
    count = len(patches.between) - 1
    within = np.eye(2 * count - 1)
    common = np.diag(np.arange(count, dtype=np.int32))
    largest = np.arange(count)
    for p, q in sorted(combinations(range(count), 2), key=lambda pair: patches.between[pair]):
        if largest[p] != largest[q]:
            joined = largest.max() + 1
            within[:, joined] = within[:, largest[p]] + within[:, largest[q]]
            within[joined, joined] = 1
            one = largest == largest[p]
            other = largest == largest[q]
            common[np.ix_(one, other)] = common[np.ix_(other, one)] = joined
            largest[one | other] = joined
    total = np.bincount(patches.nearest, weight, count) @ within[:count]
    last = (total - 1) % load + 1
    full, rest = np.divmod(np.arange(weights), load)
    counts = full + np.minimum(1, rest / last[:, None])
    return CapacityCuts(within, common, counts, np.ceil(total / load))
