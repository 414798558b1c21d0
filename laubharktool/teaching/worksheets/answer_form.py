"""The text file in which a student writes results, one to a line: `Raking: 3 + 5 + 2 = 10`."""

import re
from dataclasses import dataclass, field
from functools import cache

from laubharktool.model.errors import InputError
from laubharktool.model.language import LANGUAGES, mark, speaking, tr
from laubharktool.model.numbers import parse_number
from laubharktool.model.plan import Step
from laubharktool.teaching.calculation import PARTS
from laubharktool.teaching.worksheets.sheets import Sheet
from laubharktool.teaching.worksheets.wording import asked_parts

LABELS = {"sheet": mark("Sheet"), "steps": mark("Steps"), **PARTS, "total": "K"}

_STEP = re.compile(r"\[([0-9]{1,9})\]|[0-9]{1,9}(>[0-9]{1,9})+")


@dataclass(frozen=True)
class Stated:
    value: float
    terms: tuple[float, ...] = ()
    """The student's sum, if one is written out."""


@dataclass
class Form:
    sheet: int | None = None
    steps: list[Step] | None = None
    costs: dict[str, Stated] = field(default_factory=dict)
    """By the names of the fields of `Costs`."""


def blank_form(sheet: Sheet) -> bytes:
    """With Windows' line ends and byte order mark, which every editor understands."""
    hint = tr(
        "Write each result after its colon. If you write it out as a sum, such as 3 + 5 + 2 = 10, "
        "the marking can tell you which term is wrong."
    )
    lines = [f"# {hint}", "", f"{tr(LABELS['sheet'])}: {sheet.number}"]
    lines += [f"{tr(LABELS[part])}: " for part in (*asked_parts(sheet), "total")]
    return "".join(f"{line}\r\n" for line in lines).encode("utf-8-sig")


def read_form(text: str) -> Form:
    """In either language. Lines with other labels, such as a name, are passed over."""
    form = Form()
    for number, line in enumerate(text.splitlines(), 1):
        label, *value = re.split("[:=]", line, maxsplit=1)
        key = _keys().get(label.strip().casefold())
        if key is None or not (written := "".join(value).strip()):
            continue
        try:
            if key == "sheet":
                form.sheet = round(parse_number(written))
            elif key == "steps":
                form.steps = [*(form.steps or []), *_steps(written)]
            else:
                form.costs[key] = _stated(written)
        except InputError as error:
            raise InputError(tr("Line {line}: {fault}", line=number, fault=error)) from None
    return form


@cache
def _keys() -> dict[str, str]:
    keys: dict[str, str] = {}
    for language in LANGUAGES:
        with speaking(language):
            keys |= {tr(label).casefold(): key for key, label in LABELS.items()}
    return keys


def _stated(text: str) -> Stated:
    """What follows the last equals sign counts. Any working before it is read if it can be."""
    *working, result = text.split("=")
    terms = _terms(result)
    if working:
        try:
            return Stated(sum(terms), _terms(working[0]))
        except InputError:
            return Stated(sum(terms))
    return Stated(sum(terms), terms if len(terms) > 1 else ())


def _terms(text: str) -> tuple[float, ...]:
    """A sum of numbers or of products."""
    terms = []
    for term in text.split("+"):
        terms.append(1.0)
        for factor in re.split("[*·×x]", term):
            terms[-1] *= parse_number(factor)
    return tuple(terms)


def _steps(text: str) -> list[Step]:
    """As `solve` prints them, `1>2 2>3 [3]`; the same is `1>2>3 [3]`."""
    steps: list[Step] = []
    for word in re.sub(r"\s*(?:-?>|→)\s*", ">", text).replace(",", " ").split():
        if not _STEP.fullmatch(word):
            raise InputError(
                tr("“{text}” is no step. Write 1>2 for an arrow and [3] for a hub.", text=word[:40])
            )
        cells = [int(cell) for cell in word.strip("[]").split(">")]
        steps += zip(cells, cells[1:] or cells, strict=False)
    return steps
