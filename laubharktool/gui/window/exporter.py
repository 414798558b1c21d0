"""Pictures, tables, playbacks and gardens, to files and to the clipboard."""

from collections.abc import Callable, Mapping
from pathlib import Path

from PySide6.QtGui import QGuiApplication, QImage
from PySide6.QtWidgets import QWidget

from laubharktool.drawing.figures import Panel, figure_format, render_panels
from laubharktool.drawing.films import Film
from laubharktool.files.disk import write_atomically
from laubharktool.files.gardens import lost_in_table, save_garden
from laubharktool.files.tables import Table, save_tables
from laubharktool.gui.widgets.dialogs import choose_target, reporting
from laubharktool.gui.widgets.feedback import wait_for
from laubharktool.gui.window.gif import animated_gif
from laubharktool.gui.worker import Job
from laubharktool.model.garden import Garden
from laubharktool.model.language import decimal_mark, tr

Panels = Callable[[], list[Panel]]
"""Called off the window's thread."""

_SHEETS = {".xlsx": "Excel", ".csv": "CSV"}


class Exporter:
    def __init__(self, window: QWidget, say: Callable[[str], object]) -> None:
        self._window, self._say = window, say

    def figure(self, name: str, panels: Panels) -> None:
        def write(path: Path, job: Job) -> None:
            data = render_panels(panels(), figure_format(path))
            job.checkpoint("")
            write_atomically(path, data)

        self._export(name, {".pdf": "PDF", ".svg": "SVG", ".png": "PNG"}, write)

    def to_clipboard(self, panels: Panels) -> None:
        with reporting(self._window):
            data = wait_for(
                self._window, tr("Exporting…"), lambda _: render_panels(panels(), "png")
            )
            QGuiApplication.clipboard().setImage(QImage.fromData(data))
            self._say(tr("The picture is on the clipboard."))

    def tables(self, name: str, *tables: Table) -> None:
        self._export(name, _SHEETS | {".tex": "LaTeX"}, lambda path, _: save_tables(path, *tables))

    def playback(self, name: str, film: Callable[[Job], Film]) -> None:
        self._export(
            name,
            {".gif": "GIF"},
            lambda path, job: write_atomically(path, animated_gif(film(job), job)),
        )

    def garden(self, name: str, garden: Garden) -> None:
        comma = decimal_mark() == ","
        written = self._export(
            name, _SHEETS, lambda path, _: save_garden(path, garden, decimal_comma=comma)
        )
        if written and (lost := lost_in_table(garden)):
            self._say(tr("Exported. Only a project file also keeps: {lost}.", lost=", ".join(lost)))

    def _export(
        self, name: str, formats: Mapping[str, str], write: Callable[[Path, Job], None]
    ) -> bool:
        if path := choose_target(self._window, tr("Export…"), name, formats):
            with reporting(self._window):
                wait_for(self._window, tr("Exporting…"), lambda job: write(path, job))
                self._say(tr("Exported to {file}.", file=path.name))
                return True
        return False
