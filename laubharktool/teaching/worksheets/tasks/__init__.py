"""The tasks that a sheet can set. To add one, subclass `Task` and name it in `TASKS`."""

from laubharktool.model.errors import InputError
from laubharktool.model.language import tr
from laubharktool.strategies.recipe import Recipe
from laubharktool.strategies.table import CONSTRUCTIONS
from laubharktool.teaching.worksheets.sheets import Task
from laubharktool.teaching.worksheets.tasks.best import FindBest
from laubharktool.teaching.worksheets.tasks.costs import WorkOutCosts
from laubharktool.teaching.worksheets.tasks.recipe import FollowRecipe

TASKS: dict[str, type[WorkOutCosts | FindBest]] = {"costs": WorkOutCosts, "best": FindBest}
"""Beside these, every recipe that can be carried out by hand is a task."""


def parse_task(text: str, *, saved: bool = False) -> Task:
    """A `saved` task may name a user's own strategy that is not loaded."""
    if text.strip() in TASKS:
        return TASKS[text.strip()]()
    first = next(iter(text.split()), "")
    if not (saved and first) and not first.startswith("--") and first not in CONSTRUCTIONS:
        by_hand = [name for name, strategy in CONSTRUCTIONS.items() if not strategy.search]
        message = tr(
            "“{text}” is no task. Choose from: {choices}.",
            text=text.strip()[:40],
            choices=", ".join([*TASKS, *by_hand]),
        )
        raise InputError(message)
    return FollowRecipe(Recipe.parse(text, saved=saved))
