"""Letting the user settle an ambiguous file, or pick one of its gardens, from a preview."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

from PySide6.QtWidgets import QDialog, QListWidget, QWidget

from laubharktool.algorithms.observer import Cancelled
from laubharktool.drawing.garden_scene import garden_scene
from laubharktool.drawing.scene import Scene
from laubharktool.files.gardens import AmbiguousFile, Reading, load_garden
from laubharktool.files.opening import open_garden
from laubharktool.gui.widgets.basics import column, label, row
from laubharktool.gui.widgets.canvas import Canvas
from laubharktool.gui.widgets.dialogs import dialog_buttons, run_dialog
from laubharktool.gui.widgets.feedback import wait_for
from laubharktool.gui.worker import Job, Worker
from laubharktool.model.errors import InputError
from laubharktool.model.language import tr
from laubharktool.model.parameters import Parameters


class ChoiceDialog(QDialog):
    def __init__(self, parent: QWidget, path: Path, doubt: AmbiguousFile) -> None:
        super().__init__(parent)
        self.setWindowTitle(path.name)
        self._path, self._doubt, self._worker = path, doubt, Worker(self)
        self.list, self.preview = QListWidget(), Canvas()
        self.list.setWordWrap(True)
        self.list.setSpacing(2)
        self.list.addItems([alternative.title for alternative in doubt.alternatives])
        self.list.setFixedWidth(300)
        self.preview.setMinimumSize(520, 380)
        question = label(doubt.question, wrap=True)
        self.setLayout(
            column(question, row(self.list, self.preview), dialog_buttons(self), margin=12)
        )
        self.list.currentRowChanged.connect(self._preview)
        self.list.itemDoubleClicked.connect(self.accept)
        self.finished.connect(lambda: self._worker.close())
        self.list.setCurrentRow(0)

    @property
    def options(self) -> dict[str, Any]:
        return dict(self._doubt.alternatives[self.list.currentRow()].options)

    def _preview(self) -> None:
        path, options = self._path, self.options

        def work(_: Job) -> Scene:
            return garden_scene(load_garden(path, **options).garden, Parameters())[0]

        self._show(None, tr("Opening…"))
        self._worker.submit(work, self._show, self._explain)

    def _show(self, scene: Scene | None, notice: str = "") -> None:
        self.preview.set_scene(scene)
        self.preview.set_notice(notice)

    def _explain(self, error: InputError) -> None:
        further = isinstance(error, AmbiguousFile)
        self._show(None, tr("One more question follows.") if further else str(error))


def read_asking(
    parent: QWidget, path: Path, given: Mapping[str, Any]
) -> tuple[Reading, dict[str, Any]]:
    """The reading, and the options that gave it. Raises `Cancelled` if the user gives up."""
    options = dict(given)
    while True:
        try:
            return wait_for(parent, tr("Opening…"), lambda _: open_garden(path, **options)), options
        except AmbiguousFile as doubt:
            dialog = ChoiceDialog(parent, path, doubt)
            if not run_dialog(dialog):
                raise Cancelled from None
            options.update(dialog.options)
