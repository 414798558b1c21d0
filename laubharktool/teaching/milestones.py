"""The steps of an algorithm's playback at which a cluster, an improvement or a tour is complete."""

from collections.abc import Sequence
from itertools import pairwise

from laubharktool.algorithms.observer import Decision
from laubharktool.teaching.routes import OrderDecision, TourDecision

_CLUSTER_DONE = {"close", "break", "full"}
_IMPROVED = {"take", "hub-take"}
_TOUR_DONE = {"home", "join"}
"""All three hold keys of lines of pseudocode."""


def milestones(decisions: Sequence[Decision]) -> list[int]:
    """In ascending order, from 1. The end of each algorithm is one too."""
    only_order = bool(decisions) and isinstance(decisions[0], OrderDecision)
    steps = [
        step
        for step, (decision, following) in enumerate(pairwise(decisions), 1)
        if _completes(decision, following, only_order)
    ]
    return [*steps, len(decisions)]


def _completes(decision: Decision, following: Decision, only_order: bool) -> bool:
    """The working order stops at hubs only if no construction has shown the clusters before."""
    line, after = decision.line, following.line
    if line is None:  # A strategy without pseudocode is taken to begin each cluster with its hub.
        return after is not None or any(a == b for a, b in following.arrows)
    if after is None or after.code is not line.code:
        return True
    if isinstance(decision, OrderDecision):
        return only_order and line.key == "hub"
    if isinstance(decision, TourDecision):
        return line.key in _TOUR_DONE
    aligned = line.key == "arrow" and after.key != "arrow"
    return aligned or line.key in _CLUSTER_DONE | _IMPROVED
