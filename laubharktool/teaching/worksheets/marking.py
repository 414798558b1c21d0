"""Marking a class: each file, then each student, then what only shows among them all."""

from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from dataclasses import replace
from pathlib import Path

from laubharktool.algorithms.observer import Observer
from laubharktool.algorithms.run import Run
from laubharktool.model.errors import InputError
from laubharktool.model.language import listing, tr
from laubharktool.teaching.worksheets.answers import Answer, Assessment, Verdict, sentences
from laubharktool.teaching.worksheets.decisions import Decision
from laubharktool.teaching.worksheets.marks import Mark
from laubharktool.teaching.worksheets.reading.archives import File
from laubharktool.teaching.worksheets.reading.documents import answers_in
from laubharktool.teaching.worksheets.reading.hand_ins import HandIn, hand_ins
from laubharktool.teaching.worksheets.reading.labels import SHEET
from laubharktool.teaching.worksheets.recognition import alteration, sheet_by_garden
from laubharktool.teaching.worksheets.sheets import Sheet

_FEWEST_SHEETS_TO_TELL = 3
"""It takes answers to so many sheets to suspect the key from their poor marks alone."""
_FURTHER = ", answer "
"""In the key of a file's second or later answer."""


def mark_answers(
    sheets: Sequence[Sheet],
    paths: Iterable[Path],
    decisions: Mapping[str, Decision] | None = None,
    observer: Observer | None = None,
) -> list[Mark]:
    """A mark for each student, and for each answer in a file that names no student."""
    run = Run(observer=observer or Observer())
    marker, handed_in = _Marker(sheets, run), hand_ins(paths, run)
    marks: list[Mark] = []
    for done, hand_in in enumerate(handed_in):
        run.progress(tr("Marking"), done / len(handed_in))
        marks += marker.marks(hand_in)
    run.progress(tr("Marking"), 1)  # A mark that Stop has cut short must not be shown.
    return _with_decisions(_with_repeats_noted(_with_key_doubted(marks)), decisions or {})


class _Marker:
    def __init__(self, sheets: Sequence[Sheet], run: Run) -> None:
        self._sheets = {sheet.number: sheet for sheet in sheets}
        self._first = sheets[0]
        self._run = run

    def marks(self, hand_in: HandIn) -> list[Mark]:
        marks = [
            m for name, file in hand_in.files.items() for m in self._of_file(hand_in, name, file)
        ]
        if hand_in.student:
            return [replace(_of_student(marks), key=hand_in.student.key)]
        path = "/".join(next(iter(hand_in.files.values())).parts)
        return [
            replace(mark, key=path + f"{_FURTHER}{k + 1}" * (k > 0)) for k, mark in enumerate(marks)
        ]

    def _of_file(self, hand_in: HandIn, name: str, file: File) -> list[Mark]:
        found = SHEET.search(file.own_name)
        named = int(found["number"]) if found else None
        unread = Mark(hand_in, name, self._first.points, Assessment(), self._sheets.get(named or 0))
        text, answers, fault = answers_in(file)
        if fault:
            return [replace(_refused(unread, tr("Unreadable. {fault}", fault=fault)), text=text)]
        return [self._of_answer(replace(unread, text=text, answer=a), a, named) for a in answers]

    def _of_answer(self, mark: Mark, answer: Answer, named: int | None) -> Mark:
        """A garden says more than the text does, and the text more than the file's name."""
        if answer.number is None:
            answer = replace(answer, number=named)
        sheet = sheet_by_garden(self._sheets, answer)
        other_set = ""
        if answer.set_code not in ("", self._first.set_code):
            other_set = tr(
                "It belongs to set {theirs}, but this is the key of set {ours}.",
                theirs=answer.set_code,
                ours=self._first.set_code,
            )
        if sheet is None:
            is_foreign = bool(other_set) or answer.garden is not None
            return _refused(
                replace(mark, sheet=None, is_foreign=is_foreign), other_set or _no_sheet(answer)
            )
        marked = self._assessed(sheet, answer)
        if marked.verdict is not Verdict.RIGHT:
            marked = marked.doubted(self._other_reading(sheet, answer, named)).doubted(other_set)
        else:
            marked = marked.noted(other_set)
        if named not in (None, sheet.number):
            marked = marked.noted(tr("The file's name says sheet {number}.", number=named))
        is_foreign = bool(other_set) and not marked.right
        return replace(mark, sheet=sheet, assessment=marked, is_foreign=is_foreign)

    def _assessed(self, sheet: Sheet, answer: Answer) -> Assessment:
        try:
            marked = sheet.task.mark(sheet, answer, self._run)
        except InputError as error:
            unread = [tr("Not understood: {line}", line=line) for line in answer.unread[:3]]
            marked = Assessment(invalid=str(error), doubt=sentences(str(error), *unread))
        if altered := alteration(sheet, answer):
            marked = replace(marked, invalid=altered, doubt=altered, total=None, distance=None)
        return marked.doubted(answer.doubt).noted(answer.note)

    def _other_reading(self, sheet: Sheet, answer: Answer, named: int | None) -> str:
        """Why an answer that is not right may have been meant as one that is."""
        if any(self._assessed(sheet, other).right for other in answer.others):
            return tr("The file holds a further plan, which is right. Which one is the answer?")
        other = self._sheets.get(named or 0, sheet)
        if other is not sheet and answer.garden is None and self._assessed(other, answer).right:
            return tr("It would be right for the sheet that the file's name says.")
        return ""


