"""An answer in plain text: the form that is handed out, or whatever a student types instead.

A label begins an entry, and the lines that carry it on belong to it. Lines with numbers that
belong to nothing are kept as unread, since a result may hide in them.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace

from laubharktool.model.errors import InputError
from laubharktool.model.language import tr
from laubharktool.model.plan import Step
from laubharktool.teaching.worksheets.answers import LABELS, Answer, Stated
from laubharktool.teaching.worksheets.reading.arithmetic import has_digit, is_formula, read_result
from laubharktool.teaching.worksheets.reading.labels import (
    SET,
    SHEET,
    SHEET_HEADING,
    split_label,
    split_line,
)
from laubharktool.teaching.worksheets.reading.steps import has_arrow, read_cells, read_steps
from laubharktool.teaching.worksheets.sheets import Sheet

MOST_CHARACTERS = 100_000
_LONGEST_LINE = 4000

_COSTS = ("raking", "walking", "transport", "loading", "total", "sum")
_DECORATION = re.compile(r"^(?:[-*•–#>|=\s]|\(?(?:[a-e]|[0-9]{1,2})[.)]\s+)*(?=[^\W\d])")
_BULLET = re.compile(r"^[-*•–]\s+")


def blank_form(sheet: Sheet) -> bytes:
    """With Windows' line ends and byte order mark, which every editor understands."""
    hint = tr("Write each result after its colon. You may write it out as a sum.")
    lines = [f"# {hint}", "", f"{tr('Sheet')}: {sheet.number}", f"{tr('Set')}: {sheet.set_code}"]
    lines += [f"{tr(LABELS[part])}: " for part in sheet.points]
    return "".join(f"{line}\r\n" for line in lines).encode("utf-8-sig")


def read_form(text: str) -> list[Answer]:
    """One answer for each sheet that the text speaks of; none if it holds no answer at all."""
    if len(text) > MOST_CHARACTERS:
        raise InputError(tr("The text is longer than {most} characters.", most=MOST_CHARACTERS))
    forms = [_Form()]
    for line in _lines(text):
        heading = SHEET_HEADING.match(line.bare)
        rest = SET.sub("", line.bare[heading.end() :]).strip(" ,;:·()-–") if heading else ""
        is_prose = rest[:1].islower() and not (split_label(rest)[0] or read_steps(rest))
        if heading and not (is_prose and forms[-1].has_content):
            if forms[-1].is_for_another(heading):
                forms.append(_Form(set_code=forms[-1].set_code))
            forms[-1].name(heading)
            line = replace(line, text=rest)
        forms[-1].add(line)
    answers = [form.answer() for form in forms]
    filled = [answer for answer in answers if not answer.is_blank]
    if not filled and any(answer.number is not None for answer in answers):
        return answers[:1]
    return filled


@dataclass(frozen=True)
class _Line:
    number: int
    text: str

    @property
    def bare(self) -> str:
        """Without a bullet or a number in front of a word."""
        return _DECORATION.sub("", self.text[:80]) + self.text[80:]

    def __str__(self) -> str:
        shown = self.text if len(self.text) <= 160 else f"{self.text[:75]} … {self.text[-75:]}"
        return tr("Line {line}: “{text}”", line=self.number, text=shown)


def _lines(text: str) -> Iterator[_Line]:
    text = re.sub(
        r"(?im)^((?:blatt|sheet)[ :]*)(\s*\n[ \t]*)([0-9]+)[ \t]*(?=\r?$)", r"\1 \3\2", text
    )
    for number, line in enumerate(text.splitlines(), 1):
        line = (
            re.sub(r"\*\*|__+|[`$\u200b\ufeff]", "", line).replace("\\cdot", "·").replace("：", ":")
        )
        line = " ".join(re.sub(r"^\s*\||\|\s*$", "", line).split())
        if re.fullmatch(r"\W{3,}", line):  # A rule across the page.
            line = ""
        if len(line) > _LONGEST_LINE:
            raise InputError(tr("Line {line} is too long.", line=number))
        for part in split_line(line.replace(" | ", " ")):
            yield _Line(number, part)


@dataclass
class _Entry:
    """A cost with the lines of its working."""

    key: str
    line: _Line
    texts: list[str]
    """Wrapped lines are joined. Of several, the last is likeliest to hold the result."""
    is_block: bool
    """Whether no number stands on the label's own line."""
    is_closed: bool = False
    """After a blank line, only a sign carries it on."""

    @property
    def has_number(self) -> bool:
        return has_digit("".join(self.texts))

    @property
    def is_unfinished(self) -> bool:
        return self.texts[-1].endswith(tuple("+*·×=("))

    @property
    def lacks_its_sum(self) -> bool:
        """Whether it is a block of terms, so that a sum below it is its own and not the total."""
        stated = self.stated()
        is_result = stated.values and stated.certain and ("=" in self.texts[0] or not stated.terms)
        return self.is_block and not is_result

    def take(self, text: str) -> bool:
        """Whether the next line belongs to it."""
        is_first = not self.texts[-1] and has_digit(text)
        if is_first or self.is_unfinished or text[0] in "+=·×≈)":
            self.texts[-1] = f"{self.texts[-1]} {text}".strip()
        elif self.is_closed or not has_digit(text):
            return False
        elif self.is_block or (text[0].isdigit() and not has_arrow(text)):
            self.texts.append(text)
        else:
            return False
        self.line = replace(self.line, text=f"{self.line.text} {text}")
        return True

    def stated(self) -> Stated:
        line = str(self.line)
        first, last = (read_result(self.texts[k], line) for k in (0, -1))
        if len(self.texts) == 1:
            return first
        return replace(last if last.values else first, certain=False)


