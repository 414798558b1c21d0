"""Deciding whether the first row and the first column of a table are labels.

Words are labels, as they cannot be leaves. Numbers are labels only on good evidence: they count
up, and the corner or the labels on the other side say that they are not part of the garden.
"""

import re
from collections.abc import Sequence
from itertools import pairwise

from laubharktool.files.gardens.fields import Field, Sort, number_of, sort_of
from laubharktool.files.gardens.table import letters
from laubharktool.model.language import mark

Line = Sequence[Field]
"""A row or a column, with "" for a blank."""

TITLES = {
    "none": mark("No labels: every number is a cell"),
    "rows": mark("The first column holds labels"),
    "columns": mark("The first row holds labels"),
    "both": mark("The first row and the first column hold labels"),
}
SUSPECT = 3
"""So many numbers that count up along an edge are worth a note."""
DOUBTFUL = 5
"""So many are hardly chance, and worth a question."""

_NUMBERED = re.compile(r"(\D+)([0-9]{1,9})(\D*)|()([0-9]{1,9})(\D+)")
_LETTERED = re.compile(r"(.*[\W_])?([A-Z]{1,3})")


def possible_labels(top: Line, side: Line, second_row: Line, second_column: Line) -> list[str]:
    """The values of `labels` that fit; several are a question. `top` and `side` share the corner.

    The second row and column tell a garden of ramps (1, 2, 3 above 4, 5, 6) from labels.
    """
    corner, across, down = top[0], top[1:], side[1:]
    if down and are_words(top):
        return _beside_words(top, side, "columns")
    if across and are_words(side):
        return _beside_words(side, top, "rows")
    named = sort_of(corner) == Sort.WORD and corner not in (*across, *down)
    if across and down and (corner == "" or named):
        return _around_corner(corner, across, down) or _numbers(
            top, side, second_row, second_column
        )
    return _numbers(top, side, second_row, second_column)


def _beside_words(words: Line, other: Line, alone: str) -> list[str]:
    """One edge is words, corner included. Is the other edge labels too?"""
    if len(words) < 2:
        return [alone]
    if are_words(other[1:]) and (len(other) > 2 or not is_series(words)):
        return ["both"]
    if is_series(words) or not counts(other[1:]):
        return [alone]
    if len(words) > 2 and is_series(words[1:]):
        return ["both"]
    return [alone, "both"] if len(other) > 2 else [alone]


def _around_corner(corner: Field, across: Line, down: Line) -> list[str]:
    """The corner is blank or a word. Empty if that says nothing."""
    worded = are_words(across) + are_words(down)
    counted = counts(across) + counts(down)
    size = len(across) + len(down)
    if worded + counted == 2 and (size >= 4 or (size == 3 and (worded or corner != ""))):
        return ["both"]
    if worded + counted == 2 and size == 3:
        return ["none", "both"]
    if are_words(across) and len(across) > 1:
        return ["columns", "both"]
    if are_words(down) and len(down) > 1:
        return ["rows", "both"]
    if _steps_evenly(across) and _steps_evenly(down):
        return ["none", "both"] if corner == "" else ["both"]
    return []


def _numbers(top: Line, side: Line, second_row: Line, second_column: Line) -> list[str]:
    """All of it could be a garden, so only a long count raises a question."""
    found = ["none"]
    if run_length(side, second_column) >= DOUBTFUL:
        found.append("rows")
    if run_length(top, second_row) >= DOUBTFUL:
        found.append("columns")
    across, down = run_length(top[1:], second_row[1:]), run_length(side[1:], second_column[1:])
    framed = across and down and across + down >= DOUBTFUL and top[0] in (0, "0", "x", "X")
    # Beside a blank corner and one count, the other edge may be labels with a gap.
    if framed or (top[0] == "" and len(found) > 1):
        found.append("both")
    return found


def run_length(line: Line, beside: Line) -> int:
    """The length of a line that counts in bare digits, unless the one beside it is a ramp too."""
    if line and line[0] == "":  # A blank corner.
        line, beside = line[1:], beside[1:]
    bare = all(not isinstance(field, str) or field.isdigit() for field in line)
    if not (beside and bare and counts(line)):
        return 0
    amounts = [field for field in beside if number_of(field) is not None]
    return 0 if _steps(amounts) == _steps(line) else len(line)


def counts(line: Line) -> bool:
    """Whether the numbers count up from 0 or 1, or down to 1 as on a map."""
    if not line:
        return False
    steps, first, last = _steps(line), number_of(line[0]), number_of(line[-1])
    return (steps <= {1} and first in (0, 1)) or (steps == {-1} and last == 1)


def are_words(line: Line) -> bool:
    """Whether these are names, all different: a border of "hedge" is none."""
    named = all(sort_of(field) == Sort.WORD for field in line) and len(set(line)) == len(line)
    return bool(line) and (named or are_letters(line))


def are_letters(line: Line) -> bool:
    """Whether these run A, B, C, in which K and X are no compost and no excluded cell."""
    start = str(line[0]).upper() if line else ""
    if not re.fullmatch("[A-Z]", start) or len(line) < (2 if start == "A" else 3):
        return False
    return all(str(f).upper() == letters(n) for n, f in enumerate(line, ord(start) - ord("A") + 1))


def is_series(line: Line) -> bool:
    """Whether these are names of one pattern, such as A, B, C or Row 1, Row 2."""
    for pattern, stem in ((_NUMBERED, (1, 3, 6)), (_LETTERED, (1,))):
        found = [pattern.fullmatch(str(field)[:80]) for field in line]
        if all(found) and len({match.group(*stem) for match in found if match}) == 1:
            return pattern is _NUMBERED or are_letters([match[2] for match in found if match])
    return are_letters(line)


def _steps_evenly(line: Line) -> bool:
    """Whether these are distances such as 0, 5, 10."""
    steps = _steps(line)
    return len(line) >= 3 and len(steps) == 1 and not steps & {0, None}


def _steps(line: Line) -> set[float | None]:
    numbers = [number_of(field) for field in line]
    return {None if a is None or b is None else round(b - a, 9) for a, b in pairwise(numbers)}
