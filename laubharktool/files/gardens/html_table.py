"""The table in the HTML that Calc, Excel and Google Sheets put on the clipboard."""

import json
import math
import re
from contextlib import suppress
from html.parser import HTMLParser
from typing import NamedTuple

from laubharktool.files.gardens.cells import plain
from laubharktool.files.gardens.fields import Field, Sort, sort_of
from laubharktool.model.garden import check_size

Attributes = dict[str, str | None]

_UNSEEN = {"comment", "style", "script"}
_BREAKS = {"br", "p", "div", "li", "hr", "sub", "sup"}
"""Digits on either side of these are not one number."""
_EXCEL_S_SPACER = re.compile(r"<!\[if supportMisalignedColumns]>.*?(<!\[endif]>|\Z)", re.S)
_ROUNDING = re.compile(
    r'mso-number-format:(?!\s*(General|"\\@"))|google-sheets-html-origin|data-sheets-root'
)
_DECIMAL = re.compile(r'mso-displayed-decimal-separator:\s*"\\?([.,])"')
_LITERAL_IN_FORMAT = re.compile(r'"[^"]*"|\\.|\[[^]]*]|general|standard', re.I)
_TRUTH = {"true", "false", "wahr", "falsch"}


class Copied(NamedTuple):
    """A cell on the clipboard."""

    shown: str
    stored: float | None = None

    @property
    def field(self) -> Field:
        return self.shown if self.stored is None else self.stored


_BLANK = Copied("")


def html_rows(html: str) -> list[list[Copied]]:
    """The rows of its only table, hidden ones too; none if it has no such table."""
    parser = _TableParser()
    try:
        parser.feed(_EXCEL_S_SPACER.sub("", html))
        parser.close()
    except AssertionError:  # How Python's parser reports a broken declaration.
        return []
    parser.end_cell()
    if parser.tables > 1 or not parser.fields:
        return []
    height, width = (max(place[axis] for place in parser.fields) + 1 for axis in (0, 1))
    check_size(height, width)
    return [[parser.fields.get((r, c), _BLANK) for c in range(width)] for r in range(height)]


def declared_decimal(html: str) -> str | None:
    """The decimal mark, which Excel names in its style sheet."""
    found = _DECIMAL.search(html)
    return {".": "point", ",": "comma"}[found[1]] if found else None


def may_round(html: str) -> bool:
    """Whether it is from Google Sheets, or from Excel with a number format."""
    return bool(_ROUNDING.search(html))


class _TableParser(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.fields: dict[tuple[int, int], Copied] = {}
        """By row and column from 0. Of merged cells the first has the value."""
        self.tables = 0
        self._row, self._column = -1, 0
        self._unseen = False
        self._cell: Attributes | None = None
        self._text: list[str] = []

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        self.tables += tag == "table"
        if tag in _UNSEEN:
            self._unseen = True
        elif tag in _BREAKS:
            self._text.append("\n")
        elif tag == "tr":
            self.end_cell()
            self._row, self._column = self._row + 1, 0
        elif tag in ("td", "th"):
            self.end_cell()
            self._row, self._cell, self._text = max(self._row, 0), dict(attrs), []

    def handle_endtag(self, tag: str) -> None:
        if tag in _UNSEEN:
            self._unseen = False
        elif tag in _BREAKS:
            self._text.append("\n")
        elif tag in ("td", "th", "tr", "table"):
            self.end_cell()

    def handle_data(self, data: str) -> None:
        if self._cell is not None and not self._unseen:
            self._text.append(re.sub(r"[ \r\n]+", " ", data))

    def end_cell(self) -> None:
        if (cell := self._cell) is None:
            return
        while (self._row, self._column) in self.fields:
            self._column += 1
        row, column = self._row, self._column
        height, width = _span(cell.get("rowspan")), _span(cell.get("colspan"))
        check_size(row + height, column + width)
        self.fields |= {(row + r, column + c): _BLANK for r in range(height) for c in range(width)}
        self.fields[row, column] = _copied(cell, plain("".join(self._text)).strip())
        self._cell = None


def _span(text: str | None) -> int:
    return max(1, int(text)) if text and text.isdecimal() and len(text) < 9 else 1


def _copied(cell: Attributes, shown: str) -> Copied:
    """With the stored number, unless it stands for a date or a truth value."""
    number_format = _LITERAL_IN_FORMAT.sub("", (cell.get("sdnum") or "").split(";", 2)[-1])
    if (
        sort_of(shown) == Sort.DATE
        or shown.lower() in _TRUTH
        or re.search("[DTMYJH]|BOOLEAN", number_format)
    ):
        return Copied(shown)
    with suppress(ValueError, KeyError, TypeError):
        if math.isfinite(number := float(_stored(cell))):
            return Copied(shown, number)
    return Copied(shown)


def _stored(cell: Attributes) -> str:
    if "sdval" in cell or "sdnum" in cell:
        # Calc writes its own decimal mark here, and cuts `data-sheets-value` to a whole number.
        return re.sub("[,٫]", ".", cell.get("sdval") or "")
    # Older versions of Excel have `x:num`, and of Google Sheets {"1": 3, "3": 1200}.
    return cell.get("x:num") or str(json.loads(cell.get("data-sheets-value") or "")["3"])
