"""Filling in Moodle's offline grading worksheet.

Moodle knows a row only by its own spelling of the first cell, and erases a comment whose cell is
blank. So the downloaded file is filled in, and every other cell stays as it is.
"""

import csv
import html
import io
import re
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from laubharktool.files.disk import FileError, about, protect_sources, read_bytes, write_atomically
from laubharktool.files.gardens.text import decode_text
from laubharktool.model.errors import InputError
from laubharktool.model.language import listing, tr
from laubharktool.teaching.worksheets.answers import Verdict, sentences
from laubharktool.teaching.worksheets.marks import Mark
from laubharktool.teaching.worksheets.reading.hand_ins import BLIND, Student

_COLUMNS = {
    "name": ("full name", "vollständiger name"),
    "group": ("group", "gruppe"),
    "grade": ("grade", "bewertung"),
    "maximum": ("maximum grade", "bestwertung"),
    "scale": ("scale", "skala"),
    "changeable": ("grade can be changed", "bewertung kann geändert werden"),
    "modified": ("last modified (grade)", "zuletzt geändert (bewertung)"),
    "comment": ("feedback comments", "feedback als kommentar"),
}
_OWN_COMMENT = "Laubharktool: "
"""What follows this in a comment was written here, and is replaced when marking again."""


@dataclass
class _Worksheet:
    head: list[str]
    rows: list[list[str]]
    places: dict[str, int]
    """Of the columns that it has."""

    def cell(self, row: list[str], column: str) -> str:
        return row[self.places[column]] if column in self.places else ""

    def rows_of(self, student: Student) -> list[list[str]]:
        """A group's number is not that of any row, and may be that of somebody else's."""
        name = _words(student.name)
        if members := [
            row for row in self.rows if name and _words(self.cell(row, "group")) == name
        ]:
            return members
        rows = [row for row in self.rows if _number(row[0]) == student.number]
        is_blind = BLIND.match(student.name)
        return [
            row
            for row in rows
            if is_blind or not (known := _words(self.cell(row, "name"))) or set(known) & set(name)
        ]


def save_grades(source: Path, target: Path, marks: Sequence[Mark]) -> str:
    """Writes the filled worksheet, and returns what the tutor has to know."""
    protect_sources([target], [source])
    try:
        sheet = _read(source)
        filled, unknown, waiting, locked = 0, [], [], []
        for mark in marks:
            student = mark.hand_in.student
            rows = sheet.rows_of(student) if student and student.platform == "moodle" else []
            if not rows:
                unknown.append(mark.name)
            elif mark.verdict is Verdict.LOOK:
                waiting.append(mark.name)
            else:
                filled += len(rows)
                for row in rows:
                    _fill(sheet, row, mark)
                    if sheet.cell(row, "changeable").lower() in ("no", "nein"):
                        locked.append(mark.name)
        if len(unknown) == len(marks):
            raise InputError(
                tr("None of the students is in it. Take it and the zip from the same assignment.")
            )
    except InputError as error:
        raise FileError(about(source, error)) from None
    out = io.StringIO()
    csv.writer(out).writerows([sheet.head, *sheet.rows])
    write_atomically(target, out.getvalue().encode("utf-8-sig"))
    lists = {
        tr("Left as they were, since they need a look: {names}."): waiting,
        tr("Not found in the worksheet: {names}."): unknown,
        tr("Locked in Moodle, which will skip them: {names}."): locked,
    }
    has_zero = any(not mark.earned and mark.verdict is not Verdict.LOOK for mark in marks)
    return "\n".join(
        [
            tr("Grades written to {file}: {count}.", file=target.name, count=filled),
            *(text.format(names=listing(names)) for text, names in lists.items() if names),
            tr(
                "Upload the file as it is, with Moodle set to the language of the download. Tick "
                "the box that allows updating records modified more recently, or Moodle may skip "
                "grades without a word."
            ),
            *[tr("Some versions of Moodle skip a grade of 0, so check those.")] * has_zero,
        ]
    )


def _read(path: Path) -> _Worksheet:
    """A spreadsheet program may have saved it with semicolons."""
    try:
        text = decode_text(read_bytes(path))[0]
    except FileError as error:
        raise InputError(str(error).removeprefix(f"{path.name}: ")) from None
    separator = max(",;\t", key=text.partition("\n")[0].count)
    csv.field_size_limit(max(len(text), csv.field_size_limit()))
    try:
        head, *rows = list(csv.reader(io.StringIO(text, newline=""), delimiter=separator)) or [[]]
    except csv.Error:
        head, rows = [], []
    titles = [title.strip().lower() for title in head]
    places = {key: titles.index(t) for key, known in _COLUMNS.items() for t in known if t in titles}
    if "scale" in places and "maximum" not in places:
        raise InputError(tr("This assignment is graded on a scale. Set it to points in Moodle."))
    if not {"grade", "maximum", "modified"} <= places.keys():
        message = tr(
            "This is no grading worksheet of Moodle in German or English: it lacks the columns "
            "“Grade”, “Maximum Grade” or “Last modified (grade)”."
        )
        raise InputError(message)
    return _Worksheet(head, [row + [""] * (len(head) - len(row)) for row in rows if row], places)


def _fill(sheet: _Worksheet, row: list[str], mark: Mark) -> None:
    """With a decimal point: under English, Moodle takes 7,5 for 7."""
    written = sheet.cell(row, "maximum").strip()
    if not (found := re.fullmatch(r"([0-9][0-9.,]*?)(?:[.,]([0-9]{1,2}|0+))?", written)):
        raise InputError(tr("“{text}” is not a number.", text=written[:40]))
    maximum = float(f"{re.sub('[.,]', '', found[1])}.{found[2] or 0}")
    row[sheet.places["grade"]] = f"{maximum * mark.earned / mark.possible:.2f}"
    if "comment" in sheet.places:
        points = tr("{points} of {most} points.", points=mark.earned, most=mark.possible)
        own = html.escape(sentences(points, mark.explanation, mark.comment), quote=False)
        earlier = sheet.cell(row, "comment").partition(_OWN_COMMENT)[0].rstrip()
        row[sheet.places["comment"]] = sentences(earlier, _OWN_COMMENT + own.replace("\n", "<br>"))


def _number(identifier: str) -> str | None:
    found = re.search(r"([0-9]+)\s*$", identifier)
    return found[1] if found else None


def _words(name: str) -> list[str]:
    """File names lose some signs."""
    return re.findall(r"[^\W_]+", name.casefold())
