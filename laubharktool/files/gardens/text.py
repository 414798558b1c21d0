"""Bytes to a table: the encoding, the lines and the separator."""

import codecs
import csv
import re
from collections.abc import Iterator
from contextlib import suppress
from itertools import dropwhile, islice

from laubharktool.files.gardens.cells import plain
from laubharktool.files.gardens.fields import Field, Sort, sort_of
from laubharktool.files.gardens.reading import Alternative, Assumption, Question
from laubharktool.files.gardens.table import ROOM, Row, Table, too_large, within_limit
from laubharktool.files.gardens.units import split_unit
from laubharktool.model.errors import InputError
from laubharktool.model.language import tr

CHARACTERS = {"semicolon": ";", "tab": "\t", "comma": ",", "space": " "}
"""In the order in which they win a tie: commas and spaces also occur inside fields."""

_MARKED = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8-sig",
}
_LINE_ENDS = ("\r\r\n", "\r\n", "\r", "\v", "\f", "\x85", "\u2028", "\u2029")
_DECLARATION = re.compile(r'\s{0,99}"?sep ?=([^\w\n"])"?[ \t,;]*$', re.I | re.M)
_PAIR = re.compile(r"[+-]?[0-9]+,([0-9]+)")


def read_table(
    data: bytes, separator: str | None, decimal: str | None, tabs_expected: bool = False
) -> tuple[Table, list[str]]:
    """The fields of a text file, and notes on what was assumed."""
    text, notes = decode_text(data)
    table, more = split_table(text, separator, decimal, tabs_expected)
    return table, notes + more


def split_table(
    text: str, separator: str | None, decimal: str | None, tabs_expected: bool = False
) -> tuple[Table, list[str]]:
    notes: list[str] = []
    for end in _LINE_ENDS:
        text = text.replace(end, "\n")
    text = plain(text).rstrip("\x1a")
    between, first = CHARACTERS.get(separator or ""), 1
    if declared := _DECLARATION.match(text):
        between, first = between or declared[1], declared[0].count("\n") + 2
        text = text[declared.end() + 1 :]
        notes.append(tr("The line “{text}” was skipped.", text=declared[0].strip()))
    if between is None:
        sample = [(n, line[:2000]) for n, line in islice(_lines(text, first, ","), 200)]
        between = _separator([line for _, line in sample])
        if numbers := _lone_numbers(sample):
            between = "\t"
            if _may_be_columns(numbers) and not tabs_expected:
                between, note = _doubt_spaces(numbers[0])
                notes.append(note)
        elif between == "," and _may_be_one_column(sample):
            if decimal == "comma" or (tabs_expected and decimal is None):
                between = "\t"
            elif decimal is None:
                notes += _doubt_commas(sample)
    rows = (_row(number, line, between) for number, line in _lines(text, first, between))
    lines = range(first, first + text.count("\n") + (not text.endswith("\n")))
    filled = within_limit(row for row in rows if row.fields)
    return Table(filled, between, lines, frozenset(_blank_lines(text, first, between))), notes


def decode_text(data: bytes) -> tuple[str, list[str]]:
    """The text, and a note if its encoding had to be guessed."""
    encoding = next((name for mark, name in _MARKED.items() if data.startswith(mark)), None)
    head, notes = data[:1000], []
    if encoding is None and head.count(0) > len(head) / 4:
        encoding = "utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be"
        notes.append(tr("The text was read as {encoding}.", encoding="UTF-16"))
    try:
        text = data.decode(encoding or "utf-8", "replace" if encoding else "strict")
    except UnicodeDecodeError:
        text = data.decode("cp1252", "replace")
        notes.append(tr("The text was read as {encoding}.", encoding="Windows-1252"))
    if "\0" in text:
        raise InputError(tr("This is no text table, workbook or MAT file, or it is damaged."))
    return text, notes


def _lines(text: str, number: int, separator: str) -> Iterator[tuple[int, str]]:
    """The lines with more than separators, numbered. Millions of empty ones cost nothing."""
    content = re.compile(rf'[^\s,;"{re.escape(separator)}]')
    end = 0
    while found := content.search(text, end):
        start = text.rfind("\n", 0, found.start()) + 1
        number += text.count("\n", end, start)
        end = text.find("\n", start)
        end = len(text) if end < 0 else end
        yield number, text[start:end]


def _blank_lines(text: str, number: int, separator: str) -> Iterator[int]:
    if separator == " ":
        return
    mark, end = re.escape(separator), 0
    for found in islice(re.finditer(rf'^[ "]*+{mark}[ "{mark}]*+$', text, re.M), ROOM):
        number += text.count("\n", end, found.start())
        end = found.start()
        yield number


def _row(number: int, line: str, separator: str) -> Row:
    filled = line.rstrip(separator + " ")
    if separator != " " and filled.count(separator) > ROOM:
        raise too_large()
    texts = _split(filled, separator)
    trailing = 0 if separator == " " else line.count(separator, len(filled))
    fields: dict[int, Field] = {column: text for column, text in enumerate(texts, 1) if text}
    return Row(number, fields, len(texts) + trailing)


