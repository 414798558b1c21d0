"""Finding the garden in a table: what is left without titles, labels and empty margins."""

from collections.abc import Iterable
from dataclasses import dataclass

from laubharktool.files.gardens.cells import brief
from laubharktool.files.gardens.fields import Field, Sort, fault_of, sort_of
from laubharktool.files.gardens.labels import (
    SUSPECT,
    TITLES,
    are_words,
    counts,
    is_series,
    possible_labels,
    run_length,
)
from laubharktool.files.gardens.reading import Alternative, Assumption, Dialect, Question
from laubharktool.files.gardens.table import Row, Table, shown
from laubharktool.files.gardens.titles import split_titles
from laubharktool.model.errors import InputError
from laubharktool.model.garden import check_size
from laubharktool.model.language import listing, tr

_TOTALS = {"total", "totals", "sum", "summe", "gesamt", "σ", "∑"}


@dataclass(frozen=True)
class Layout:
    rows: list[Row]
    columns: range
    notes: list[str]
    blank_rows: list[int]
    """The numbers of the blank rows that are part of the garden, as blanks mean no leaves."""


def blanks_as_zero() -> Alternative:
    return Alternative(tr("Read blanks as 0 leaves"), {"blank": "zero"})


def find_garden(table: Table, dialect: Dialect) -> Layout:
    """Where the garden lies. Rows and columns of x are part of it, however far out."""
    labels = dialect.labels
    titles, rows, comments = split_titles(table)
    if not rows:
        raise InputError(tr("There is no garden in it: the table is empty."))
    if titles and labels in (None, "columns", "both"):
        # A row of units or a second row of names may lie between the labels and the garden.
        header = next((row for row in titles[:-3:-1] if _is_header(row, rows)), None)
        if header:
            titles.remove(header)
            rows = [header, *rows]
        elif labels is None:
            _refuse_labels_on_the_right(table, titles[-1], rows)
    rows = [_with_corner(rows), *rows[1:]]
    notes = []
    if skipped := sorted(titles + comments, key=lambda row: row.number):
        texts = listing([f"“{brief(row.text())}”" for row in skipped], most=3)
        notes.append(tr("Titles and comments were skipped: {texts}.", texts=texts))
    labels = labels or _choose_labels(table, rows, notes)

    used = _used_columns(rows)
    if labels in ("rows", "both"):
        side = used.pop(0)
        names = [(row.number, side, row.fields.get(side, "")) for row in rows]
        texts = _label_texts(table, names[labels == "both" :])
        notes.append(tr("The labels of the rows were skipped: {texts}.", texts=texts))
    if labels in ("columns", "both"):
        top, *rows = rows
        names = [(top.number, column, top.fields.get(column, "")) for column in used]
        texts = _label_texts(table, names)
        notes.append(tr("The labels of the columns were skipped: {texts}.", texts=texts))
    if not rows or not used:
        raise InputError(tr("There is no garden in it: the table has nothing but labels."))
    columns = range(used[0], used[-1] + 1)
    blank_rows = table.blank_rows(rows[0].number, rows[-1].number)
    kept = blank_rows if dialect.blank == "zero" else []
    check_size(len(rows) + len(kept), len(columns))
    if gaps := _gaps(sorted([*kept, *(row.number for row in table.rows)]), table.lines):
        spans = listing(["–".join(map(str, gap)) for gap in gaps])
        note = tr("Empty rows were skipped: {rows}.", rows=spans)
        in_doubt = blank_rows and dialect.blank is None
        notes.append(Assumption.of(note, blanks_as_zero()) if in_doubt else note)
    notes += _notes_on_columns(table, rows, used, labels, dialect.blank)
    return Layout(rows, columns, notes, kept)


def _used_columns(rows: Iterable[Row]) -> list[int]:
    return sorted({column for row in rows for column in row.fields})


def _is_header(title: Row, rows: list[Row]) -> bool:
    """Whether the last row of words names the columns below it."""
    used, names = _used_columns(rows), list(title.fields.values())
    if _with_corner([title, *rows]) is not title:
        return True
    if not are_words(names) and not (len(names) > 2 and are_words(names[1:])):
        return False
    if title.left < used[0] or title.right > used[-1]:
        return is_series(names) and all(column in title.fields for column in used[1:])
    if len(names) == 1:
        side = [row.fields.get(used[0], "") for row in rows]
        return used[1:] == [title.left] and len(side) > 2 and counts(side)
    return all(column in title.fields for column in used[1:])


