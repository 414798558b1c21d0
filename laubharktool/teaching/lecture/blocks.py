"""Pseudocode and tables on a slide. Each is measured for a width before it is drawn."""

from collections.abc import Sequence
from dataclasses import replace

from laubharktool.algorithms.pseudocode import Line, Pseudocode
from laubharktool.drawing import symbols
from laubharktool.files.tables import Table, column_decimals, padded
from laubharktool.model.language import grouped, tr
from laubharktool.teaching.lecture.surface import MUTED, Box, Surface, Type

_CURRENT = "#FFE27A"
_SHADE = "#F1F3F5"
_RULE = "#C8C8C8"
_PADDING = 3


class CodeBlock:
    def __init__(
        self, surface: Surface, code: Pseudocode, current: Line | None, size: float, room: float
    ) -> None:
        self._surface = surface
        self._current = current
        self._style = Type(size)
        self._lines = {
            line: surface.wrapped(tr(line.text), self._style, room - self._indent(line.depth) - 6)
            for line in code.lines
        }
        self.width = room
        self.height = sum(self._height(line) for line in code.lines)
        self.fits = True
        self.wrapped_rows = 0
        """Pseudocode reads well when it wraps, so its lines do not count."""

    def draw(self, box: Box) -> None:
        surface = self._surface
        for number, (line, texts) in enumerate(self._lines.items(), 1):
            row, box = box.cut_top(self._height(line))
            surface.fill(row, _CURRENT if line is self._current else _SHADE)
            for depth in range(line.depth):
                surface.fill(replace(row, x=row.x + self._indent(depth) + 2, width=1), _RULE)
            row = replace(row, y=row.y + _PADDING / 2)
            margin = replace(row, width=self._indent(0) - 8)
            surface.write(margin, [str(number)], replace(self._style, colour=MUTED), 1)
            surface.write(replace(row, x=row.x + self._indent(line.depth)), texts, self._style)

    def _indent(self, depth: int) -> float:
        return self._style.size * (1.8 + 0.8 * depth)

    def _height(self, line: Line) -> float:
        return len(self._lines[line]) * self._style.line + _PADDING


class TableBlock:
    """Where the columns do not fit side by side, their titles wrap, and then the longest texts."""

    def __init__(
        self, surface: Surface, table: Table, bold_rows: Sequence[int], size: float, room: float
    ) -> None:
        self._surface = surface
        self._gap = 0.8 * size
        places = range(len(table.columns))
        self._numeric = [table.numeric(k) or table.rows[0][k] == "?" for k in places]
        decimals = [column_decimals(table, k) for k in places]
        texts = [list(table.columns)]
        texts += [[_cell(row[k], decimals[k]) for k in places] for row in table.rows]
        self._styles = [Type(size, colour=symbols.BLUE)]
        self._styles += [Type(size, k in bold_rows) for k in range(len(table.rows))]
        self._widths = self._column_widths(texts, room - self._gap * len(places))
        self._rows = [
            [surface.wrapped(row[k], style, self._widths[k], most=3) for k in places]
            for row, style in zip(texts, self._styles, strict=True)
        ]
        self._heights = [
            max(1, *map(len, row)) * self._styles[0].line + _PADDING for row in self._rows
        ]
        self.width = sum(self._widths) + self._gap * len(places)
        self.height = sum(self._heights)
        self.fits = self.width <= room + 0.01
        self.wrapped_rows = sum(len(cell) > 1 for row in self._rows[1:] for cell in row)

    def draw(self, box: Box) -> None:
        box = box.centred(self.width, box.height)
        for place, (cells, style) in enumerate(zip(self._rows, self._styles, strict=True)):
            row, box = box.cut_top(self._heights[place])
            if place % 2:
                self._surface.fill(row, _SHADE)
            if place == 1:
                self._surface.fill(replace(row, height=1.5), MUTED)
            x = row.x + self._gap / 2
            for lines, width, numeric in zip(cells, self._widths, self._numeric, strict=True):
                cell = Box(x, row.y + _PADDING / 2, width, row.height)
                self._surface.write(cell, lines, style, float(numeric))
                x += width + self._gap

    def _column_widths(self, texts: list[list[str]], room: float) -> list[float]:
        def widest(column: Sequence[str], first_row: int = 0, *, words: bool = False) -> float:
            rows = list(zip(column, self._styles, strict=True))[first_row:]
            parts = (
                (p, style) for text, style in rows for p in (text.split(" ") if words else [text])
            )
            return max((self._surface.width(*part) for part in parts), default=0.0)

        columns = list(zip(*texts, strict=True))
        if sum(whole := [widest(column) for column in columns]) <= room:
            return whole
        least = [widest(column, words=True) for column in columns]
        wanted = [widest(column, 1) for column in columns]
        limit = max(wanted)
        while True:
            widths = [max(low, min(high, limit)) for low, high in zip(least, wanted, strict=True)]
            if sum(widths) <= room or widths == least:
                return widths
            limit -= 8


def _cell(value: str | float | None, decimals: int) -> str:
    return padded(value, decimals) if isinstance(value, str) else grouped(padded(value, decimals))
