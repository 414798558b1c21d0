"""What a study is to run: gardens × recipes × weightings × seeds."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace

from laubharktool.model.errors import InputError
from laubharktool.model.language import listing, tr
from laubharktool.model.parameters import Parameters
from laubharktool.strategies import plugins
from laubharktool.strategies.lhp_recipes import LHP_RECIPES
from laubharktool.strategies.manuscript_recipes import FIGURES, recipe_name
from laubharktool.strategies.recipe import Recipe
from laubharktool.strategies.table import CONSTRUCTIONS, IMPROVEMENTS, own_strategies
from laubharktool.study.subjects import Subject

Alpha = tuple[float, float, float]

MOST_RUNS = 1_000_000
BOUND_SECONDS = 5
"""The usual time limit for one garden's lower bound."""
RECIPE_SETS = {
    "manuscript": tuple(figure.recipe for figure in FIGURES.values()),
    "lhp": LHP_RECIPES,
}


@dataclass(frozen=True)
class OwnCode:
    """What a study knows of a recipe with a user's strategy, even while that is not loaded."""

    recipe: str
    """As it is written with this version's options."""
    version: str
    """A digest of the code."""
    seeded: bool
    sources: tuple[plugins.Source, ...] = field(default=(), compare=False)
    """The code itself, for the workers. It is never stored."""

    @classmethod
    def as_loaded(cls, recipe: Recipe) -> "OwnCode":
        version = plugins.code_version(recipe) or ""
        recipe = recipe.replace()  # The strategy's options may have changed with its code.
        return cls(
            str(recipe), version, recipe.uses_seed, plugins.sources(recipe) if version else ()
        )


@dataclass(frozen=True)
class Task:
    subject: Subject
    recipe: Recipe
    alpha: Alpha
    seed: int
    code: OwnCode | None = None

    @property
    def key(self) -> str:
        version = f" @{self.code.version}" if self.code else ""
        return f"{self.problem_key} {self.seed} {self.recipe_text}{version}"

    @property
    def problem_key(self) -> str:
        """The same for all runs on one garden with the same parameters and weights."""
        return f"{self.subject.key} {self.alpha}"

    @property
    def recipe_text(self) -> str:
        return self.code.recipe if self.code else str(self.recipe)

    @property
    def seeded(self) -> bool:
        return self.code.seeded if self.code else self.recipe.uses_seed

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
    """A recipe that uses a seed is run with this many, from its own on; any other once."""
    code: Mapping[Recipe, OwnCode] = field(default_factory=dict, hash=False)
    """For the recipes with users' strategies; where it is not given, as they are loaded now."""

    def __post_init__(self) -> None:
        if not self.subjects or not self.recipes or self.seeds < 1:
            raise InputError(tr("A study needs at least one garden, one recipe and one seed."))
        own = [recipe for recipe in self.recipes if recipe.own_strategies]
        object.__setattr__(self, "code", {r: self.code.get(r) or OwnCode.as_loaded(r) for r in own})
        self.check_size(len(self.subjects))

    def check_size(self, gardens: int) -> None:
        """Refuse to run these recipes on so many gardens, which need not exist yet."""
        runs = sum(map(self._repeats, self.recipes)) * gardens * max(1, len(self.weightings))
        if runs > MOST_RUNS:
            raise InputError(tr("A study can have at most a million runs."))

    def tasks(self) -> list[Task]:
        return list({task.key: task for task in self._tasks()}.values())

    def with_loaded_code(self) -> "Design":
        """For running. A strategy that is not loaded keeps its version, and so its results."""
        unloaded = {r: code for r, code in self.code.items() if not plugins.code_version(r)}
        return replace(self, code=unloaded)

    def changed_code(self) -> list[Recipe]:
        """The recipes whose code is loaded in another version than the results were made with."""
        return [
            recipe
            for recipe, code in self.code.items()
            if plugins.code_version(recipe) not in (None, code.version)
        ]

    def recipe_text(self, recipe: Recipe) -> str:
        return self.code[recipe].recipe if recipe in self.code else str(recipe)

    def seed_notes(self) -> list[str]:
        """Which recipes do not get the seeds that were asked for, users' own first."""
        once = [recipe for recipe in self.recipes if self._repeats(recipe) < self.seeds]
        once.sort(key=lambda recipe: not recipe.own_strategies)
        note = tr(
            "Run once instead of {seeds} times, for they use no random numbers: {recipes}.",
            seeds=self.seeds,
            recipes=listing([recipe_name(recipe) for recipe in once], most=3),
        )
        return [note] if once else []

    def _repeats(self, recipe: Recipe) -> int:
        seeded = self.code[recipe].seeded if recipe in self.code else recipe.uses_seed
        return self.seeds if seeded else 1

    def _tasks(self) -> Iterator[Task]:
        for subject in self.subjects:
            for alpha in self.weightings or [subject.parameters.alpha]:
                checked = subject.parameters.replace(alpha=alpha).alpha
                for recipe in self.recipes:
                    for k in range(self._repeats(recipe)):
                        yield Task(subject, recipe, checked, recipe.seed + k, self.code.get(recipe))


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


def own_recipes() -> list[Recipe]:
    """Each loaded construction of a user's, and each improvement on the usual construction."""
    names = [strategy.name for strategy in own_strategies()]
    return [Recipe(name) for name in names if name in CONSTRUCTIONS] + [
        Recipe(improve=[name]) for name in names if name in IMPROVEMENTS
    ]
