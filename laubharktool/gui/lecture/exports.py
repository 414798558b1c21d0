"""Writing the lecture as slides, as a handout or as single figures."""

from collections.abc import Sequence
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtWidgets import QWidget

from laubharktool.files.disk import write_atomically
from laubharktool.files.project import LectureScene
from laubharktool.gui.widgets.dialogs import ask, choose_target, reporting
from laubharktool.gui.widgets.feedback import wait_for
from laubharktool.gui.worker import Job
from laubharktool.model.language import listing, tr

if TYPE_CHECKING:
    from laubharktool.teaching.lecture.documents import Form


def export_lecture(
    window: QWidget, lecture: Sequence[LectureScene], name: str, form: "Form"
) -> str:
    """Asks for the file. Returns what to tell the user, if anything."""
    formats = {".pdf": "PDF"} | ({".svg": "SVG", ".png": "PNG"} if form == "figures" else {})
    proposed = tr("{name} (handout)", name=name) if form == "handout" else name
    if (path := choose_target(window, tr("Export…"), proposed, formats)) is None:
        return ""
    with reporting(window):
        files = wait_for(window, tr("Exporting…"), partial(_files, lecture, name, form, path))
        if taken := [other.name for other in files if other != path and other.exists()]:
            question = tr(
                "These files already exist: {files}. Replace them?", files=listing(taken, 3)
            )
            if ask(window, question, [tr("Replace")]) != 0:
                return ""
        wait_for(window, tr("Exporting…"), lambda _: _write(files), cancellable=False)
        return tr("Exported to {file}.", file=listing([file.name for file in files], 2))
    return ""


def _files(
    lecture: Sequence[LectureScene], name: str, form: "Form", path: Path, job: Job
) -> dict[Path, bytes]:
    from laubharktool.teaching.lecture.documents import lecture_files  # It loads matplotlib.

    return lecture_files(lecture, name, form, path, job)


def _write(files: dict[Path, bytes]) -> None:
    for path, data in files.items():
        write_atomically(path, data)
