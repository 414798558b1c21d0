"""A study that is ready to run, and done in seconds."""

from laubharktool.model.generator import Landscape
from laubharktool.model.parameters import Parameters
from laubharktool.study.design import RECIPE_SETS, Design
from laubharktool.study.subjects import family

_SIZES = ((6, 6), (12, 12), (24, 24))
_LANDSCAPES = (
    Landscape(distribution="trees"),
    Landscape(distribution="patches"),
    Landscape(distribution="uniform", most=2),
    Landscape(distribution="uniform", most=18),
)
"""The amount of leaves decides how large clusters grow, which changes the ranking most."""


def example_study() -> Design:
    """The manuscript's ten recipes on three gardens each of three sizes and four kinds."""
    gardens = [s for landscape in _LANDSCAPES for s in family(landscape, _SIZES, 3, Parameters())]
    return Design(tuple(gardens), RECIPE_SETS["manuscript"])
