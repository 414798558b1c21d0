"""The leaf raking problem of Kruse (2018). The names in `__all__` are the public API."""

from laubharktool.model.costs import Costs
from laubharktool.model.errors import GardenError, InputError, PlanError
from laubharktool.model.garden import Garden, Kind
from laubharktool.model.graphs import to_networkx
from laubharktool.model.parameters import Parameters
from laubharktool.model.problem import Problem
from laubharktool.strategies.observer import Cancelled
from laubharktool.strategies.recipe import Recipe
from laubharktool.strategies.result import Result
from laubharktool.strategies.solving import compare, evaluate, solve

__all__ = [
    "Cancelled",
    "Costs",
    "Garden",
    "GardenError",
    "InputError",
    "Kind",
    "Parameters",
    "PlanError",
    "Problem",
    "Recipe",
    "Result",
    "compare",
    "evaluate",
    "solve",
    "to_networkx",
]
