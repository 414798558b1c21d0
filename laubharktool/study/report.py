"""What a study found: its runs, grouped by recipe and by garden."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from math import inf
from statistics import fmean

from laubharktool.model.garden import Garden
from laubharktool.model.language import format_number
from laubharktool.strategies.manuscript_recipes import recipe_name
from laubharktool.strategies.ranking import percent_of_best
from laubharktool.strategies.recipe import Recipe
from laubharktool.study.breakdown import Breakdown, by_kind, by_size
from laubharktool.study.design import Alpha, Design, Task
from laubharktool.study.store import Outcome, Store


@dataclass(frozen=True)
class Record:
    task: Task
    outcome: Outcome
    percent: float | None
    """Of the cheapest run on the same garden with the same weights."""

    @property
    def total(self) -> float:
        """Infinite for a failed run."""
        return float(self.outcome.costs.total) if self.outcome.costs else inf

    def measure(self, name: str) -> float | None:
        if (costs := self.outcome.costs) is None:
            return None
        return float(self.outcome.seconds if name == "seconds" else getattr(costs, name))


@dataclass
class Series:
    """The runs of one recipe on one garden under one weighting, one for each seed."""

    task: Task
    """The first of them."""
    planned: int = 0
    records: list[Record] = field(default_factory=list)

    @property
    def complete(self) -> bool:
        return len(self.records) == self.planned

    @property
    def mean(self) -> float:
        """The recipe's result on this garden; infinite if a run has failed.

        The least total would favour the recipe with more seeds.
        """
        return fmean(record.total for record in self.records)


class Report:
    """Of the runs of a design that have an outcome so far."""

    def __init__(self, design: Design, outcomes: Mapping[str, Outcome]) -> None:
        tasks = design.tasks()
        self.design = design
        self.planned = len(tasks)
        self.names = recipe_names(design)
        self.records = _records(tasks, outcomes)
        self.failed = sum(1 for record in self.records if record.outcome.error)
        self.bounds: dict[str, float] = {}
        """The proven lower bounds, by problem key."""
        self.piles: dict[str, int] = {}
        """By task key, for the runs that skip empty cells: the hubs on which leaves lie."""
        self.groups: dict[str, list[Record]] = {}
        """The runs of each recipe, apart for each weighting if there are several."""
        for record in self.records:
            name = self.group_name(record.task.recipe, record.task.alpha)
            self.groups.setdefault(name, []).append(record)
        self.series: dict[str, dict[str, Series]] = {name: {} for name in self.groups}
        """The same groups, each by problem key."""
        for task in tasks:
            if (group := self.series.get(self.group_name(task.recipe, task.alpha))) is not None:
                group.setdefault(task.problem_key, Series(task)).planned += 1
        for name, records in self.groups.items():
            for record in records:
                self.series[name][record.task.problem_key].records.append(record)

    @classmethod
    def read(cls, store: Store, design: Design) -> "Report":
        """With the bounds and the piles."""
        report = cls(design, store.outcomes())
        report.bounds = {key: bound.total for key, bound in store.bounds().items()}
        report.piles = {
            record.task.key: _piles(record.task.subject.garden, store.steps(record.task))
            for record in report.records
            if record.outcome.costs and record.task.subject.parameters.skip_empty
        }
        return report

    def group_name(self, recipe: Recipe, alpha: Alpha) -> str:
        several = len(self.design.weightings) > 1
        return f"{self.names[recipe]}, α = {weights_text(alpha)}" if several else self.names[recipe]

    @cached_property
    def cheapest(self) -> dict[str, Record]:
        """By problem key, for the problems on which some run has succeeded."""
        return {r.task.problem_key: r for r in self.records if r.percent == 100}

    @cached_property
    def percents(self) -> dict[str, list[float]]:
        found = {name: [r.percent for r in runs if r.percent] for name, runs in self.groups.items()}
        return {name: values for name, values in found.items() if values}

    @cached_property
    def standings(self) -> dict[str, list[float]]:
        """By group, its result on each garden in percent of the best recipe's; 100 is a win.

        A failure is infinite. A garden counts once every group is through with it.
        """
        standings: dict[str, list[float]] = {name: [] for name in self.groups}
        for key in self.cheapest:
            rivals = {name: group[key] for name, group in self.series.items() if key in group}
            if all(series.complete for series in rivals.values()):
                means = {name: s.mean for name, s in rivals.items() if s.mean < inf}
                percents = dict(zip(means, percent_of_best(list(means.values())), strict=True))
                for name in rivals:
                    standings[name].append(percents.get(name) or inf)
        return standings

    @cached_property
    def failures(self) -> dict[str, int]:
        """By group, the runs that have failed on a garden where some other run has not."""
        return Counter(
            name
            for name, runs in self.groups.items()
            for record in runs
            if record.outcome.error and record.task.problem_key in self.cheapest
        )

    @property
    def has_curves(self) -> bool:
        return any(record.outcome.curve for record in self.records)

    def marked(self, name: str) -> str:
        """A group's name for people, with a dagger if its means lack failed runs."""
        return f"{name}\N{NO-BREAK SPACE}†" if name in self.failures else name

    @cached_property
    def breakdowns(self) -> dict[str, Breakdown]:
        """By "size" and by "kind"."""
        percents = {
            name: [(r.task.subject, r.percent) for r in runs if r.percent]
            for name, runs in self.groups.items()
        }
        subjects = self.design.subjects
        return {"size": by_size(subjects, percents), "kind": by_kind(subjects, percents)}

    @cached_property
    def garden_names(self) -> dict[str, str]:
        """By the garden's key; with its kind, if gardens of several kinds share a name."""
        subjects = self.design.subjects
        unique = len({subject.name for subject in subjects}) == len(subjects)
        return {s.key: s.name if unique else f"{s.name}: {s.kind.title}" for s in subjects}


def weights_text(alpha: Alpha) -> str:
    return "; ".join(map(format_number, alpha))


def recipe_names(design: Design) -> dict[Recipe, str]:
    names = {recipe: recipe_name(recipe) for recipe in design.recipes}
    alike = Counter(names.values())
    return {r: name if alike[name] == 1 else design.recipe_text(r) for r, name in names.items()}


def _records(tasks: Sequence[Task], outcomes: Mapping[str, Outcome]) -> list[Record]:
    done = [(task, outcomes[key]) for task in tasks if (key := task.key) in outcomes]
    totals: dict[str, dict[str, float]] = {}
    for task, outcome in done:
        if outcome.costs:
            totals.setdefault(task.problem_key, {})[task.key] = outcome.costs.total
    percents = {
        key: percent
        for runs in totals.values()
        for key, percent in zip(runs, percent_of_best(list(runs.values())), strict=True)
    }
    return [Record(task, outcome, percents.get(task.key)) for task, outcome in done]


def _piles(garden: Garden, steps: Sequence[Sequence[int]]) -> int:
    holds_leaves = [False, *(garden.leaves > 0).ravel().tolist()]
    for a, b in steps:  # In working order, so a has got all its leaves by now.
        holds_leaves[b] |= holds_leaves[a]
    return sum(holds_leaves[a] for a, b in steps if a == b)
