"""The editor as a spreadsheet: the selection, and typing, pasting and inserting into it."""

from collections.abc import Sequence

import numpy as np
from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QGuiApplication

from laubharktool.files.gardens import format_block, parse_block, parse_cell
from laubharktool.gui.editor.selection import Selection
from laubharktool.gui.editor.tools import Paint, erase
from laubharktool.gui.state.document import Document
from laubharktool.gui.widgets.fields import number_text
from laubharktool.model import editing
from laubharktool.model.errors import InputError
from laubharktool.model.garden import Garden, Kind
from laubharktool.model.language import decimal_mark, tr
from laubharktool.model.numbers import parse_number

Content = float | Kind


class Sheet(QObject):
    """Every change is one undo step, or an `InputError` that leaves the garden as it was."""

    changed = Signal()

    def __init__(self, document: Document, parent: QObject) -> None:
        super().__init__(parent)
        self.document, self.layer, self._selection = document, "leaves", Selection()

    @property
    def garden(self) -> Garden:
        return self.document.garden

    @property
    def selection(self) -> Selection:
        return self._selection.within(self.garden)

    def select(self, selection: Selection) -> None:
        self._selection = selection.within(self.garden)
        self.changed.emit()

    def select_all(self) -> None:
        self.select(Selection((1, 1), self.garden.shape))

    def cursor_text(self) -> str:
        cursor = Selection.at(self.selection.cursor)
        content = self._contents(cursor)[0][0]
        return (
            format_block([[content]]).strip() if isinstance(content, Kind) else number_text(content)
        )

    def enter(self, text: str) -> None:
        """Into every selected cell."""
        if not text.strip():
            self.clear()
        else:
            content = parse_cell(text) if self.layer == "leaves" else parse_number(text)
            self._put(tr("Type"), self.garden, self.selection, [[content]])

    def clear(self) -> None:
        paint = Paint(self.layer, 0, self.document.parameters)
        self.document.edit(
            tr("Delete"), erase(self.garden, self.selection.cells(self.garden), paint)
        )

    def copy(self) -> None:
        text = format_block(self._contents(self.selection), decimal_comma=decimal_mark() == ",")
        QGuiApplication.clipboard().setText(text)

    def cut(self) -> None:
        self.copy()
        self.clear()

    def paste(self) -> None:
        """One value fills the selection. A block starts at its corner; the garden grows to fit."""
        if not (text := QGuiApplication.clipboard().text()):
            raise InputError(tr("There is nothing to paste."))
        block, target, garden = parse_block(text), self.selection, self.garden
        height, width = len(block), len(block[0])
        if height * width > 1:
            top, left = target.rows[0], target.columns[0]
            target = Selection((top, left), (top + height - 1, left + width - 1))
            garden = editing.resized(garden, *map(max, garden.shape, target.corner))
        self._put(tr("Paste"), garden, target, block)
        self.select(target)

    def insert(self, axis: int, *, after: bool) -> None:
        """As many rows (axis 0) or columns (1) as are selected."""
        span, lines = self._span(axis)
        at = span[-1] if after else span[0] - 1
        lines[axis][at:at] = [0] * len(span)
        self.document.edit(tr("Insert"), editing.rearranged(self.garden, *lines))

    def remove(self, axis: int) -> None:
        span, lines = self._span(axis)
        del lines[axis][span[0] - 1 : span[-1]]
        self.document.edit(tr("Delete"), editing.rearranged(self.garden, *lines))

    def _span(self, axis: int) -> tuple[range, list[list[int]]]:
        lines = [list(range(1, count + 1)) for count in self.garden.shape]
        return (self.selection.rows, self.selection.columns)[axis], lines

    def _contents(self, selection: Selection) -> list[list[Content]]:
        where = np.ix_(np.array(selection.rows) - 1, np.array(selection.columns) - 1)
        values = np.nan_to_num(
            getattr(self.garden, self.layer)[where], nan=self.document.parameters.capacity
        )
        kinds = self.garden.kinds[where] * (self.layer == "leaves")
        return [
            [Kind(kind) if kind else value for value, kind in zip(*row, strict=True)]
            for row in zip(values.tolist(), kinds.tolist(), strict=True)
        ]

    def _put(
        self, text: str, garden: Garden, target: Selection, block: Sequence[Sequence[Content]]
    ) -> None:
        cells, contents = target.cells(garden), [content for row in block for content in row]
        contents *= len(cells) // len(contents)
        if self.layer == "leaves":
            garden = editing.with_contents(garden, cells, contents)
        else:
            blank = editing.BLANK[self.layer]
            values = [blank if isinstance(content, Kind) else content for content in contents]
            garden = editing.with_values(garden, self.layer, cells, values)
        self.document.edit(text, garden)
