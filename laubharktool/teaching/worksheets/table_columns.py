"""Tables that run down two columns, and on to further pages."""

import textwrap
from collections.abc import Callable
from itertools import zip_longest

from laubharktool.files.tables import Table, shown
from laubharktool.teaching.worksheets.paper import (
    BOTTOM,
    LEFT,
    RIGHT,
    Page,
    line_height,
    text_width,
)

_SIZE, _SMALL = 8.5, 7.5
"""A table that is too wide is set smaller, and below the second size its entries are wrapped."""
_BETWEEN = 7.0
_COLUMN = (RIGHT - LEFT - _BETWEEN) / 2


class TableColumns:
    def __init__(self, page: Page, top: float, heading: Callable[[Page], float]) -> None:
        """`heading` writes that of a further page, and returns where it ends."""
        self.pages, self._heading = [page], heading
        self._top = self._y = top
        self._left = LEFT

    def leave_first_column(self) -> None:
        if len(self.pages) == 1 and self._left == LEFT:
            self._next_column()

    def add(self, table: Table) -> None:
        """The last row is the sum, which stays with the row before it."""
        entries = [list(table.columns), *([shown(value) for value in row] for row in table.rows)]
        for characters in (1000, 30, 24, 18, 14, 10):
            head, *rows = (_lines(row, characters) for row in entries)
            size, widths = _fitting([line for row in (head, *rows) for line in row])
            if size >= _SMALL:
                break
        spacing = (_COLUMN - sum(widths)) / max(1, len(widths) - 1)
        height = line_height(size) + 0.5

        def write(texts: list[str], *, bold: bool) -> None:
            x = self._left
            for k, text in enumerate(texts):
                right = k > 0 and table.numeric(k)
                baseline = self._y + 0.75 * height
                self.pages[-1].text(
                    x + widths[k] * right, baseline, text, size, bold=bold, align=right
                )
                x += widths[k] + spacing
            self._y += height

        def rule() -> None:
            self.pages[-1].lines([self._left, self._y, self._left + _COLUMN, self._y], 0.2)

        for place, row in enumerate(rows):
            is_sum = place == len(rows) - 1
            if is_full := not is_sum and self._y + (len(row) + 4 * (not place)) * height > BOTTOM:
                self._next_column()
            if is_full or not place:
                for line in head:
                    write(line, bold=True)
                rule()
            if is_sum:
                rule()
            for line in row:
                write(line, bold=is_sum)
        self._y += _BETWEEN

    def _next_column(self) -> None:
        if self._left == LEFT:
            self._left = RIGHT - _COLUMN
        else:
            self.pages.append(Page())
            self._left, self._top = LEFT, self._heading(self.pages[-1])
        self._y = self._top


def _fitting(rows: list[list[str]]) -> tuple[float, list[float]]:
    """The type size at which a table fits a column of the page, and its columns' widths."""
    widths = [max(text_width(t, 1, bold=True) for t in texts) for texts in zip(*rows, strict=True)]
    size = min(_SIZE, (_COLUMN - 2 * (len(widths) - 1)) / sum(widths))
    return size, [size * width for width in widths]


def _lines(row: list[str], characters: int) -> list[list[str]]:
    """A row whose entries are wrapped at spaces."""
    entries = (textwrap.wrap(text, characters, break_long_words=False) for text in row)
    return [list(line) for line in zip_longest(*entries, fillvalue="")]
