"""Errors whose message is meant for the user."""

from collections.abc import Iterable


class InputError(ValueError):
    """Bad input. The message names the cause; `cells` are the numbers of the cells at fault."""

    def __init__(self, message: str, cells: Iterable[int] = ()) -> None:
        super().__init__(message)
        self.cells = tuple(cells)


class GardenError(InputError):
    """A garden that cannot be solved as it is."""


class NoCompostError(GardenError):
    """The garden has no compost."""


class CapacityError(GardenError):
    """Some cells hold more than their capacity before any raking."""


class PlanError(InputError):
    """A plan that is invalid or infeasible."""


class StrategyError(InputError):
    """A user's own strategy has failed or is not loaded. The message quotes the line at fault."""
