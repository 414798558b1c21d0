"""The public calls that read a study's file."""

import warnings
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, Any

from laubharktool.drawing.figures import matplotlib_style
from laubharktool.model.errors import InputError
from laubharktool.model.language import tr
from laubharktool.study.charts import study_chart
from laubharktool.study.notes import caveats
from laubharktool.study.pairs import named_pair
from laubharktool.study.report import Report
from laubharktool.study.store import Store
from laubharktool.study.tables import study_table

if TYPE_CHECKING:
    from matplotlib.figure import Figure


def study_rows(
    path: str | PathLike[str], table: str = "summary", *, pair: tuple[str, str] | None = None
) -> list[dict[str, Any]]:
    """One of a study's tables, a dictionary for each row: `pandas.DataFrame(study_rows(path))`.

    `table` is "summary", "runs", "size", "kind", "statistics", "gardens", "pair", "test",
    "profile" or "progress", and the keys are the headings of its CSV file. `pair` names the two
    recipes of "pair" and "test". Runs that have failed or are missing give a warning.
    """
    report = _read(path)
    if pair is not None and (isinstance(pair, str) or len(pair) != 2):
        raise InputError(tr("Choose two different recipes."))
    recipes = pair and named_pair(report.design, *map(str, pair))
    rows = study_table(report, table, recipes).records()
    for note in caveats(report):
        warnings.warn(note, stacklevel=2)
    return rows


def plot_study(path: str | PathLike[str], chart: str = "profile") -> "Figure":
    """One of a study's charts as a pyplot figure.

    `chart` is "size", "kind", "box", "profile", "time" or "progress".
    """
    from matplotlib import pyplot

    from laubharktool.drawing.fonts import provide_fonts_for

    draw = study_chart(_read(path), chart)
    with matplotlib_style():
        figure, axes = pyplot.subplots(figsize=(9, 5), layout="constrained")
        draw(axes)
        provide_fonts_for(figure)
    return figure


def _read(path: str | PathLike[str]) -> Report:
    store = Store(Path(path))
    return Report.read(store, store.design())
