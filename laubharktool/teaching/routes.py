"""Decisions that set no arrows, but add to the gardener's walks or the cart's tours."""

from dataclasses import dataclass

from laubharktool.algorithms.observer import Decision
from laubharktool.model.plan import Step


@dataclass(frozen=True)
class RouteDecision(Decision):
    drawn: tuple[Step, ...] = ()
    erased: tuple[Step, ...] = ()
    """Legs between two cells. One that is drawn twice stays until it is erased twice."""
    labels: tuple[tuple[int, float], ...] = ()
    """Cells that show a number from now on."""


class OrderDecision(RouteDecision):
    """Its legs are walked, and its labels are places in the working order."""


class TourDecision(RouteDecision):
    """Its legs are carted, and its labels are the leaves that tours have to collect."""
