"""The editor as a spreadsheet: the selection, and typing, pasting and inserting into it."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from typing import Any

import numpy as np
from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QGuiApplication

from laubharktool.files.gardens import (
    Alternative,
    Question,
    format_block,
    other_readings,
    parse_cell,
    read_block,
)
from laubharktool.gui.editor.selection import Selection
from laubharktool.gui.editor.tools import Paint, erase
from laubharktool.gui.state.document import Document
from laubharktool.gui.widgets.clipboard import copied_forms
from laubharktool.gui.widgets.fields import number_text
from laubharktool.model import editing
from laubharktool.model.errors import InputError
from laubharktool.model.garden import Garden, Kind
from laubharktool.model.language import decimal_mark, tr
from laubharktool.model.numbers import parse_number

Content = float | Kind


@dataclass(frozen=True)
class _Paste:
    """What was on the clipboard, where it goes, and how it is to be read."""

    text: str
    html: str
    link: str
    target: Selection
    layer: str
    options: dict[str, Any] = field(default_factory=dict)


class Sheet(QObject):
    """Every change is one undo step, or an `InputError` that leaves the garden as it was."""

    changed = Signal()
    noted = Signal(str, str, list)
    """For a banner: what a paste assumed or asks, the tone, and the other ways to read it."""

    def __init__(self, document: Document, parent: QObject) -> None:
        super().__init__(parent)
        self.document, self.layer, self._selection = document, "leaves", Selection()
        self._offering = False
        document.problem_changed.connect(self._withdraw_offers)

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
            filled = _filled(self.garden, self.layer, self.selection, [[content]])
            self.document.edit(tr("Type"), filled)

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
        text, html, link = copied_forms()
        if not text and "<td" not in html.lower():
            raise InputError(tr("There is nothing to paste."))
        # On the other layers a blank can only mean the usual value.
        options = {} if self.layer == "leaves" else {"blank": "excluded"}
        self._paste(_Paste(text, html, link, self.selection, self.layer, options), self.garden)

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

    def _paste(self, paste: _Paste, garden: Garden) -> None:
        """Into `garden`, which for another reading is the one from before the first."""
        try:
            block = read_block(paste.text, paste.html, paste.link, **paste.options)
        except Question as question:
            self._offer(str(question), "warning", question.alternatives, paste, garden)
            return
        target, grown = paste.target, garden
        height, width = len(block.cells), len(block.cells[0])
        if height * width > 1:
            top, left = target.rows[0], target.columns[0]
            target = Selection((top, left), (top + height - 1, left + width - 1))
            grown = editing.resized(garden, *map(max, garden.shape, target.corner))
        self.document.edit(tr("Paste"), _filled(grown, paste.layer, target, block.cells))
        self.select(target)
        self._offer("\n".join(block.notes), "note", other_readings(block.notes), paste, garden)

    def _offer(
        self, text: str, tone: str, others: Sequence[Alternative], paste: _Paste, garden: Garden
    ) -> None:
        def choose(other: Alternative) -> None:
            try:
                self._paste(replace(paste, options={**paste.options, **other.options}), garden)
            except InputError as error:
                self.noted.emit(str(error), "error", [])

        self._offering = bool(others)
        self.noted.emit(text, tone, [(other.title, partial(choose, other)) for other in others])

    def _withdraw_offers(self) -> None:
        """After another edit, pasting anew would undo that edit."""
        if self._offering:
            self._offering = False
            self.noted.emit("", "note", [])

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


def _filled(
    garden: Garden, layer: str, target: Selection, block: Sequence[Sequence[Content]]
) -> Garden:
    cells, contents = target.cells(garden), [content for row in block for content in row]
    contents *= len(cells) // len(contents)
    if layer == "leaves":
        return editing.with_contents(garden, cells, contents)
    values = [editing.BLANK[layer] if isinstance(value, Kind) else value for value in contents]
    return editing.with_values(garden, layer, cells, values)
