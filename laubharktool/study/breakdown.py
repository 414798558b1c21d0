"""Which recipe suits which garden: results by the gardens' size and by their kind."""

from bisect import bisect_left
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from statistics import fmean

from laubharktool.model.language import format_total, tr
from laubharktool.study.subjects import Subject

Percents = Mapping[str, Sequence[tuple[Subject, float]]]
"""By recipe, each run's garden and its total in percent of the best."""

MOST_SHAPES = 7
"""With more different shapes than this, gardens are put into classes by their number of cells."""
_CLASS_LIMITS = (100, 225, 400, 900, 2500, 10_000)


@dataclass(frozen=True)
class Breakdown:
    title: str
    gardens: dict[str, int]
    """The classes of gardens, and how many each has."""
    means: dict[str, list[float | None]]
    """By recipe, its mean percent of the best in each class; None where it has no result."""


def by_size(subjects: Sequence[Subject], percents: Percents) -> Breakdown:
    ordered = sorted(subjects, key=lambda s: (s.garden.leaves.size, s.garden.shape))
    exact = len({subject.garden.shape for subject in subjects}) <= MOST_SHAPES
    classes = {
        s.key: "{} × {}".format(*s.garden.shape) if exact else _size_class(s.garden.leaves.size)
        for s in ordered
    }
    return _breakdown(tr("By size"), classes, percents)


def by_kind(subjects: Sequence[Subject], percents: Percents) -> Breakdown:
    return _breakdown(tr("By kind"), {s.key: s.kind.title for s in subjects}, percents)


def _breakdown(title: str, classes: Mapping[str, str], percents: Percents) -> Breakdown:
    """`classes` has each garden's class by the garden's key."""
    gardens = dict(Counter(classes.values()))
    means: dict[str, list[float | None]] = {}
    for recipe, runs in percents.items():
        found: dict[str, list[float]] = {name: [] for name in gardens}
        for subject, percent in runs:
            found[classes[subject.key]].append(percent)
        means[recipe] = [fmean(values) if values else None for values in found.values()]
    return Breakdown(title, gardens, means)


def _size_class(cells: int) -> str:
    place = bisect_left(_CLASS_LIMITS, cells)
    if place == len(_CLASS_LIMITS):
        return tr("over {count} cells", count=format_total(_CLASS_LIMITS[-1]))
    least = _CLASS_LIMITS[place - 1] + 1 if place else 1
    return tr(
        "{least}–{most} cells", least=format_total(least), most=format_total(_CLASS_LIMITS[place])
    )