def _no_sheet(answer: Answer) -> str:
    if answer.garden is not None:
        return tr("Its garden is on none of the sheets.")
    if answer.number is not None:
        return tr("This set has no sheet {number}.", number=answer.number)
    return tr("It names no sheet.")


def _refused(mark: Mark, why: str) -> Mark:
    return replace(mark, assessment=Assessment(invalid=why, doubt=why))


def _of_student(marks: list[Mark]) -> Mark:
    """The answer among a student's files. Blank forms and remarks beside it do no harm."""
    answers = [mark for mark in marks if mark.answer and not mark.answer.is_blank]
    unread = [mark for mark in marks if mark.answer is None]
    chosen = max(
        answers or unread or marks,
        key=lambda m: (m.sheet is not None, m.earned, m.verdict is Verdict.RIGHT, not m.doubt),
    )
    marked = chosen.assessment

    def outcome(mark: Mark) -> Hashable:
        return mark.number, mark.earned

    # What could not be made out at all, such as a page of working, is no rival to a right answer.
    rivals = [m for m in answers if outcome(m) != outcome(chosen)]
    if marked.verdict is Verdict.RIGHT:
        unread += [m for m in rivals if m.assessment.invalid]
        rivals = [m for m in rivals if not m.assessment.invalid]
    if rivals:
        described = [_described(mark) for mark in (chosen, *rivals)]
        marked = marked.doubted(
            tr("It holds several answers: {answers}.", answers=listing(described))
        )
    if others := [mark.hand_in.files[mark.file].own_name for mark in unread if mark is not chosen]:
        also = tr("Also handed in, and not marked: {files}.", files=listing(others))
        marked = marked.doubted(also) if marked.invalid else marked.noted(also)
    texts = [mark.text for mark in (chosen, *marks) if mark.text]
    return replace(chosen, assessment=marked, text="\n\n".join(dict.fromkeys(texts)))


def _described(mark: Mark) -> str:
    return tr(
        "{file} (sheet {number}, points: {points})",
        file=mark.hand_in.files[mark.file].own_name,
        number=mark.number or "?",
        points=mark.earned,
    )


def _with_key_doubted(marks: list[Mark]) -> list[Mark]:
    """An answer that names no set can only be told from one of another week by how it fares."""
    answered = [m for m in marks if m.answer and not m.answer.is_blank]
    judged = [mark for mark in answered if mark.sheet]
    is_poor = (
        len({mark.number for mark in judged}) >= _FEWEST_SHEETS_TO_TELL
        and not any(mark.assessment.right for mark in judged)
        and 2 * sum(mark.earned for mark in judged) <= sum(mark.possible for mark in judged)
    )
    is_suspect = is_poor or 2 * sum(mark.is_foreign for mark in answered) > len(answered)
    doubt = tr("It names no set, and may answer the sheet of another week.")

    def doubted(mark: Mark) -> Mark:
        answer, marked = mark.answer, mark.assessment
        if not (answer and mark.sheet) or answer.set_code or answer.is_blank or marked.right:
            return mark
        nothing_fits = len(answer.costs) > 2 and not marked.points.keys() - {"total"}
        if is_suspect or (nothing_fits and not marked.doubt):
            return replace(mark, assessment=marked.doubted(doubt), is_foreign=True)
        return mark

    return list(map(doubted, marks))


def _with_repeats_noted(marks: list[Mark]) -> list[Mark]:
    """It changes no mark: only the tutor knows who was given which sheet."""
    handed_in = [mark for mark in marks if not (mark.answer and mark.answer.is_blank)]
    alike = _grouped(handed_in, lambda m: (m.hand_in.checksum, m.number))
    same_sheet = _grouped(handed_in, lambda m: m.number if m.sheet and m.answer else m.key)
    notes = {}
    sharing = {mark.key: len(group) for group in same_sheet for mark in group}
    for group in same_sheet:
        for mark in group:
            notes[mark.key] = tr("The same sheet as: {others}.", others=_others(mark, group))
    for group in alike:
        for mark in group:
            identical = tr("Identical to: {others}.", others=_others(mark, group))
            has_more = sharing.get(mark.key, 0) > len(group)
            notes[mark.key] = sentences(identical, notes[mark.key] if has_more else "")
    return [replace(m, assessment=m.assessment.noted(notes.get(m.key, ""))) for m in marks]


def _grouped(marks: list[Mark], by: Callable[[Mark], Hashable]) -> list[list[Mark]]:
    """The groups of more than one."""
    groups: dict[Hashable, list[Mark]] = {}
    for mark in marks:
        groups.setdefault(by(mark), []).append(mark)
    return [group for group in groups.values() if len(group) > 1]


def _others(mark: Mark, group: list[Mark]) -> str:
    return listing([other.name for other in group if other is not mark], most=3)


def _with_decisions(marks: list[Mark], decisions: Mapping[str, Decision]) -> list[Mark]:
    """A file that names no student may have been moved or renamed, and is known by its bytes."""
    found = {mark.key: decisions.get(mark.key) for mark in marks}
    for key, decision in reversed(list(decisions.items())):
        if key not in found:
            likeness = {
                mark.key: len(set(key.split("/")) & set(mark.key.split("/")))
                for mark in marks
                if mark.hand_in.checksum == decision.checksum
                and not mark.hand_in.student
                and key.partition(_FURTHER)[2] == mark.key.partition(_FURTHER)[2]
            }
            if likeness and not found[best := max(likeness, key=likeness.__getitem__)]:
                found[best] = decision
    return [replace(mark, decision=found[mark.key]) for mark in marks]
