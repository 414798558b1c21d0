"""The leaf raking problem of Kruse (2018). The names in `__all__` are the public API."""

from laubharktool.drawing.figures import plot_plan
from laubharktool.files.opening import read_garden
from laubharktool.files.samples import sample_garden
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
    "plot_plan",
    "read_garden",
    "sample_garden",
    "solve",
    "to_networkx",
]
