"""The parameters that a piece of code understands, if it restates the costs instead of asking
`model/costs.py`. Under any other it would be wrong without knowing, and so must step aside."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field

from laubharktool.model.parameters import Parameters


@dataclass(frozen=True)
class Scope:
    names: frozenset[str] = frozenset()
    """The parameters that it understands at any value."""
    choices: Mapping[str, Collection[object]] = field(default_factory=dict)
    """Those that it understands at these values only."""

    def including(self, *names: str, **choices: Collection[object]) -> "Scope":
        """A wider scope, such as `scope.including("wind", transport=["sweep"])`."""
        wider = {name: (*self.choices.get(name, ()), *values) for name, values in choices.items()}
        return Scope(self.names.union(names), {**self.choices, **wider})

    def unknown(self, parameters: Parameters) -> list[str]:
        """The parameters that are off their defaults in a way that it does not understand."""
        return [
            name
            for name in parameters.off_default()
            if name not in self.names
            and getattr(parameters, name) not in self.choices.get(name, ())
        ]

    def covers(self, parameters: Parameters) -> bool:
        return not self.unknown(parameters)

    def require(self, parameters: Parameters) -> None:
        """For inner code, whose callers should have stepped aside."""
        if unknown := self.unknown(parameters):
            raise NotImplementedError(f"this solver does not understand {', '.join(unknown)}")


# A new parameter does not belong in these two, which speak for many solvers at once. Widen the
# `SCOPE` of the one solver that you have taught it; see docs/cost-variants.md.
BASIC_MODEL = Scope().including("capacity", "cart", "alpha", "diagonal", neighbourhood=[4, 6])
"""Proportional raking, a visit to every cell, and shuttle trips."""
KRUSE_AND_LHP = BASIC_MODEL.including(
    "critical_amount",
    "gamma",
    "sigma",
    "skip_empty",
    "rake_to_compost",
    transport=["nearest", "savings"],
    cost_model=["lhp"],
)
"""The variants of Kruse 2018, and LHP's cost model."""
