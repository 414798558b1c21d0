"""Telling what the tool itself has written from the answers among which it was saved."""

import io
import re
import zipfile
from functools import cache

from laubharktool.model.language import LANGUAGES, speaking, tr
from laubharktool.teaching.worksheets.reading.archives import ZIP_FAULTS, File, read_member

_OF_THE_SET = re.compile(
    r"sheets\.pdf|solutions\.(pdf|json)|moodle-questions\.xml|decisions-\w+\.json"
)
_GRADING_COLUMNS = ("Last modified (grade)", "Zuletzt geändert (Bewertung)")


def is_own_file(file: File) -> bool:
    """A file of the set, a table of marks, or Moodle's grading worksheet."""
    if _OF_THE_SET.fullmatch(file.parts[-1]):
        return True
    if file.suffix == ".xlsx":
        return any(f' name="{title}"' in _workbook(file) for title, *_ in _table_words())
    if file.suffix in (".csv", ".tex"):
        head = file.data[:2000].decode("utf-8", "replace")
        is_table = any(
            re.search(rf"{sheet}\W+({valid}|{verdict})", head)
            for _, sheet, valid, verdict in _table_words()
        )
        return is_table or any(column in head for column in _GRADING_COLUMNS)
    return False


@cache
def _table_words() -> list[tuple[str, str, str, str]]:
    words = []
    for language in LANGUAGES:
        with speaking(language):
            words.append((tr("Marks"), tr("Sheet"), tr("Valid"), tr("Verdict")))
    return words


def _workbook(file: File) -> str:
    try:
        with zipfile.ZipFile(io.BytesIO(file.data)) as archive:
            return read_member(archive, archive.getinfo("xl/workbook.xml")).decode()
    except (*ZIP_FAULTS, KeyError):
        return ""
