"""The table in the HTML that Calc, Excel and Google Sheets put on the clipboard."""

import json
import math
import re
from contextlib import suppress
from html.parser import HTMLParser

from laubharktool.files.gardens.cells import plain
from laubharktool.files.gardens.fields import Field, Sort, sort_of
from laubharktool.model.garden import check_size

Attributes = dict[str, str | None]

_UNSEEN = {"comment", "style", "script"}
_HIDDEN = re.compile(r"display:\s*none")
_DECIMAL = re.compile(r'mso-displayed-decimal-separator:\s*"\\?([.,])"')
_LITERAL_IN_FORMAT = re.compile(r'"[^"]*"|\\.|\[[^]]*]|general|standard', re.I)
_TRUTH = {"true", "false", "wahr", "falsch"}


def html_rows(html: str) -> list[list[Field]]:
    """The rows of its only table, with "" for a blank; none if it has no such table."""
    parser = _TableParser()
    try:
        parser.feed(html)
        parser.close()
    except AssertionError:  # How Python's parser reports a broken declaration.
        return []
    parser.end_cell()
    if parser.tables > 1 or not parser.fields:
        return []
    height, width = (max(place[axis] for place in parser.fields) + 1 for axis in (0, 1))
    check_size(height, width)
    return [[parser.fields.get((r, c), "") for c in range(width)] for r in range(height)]


def declared_decimal(html: str) -> str | None:
    """The decimal mark, which Excel names in its style sheet."""
    found = _DECIMAL.search(html)
    return {".": "point", ",": "comma"}[found[1]] if found else None


class _TableParser(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.fields: dict[tuple[int, int], Field] = {}
        """By row and column from 0. Of merged cells the first has the value."""
        self.tables = 0
        self._row, self._column = -1, 0
        self._row_hidden = self._unseen = False
        self._cell: Attributes | None = None
        self._text: list[str] = []

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        self.tables += tag == "table"
        if tag in _UNSEEN:
            self._unseen = True
        elif tag in ("br", "p", "div"):
            self._text.append(" ")
        elif tag == "tr":
            self.end_cell()
            self._row_hidden = bool(_HIDDEN.search(dict(attrs).get("style") or ""))
            self._row, self._column = self._row + (not self._row_hidden), 0
        elif tag in ("td", "th") and not self._row_hidden:
            self.end_cell()
            self._row, self._cell, self._text = max(self._row, 0), dict(attrs), []

    def handle_endtag(self, tag: str) -> None:
        if tag in _UNSEEN:
            self._unseen = False
        elif tag in ("td", "th", "tr", "table"):
            self.end_cell()

    def handle_data(self, data: str) -> None:
        if self._cell is not None and not self._unseen:
            self._text.append(data)

    def end_cell(self) -> None:
        if (cell := self._cell) is None:
            return
        while (self._row, self._column) in self.fields:
            self._column += 1
        row, column = self._row, self._column
        height, width = _span(cell.get("rowspan")), _span(cell.get("colspan"))
        check_size(row + height, column + width)
        self.fields |= {(row + r, column + c): "" for r in range(height) for c in range(width)}
        self.fields[row, column] = _field(cell, " ".join(plain("".join(self._text)).split()))
        self._cell = None


def _span(text: str | None) -> int:
    return max(1, int(text)) if text and text.isdecimal() and len(text) < 9 else 1


def _field(cell: Attributes, shown: str) -> Field:
    """The stored number, unless it stands for a date or a truth value."""
    number_format = _LITERAL_IN_FORMAT.sub("", (cell.get("sdnum") or "").split(";", 2)[-1])
    if (
        sort_of(shown) == Sort.DATE
        or shown.lower() in _TRUTH
        or re.search("[DTMYJH]|BOOLEAN", number_format)
    ):
        return shown
    stored = cell.get("sdval") or cell.get("x:num") or _sheets_number(cell)
    with suppress(ValueError):
        if math.isfinite(number := float(stored)):
            return number
    return shown


def _sheets_number(cell: Attributes) -> str:
    """Google Sheets stores a number as {"1": 3, "3": 1200}."""
    with suppress(ValueError, KeyError, TypeError):
        return str(json.loads(cell.get("data-sheets-value") or "")["3"])
    return ""
