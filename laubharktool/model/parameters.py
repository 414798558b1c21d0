"""Everything about a problem that is not the garden."""

from collections.abc import Mapping
from dataclasses import KW_ONLY, Field, dataclass, fields, replace
from math import nan
from numbers import Real
from types import UnionType
from typing import Any, get_args

import numpy as np

from laubharktool.model.cost_models import COST_MODELS, CostModel
from laubharktool.model.errors import InputError
from laubharktool.model.language import mark, tr
from laubharktool.model.numbers import LARGEST, checked

NEIGHBOURHOODS = {
    8: mark("8 (diagonal too)"),
    4: mark("4 (straight only)"),
    6: mark("6 (honeycomb)"),
}
TRANSPORTS = {
    "shuttle": mark("Shuttle trips"),
    "nearest": mark("Tours: nearest pile"),
    "savings": mark("Tours: savings"),
}
CHOICES: dict[str, Mapping[Any, str]] = {
    "neighbourhood": NEIGHBOURHOODS,
    "transport": TRANSPORTS,
    "cost_model": {name: model.title for name, model in COST_MODELS.items()},
}
"""The parameters that take one of a few values, and these values with their titles."""


@dataclass(frozen=True)
class Parameters:
    """Everything about a problem that is not the garden; the defaults are Kruse 2018's.

        capacity         the most leaves a cell can hold
        cart             the most leaves the cart takes; None: as much as `capacity`
        alpha            the weights of raking, walking and transport
        neighbourhood    8, 4, or 6 for a honeycomb
        diagonal         the length of a diagonal step
        transport        "shuttle" trips, or collecting tours by "nearest" or "savings"
        cost_model       "manuscript" or "lhp"
        critical_amount  M_k: raking counts strokes of this size; None: it counts leaves
        gamma, sigma     loading effort per unit of leaves, and per pick-up
        skip_empty       a cell that never holds leaves is not visited
        rake_to_compost  leaves may be raked straight onto a compost

    The start and the composts belong to the `Garden`.
    """

    _: KW_ONLY
    capacity: float = 20.0
    """The most leaves a cell can hold, unless it has a capacity of its own."""
    cart: float | None = None
    """The most leaves the cart takes; None means as much as `capacity`."""
    alpha: tuple[float, float, float] = (1.0, 1.0, 1.0)
    """The weights of raking, walking and transport."""
    neighbourhood: int = 8
    diagonal: float = 1.0
    """The length of a diagonal step."""
    transport: str = "shuttle"
    cost_model: str = "manuscript"
    critical_amount: float | None = None
    """M_k of (2.8): raking counts strokes of this size. None: it is proportional, (2.6)."""
    gamma: float = 0.0
    """Loading effort per unit of leaves, (2.20)."""
    sigma: float = 0.0
    """Loading effort each time the cart is loaded at a hub, (2.20)."""
    skip_empty: bool = False
    """A cell that never holds leaves is not visited (§3.1.3)."""
    rake_to_compost: bool = False
    """Leaves may be raked straight onto a compost (footnote 29)."""

    def __post_init__(self) -> None:
        given: Any = self.alpha
        alpha = given.tolist() if isinstance(given, np.ndarray) else given
        if not isinstance(alpha, tuple | list) or len(alpha) != 3:
            raise InputError(tr("α needs three weights: raking, walking and transport."))
        values: dict[str, Any] = {
            "capacity": checked(self.capacity, tr("The capacity")),
            "alpha": tuple(checked(weight, tr("A weight α"), zero=True) for weight in alpha),
            "diagonal": checked(self.diagonal, tr("The diagonal length")),
            "gamma": checked(self.gamma, "γ", zero=True),
            "sigma": checked(self.sigma, "σ", zero=True),
        }
        if self.cart is not None:
            values["cart"] = checked(self.cart, tr("The cart size"))
        if self.critical_amount is not None:
            values["critical_amount"] = checked(self.critical_amount, tr("The critical amount"))
        for name, value in values.items():
            object.__setattr__(self, name, value)
        for field in fields(self):
            if field.name not in values:
                object.__setattr__(self, field.name, _of_its_type(field, getattr(self, field.name)))

    def __repr__(self) -> str:
        """With only what differs from the defaults."""
        given = (f"{name}={getattr(self, name)!r}" for name in self.off_default())
        return f"Parameters({', '.join(given)})"

    @property
    def cart_size(self) -> float:
        """The most leaves the cart takes, whether given or taken from the capacity."""
        return self.capacity if self.cart is None else self.cart

    @property
    def rules(self) -> CostModel:
        """What `cost_model` stands for."""
        return COST_MODELS[self.cost_model]

    @property
    def stroke(self) -> float | None:
        """The amount one stroke of the rake moves, if strokes are counted."""
        if self.critical_amount is None and COST_MODELS[self.cost_model].counts_units:
            return 1.0
        return self.critical_amount

    def off_default(self) -> list[str]:
        """The names of the parameters that are off their defaults."""
        return [field.name for field in fields(self) if getattr(self, field.name) != field.default]

    def differences(self, other: "Parameters") -> list[str]:
        """The names of the parameters in which the two differ."""
        return [name for name, value in vars(self).items() if value != getattr(other, name)]

    def replace(self, **changes: Any) -> "Parameters":
        """A copy with some of the parameters changed."""
        return replace(self, **changes)


def number_type(field: Field[Any]) -> type | None:
    """`float` or `int` for a parameter that is a number, even if it may be None."""
    types = get_args(field.type) if isinstance(field.type, UnionType) else (field.type,)
    return next((kind for kind in (float, int) if kind in types), None)


def _of_its_type(field: Field[Any], value: Any) -> Any:
    """The check for a parameter that has no narrower one."""
    if field.name in CHOICES or field.type is bool:
        require_choice(field.name, value, tuple(CHOICES.get(field.name, (False, True))))
    elif (kind := number_type(field)) and not (value is None and field.default is None):
        number = float(value) if isinstance(value, Real) and not isinstance(value, bool) else nan
        if not abs(number) <= LARGEST:
            raise InputError(tr("“{text}” is not a number.", text=str(value)[:40]))
        if kind is int and number % 1:
            raise InputError(tr("{name} must be a whole number.", name=field.name))
        return kind(number)
    return value


def require_choice(name: str, value: object, choices: tuple[object, ...]) -> None:
    if value not in choices:
        raise InputError(
            tr(
                "“{value}” is no valid {name}. Choose from: {choices}.",
                name=name,
                value=str(value)[:40],
                choices=", ".join(map(str, choices)),
            )
        )