@dataclass
class _Form:
    set_code: str = ""
    headings: list[re.Match[str]] = field(default_factory=list)
    mentioned: list[int] = field(default_factory=list)
    entries: list[_Entry] = field(default_factory=list)
    steps: list[Step] = field(default_factory=list)
    cells: dict[str, list[int]] = field(default_factory=lambda: {"hubs": [], "order": []})
    unread: list[_Line] = field(default_factory=list)
    under: str = ""
    """The label whose entry the next line may carry on."""

    @property
    def has_content(self) -> bool:
        return bool(self.steps) or any(entry.has_number for entry in self.entries)

    @property
    def _open(self) -> _Entry | None:
        """The cost that the next line may carry on."""
        return self.entries[-1] if self.under in _COSTS else None

    def is_for_another(self, heading: re.Match[str]) -> bool:
        numbers = {int(known["number"]) for known in self.headings}
        return self.has_content and bool(numbers) and int(heading["number"]) not in numbers

    def name(self, heading: re.Match[str]) -> None:
        self.headings.append(heading)
        self.under = ""
        self._note_set(heading.string)

    def add(self, line: _Line) -> None:
        if not line.text:
            if entry := self._open:
                entry.is_closed = entry.has_number
            return
        key, rest = split_label(line.bare)
        is_one_hub = re.match(r"hub\s+[0-9]", line.bare, re.IGNORECASE)  # As in a line of working.
        if (not key or is_one_hub) and self._carry_on(line):
            return
        if key in _COSTS and not (has_arrow(rest) and read_steps(rest)):
            self._add_cost(key, line, rest)
        elif key:
            self.under = "steps" if key in _COSTS else key
            if has_digit(rest) and not self._add_cells(rest):
                self._pass_over(line)
        else:
            self._pass_over(line)

    def answer(self) -> Answer:
        numbers = self._numbers()
        doubt = ""
        if len(numbers) > 1:
            doubt = tr("It names several sheets: {numbers}.", numbers=", ".join(map(str, numbers)))
        costs = self._costs()
        return Answer(
            numbers[-1] if numbers else None,
            self.set_code,
            steps=tuple(self.steps),
            hubs=tuple(self.cells["hubs"]),
            order=tuple(self.cells["order"]),
            is_typed=True,
            costs=costs,
            unread=tuple(map(str, self.unread)),
            doubt=doubt,
        )

    def _note_set(self, text: str) -> bool:
        if found := SET.search(text):
            self.set_code = found[1].upper()
        return bool(found)

    def _add_cost(self, key: str, line: _Line, rest: str) -> None:
        if key == "sum" and (entry := self._open) and entry.lacks_its_sum:
            self.entries[-1] = _Entry(entry.key, line, [rest], is_block=False)
        else:
            self.entries.append(_Entry(key, line, [rest], is_block=not has_digit(rest)))
            self.under = key

    def _add_cells(self, text: str) -> bool:
        """Whether the text is steps, or a list of cells under its label."""
        steps = read_steps(text, expected=self.under == "steps") or []
        if self.under == "order":  # "1>5>9" is one order, and "1>2 5>6" are steps.
            is_list = not re.search(r"[>→]\s*[0-9]+[\s,;]+[0-9\[]", text)
        else:
            is_list = self.under == "hubs" and not has_arrow(text)
        if is_list and (cells := read_cells(text)):
            self.cells[self.under] += cells
        elif self.under == "order" and steps and self.steps:
            self.cells["order"] += [a for a, _ in steps]
        elif steps:
            self.steps += steps
        else:
            return False
        return True

    def _carry_on(self, line: _Line) -> bool:
        if entry := self._open:
            return entry.take(line.text) or self._add_cells(line.text)
        return self._add_cells(_BULLET.sub("", line.text))

    def _pass_over(self, line: _Line) -> None:
        """Words between a label and its first number do not end the entry."""
        self.mentioned += [int(found["number"]) for found in SHEET.finditer(line.text)]
        if self.under != "steps" and (self._open is None or self._open.has_number):
            self.under = ""
        is_known = self._note_set(line.text) or line.text.startswith("# ")
        if has_digit(line.text) and not is_known:
            self.unread.append(line)

    def _numbers(self) -> list[int]:
        """A colon or a set makes a heading surer. An "Übungsblatt 3" may count the weeks."""

        def rank(heading: re.Match[str]) -> tuple[bool, bool]:
            return not heading["kind"], bool(heading["colon"] or SET.search(heading.string))

        best = max(map(rank, self.headings), default=None)
        named = [int(h["number"]) for h in self.headings if rank(h) == best]
        return list(dict.fromkeys(named or self.mentioned))

    def _costs(self) -> dict[str, Stated]:
        """A mere sum is the total only if it comes last and nothing else is."""
        entries = [entry for entry in self.entries if not is_formula(" ".join(entry.texts))]
        has_total = any(entry.key == "total" for entry in entries)
        costs: dict[str, Stated] = {}
        for entry in entries:
            if entry.key == "sum" and (has_total or entry is not entries[-1]):
                self.unread.append(entry.line)
                continue
            key, stated = entry.key.replace("sum", "total"), entry.stated()
            earlier = costs.setdefault(key, stated)
            if earlier is not stated and not _agree(earlier, stated):
                costs[key] = Stated(f"{earlier.line} {stated.line}")
        return costs


def _agree(one: Stated, other: Stated) -> bool:
    return any(abs(a - b) <= 0.01 for a in one.values for b in other.values)
