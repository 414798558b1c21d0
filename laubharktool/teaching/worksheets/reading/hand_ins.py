"""Who handed in which files, by the names that Moodle and ILIAS give their downloads."""

import io
import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import pairwise, takewhile
from pathlib import Path
from typing import Literal
from zipfile import ZipFile
from zlib import crc32

from laubharktool.algorithms.run import Run
from laubharktool.teaching.worksheets.reading.archives import (
    LARGEST_FILE,
    MOST_FILES,
    ZIP_FAULTS,
    Collector,
    File,
)
from laubharktool.teaching.worksheets.reading.own_files import is_own_file

_MOODLE = re.compile(r"(?P<name>.*?)(?:_(?P<number>[0-9]+))?_+assignsubmission_(?P<kind>[a-z]+)")
BLIND = re.compile(r"participant\b|teilnehm", re.IGNORECASE)
"""What Moodle calls everybody under blind marking."""
_ILIAS = re.compile(r"(?P<name>.*_.*_.+)_(?P<number>[0-9]+)")
_TEAM = re.compile(r"Team [0-9]+")
_SUBMISSIONS = ("abgaben", "submissions")
_LAST_NAME = ("nachname", "last name", "lastname", "name")
_FIRST_NAME = ("vorname", "first name", "firstname")


@dataclass(frozen=True)
class Student:
    """Or a group that hands in together."""

    key: str
    """The same in every download of an assignment."""
    name: str
    platform: Literal["moodle", "ilias"]
    number: str = ""
    """Moodle's number of the participant or the group."""
    folders: tuple[str, ...] = ()
    """Where ILIAS takes feedback: one for each member of a team."""


@dataclass
class HandIn:
    student: Student | None
    """None for a file that comes from no learning platform."""
    files: dict[str, File] = field(default_factory=dict)
    """By names that tell all files apart."""

    @property
    def checksum(self) -> str:
        return " ".join(sorted(file.checksum for file in self.files.values()))


def hand_ins(paths: Iterable[Path], run: Run) -> list[HandIn]:
    """One for each student, and one for each file that names no student."""
    files = list(Collector(lambda file: _student_of(file) is not None, run).files(paths))
    students = [_student_of(file) for file in files]
    members: dict[str, dict[str, None]] = {}
    for known in filter(None, students):
        members.setdefault(known.key, {}).update(dict.fromkeys(known.folders))
    has_ilias_folders = any(student and student.folders for student in students)
    owned: list[tuple[Student | None, File]] = []
    for student, file in zip(students, files, strict=True):
        if file.is_folder or (student is None and is_own_file(file)):
            continue
        if student is not None:
            owned.append((replace(student, folders=tuple(members[student.key])), file))
        elif (texts := _ilias_texts(file)) is None:
            owned.append((None, file))
        elif not has_ilias_folders:  # Beside those, the table only lists their files.
            owned += texts
    found: dict[object, HandIn] = {}
    for (student, file), name in zip(owned, _names([file for _, file in owned]), strict=True):
        hand_in = found.setdefault(student.key if student else len(found), HandIn(student))
        hand_in.files[name if name not in hand_in.files else f"{name} (2)"] = file
    return list(found.values())


def _student_of(file: File) -> Student | None:
    for part in file.parts:
        if found := _MOODLE.match(part):
            name, number = found["name"].replace("_", " "), found["number"] or ""
            if BLIND.match(name):
                name += f" {number}"
            return Student(f"moodle {number or name}", name, "moodle", number)
    folders = file.parts if file.is_folder else file.parts[:-1]
    # A download of one participant has the student's folder two levels above the submissions.
    for above, part in (*pairwise(folders), *zip(folders[2:], folders, strict=False)):
        if found := _ILIAS.fullmatch(part):
            if _TEAM.fullmatch(above):
                return Student(f"ilias {above}", above, "ilias", folders=(part,))
            if above.lower() in _SUBMISSIONS:
                name = found["name"].replace("_", " ")
                return Student(f"ilias {found['number']}", name, "ilias", folders=(part,))
    return None


def _ilias_texts(file: File) -> list[tuple[Student | None, File]] | None:
    """ILIAS gives the answers to a text assignment as a workbook: names, login, date, text."""
    rows = _rows(file) if file.suffix == ".xlsx" else []
    head = [cell.strip().lower() for cell in rows[0]] if rows else []
    if len(head) < 4 or head[0] not in _LAST_NAME or head[1] not in _FIRST_NAME:
        return None
    texts: list[tuple[Student | None, File]] = []
    for last, first, login, _, *rest in rows[1:]:
        if rest and rest[0].strip():
            data, suffix = rest[0].encode(), ".html" if re.search("<(p|br)\\b", rest[0]) else ".txt"
            text = File(file.path, parts=(*file.parts, login + suffix), data=data)
            student = Student(f"ilias {login or last + first}", f"{last} {first} {login}", "ilias")
            texts.append((student, replace(text, checksum=f"{crc32(data):08x}{len(data)}")))
    return texts


def _rows(file: File) -> list[list[str]]:
    from openpyxl import load_workbook

    try:
        with ZipFile(io.BytesIO(file.data)) as archive:
            if sum(info.file_size for info in archive.infolist()) > LARGEST_FILE:
                return []
        sheet = load_workbook(io.BytesIO(file.data), read_only=True).worksheets[0]
        rows = sheet.iter_rows(max_row=MOST_FILES, max_col=5, values_only=True)
        return [["" if cell is None else str(cell) for cell in row] for row in rows]
    except (*ZIP_FAULTS, LookupError, TypeError, SyntaxError):
        return []


def _names(files: Sequence[File]) -> Iterator[str]:
    """Without the folders that all have in common."""
    levels = zip(*(file.parts[:-1] for file in files), strict=False)
    common = len(list(takewhile(lambda names: len(set(names)) == 1, levels)))
    return ("/".join(file.parts[common:]) for file in files)
