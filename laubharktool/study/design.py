"""What a study is to run: gardens × recipes × weightings × seeds."""

import hashlib
import json
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path
from typing import Any

from laubharktool.files.encoding import (
    decode_garden,
    decode_parameters,
    encode_garden,
    encode_parameters,
)
from laubharktool.files.opening import GARDEN_SUFFIXES, open_every_garden
from laubharktool.model.errors import InputError
from laubharktool.model.garden import Garden
from laubharktool.model.generator import Landscape, random_garden
from laubharktool.model.language import tr
from laubharktool.model.parameters import Parameters
from laubharktool.strategies.lhp_recipes import LHP_RECIPES
from laubharktool.strategies.manuscript_recipes import FIGURES
from laubharktool.strategies.recipe import Recipe

Alpha = tuple[float, float, float]

MOST_RUNS = 1_000_000
RECIPE_SETS = {
    "manuscript": tuple(figure.recipe for figure in FIGURES.values()),
    "lhp": LHP_RECIPES,
}


@dataclass(frozen=True)
class Subject:
    """A garden in a study, with the parameters it is solved under."""

    name: str
    garden: Garden
    parameters: Parameters

    @cached_property
    def text(self) -> str:
        data = {
            "garden": encode_garden(self.garden),
            "parameters": encode_parameters(self.parameters),
        }
        return json.dumps(data, separators=(",", ":"))

    @cached_property
    def key(self) -> str:
        """From the contents, so that a changed file is run again and a renamed one is not."""
        return hashlib.sha256(self.text.encode()).hexdigest()[:24]

    def with_enough_capacity(self) -> "Subject":
        """The capacity raised to the fullest cell, where that holds more."""
        needed = max(self.parameters.capacity, float(self.garden.leaves.max()))
        return replace(self, parameters=self.parameters.replace(capacity=needed))

    @classmethod
    def from_text(cls, name: str, text: str) -> "Subject":
        data = json.loads(text)
        return cls(name, decode_garden(data["garden"]), decode_parameters(data["parameters"]))


@dataclass(frozen=True)
class Task:
    subject: Subject
    recipe: Recipe
    alpha: Alpha
    seed: int

    @property
    def key(self) -> str:
        return f"{self.subject.key} {self.alpha} {self.seed} {self.recipe}"

    @property
    def parameters(self) -> Parameters:
        return self.subject.parameters.replace(alpha=self.alpha)


@dataclass(frozen=True)
class Design:
    subjects: tuple[Subject, ...]
    recipes: tuple[Recipe, ...]
    weightings: tuple[Alpha, ...] = ()
    """None given: each garden's own."""
    seeds: int = 1
    """A search is run with this many seeds, from its own on; any other recipe once."""

    def __post_init__(self) -> None:
        if not self.subjects or not self.recipes or self.seeds < 1:
            raise InputError(tr("A study needs at least one garden, one recipe and one seed."))
        runs = sum(self.seeds if recipe.is_search else 1 for recipe in self.recipes)
        if runs * len(self.subjects) * max(1, len(self.weightings)) > MOST_RUNS:
            raise InputError(tr("A study can have at most a million runs."))

    def tasks(self) -> list[Task]:
        return list({task.key: task for task in self._tasks()}.values())

    def _tasks(self) -> Iterator[Task]:
        for subject in self.subjects:
            for alpha in self.weightings or [subject.parameters.alpha]:
                checked = subject.parameters.replace(alpha=alpha).alpha
                for recipe in self.recipes:
                    for k in range(self.seeds if recipe.is_search else 1):
                        yield Task(subject, recipe, checked, recipe.seed + k)


def with_limits(
    recipes: Iterable[Recipe], seconds: float | None, iterations: int | None = None
) -> tuple[Recipe, ...]:
    """Give these limits to each search or improvement that has none of its own."""
    return tuple(
        recipe.replace(time_limit=seconds, iterations=iterations)
        if not recipe.quick and recipe.time_limit is None and recipe.iterations is None
        else recipe
        for recipe in recipes
    )


def garden_files(paths: Iterable[Path]) -> list[Path]:
    """The paths, with each folder replaced by the garden files in it."""
    files = []
    for path in paths:
        inside = sorted(path.iterdir()) if path.is_dir() else None
        if inside is None:
            files.append(path)
        elif found := [
            p for p in inside if p.suffix.lower() in GARDEN_SUFFIXES and p.name[0] not in ".~"
        ]:
            files += found
        else:
            raise InputError(tr("{folder}: there is no garden file in this folder.", folder=path))
    return files


def subjects_in(path: Path, parameters: Parameters, **options: Any) -> list[Subject]:
    """Every garden of a file; `parameters` serve those that bring none of their own."""
    readings = open_every_garden(path, **options)
    return [
        Subject(
            path.stem if len(readings) == 1 else f"{path.stem} #{place}",
            reading.garden,
            reading.parameters or parameters,
        )
        for place, reading in enumerate(readings, 1)
    ]


def family(
    landscape: Landscape, sizes: Iterable[tuple[int, int]], count: int, parameters: Parameters
) -> list[Subject]:
    """`count` random gardens of each size, from the landscape's seed on."""
    most = min(landscape.most, parameters.capacity)
    return [
        Subject(
            f"{rows}×{columns} #{seed}",
            random_garden(replace(landscape, rows=rows, columns=columns, seed=seed, most=most)),
            parameters,
        )
        for rows, columns in sizes
        for seed in range(landscape.seed, landscape.seed + count)
    ]


def parse_sizes(text: str) -> list[tuple[int, int]]:
    """ "10x15, 20" means 10 × 15 and 20 × 20."""
    sizes = []
    for word in text.lower().replace("×", "x").replace(" x ", "x").replace(",", " ").split():
        sides = word.split("x")
        if len(sides) > 2 or not all(side.isdecimal() and len(side) < 8 for side in sides):
            raise InputError(tr("“{text}” is no size such as 10x15.", text=word[:40]))
        sizes.append((int(sides[0]), int(sides[-1])))
    return sizes
