"""What a field of a table holds, and what its points and commas mean."""

import re
from enum import Enum, auto
from functools import lru_cache

from laubharktool.files.gardens.cells import WORDS, Cell, brief, cell_of_number
from laubharktool.model.errors import InputError
from laubharktool.model.language import tr

Field = str | float
"""Text without padding, or a workbook's number."""

MARKS = {"point": ".", "comma": ","}

_LONGEST = 400
_SIMPLE = re.compile(r"[+-]?([0-9]+(\.[0-9]*|,[0-9]+)?|[.,][0-9]+)([eE][+-]?[0-9]+)?")
_DOUBTFUL = re.compile(r"[+-]?[1-9][0-9]{0,2}([.,])[0-9]{3}")
_GROUPED = {
    ".": re.compile(r"[+-]?[1-9][0-9]{0,2}(,[0-9]{3})+(\.[0-9]+)?"),
    ",": re.compile(r"[+-]?[1-9][0-9]{0,2}(\.[0-9]{3})+(,[0-9]+)?"),
}
_MONTH = "(jan|feb|mar|mär|mrz|apr|ma[iy]|jun|jul|aug|sep|o[ck]t|nov|de[cz])"
_DATE = re.compile(
    rf"\d{{1,4}}([./-])\d\d?\1\d{{1,4}}([ T][\d:.]+)?|\d+:\d\d[\d:.]*|\d\d?[-. ]+{_MONTH}", re.I
)
_NO_VALUE = re.compile(
    r"[+-]?(nan|inf|infinity|∞)|n/?a|null|none|true|false|wahr|falsch|#n/?[av]|#\S+[!?]", re.I
)
_SIZE = re.compile(r"\d+ ?[x×] ?\d+")
_FORMULA = re.compile(r"=($|[^= ])")


class Sort(Enum):
    VALUE = auto()
    """An amount or a code."""
    WORD = auto()
    """Text that may be a title or a label."""
    DATE = auto()
    """Fit for a title, but also what spreadsheets make of a typed 1.5."""
    FAULT = auto()
    """A value gone wrong, such as NaN, #DIV/0! or 1..5. It is never part of a label."""


def sort_of(field: Field) -> Sort:
    if not isinstance(field, str):
        return Sort.VALUE
    if len(field) > _LONGEST:
        return Sort.FAULT if _is_garbled(field[:_LONGEST]) else Sort.WORD
    return _sort_of_text(field)


@lru_cache(maxsize=4096)
def _sort_of_text(text: str) -> Sort:
    if text.lower() in WORDS or _SIMPLE.fullmatch(text) or grouping(text):
        return Sort.VALUE
    if _DATE.fullmatch(text):
        return Sort.DATE
    faulty = _is_garbled(text) or _NO_VALUE.fullmatch(text) or _FORMULA.match(text)
    return Sort.FAULT if faulty else Sort.WORD


def _is_garbled(text: str) -> bool:
    """Digits and no words, as in 1..5 or a row "1 x 3 K" with the wrong separator."""
    words = [part for part in re.split(r"[\s,;]+", text.lower()) if part not in WORDS]
    wordless = not any(map(str.isalpha, "".join(words)))
    return wordless and any(map(str.isdigit, text)) and not _SIZE.fullmatch(text)


def doubtful_mark(text: str) -> str | None:
    """The point or comma of a number like 1.234, which may as well mark thousands."""
    match = _DOUBTFUL.fullmatch(text)
    return match[1] if match else None


def beyond_doubt(text: str) -> str:
    """A decimal number that cannot be taken for thousands: 1.234 becomes 1.2340."""
    return text + "0" if doubtful_mark(text) else text


def certain_mark(text: str) -> str | None:
    """The decimal mark that a value like 1,5 or 1.234,5 proves."""
    if doubtful_mark(text):
        return None
    return grouping(text) or next((mark for mark in ".," if mark in text), None)


def number_of(field: Field, decimal_mark: str = ".") -> float | None:
    """None if the field is no number. `decimal_mark` matters only to numbers like 1.234."""
    if not isinstance(field, str):
        return field
    if len(field) <= _LONGEST and _SIMPLE.fullmatch(field) and not doubtful_mark(field):
        return float(field.replace(",", "."))
    if sort_of(field) != Sort.VALUE or field.lower() in WORDS:
        return None
    mark = decimal_mark if doubtful_mark(field) else certain_mark(field)
    if mark == ",":
        return float(field.replace(".", "").replace(",", "."))
    return float(field.replace(",", ""))


def cell_of(field: Field, decimal_mark: str = ".") -> Cell:
    number = number_of(field, decimal_mark)
    if number is not None:
        return cell_of_number(number)
    if str(field).lower() in WORDS:
        return WORDS[str(field).lower()]
    raise InputError(fault_of(str(field)))


def fault_of(text: str) -> str:
    """Why a text is no cell."""
    if sort_of(text) == Sort.DATE:
        return tr("“{text}” is a date or a time, not an amount of leaves.", text=text)
    if _FORMULA.match(text):
        return tr(
            "The formula “{text}” has no stored value. Open the file in a spreadsheet and save it.",
            text=brief(text),
        )
    return tr("“{text}” is neither an amount of leaves nor x, K or path.", text=brief(text))


def grouping(text: str) -> str | None:
    """The decimal mark under which the text is a number with its thousands marked."""
    return next((mark for mark, form in _GROUPED.items() if form.fullmatch(text)), None)
