"""A page of feedback for each student, in a zip archive as Moodle or ILIAS takes it back."""

import io
import re
import zipfile
from collections.abc import Sequence
from pathlib import Path

from laubharktool.algorithms.observer import Observer
from laubharktool.algorithms.run import Run
from laubharktool.files.disk import write_atomically
from laubharktool.model.language import format_number, listing, tr
from laubharktool.teaching.worksheets import paper
from laubharktool.teaching.worksheets.answers import LABELS, Verdict
from laubharktool.teaching.worksheets.garden_figure import GardenFigure, cell_size, layout_for
from laubharktool.teaching.worksheets.marks import Mark
from laubharktool.teaching.worksheets.pages import (
    BODY,
    GAP,
    SMALL,
    add_calculation,
    legend,
    plan_legend,
)
from laubharktool.teaching.worksheets.paper import LEFT, RIGHT, TOP, Flow, Page, fitting_size
from laubharktool.teaching.worksheets.reading.archives import FEEDBACK_MARK
from laubharktool.teaching.worksheets.sheets import Sheet

_CAPTION = 6.0
_BETWEEN = 6.0


def save_feedback(target: Path, marks: Sequence[Mark], observer: Observer | None = None) -> str:
    """Writes the archive, and returns what the tutor has to know."""
    run, out = Run(observer=observer or Observer()), io.BytesIO()
    waiting = [mark.name for mark in marks if mark.verdict is Verdict.LOOK]
    settled = [mark for mark in marks if mark.verdict is not Verdict.LOOK]
    with zipfile.ZipFile(out, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.comment = FEEDBACK_MARK
        for done, mark in enumerate(settled):
            run.progress(tr("Setting the pages"), done / len(settled))
            pdf = paper.as_pdf(feedback_pages(mark), tr("Feedback"))
            for name in _names(mark, done + 1):
                archive.writestr(name, pdf)
    write_atomically(target, out.getvalue())
    by_hand = [mark.name for mark in settled if not _is_addressed(mark)]
    lists = {
        tr("Left out, since they need a look: {names}."): waiting,
        tr("No platform will know whose these are, so pass them on yourself: {names}."): by_hand,
    }
    written = tr("Pages of feedback in {file}: {count}.", file=target.name, count=len(settled))
    return "\n".join(
        [written, *(text.format(names=listing(names)) for text, names in lists.items() if names)]
    )


def feedback_pages(mark: Mark) -> list[Page]:
    """Without the tutor's notes, which may name other students."""

    def heading(page: Page, _: int) -> float:
        page.text(
            LEFT, TOP + 6, mark.name, fitting_size(mark.name, 16, RIGHT - LEFT, True), bold=True
        )
        return TOP + 10

    flow, sheet = Flow(heading), mark.sheet
    if sheet:
        flow.paragraph(f"{tr('Sheet {number}', number=sheet.number)}: {sheet.task.title}", BODY)
    flow.top += GAP
    points = tr("{points} of {most} points.", points=mark.earned, most=mark.possible)
    flow.paragraph(points, 13, bold=True)
    for part, earned in mark.points.items():
        flow.paragraph(_part(mark, part, earned), BODY, indent=4)
    for text in filter(None, (mark.explanation, mark.comment)):
        flow.top += GAP
        for line in text.splitlines():
            flow.paragraph(" ".join(line.split()), BODY)
    if sheet:
        cell = cell_size(sheet, 150, largest=20, width=_room(mark, RIGHT - LEFT))
        flow.top += GAP
        flow.need(_CAPTION + cell * layout_for(sheet).height + 12)
        flow.top = _plans(flow.page, mark, sheet, flow.top, cell) + 2
        flow.paragraph(f"{legend()} {plans_legend(mark)}", SMALL)
        if sheet.task.asked == "costs" and mark.verdict is not Verdict.RIGHT:
            add_calculation(flow, sheet)
    return flow.pages


def plans_picture(mark: Mark, sheet: Sheet, height: int) -> bytes:
    """The student's plan beside the solution, as a PNG."""
    layout, cell = layout_for(sheet), 16.0
    width = max(cell * layout.width, 30) + _BETWEEN
    page = Page(width * (2 if mark.assessment.steps else 1), cell * layout.height + _CAPTION + 4)
    _plans(page, mark, sheet, 1, cell)
    return paper.as_png(page, height)


def plans_legend(mark: Mark) -> str:
    with_order = mark.sheet is not None and mark.sheet.task.asked != "arrows"
    text = plan_legend(with_order=with_order)
    return f"{text} {tr('✗ differs from the solution.')}" if _crossed(mark) else text


def _room(mark: Mark, width: float) -> float:
    return (width - _BETWEEN) / 2 if mark.assessment.steps else width


def _plans(page: Page, mark: Mark, sheet: Sheet, top: float, cell: float) -> float:
    """Returns where they end."""
    plans = {tr("Answer"): mark.assessment.steps, tr("Solution"): sheet.solution.plan.steps}
    plans = {caption: steps for caption, steps in plans.items() if steps}
    width = max(cell * layout_for(sheet).width, 30) + _BETWEEN
    for place, (caption, steps) in enumerate(plans.items()):
        middle = page.width / 2 + (place - (len(plans) - 1) / 2) * width
        page.text(middle, top + 4, caption, BODY, bold=True, align=0.5)
        figure = GardenFigure(page, sheet, top + _CAPTION, cell, middle)
        figure.add_plan(steps, with_order=sheet.task.asked != "arrows")
        figure.add_crosses(_crossed(mark) if place == 0 else ())
    return figure.bottom


def _crossed(mark: Mark) -> list[int]:
    """Only where there is but one solution."""
    if mark.sheet is None or mark.sheet.task.asked != "arrows" or mark.assessment.right:
        return []
    return [a for a, b in mark.assessment.steps if mark.sheet.solution.successor[a] != b]


def _part(mark: Mark, part: str, earned: float) -> str:
    text = f"{tr(LABELS[part])}: " + tr("{points} of {most}", points=earned, most=mark.most[part])
    if mark.sheet and hasattr(mark.sheet.solution.costs, part):
        right = format_number(getattr(mark.sheet.solution.costs, part), 2)
        text += f" ({tr('Solution')}: {right})"
    return text


def _is_addressed(mark: Mark) -> bool:
    student = mark.hand_in.student
    return student is not None and bool(student.number or student.folders)


def _names(mark: Mark, place: int) -> list[str]:
    """Moodle counts underscores, and ILIAS takes only paths of exactly three parts."""
    student = mark.hand_in.student
    name = re.sub(r'[_\\/:*?"<>|]', " ", mark.name).strip(" .~")[:120] or "Feedback"
    if student and student.number:
        return [f"{name}_{student.number}_assignsubmission_file_feedback.pdf"]
    if student and student.folders:
        return [f"multi_feedback/{folder}/feedback.pdf" for folder in student.folders]
    return [f"{place:03} {name} feedback.pdf"]
