"""A study's charts, the same for the window, the command line and Python."""

from collections.abc import Callable, Mapping
from typing import TYPE_CHECKING, TypeVar

from laubharktool.drawing import study_charts
from laubharktool.model.errors import InputError
from laubharktool.model.language import mark, tr
from laubharktool.model.parameters import require_choice
from laubharktool.study.notes import caveats, study_parameters
from laubharktool.study.report import Report
from laubharktool.study.timing import cost_against_time, times_by_size
from laubharktool.study.variation import default_notes

if TYPE_CHECKING:
    from matplotlib.axes import Axes

T = TypeVar("T")

CHARTS = {
    "size": mark("By size"),
    "kind": mark("By kind"),
    "box": mark("Box plot"),
    "profile": mark("Performance profile"),
    "time": mark("Time and size"),
    "progress": mark("Cost and time"),
}


def study_chart(report: Report, name: str) -> Callable[["Axes"], None]:
    """What draws the chart with its notes. All the work is left to that."""
    require_choice("chart", name, tuple(CHARTS))
    if not report.percents:
        raise InputError(tr("There is nothing to draw, since no run has succeeded."))

    def marked(by_group: Mapping[str, T]) -> dict[str, T]:
        return {report.marked(group): value for group, value in by_group.items()}

    def draw(axes: "Axes") -> None:
        match name:
            case "size" | "kind":
                breakdown = report.breakdowns[name]
                failed = marked(report.failures)
                study_charts.breakdown_map(axes, breakdown.gardens, marked(breakdown.means), failed)
            case "box":
                study_charts.box_plot(axes, marked(report.percents))
            case "profile":
                study_charts.performance_profile(axes, marked(report.standings))
            case "time":
                study_charts.time_against_size(axes, marked(times_by_size(report)))
            case "progress":
                study_charts.cost_against_time(axes, marked(cost_against_time(report)))
        notes = [*default_notes(report.design.recipes), *caveats(report)]
        if parameters := study_parameters(report):
            notes.insert(0, tr("Parameters: {parameters}", parameters=parameters))
        study_charts.add_notes(axes, notes)

    return draw
