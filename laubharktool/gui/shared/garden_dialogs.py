"""Asking for a new garden, and for a garden's size."""

from dataclasses import replace
from functools import partial
from typing import Any

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QCheckBox, QDialog, QRadioButton, QSpinBox, QWidget

from laubharktool.drawing.garden_scene import garden_scene
from laubharktool.drawing.scene import Scene
from laubharktool.gui.widgets.basics import STRETCH, Choices, Form, column, holder, row
from laubharktool.gui.widgets.canvas import Canvas
from laubharktool.gui.widgets.dialogs import dialog_buttons
from laubharktool.gui.widgets.fields import NumberField
from laubharktool.gui.worker import Job, Worker
from laubharktool.model.errors import InputError
from laubharktool.model.garden import MAX_CELLS, Garden
from laubharktool.model.generator import (
    DISTRIBUTIONS,
    WINDS,
    Landscape,
    blank_garden,
    random_garden,
)
from laubharktool.model.language import tr
from laubharktool.model.parameters import Parameters


def whole_number(value: int, least: int = 1, most: int = MAX_CELLS) -> QSpinBox:
    box = QSpinBox(minimum=least, maximum=most)
    box.setValue(value)
    return box


class SizeDialog(QDialog):
    def __init__(self, parent: QWidget, shape: tuple[int, int]) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Size of the garden"))
        self.rows, self.columns, form = whole_number(shape[0]), whole_number(shape[1]), Form()
        form.add(tr("Rows"), self.rows, tr("Rows are added or cut off at the bottom."))
        form.add(tr("Columns"), self.columns, tr("Columns are added or cut off on the right."))
        self.setLayout(column(form, dialog_buttons(self), margin=12))
        self.rows.selectAll()


class LandscapeForm(QWidget):
    """Everything about a random garden but its size."""

    edited = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.landscape, form = Landscape(), Form()
        self.trees = NumberField(partial(self._set, "trees"))
        self.trees.set_value(self.landscape.trees)
        form.add(tr("Trees (%)"), self.trees, tr("The share of the cells on which a tree stands."))
        for name, title in (("pond", tr("Pond")), ("shed", tr("Shed"))):
            box = QCheckBox(title)
            box.setChecked(True)
            box.toggled.connect(partial(self._set, name))
            form.add("", box)
        form.add(
            tr("Leaves"),
            Choices(DISTRIBUTIONS, partial(self._set, "distribution")),
            tr("Where the leaves fall."),
        )
        self.most = NumberField(partial(self._set, "most"))
        self.most.set_value(self.landscape.most)
        form.add(tr("Most per cell"), self.most, tr("The amount on the fullest cell."))
        form.add(
            tr("Wind"),
            Choices(WINDS, partial(self._set, "wind")),
            tr("Wind drives the leaves to the far side."),
        )
        self.seed = whole_number(self.landscape.seed, 0, 10**9)
        self.seed.valueChanged.connect(partial(self._set, "seed"))
        form.add(tr("Seed"), self.seed, tr("The same seed gives the same garden."))
        self.setLayout(form)

    def _set(self, name: str, value: Any) -> None:
        self.landscape = replace(self.landscape, **{name: value})
        self.edited.emit()


class NewGardenDialog(QDialog):
    """Its `garden` is the one in the preview."""

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("New garden"))
        self.garden: Garden | None = None
        self.rows, self.columns = whole_number(Landscape.rows), whole_number(Landscape.columns)
        self.blank, self.random = (QRadioButton(tr("Blank")), QRadioButton(tr("Random")))
        self.blank.setChecked(True)
        self.form, self.preview, self._worker = LandscapeForm(), Canvas(), Worker(self)
        self.buttons, size, self._accepting = dialog_buttons(self), Form(), False
        size.add(tr("Rows"), self.rows)
        size.add(tr("Columns"), self.columns)
        self.preview.setMinimumSize(480, 320)
        settings = holder(column(size, row(self.blank, self.random), self.form, STRETCH))
        settings.setFixedWidth(36 * self.fontMetrics().horizontalAdvance("0"))
        self.setLayout(column(row(settings, self.preview), self.buttons, margin=12))
        for signal in (
            self.rows.valueChanged,
            self.columns.valueChanged,
            self.random.toggled,
            self.form.edited,
        ):
            signal.connect(self._generate)
        self.finished.connect(lambda: self._worker.close())
        self.rows.selectAll()
        self._generate()

    def accept(self) -> None:
        """Waits for the preview, which may still be catching up with the last key."""
        self._accepting = self._worker.busy
        if self.garden is not None and not (self.form.trees.error or self.form.most.error):
            super().accept()

    def _generate(self) -> None:
        rows, columns, random = self.rows.value(), self.columns.value(), self.random.isChecked()
        landscape = replace(self.form.landscape, rows=rows, columns=columns)
        self.garden = None
        self.form.setEnabled(random)

        def work(_: Job) -> tuple[Garden, Scene]:
            garden = random_garden(landscape) if random else blank_garden(rows, columns)
            return garden, garden_scene(garden, Parameters())[0]

        self._worker.submit(work, self._show, self._refuse)

    def _show(self, made: tuple[Garden, Scene]) -> None:
        self.garden = made[0]
        self.preview.set_scene(made[1])
        self.preview.set_notice("")
        if self._accepting:
            self.accept()

    def _refuse(self, error: InputError) -> None:
        self._accepting = False
        self.preview.set_notice(str(error))
