"""What a study found: every run, and statistics per recipe."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cached_property
from statistics import fmean, median

from laubharktool.files.tables import Table, Value
from laubharktool.model.costs import Costs
from laubharktool.model.language import format_number, mark, tr
from laubharktool.strategies.manuscript_recipes import recipe_name
from laubharktool.strategies.ranking import percent_of_best
from laubharktool.study.breakdown import Breakdown, by_kind, by_size
from laubharktool.study.design import Alpha, Design, Task
from laubharktool.study.store import Outcome

MEASURES = {
    "total": mark("Total"),
    "raking": mark("Raking"),
    "walking": mark("Walking"),
    "transport": mark("Transport"),
    "seconds": mark("Seconds"),
}
_STATISTICS: dict[str, Callable[[list[float]], float]] = {
    mark("mean"): fmean,
    mark("median"): median,
    mark("least"): min,
    mark("greatest"): max,
}


@dataclass(frozen=True)
class Record:
    task: Task
    outcome: Outcome
    percent: float | None
    """Of the cheapest run on the same garden with the same weights."""

    def measure(self, name: str) -> float | None:
        if (costs := self.outcome.costs) is None:
            return None
        return float(self.outcome.seconds if name == "seconds" else getattr(costs, name))


class Report:
    """Of the runs of a design that have an outcome so far."""

    def __init__(self, design: Design, outcomes: Mapping[str, Outcome]) -> None:
        tasks = design.tasks()
        done = [(task, outcomes[key]) for task in tasks if (key := task.key) in outcomes]
        self.design, self.planned = design, len(tasks)
        contests: dict[tuple[str, Alpha], dict[str, Costs]] = {}
        for task, outcome in done:
            if outcome.costs:
                contests.setdefault((task.subject.key, task.alpha), {})[task.key] = outcome.costs
        percents = {
            key: percent
            for runs in contests.values()
            for key, percent in zip(
                runs, percent_of_best([c.total for c in runs.values()]), strict=True
            )
        }
        self.records = [Record(task, outcome, percents.get(task.key)) for task, outcome in done]
        self.failed = sum(1 for _, outcome in done if outcome.error)
        names = {recipe: recipe_name(recipe) for recipe in design.recipes}
        alike = list(names.values())
        self._names = {
            r: name if alike.count(name) == 1 else design.recipe_text(r)
            for r, name in names.items()
        }
        self.groups: dict[str, list[Record]] = {}
        """The runs of each recipe, apart for each weighting if there are several."""
        for record in self.records:
            name = self._names[record.task.recipe]
            if len(design.weightings) > 1:
                name += f", α = {_weights(record.task.alpha)}"
            self.groups.setdefault(name, []).append(record)

    @cached_property
    def percents(self) -> dict[str, list[float]]:
        found = {name: [r.percent for r in runs if r.percent] for name, runs in self.groups.items()}
        return {name: values for name, values in found.items() if values}

    @cached_property
    def breakdowns(self) -> dict[str, Breakdown]:
        """By "size" and by "kind"."""
        percents = {
            name: [(r.task.subject, r.percent) for r in runs if r.percent]
            for name, runs in self.groups.items()
        }
        subjects = self.design.subjects
        return {"size": by_size(subjects, percents), "kind": by_kind(subjects, percents)}

    def tables(self, first: str = "summary") -> list[Table]:
        """The summary, the runs, and each breakdown that tells gardens apart or is `first`."""
        tables = {"summary": self.summary(), "runs": self.runs}
        tables |= {
            k: b.table for k, b in self.breakdowns.items() if len(b.gardens) > 1 or k == first
        }
        return [tables.pop(first), *tables.values()]

    def times(self) -> dict[str, list[tuple[int, float]]]:
        """Rows × columns and seconds of each run, by recipe."""
        found: dict[str, list[tuple[int, float]]] = {}
        for record in self.records:
            if record.outcome.costs:
                point = record.task.subject.garden.leaves.size, record.outcome.seconds
                found.setdefault(self._names[record.task.recipe], []).append(point)
        return found

    def summary(self, *measures: str) -> Table:
        """A row per group. It wins a garden if one of its runs there is the cheapest of all."""
        measures = measures or tuple(MEASURES)
        columns = [tr("Recipe"), tr("Runs"), tr("Failed"), tr("Wins"), tr("% of best")]
        columns += [f"{tr(MEASURES[m])}: {tr(name)}" for m in measures for name in _STATISTICS]
        rows, percents = [], self.percents
        for name, runs in self.groups.items():
            wins = {(r.task.subject.key, r.task.alpha) for r in runs if r.percent == 100}
            row: list[Value] = [name, len(runs), sum(1 for r in runs if r.outcome.error), len(wins)]
            row.append(fmean(percents[name]) if name in percents else None)
            for measure in measures:
                values = [value for r in runs if (value := r.measure(measure)) is not None]
                row += [statistic(values) if values else None for statistic in _STATISTICS.values()]
            rows.append(row)
        return Table(tr("Summary"), columns, rows)

    @cached_property
    def runs(self) -> Table:
        """A row per record, in the same order."""
        columns = [tr("Garden"), tr("Cells"), tr("Recipe"), "α", tr("Seed"), tr("% of best")]
        columns += [*map(tr, MEASURES.values()), tr("Hubs"), tr("Error"), tr("Kind of garden")]
        rows: list[list[Value]] = [
            [
                r.task.subject.name,
                r.task.subject.garden.leaves.size,
                self._names[r.task.recipe],
                _weights(r.task.alpha),
                r.task.seed if r.task.seeded else None,
                r.percent,
                *map(r.measure, MEASURES),
                r.outcome.hubs if r.outcome.costs else None,
                r.outcome.error,
                r.task.subject.kind.title,
            ]
            for r in self.records
        ]
        return Table(tr("Runs"), columns, rows)


def _weights(alpha: Alpha) -> str:
    return "; ".join(map(format_number, alpha))