def _refuse_labels_on_the_right(table: Table, title: Row, rows: list[Row]) -> None:
    used = _used_columns(rows)
    if len(used) < 3 or len(rows) < SUSPECT or list(title.fields) not in (used[:-1], used[1:-1]):
        return
    if counts([row.fields.get(used[-1], "") for row in rows]):
        fault = tr("The last column counts like labels. Delete it, or name it if it is leaves.")
        raise InputError(table.at(rows[0].number, used[-1], fault))


def _with_corner(rows: list[Row]) -> Row:
    """The first row, moved right if it is labels without a corner, as R and spaces leave them."""
    top, below = rows[0], rows[1:]
    if not below or not top.length or top.length != below[0].length - 1 or top.left != 1:
        return top
    names, side = list(top.fields.values()), [row.fields.get(1, "") for row in below]
    if len(names) < 2 or top.right != max(row.right for row in below) - 1:
        return top
    if (is_series(names) or counts(names)) and (counts(side) or are_words(side)):
        return Row(top.number, {c + 1: name for c, name in top.fields.items()}, top.length + 1)
    return top


def _choose_labels(table: Table, rows: list[Row], notes: list[str]) -> str:
    used = _used_columns(rows)
    top, second_row = (
        [row.fields.get(c, "") for row in rows[i : i + 1] for c in used] for i in (0, 1)
    )
    side, second_column = (
        [row.fields.get(c, "") for c in used[i : i + 1] for row in rows] for i in (0, 1)
    )
    possible = possible_labels(top, side, second_row, second_column)
    alternatives = [_labelled(name) for name in possible]
    if possible == ["rows"] and len(rows) == 1:  # One word proves nothing.
        fault = table.at(rows[0].number, used[0], fault_of(str(top[0])))
        usable = all(sort_of(field) == Sort.VALUE for field in top[1:])
        raise Question(fault, *alternatives) if usable else InputError(fault)
    if len(possible) > 1:
        in_column = possible[0] == "columns" or possible[:2] == ["none", "rows"]
        texts = listing([brief(shown(f)) for f in (side if in_column else top) if f != ""], most=4)
        if in_column:
            doubt = tr("The first column ({texts}) may be labels or leaves.", texts=texts)
        else:
            doubt = tr("The first row ({texts}) may be labels or leaves.", texts=texts)
        raise Question(table.at(rows[0].number, used[0], doubt), *alternatives)
    if possible == ["none"] and run_length(top, second_row) >= SUSPECT:
        note = tr("The first row counts like labels, but was read as leaves.")
        notes.append(Assumption.of(note, _labelled("columns")))
    if possible == ["none"] and run_length(side, second_column) >= SUSPECT:
        note = tr("The first column counts like labels, but was read as leaves.")
        notes.append(Assumption.of(note, _labelled("rows")))
    return possible[0]


def _labelled(labels: str) -> Alternative:
    return Alternative(tr(TITLES[labels]), {"labels": labels})


def _label_texts(table: Table, names: list[tuple[int, int, Field]]) -> str:
    """The first few labels, for a note. A row or column of sums is refused."""
    for row, column, name in names:
        if str(name).lower().rstrip(":") in _TOTALS:
            fault = tr("“{text}” marks sums, which are no part of a garden.", text=name)
            raise InputError(table.at(row, column, fault))
    return listing([brief(shown(name)) for _, _, name in names if name != ""], most=3)


def _notes_on_columns(
    table: Table, rows: list[Row], used: list[int], labels: str, blank: str | None
) -> list[str]:
    notes = []

    def names(gaps: list[list[int]]) -> str:
        return listing(["–".join(map(table.column_name, gap)) for gap in gaps])

    inside = range(used[0], used[-1] + 1)
    side = [min(row.left for row in rows)] if labels in ("rows", "both") else []
    everything = range(1, max(inside.stop, *(row.length + 1 for row in rows)))
    if gaps := _gaps(sorted({*side, *inside}), everything):
        notes.append(tr("Empty columns were skipped: {columns}.", columns=names(gaps)))
    if blank is None and (gaps := _gaps(used, inside)):
        notes.append(
            tr("Empty columns within the garden are excluded: {columns}.", columns=names(gaps))
        )
    return notes


def _gaps(present: list[int], whole: range) -> list[list[int]]:
    """The stretches of `whole` that ascending `present` leaves out, as [only] or [first, last]."""
    ends = zip([whole.start - 1, *present], [*present, whole.stop], strict=True)
    return [sorted({before + 1, after - 1}) for before, after in ends if after > before + 1]