def _split(line: str, separator: str) -> list[str]:
    """The fields without quotes and padding. A broken quote stays in its field, as stray text."""
    if separator == " ":
        texts = [found[0] for found in islice(re.finditer(r'"[^"]*"(?!\S)|\S+', line), ROOM + 1)]
        if len(texts) > ROOM:
            raise too_large()
        return [t[1:-1].strip() if len(t) > 1 and t[0] == t[-1] == '"' else t for t in texts]
    texts = line.split(separator)
    if '"' in line:
        unpadded = separator.join(text.strip() for text in texts)
        with suppress(csv.Error):
            texts = next(csv.reader([unpadded], delimiter=separator, strict=True))
    return [text.strip() for text in texts]


def _separator(lines: list[str]) -> str:
    """The one that makes the most lines rows of a garden; failing that, the most values."""
    split = {
        separator: [texts for line in lines if len(texts := _split(line.strip(), separator)) > 1]
        for separator in CHARACTERS.values()
    }
    scores = {separator: sum(map(_is_row, rows)) for separator, rows in split.items()}
    # Units and spaces within numbers decide only where they explain more lines.
    bare = {s: sum(_is_row(_bare(texts)) for texts in rows) for s, rows in split.items()}
    if max(bare.values()) > max(scores.values()):
        scores = bare
    if not any(scores.values()):
        scores = {s: sum(map(_values, rows)) for s, rows in split.items()}
    if not any(scores.values()):
        return next(
            (s for s in ";\t," if any(s in line and '"' not in line for line in lines)), ";"
        )
    return max(scores, key=scores.__getitem__)


def _is_row(texts: list[str]) -> bool:
    """Whether these are values, perhaps after a label such as "Row 1"."""
    label, *rest = list(dropwhile(lambda text: not text, texts)) or [""]
    if any(sort_of(text) != Sort.VALUE for text in rest):
        return False
    if sort_of(label) == Sort.VALUE:
        return True
    parts = [part for part in re.split(r"[\s,;]+", label) if part]
    return any(rest) and _values(parts) <= 1 and _values(parts) < len(parts)


def _values(texts: list[str]) -> int:
    return sum(bool(text) and sort_of(text) == Sort.VALUE for text in texts)


def _bare(texts: list[str]) -> list[str]:
    return [str(split_unit(text)[0]) for text in texts]


def _lone_numbers(sample: list[tuple[int, str]]) -> list[str]:
    """The lines after the titles, if each is one value and some are like 3 kg or 2 500."""
    lines = [line.strip() for _, line in sample]
    while lines and not _values(_bare([lines[0], *re.split("[\t,; ]", lines[0])])):
        del lines[0]
    bare = _bare(lines)
    return lines if bare != lines and _values(bare) == len(lines) else []


def _may_be_columns(numbers: list[str]) -> bool:
    """Not with a unit or a no-break space, nor beside lines like 950 or 1 000."""
    spaced = all(re.fullmatch(r"[^ ]+( [1-9][0-9.,]*)+", number) for number in numbers)
    return spaced and len({number.count(" ") for number in numbers}) == 1


def _doubt_spaces(text: str) -> tuple[str, str]:
    """The separator, and a note with the other: 2 500,5 is as a rule one number, 2 500 not."""
    if re.fullmatch("[0-9]+ [0-9]+[.,][0-9]+", text):
        note = tr("“{text}” was read as one number, not as two cells.", text=text)
        return "\t", Assumption.of(note, Alternative(tr("Two columns"), {"separator": "space"}))
    note = tr("“{text}” was read as several cells, not as one number.", text=text)
    title = tr("Read {text} as {value}", text=text, value=text.replace(" ", ""))
    return " ", Assumption.of(note, Alternative(title, {"separator": "tab"}))


def _may_be_one_column(sample: list[tuple[int, str]]) -> bool:
    """Whether every comma after the titles stands alone between digits, as in 1,5."""
    lines = [line.strip() for _, line in sample if _values(_split(line, ","))]
    pairs = [line for line in lines if "," in line]
    return bool(pairs) and all(_PAIR.fullmatch(line) for line in pairs)


def _doubt_commas(sample: list[tuple[int, str]]) -> list[str]:
    """Lines like 1,5 are two cells, unless a line like 2 or 1,05 speaks against it."""
    lines = [(number, line.strip()) for number, line in sample]
    pairs = [(number, found) for number, line in lines if (found := _PAIR.fullmatch(line))]
    alone = any(_values([line]) and "," not in line for _, line in lines)
    padded = [(number, found) for number, found in pairs if re.match("0.", found[1])]
    number, found = (padded or pairs)[0]
    one = Alternative(tr("One column with decimal commas"), {"decimal": "comma"})
    if not alone and not padded:
        note = tr("“{text}” was read as two cells, not as a decimal number.", text=found[0])
        return [Assumption.of(note, one)]
    if alone:
        message = tr(
            "Line {row}: “{text}” is either one number, or two cells while other lines lack one.",
            row=number,
            text=found[0],
        )
        raise Question(message, one)
    message = tr("Line {row}: “{text}” may be one number or two cells.", row=number, text=found[0])
    raise Question(message, Alternative(tr("Two columns"), {"separator": "comma"}), one)
