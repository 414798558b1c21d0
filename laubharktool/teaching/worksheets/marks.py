"""One student's mark, and the marks of a class as a table."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from laubharktool.files.tables import Table, Value
from laubharktool.model.language import tr
from laubharktool.teaching.worksheets.answers import LABELS, Answer, Assessment, Verdict, sentences
from laubharktool.teaching.worksheets.decisions import Decision
from laubharktool.teaching.worksheets.reading.hand_ins import HandIn
from laubharktool.teaching.worksheets.sheets import Sheet


@dataclass(frozen=True)
class Mark:
    hand_in: HandIn
    file: str
    """The one that was marked."""
    most: Mapping[str, float]
    """What each part can earn."""
    assessment: Assessment
    sheet: Sheet | None = None
    answer: Answer | None = None
    text: str = ""
    """What the student has typed."""
    is_foreign: bool = False
    """Whether it seems to answer another set of sheets."""
    key: str = ""
    """Under which the tutor's decision is kept."""
    decision: Decision | None = None

    @property
    def name(self) -> str:
        return self.hand_in.student.name if self.hand_in.student else self.file

    @property
    def number(self) -> int | None:
        return self.sheet.number if self.sheet else None

    @property
    def own_points(self) -> Mapping[str, float] | None:
        """The tutor's."""
        return self.decision.points if self.decision else None

    @property
    def doubt(self) -> str:
        """Why it needs a look; empty once the tutor has given points for this very hand-in."""
        if self.decision is None or self.decision.points is None:
            return self.assessment.doubt
        if self.decision.checksum == self.hand_in.checksum:
            return ""
        return tr("The hand-in has changed since you gave these points.")

    @property
    def verdict(self) -> Verdict:
        if self.doubt:
            return Verdict.LOOK
        if self.own_points is None:
            return self.assessment.verdict
        return Verdict.RIGHT if self.earned >= self.possible else Verdict.WRONG

    @property
    def points(self) -> dict[str, float]:
        given = self.assessment.points if self.own_points is None else self.own_points
        return {part: min(most, given.get(part, 0.0)) for part, most in self.most.items()}

    @property
    def earned(self) -> float:
        return sum(self.points.values())

    @property
    def possible(self) -> float:
        return sum(self.most.values())

    @property
    def comment(self) -> str:
        return self.decision.comment if self.decision else ""

    @property
    def explanation(self) -> str:
        """For the student. It is left out where the tutor has decided otherwise."""
        automatic = replace(self, decision=None)
        if self.assessment.doubt or self.points != automatic.points:
            return ""
        return sentences(self.assessment.invalid, self.assessment.reason)

    @property
    def remark_lines(self) -> list[str]:
        """For the tutor."""
        marked = self.assessment
        invalid = "" if marked.invalid in self.doubt else marked.invalid
        return list(filter(None, (self.doubt, invalid, marked.reason, marked.note)))

    @property
    def remarks(self) -> str:
        return sentences(*self.remark_lines)

    def decided(self, points: Mapping[str, float] | None, comment: str) -> "Mark":
        return replace(self, decision=Decision(self.hand_in.checksum, points, comment))

    def commented(self, comment: str) -> "Mark":
        """A comment confirms no points that were given for an earlier hand-in."""
        decision = self.decision or Decision(self.hand_in.checksum)
        return replace(self, decision=replace(decision, comment=comment))

    def to_dict(self) -> dict[str, Any]:
        """What `mark --json` prints."""
        marked, student = self.assessment, self.hand_in.student
        return {
            "valid": not marked.invalid,
            "file": self.file,
            "sheet": self.number,
            "invalid": marked.invalid,
            "correct": self.verdict is Verdict.RIGHT,
            "total": marked.total,
            "distance": marked.distance,
            "first_wrong_step": marked.reason,
            "note": marked.note,
            "student": student and student.name,
            "verdict": self.verdict.value,
            "doubt": self.doubt,
            "parts": self.points,
            "points": self.earned,
            "most_points": self.possible,
            "decided": self.own_points is not None,
            "comment": self.comment,
        }


def marks_table(marks: Sequence[Mark]) -> Table:
    """A spreadsheet gets every column, and a reader the short table."""
    answers = {Verdict.RIGHT: tr("yes"), Verdict.WRONG: tr("no"), Verdict.LOOK: Verdict.LOOK.text}
    columns: dict[str, list[Value]] = {}
    if any(mark.hand_in.student for mark in marks):
        columns[tr("Student")] = [mark.name for mark in marks]
    columns |= {
        tr("File"): [mark.file for mark in marks],
        tr("Sheet"): [mark.number for mark in marks],
        tr("Valid"): [mark.assessment.invalid or tr("yes") for mark in marks],
        tr("Correct"): [answers[mark.verdict] for mark in marks],
        "K": [mark.assessment.total for mark in marks],
        tr("Distance to the solution"): [mark.assessment.distance for mark in marks],
        tr("First wrong step"): [mark.assessment.reason for mark in marks],
        **_points(marks),
        tr("Why it needs a look"): [mark.doubt for mark in marks],
        tr("Note"): [mark.assessment.note for mark in marks],
        tr("Comment"): [mark.comment for mark in marks],
    }
    return replace(_table(columns), for_people=short_table(marks))


def short_table(marks: Sequence[Mark], *, parts: bool = True) -> Table:
    who = tr("Student") if any(mark.hand_in.student for mark in marks) else tr("File")
    points = _points(marks)
    verdicts = [
        mark.verdict.text
        if mark.own_points is None
        else tr("{verdict} (tutor)", verdict=mark.verdict.text)
        for mark in marks
    ]
    columns: dict[str, list[Value]] = {
        who: [mark.name for mark in marks],
        tr("Sheet"): [mark.number for mark in marks],
        tr("Verdict"): [*verdicts],
        **(points if parts else {tr("Points"): points[tr("Points")]}),
        tr("Remarks"): [sentences(mark.remarks, mark.comment) for mark in marks],
    }
    return _table(columns)


def sources(marks: Sequence[Mark]) -> set[Path]:
    """The files on disk that no export may replace."""
    return {file.path for mark in marks for file in mark.hand_in.files.values()}


def summary(marks: Sequence[Mark]) -> str:
    count = Counter(mark.verdict for mark in marks)
    return tr(
        "Right: {right}. Wrong: {wrong}. Needs a look: {look}.",
        right=count[Verdict.RIGHT],
        wrong=count[Verdict.WRONG],
        look=count[Verdict.LOOK],
    )


def warning(marks: Sequence[Mark]) -> str:
    """Empty unless the key seems to be that of another week."""
    foreign = sum(mark.is_foreign for mark in marks)
    if not foreign or 2 * foreign < sum(mark.answer is not None for mark in marks):
        return ""
    return tr("Most answers do not fit these sheets. Is this the folder of another week?")


def _points(marks: Sequence[Mark]) -> dict[str, list[Value]]:
    parts = marks[0].most if marks and len(marks[0].most) > 1 else ()
    columns: dict[str, list[Value]] = {
        tr("Points: {part}", part=tr(LABELS[part])): [mark.points[part] for mark in marks]
        for part in parts
    }
    return columns | {tr("Points"): [mark.earned for mark in marks]}


def _table(columns: Mapping[str, list[Value]]) -> Table:
    return Table(tr("Marks"), list(columns), list(zip(*columns.values(), strict=True)))
