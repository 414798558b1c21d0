"""One block from the two forms that a spreadsheet copies: an HTML table and plain text.

Neither is complete. Calc's HTML has the stored numbers but lacks hidden rows and columns, and its
text has those but is rounded and lacks blank edges. Excel's HTML shows what fits the column's
width, down to `###`, while its text has the value.
"""

import re
from collections.abc import Callable, Iterable, Sequence
from typing import TypeVar

from laubharktool.files.gardens.fields import Field, number_of
from laubharktool.files.gardens.html_table import Copied
from laubharktool.files.gardens.units import split_unit
from laubharktool.model.language import tr

T = TypeVar("T")
Grid = list[list[Copied]]
Span = tuple[int, int]
"""The first and the last place at which a row or column may stand in the larger form."""


def merged(html: Grid, lines: list[list[str]]) -> tuple[list[list[Field]], list[str]]:
    """The fields, each from the form that says more, and notes. Unrelated text is ignored."""
    text = [[Copied(field) for field in line] for line in lines]
    if len(set(map(len, text))) == 1:
        if fields := _refined_html(html, text):
            return fields, []
        if completed := _completed_text(html, text):
            return completed
        if (len(text), len(text[0])) == (len(html), len(html[0])):
            return [list(map(_fuller, *rows)) for rows in zip(html, text, strict=True)], []
    return _fields(html), []


def _refined_html(html: Grid, text: Grid) -> list[list[Field]] | None:
    """If the HTML has all that the text has."""
    if not (spans := _locate(text, html, lambda t, h: _agree(h, t))):
        return None
    fields = _fields(html)
    for r, row in _certain(spans[0]):
        for c, column in _certain(spans[1]):
            fields[row][column] = _fuller(html[row][column], text[r][c])
    return fields


def _completed_text(html: Grid, text: Grid) -> tuple[list[list[Field]], list[str]] | None:
    """If the text has rows or columns that the HTML lacks."""
    rows, columns = _filled(html), _filled(_transposed(html))
    core = [html[r][columns.start : columns.stop] for r in rows]
    if not core or not (spans := _locate(core, text, _agree)):
        return None
    fields: list[list[Field]] = [[cell.shown for cell in row] for row in text]
    for r, row in _certain(spans[0]):
        for c, column in _certain(spans[1]):
            fields[row][column] = _fuller(core[r][c], text[row][column])
    above, below = _margins(html, rows, text, spans[0])
    left, right = _margins(_transposed(html), columns, _transposed(text), spans[1])
    blank: list[Field] = [""]
    fields = [blank * left + row + blank * right for row in fields]
    empty = [blank * len(fields[0])]
    note = tr(
        "Hidden rows or columns were pasted too. Numbers in and beside them are rounded if the "
        "spreadsheet displays them so."
    )
    return empty * above + fields + empty * below, [note]


def _locate(
    part: Grid, whole: Grid, agree: Callable[[Copied, Copied], bool]
) -> tuple[list[Span], list[Span]] | None:
    """Where the rows and the columns of `part` lie in `whole`, if leaving some out gives it."""
    rows = _spans(part, whole, lambda few, all_: _places(few, all_, agree) is not None)
    if rows is None:
        return None
    known = _certain(rows)
    few = [[part[r][c] for r, _ in known] for c in range(len(part[0]))]
    all_ = [[whole[r][c] for _, r in known] for c in range(len(whole[0]))]
    columns = _spans(few, all_, lambda a, b: all(map(agree, a, b)))
    return None if columns is None else (rows, columns)


def _spans(
    part: Sequence[T], whole: Sequence[T], agree: Callable[[T, T], bool]
) -> list[Span] | None:
    first, last = _places(part, whole, agree), _places(part[::-1], whole[::-1], agree)
    if first is None or last is None:
        return None
    return [(a, len(whole) - 1 - b) for a, b in zip(first, reversed(last), strict=True)]


def _places(
    part: Sequence[T], whole: Sequence[T], agree: Callable[[T, T], bool]
) -> list[int] | None:
    """The earliest places at which `part` is a subsequence of `whole`."""
    places: list[int] = []
    for place, item in enumerate(whole):
        if len(places) < len(part) and agree(part[len(places)], item):
            places.append(place)
    return places if len(places) == len(part) else None


def _certain(spans: list[Span]) -> list[tuple[int, int]]:
    return [(index, first) for index, (first, last) in enumerate(spans) if first == last]


def _margins(html: Grid, filled: range, text: Grid, spans: list[Span]) -> tuple[int, int]:
    """How many blank lines the HTML has before and after its cells, and the text lacks."""
    before = sum(map(_is_blank, text[: spans[0][0]]))
    after = sum(map(_is_blank, text[spans[-1][1] + 1 :]))
    return max(0, filled.start - before), max(0, len(html) - filled.stop - after)


def _agree(html: Copied, text: Copied) -> bool:
    return html.shown.split() == text.shown.split() or _says_more(text, html)


def _fuller(html: Copied, text: Copied) -> Field:
    return text.shown if _says_more(text, html) else html.field


def _says_more(text: Copied, html: Copied) -> bool:
    """Whether the HTML has only what is left of the text's number in a narrow column."""
    if html.stored is not None or html.shown == text.shown:
        return False
    if re.fullmatch("#+", html.shown):
        return bool(text.shown)
    full, short = (str(split_unit(cell.shown)[0]).lower() for cell in (text, html))
    if _digits(full) <= _digits(short):
        return False
    for mark in ".,":
        exact, rounded = number_of(full, mark), number_of(short, mark)
        if exact is not None and rounded is not None:
            slack = abs(rounded) / 2 if "e" in short else 0.5
            if abs(exact - rounded) <= slack:
                return True
    return False


def _digits(number: str) -> int:
    return sum(map(str.isdigit, number.partition("e")[0]))


def _filled(lines: Grid) -> range:
    """From the first line that is not blank to the last."""
    filled = [index for index, line in enumerate(lines) if not _is_blank(line)]
    return range(filled[0], filled[-1] + 1) if filled else range(0)


def _is_blank(line: Iterable[Copied]) -> bool:
    return all(cell.field == "" for cell in line)


def _fields(grid: Grid) -> list[list[Field]]:
    return [[cell.field for cell in row] for row in grid]


def _transposed(grid: Grid) -> Grid:
    return [list(column) for column in zip(*grid, strict=True)]
