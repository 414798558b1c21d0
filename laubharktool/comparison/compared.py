"""A view of the Compare page without a toolkit, for the window, for exports and for slides."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from textwrap import wrap
from typing import TYPE_CHECKING

from laubharktool.drawing.figures import Panel, render_chart, render_panels
from laubharktool.files.tables import Table
from laubharktool.model.language import tr
from laubharktool.model.parameter_texts import unusual_parameters
from laubharktool.model.parameters import Parameters

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_LETTERS_PER_COLUMN = 60


@dataclass(frozen=True)
class Compared:
    title: str
    """It gives away no K, and nor do the panels' titles."""
    panels: Sequence[Panel] = ()
    chart: Callable[["Axes"], None] | None = None
    table: Table | None = None
    notes: Sequence[str] = ()
    columns: int = 0
    """In how many the panels stand on paper; by default in as many as make the page square."""

    def render(self, file_format: str, *, chart_height: float = 5) -> bytes:
        """As a picture, without the table."""
        if self.panels:
            letters = _LETTERS_PER_COLUMN * (self.columns or 2)
            lines = [line for note in self.notes for line in wrap(note, letters)]
            return render_panels(self.panels, file_format, self.columns, lines, self.chart)
        return render_chart(self._chart_with_notes, file_format, chart_height)

    def _chart_with_notes(self, axes: "Axes") -> None:
        if self.chart is not None:
            self.chart(axes)
        if self.notes:
            lines = (line for note in self.notes for line in wrap(note, 2 * _LETTERS_PER_COLUMN))
            axes.figure.supxlabel("\n".join(lines), size="small")


def parameter_notes(parameters: Parameters) -> list[str]:
    """A line that names those that are off their defaults, if any are."""
    unusual = unusual_parameters(parameters)
    return [tr("Parameters: {parameters}", parameters=unusual)] if unusual else []
