"""One hand-in beside its solution, with the tutor's own points and comment."""

import re
from functools import partial
from pathlib import Path

from PySide6.QtCore import QSignalBlocker, QTemporaryDir, QUrl, Signal
from PySide6.QtGui import QDesktopServices, QImage
from PySide6.QtWidgets import QDoubleSpinBox, QLineEdit, QMenu, QPlainTextEdit, QPushButton, QWidget

from laubharktool.files.disk import write_atomically
from laubharktool.gui.widgets.basics import (
    ElidedLabel,
    button,
    column,
    holder,
    label,
    menu_text,
    plain_tooltip,
    row,
)
from laubharktool.gui.widgets.dialogs import reporting
from laubharktool.gui.widgets.feedback import wait_for
from laubharktool.gui.worker import Job, Worker
from laubharktool.gui.worksheets.picture import Picture
from laubharktool.model.language import format_number, tr
from laubharktool.teaching.worksheets.answers import LABELS
from laubharktool.teaching.worksheets.marks import Mark
from laubharktool.teaching.worksheets.reading.archives import PICTURES, File

_OPENED = (*PICTURES, ".docx", ".odt", ".txt")
"""A student's other files may be programs, and are never started from here."""


class Review(QWidget):
    decided = Signal(object)
    """The `Mark` with the tutor's latest points or comment."""
    confirmed = Signal()
    """The tutor is done with this hand-in."""

    def __init__(self) -> None:
        super().__init__()
        self.mark: Mark | None = None
        self.points: dict[str, QDoubleSpinBox] = {}
        self.worker = Worker(self)
        self._copies: QTemporaryDir | None = None
        self.heading = ElidedLabel(bold=True)
        self.open_file = QPushButton(tr("Open a file"), autoDefault=False)
        self.open_file.setMenu(QMenu(self.open_file))
        self.details = QPlainTextEdit(readOnly=True, tabChangesFocus=True)
        self.details.setAccessibleName(tr("Remarks"))
        self.details.setMinimumHeight(3 * self.fontMetrics().height())
        self.picture = Picture(tr("The plan that was handed in, and the solution"))
        self.picture.setMinimumHeight(110)
        self._points_row = row()
        self.comment = QLineEdit(placeholderText=tr("Comment for the student"), maxLength=4000)
        self.comment.setAccessibleName(self.comment.placeholderText())
        self.comment.textEdited.connect(self._comment)
        tip = tr("Keep these points, and go on to the next hand-in that needs a look.")
        self.confirm = button(tr("Confirm"), self._confirm, tip)
        self.reset = button(tr("Reset"), self._reset, tr("Go back to the automatic points."))
        layout = column(
            row(self.heading, self.open_file),
            self.details,
            self.picture,
            self._points_row,
            row(self.comment, self.reset, self.confirm),
        )
        layout.setStretchFactor(self.details, 1)
        layout.setStretchFactor(self.picture, 2)
        self.setLayout(layout)
        self.show_mark(None)

    def show_mark(self, mark: Mark | None) -> None:
        self.mark = mark
        self.setEnabled(mark is not None)
        self.comment.setText(mark.comment if mark else "")
        self._offer_files(mark.hand_in.files if mark else {})
        self.worker.cancel()
        self.picture.show_image(None)
        if mark is None:
            self.heading.setText("")
            self.details.clear()
            return
        self._show_decision(mark)
        self.picture.setVisible(mark.sheet is not None)
        if (sheet := mark.sheet) is not None:

            def draw(_: Job) -> tuple[QImage, str]:
                from laubharktool.teaching.worksheets.platforms import feedback

                image = QImage.fromData(feedback.plans_picture(mark, sheet, 700))
                return image, feedback.plans_legend(mark)

            self.worker.submit(draw, self._show_picture)

    def _show_picture(self, drawn: tuple[QImage, str]) -> None:
        self.picture.show_image(drawn[0])
        self.picture.setToolTip(plain_tooltip(drawn[1]))

    def _show_decision(self, mark: Mark) -> None:
        if self.points.keys() != mark.most.keys():
            self._make_points(mark)
        for part, box in self.points.items():
            with QSignalBlocker(box):
                box.setMaximum(mark.most[part])
                box.setSuffix(f" / {format_number(mark.most[part])}")
                box.setValue(mark.points[part])
        self.heading.setText(f"{mark.name}: {mark.verdict.text}")
        self.details.setPlainText("\n".join(_details(mark)))
        self.reset.setEnabled(mark.own_points is not None)

    def _make_points(self, mark: Mark) -> None:
        while item := self._points_row.takeAt(0):
            if widget := item.widget():
                widget.hide()
                widget.deleteLater()
        self.points = {}
        before: QWidget = self.details
        for part in mark.most:
            box = self.points[part] = QDoubleSpinBox(singleStep=0.5, decimals=1)
            box.setKeyboardTracking(False)
            box.setAccessibleName(tr(LABELS[part]))
            box.valueChanged.connect(self._give_points)
            self._points_row.addWidget(holder(column(label(tr(LABELS[part])), box)))
            self.setTabOrder(before, before := box)
        self._points_row.addStretch(1)

    def _give_points(self) -> None:
        if self.mark:
            points = {part: box.value() for part, box in self.points.items()}
            self._change(self.mark.decided(points, self.comment.text()))

    def _confirm(self) -> None:
        self.take_in_typing()
        self._give_points()
        self.confirmed.emit()

    def take_in_typing(self) -> None:
        for box in self.points.values():
            box.interpretText()

    def _reset(self) -> None:
        if self.mark:
            self._change(self.mark.decided(None, self.comment.text()))

    def _comment(self, text: str) -> None:
        if self.mark:
            self.mark = self.mark.commented(text)
            self.decided.emit(self.mark)

    def _change(self, mark: Mark) -> None:
        self.mark = mark
        self._show_decision(mark)
        self.decided.emit(mark)

    def _offer_files(self, files: dict[str, File]) -> None:
        menu = self.open_file.menu()
        menu.clear()
        for file in files.values():
            if file.suffix in _OPENED and not file.fault:
                menu.addAction(menu_text(file.own_name), partial(self._open, file))
        self.open_file.setVisible(not menu.isEmpty())

    def _open(self, file: File) -> None:
        """A copy, under a name of our own, in a folder that goes with the dialog."""
        self._copies = self._copies or QTemporaryDir()
        stem = re.sub(r"\W", "_", Path(file.own_name).stem)[:40]
        copy = Path(self._copies.path(), f"{file.checksum[:8]}-{stem}{file.suffix}")
        with reporting(self):
            if not copy.exists():
                wait_for(
                    self,
                    tr("Working…"),
                    lambda _: write_atomically(copy, file.data or file.contents()),
                )
            QDesktopServices.openUrl(QUrl.fromLocalFile(copy))


def _details(mark: Mark) -> list[str]:
    texts = mark.remark_lines
    if mark.sheet and mark.sheet.task.asked == "costs":
        costs = mark.sheet.solution.costs
        right = (f"{tr(LABELS[p])} {format_number(getattr(costs, p), 2)}" for p in mark.most)
        texts.append(f"{tr('Solution')}: {'; '.join(right)}")
    elif mark.sheet and mark.assessment.total is not None:
        totals = tr(
            "K is {total}, and that of the solution {right}.",
            total=round(mark.assessment.total, 2),
            right=round(mark.sheet.solution.costs.total, 2),
        )
        texts.append(totals)
    files = ", ".join(file.own_name for file in mark.hand_in.files.values())
    return [*texts, f"\n{files}\n{mark.text}".rstrip()]
