"""Small random gardens to practise an algorithm on."""

from laubharktool.algorithms.construction.zigzag import BANDS, THIRDS
from laubharktool.algorithms.observer import Observer
from laubharktool.algorithms.pseudocode import Pseudocode
from laubharktool.model.generator import Landscape, random_garden
from laubharktool.model.parameters import Parameters
from laubharktool.model.problem import Problem
from laubharktool.strategies.pipeline import follow
from laubharktool.strategies.recipe import Recipe
from laubharktool.strategies.result import Result
from laubharktool.teaching.recording import Recording, record_plan

ROWS, COLUMNS = 4, 6
FULLEST_CELL = 0.4
"""As a share of the capacity, so that a cluster has about five cells."""
LEAST_MOVES = 3
TRIES = 25


def practice(
    parameters: Parameters, recipe: Recipe, code: Pseudocode | None, seed: int, observer: Observer
) -> tuple[Result, Recording, int]:
    """A plan for a new garden, its recording, and the step before the algorithm `code` begins.

    Gardens are drawn until that algorithm has a few moves to make. If it has none in any of them,
    the step is 0.
    """
    if BANDS.name in recipe.options:  # Its own bands may lie outside the new garden.
        recipe = recipe.replace(options={**recipe.options, BANDS.name: THIRDS})
    most = FULLEST_CELL * parameters.capacity
    found = []
    for attempt in range(seed * TRIES, (seed + 1) * TRIES):
        landscape = Landscape(
            ROWS,
            COLUMNS,
            pond=False,
            shed=False,
            distribution="uniform",
            most=round(most) or most,
            seed=attempt,
        )
        result = follow(Problem(random_garden(landscape), parameters), recipe, observer)
        recording = record_plan(result, recipe, observer=observer)
        steps = next((c.steps for c in recording.chapters if c.code is code), range(0))
        moves = sum(move.step in steps for move in recording.moves)
        found.append((moves, (result, recording, steps.start - 1 if moves else 0)))
        if moves >= LEAST_MOVES:
            break
    return max(found, key=lambda entry: entry[0])[1]
