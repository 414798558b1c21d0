"""Telling titles and comments from the rows of a garden.

A row with a typing error must not pass for a title, so in doubt a row belongs to the garden,
where its text is reported.
"""

import re
from collections import Counter
from typing import NamedTuple

from laubharktool.files.gardens.fields import Sort, sort_of
from laubharktool.files.gardens.labels import are_letters
from laubharktool.files.gardens.table import Row, Table

_COMMENT = re.compile(r"```|(#|%|//)\s*[^\W\d_]")


class _Shape(NamedTuple):
    """What a row of this garden is like."""

    width: int
    """From the first field that is not blank to the last."""
    length: int
    labelled: bool
    spaced: bool
    """Whether spaces separate the fields, so that a title has as many as it has words."""


def split_titles(table: Table) -> tuple[list[Row], list[Row], list[Row]]:
    """The rows above the garden, its own rows, and the comments. Labels in words count as above."""
    comments = [row for row in table.rows if _is_comment(row)]
    rows = [row for row in table.rows if not _is_comment(row)] if comments else table.rows
    model = [row for row in rows[-200:] if row.sorts()[Sort.VALUE]]
    if not model:
        return [], rows, comments
    model = model[len(model) // 2 :]  # Titles with numbers in them hardly reach the lower half.
    last = model[-1]
    shape = _Shape(
        width=max(row.right for row in model) - min(row.left for row in model) + 1,
        length=Counter(row.length for row in model).most_common(1)[0][0],
        labelled=sort_of(last.first) == Sort.WORD,
        spaced=table.separator == " ",
    )
    count = 0
    while rows[count] is not last and _is_title(rows, count, shape):
        count += 1
    if shape.labelled:  # Below a header, a label on its own is a row of excluded cells.
        header = count
        lone = [last.left], shape.length
        while header and (list(rows[header - 1].fields), rows[header - 1].length) == lone:
            header -= 1
        if header and len(rows[header - 1].fields) >= max(shape.width - 1, 2):
            count = header
    return rows[:count], rows[count:], comments


def _is_title(rows: list[Row], index: int, shape: _Shape) -> bool:
    row, sorts = rows[index], rows[index].sorts()
    words, values, fields = sorts[Sort.WORD], sorts[Sort.VALUE], list(row.fields.values())
    full, odd = len(fields) >= shape.width, row.length != shape.length
    if sorts[Sort.FAULT] and (not words or (full and not odd)):
        return False
    if not values:  # Dates or one word all across are cells gone wrong.
        return not full or (words > 0 and (odd or len(set(fields)) == len(fields)))
    if are_letters(fields) or are_letters(fields[1:]):
        return True
    begins_with_word = sort_of(row.first) == Sort.WORD
    if shape.spaced:
        return words > values or (begins_with_word and odd and not shape.labelled)
    # What remains is a line like "Capacity,20".
    if not begins_with_word or words < values:
        return False
    set_apart = _gap_below(rows, index) or (str(row.first).endswith(":") and not shape.labelled)
    return (set_apart and not full) or (odd and (words > 1 or not shape.labelled))


def _is_comment(row: Row) -> bool:
    """A line like "# made in May", or the fence around a table copied from a chat or a README."""
    first = row.first
    if not isinstance(first, str) or first[0] not in "`#%/" or sort_of(first) != Sort.WORD:
        return False
    sorts = row.sorts()
    if first in ("#", "%", "//"):  # Split at spaces; "# x 3" is a row with a wrong cell.
        return sorts[Sort.WORD] > sum(field == first for field in row.fields.values())
    return bool(_COMMENT.match(first)) and sorts[Sort.VALUE] <= sorts[Sort.WORD]


def _gap_below(rows: list[Row], index: int) -> bool:
    """Whether an empty row ends the run of rows that begin with a word."""
    for above, below in zip(rows[index : index + 20], rows[index + 1 : index + 21], strict=False):
        if below.number > above.number + 1:
            return True
        if sort_of(below.first) != Sort.WORD:
            break
    return False
