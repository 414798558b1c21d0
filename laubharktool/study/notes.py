"""What every table and chart of a study must say: its parameters, and which runs it lacks."""

from laubharktool.model.language import listing, tr
from laubharktool.model.parameter_texts import unusual_parameters
from laubharktool.model.parameters import Parameters
from laubharktool.study.design import Design
from laubharktool.study.report import Report, recipe_names, weights_text

_MOST_SETS = 6
"""Of parameters, in one line. The tables with a row for each garden name them all."""


def garden_parameters(report: Report) -> dict[str, str]:
    """By the garden's key, those off their defaults. Several weightings are named in the rows."""
    weightings = report.design.weightings
    common = weightings[0] if len(weightings) == 1 else Parameters().alpha
    return {
        s.key: unusual_parameters(
            s.parameters.replace(alpha=common) if weightings else s.parameters
        )
        for s in report.design.subjects
    }


def study_parameters(report: Report) -> str:
    """Those off their defaults, with the gardens that have them unless all do."""
    gardens: dict[str, list[str]] = {}
    for key, phrase in garden_parameters(report).items():
        gardens.setdefault(phrase, []).append(report.garden_names[key])
    if len(gardens) == 1:
        return next(iter(gardens))
    parts = [f"{listing(names, most=2)}: {phrase}" for phrase, names in gardens.items() if phrase]
    return " · ".join(parts if len(parts) <= _MOST_SETS else [*parts[:_MOST_SETS], "…"])


def earlier_text(design: Design) -> str:
    """Enough to know a set-up again."""
    parts = [
        listing([subject.name for subject in design.subjects], most=2),
        listing(list(recipe_names(design).values()), most=2),
    ]
    if design.weightings:
        parts.append("α = " + listing([f"({weights_text(a)})" for a in design.weightings], most=2))
    if design.seeds > 1:
        parts.append(f"{tr('Seeds')}: {design.seeds}")
    parts.append(unusual_parameters(design.subjects[0].parameters))
    return " · ".join(filter(None, parts))


def caveats(report: Report) -> list[str]:
    """Each reason why some runs are not in the means."""
    notes = []
    if report.failures:
        counts = [
            tr(
                "{name} in {failed} of {all} runs",
                name=name,
                failed=n,
                all=len(report.groups[name]),
            )
            for name, n in report.failures.items()
        ]
        notes.append(
            tr(
                "† Failed: {recipes}. Such a recipe's means lack these runs, so they cannot be "
                "compared with the others'.",
                recipes=listing(counts, most=4),
            )
        )
    unsolved = {
        report.garden_names[record.task.subject.key]: None
        for record in report.records
        if record.task.problem_key not in report.cheapest
    }
    if unsolved:
        gardens = listing(list(unsolved), most=4)
        notes.append(tr("Left out, since every run on them failed: {gardens}.", gardens=gardens))
    if free := sum(1 for r in report.records if r.outcome.costs and r.percent is None):
        notes.append(tr("Runs without a percentage, since the best costs nothing: {n}.", n=free))
    if len(report.records) < report.planned:
        notes.append(
            tr(
                "Only {done} of {all} runs are done, so the means may cover different gardens.",
                done=len(report.records),
                all=report.planned,
            )
        )
    return notes
