"""Writing what a page offers, to a file or to the clipboard."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtGui import QGuiApplication, QImage
from PySide6.QtWidgets import QWidget

from laubharktool.drawing.figures import figure_format
from laubharktool.files.disk import write_atomically
from laubharktool.files.gardens import lost_in_table, save_garden
from laubharktool.files.tables import save_tables
from laubharktool.gui.shared.exports import (
    Export,
    GardenExport,
    PictureExport,
    PlaybackExport,
    TableExport,
)
from laubharktool.gui.widgets.dialogs import choose_target, reporting
from laubharktool.gui.widgets.feedback import wait_for
from laubharktool.gui.window.gif import animated_gif
from laubharktool.gui.worker import Job
from laubharktool.model.language import decimal_mark, tr

_SHEETS = {".xlsx": "Excel", ".csv": "CSV"}
_FORMATS = {
    PictureExport: {".pdf": "PDF", ".svg": "SVG", ".png": "PNG"},
    TableExport: _SHEETS | {".tex": "LaTeX"},
    PlaybackExport: {".gif": "GIF"},
    GardenExport: _SHEETS,
}


class Exporter:
    def __init__(self, window: QWidget, say: Callable[[str], object]) -> None:
        self._window, self._say = window, say

    def to_file(self, export: Export) -> None:
        path = choose_target(self._window, tr("Export…"), export.name, _FORMATS[type(export)])
        if path is None:
            return
        with reporting(self._window):
            wait_for(self._window, tr("Exporting…"), partial(_write, export, path))
            if isinstance(export, GardenExport) and (lost := lost_in_table(export.garden)):
                self._say(
                    tr("Exported. Only a project file also keeps: {lost}.", lost=", ".join(lost))
                )
            else:
                self._say(tr("Exported to {file}.", file=path.name))

    def to_clipboard(self, export: PictureExport) -> None:
        with reporting(self._window):
            data = wait_for(self._window, tr("Exporting…"), lambda _: export.render("png"))
            QGuiApplication.clipboard().setImage(QImage.fromData(data))
            self._say(tr("The picture is on the clipboard."))


def _write(export: Export, path: Path, job: Job) -> None:
    match export:
        case PictureExport():
            data = export.render(figure_format(path))
            job.checkpoint("")
            write_atomically(path, data)
        case TableExport():
            save_tables(path, *export.tables())
        case PlaybackExport():
            write_atomically(path, animated_gif(export.film(), job))
        case GardenExport():
            save_garden(path, export.garden, decimal_comma=decimal_mark() == ",")
