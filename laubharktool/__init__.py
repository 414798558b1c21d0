"""The leaf raking problem of Kruse (2018). The names in `__all__` are the public API.

    garden = sample_garden("fig17")             # or read_garden(path), or Garden.from_rows(rows)
    problem = Problem(garden, Parameters(capacity=25))
    result = solve(problem, "best", time_limit=5)

`evaluate` checks and costs a given plan, and `compare` runs the manuscript's ten recipes.
`construction` and `improvement` declare strategies of your own.
`study_rows` and `plot_study` give the tables and charts of a study's file.
"""

from laubharktool.algorithms.observer import Cancelled
from laubharktool.drawing.figures import plot_plan
from laubharktool.drawing.notebook import add_notebook_pictures
from laubharktool.files.opening import read_garden
from laubharktool.files.samples import sample_garden
from laubharktool.model.costs import Costs
from laubharktool.model.errors import GardenError, InputError, PlanError, StrategyError
from laubharktool.model.garden import Garden, Kind
from laubharktool.model.graphs import to_networkx
from laubharktool.model.parameters import Parameters
from laubharktool.model.problem import Problem
from laubharktool.strategies.plugins.arrows import trial_cost
from laubharktool.strategies.plugins.declaring import construction, improvement
from laubharktool.strategies.recipe import Recipe
from laubharktool.strategies.result import Result
from laubharktool.strategies.solving import compare, evaluate, solve
from laubharktool.study.results import plot_study, study_rows
from laubharktool.system.shipped import VERSION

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
    "StrategyError",
    "__version__",
    "compare",
    "construction",
    "evaluate",
    "improvement",
    "plot_plan",
    "plot_study",
    "read_garden",
    "sample_garden",
    "solve",
    "study_rows",
    "to_networkx",
    "trial_cost",
]
__version__ = VERSION

add_notebook_pictures()
