"""Sheets that ask for costs, as cloze questions in Moodle's XML format."""

import base64
import html
from collections.abc import Sequence
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from laubharktool.algorithms.run import Run
from laubharktool.model.language import format_number, tr
from laubharktool.teaching.worksheets import paper
from laubharktool.teaching.worksheets.answers import LABELS
from laubharktool.teaching.worksheets.garden_figure import GardenFigure, layout_for
from laubharktool.teaching.worksheets.pages import legend
from laubharktool.teaching.worksheets.sheets import Sheet
from laubharktool.teaching.worksheets.tasks.sums import expected

_CELL = 18.0
_PIXELS_PER_CELL = 110


def moodle_questions(sheets: Sequence[Sheet], run: Run) -> bytes:
    """In a category of their own, from which a quiz can draw one at random for each student."""
    quiz = Element("quiz")
    category = SubElement(SubElement(quiz, "question", type="category"), "category")
    _text(category, f"$course$/top/Laubharktool {sheets[0].set_code}")
    for sheet in sheets:
        run.progress(tr("Writing the questions"), sheet.number / len(sheets))
        question = SubElement(quiz, "question", type="cloze")
        name = tr("Sheet {number}", number=f"{sheet.number:02}")
        _text(SubElement(question, "name"), f"{name} ({sheet.set_code})")
        body = SubElement(question, "questiontext", format="html")
        _text(body, _question(sheet))
        picture = SubElement(body, "file", name=f"{sheet.stem}.png", path="/", encoding="base64")
        picture.text = base64.b64encode(_picture(sheet)).decode()
    indent(quiz)
    return bytes(tostring(quiz, encoding="UTF-8", xml_declaration=True))


def _text(parent: Element, text: str) -> None:
    SubElement(parent, "text").text = text


def _question(sheet: Sheet) -> str:
    """Moodle takes a point in a gap's answer in every language."""
    width = round(0.75 * _PIXELS_PER_CELL * layout_for(sheet).width)
    parts = [
        _paragraph(sheet.task.instruction()),
        f'<p><img src="@@PLUGINFILE@@/{sheet.stem}.png" alt="{html.escape(_described(sheet))}" '
        f'width="{width}" class="img-fluid"></p>',
        _paragraph(legend()),
    ]
    for section in sheet.task.rules(sheet.problem):
        parts += [f"<h5>{html.escape(section.heading)}</h5>", *map(_paragraph, section.lines)]
    typing = tr(
        "Enter plain numbers such as {example}, with no mark between the thousands.",
        example=format_number(1234.5),
    )
    parts.append(_paragraph(typing))
    for part in sheet.points:
        right = expected(sheet.solution, part)
        tolerance = max(right.most - right.value, right.value - right.least)
        gap = f"{{1:NUMERICAL:={_plain(right.value)}:{_plain(tolerance)}}}"
        parts.append(f"<p>{html.escape(tr(LABELS[part]))}: {gap}</p>")
    return "\n".join(parts)


def _paragraph(text: str) -> str:
    return f"<p>{html.escape(text, quote=False)}</p>"


def _plain(number: float) -> str:
    return f"{number:.4f}".rstrip("0").rstrip(".")


def _described(sheet: Sheet) -> str:
    """The picture in words, for a screen reader."""
    rows, columns = sheet.garden.shape
    steps = (
        f"{a} ({format_number(sheet.problem.leaves[a])}) " + ("Hub" if a == b else f"→ {b}")
        for a, b in sheet.task.given(sheet)
    )
    return tr(
        "A garden of {rows} rows and {columns} columns with the compost on cell {compost}. Each "
        "lawn cell with its leaves and its arrow: {steps}.",
        rows=rows,
        columns=columns,
        compost=sheet.problem.composts[0],
        steps=", ".join(steps),
    )


def _picture(sheet: Sheet) -> bytes:
    layout = layout_for(sheet)
    page = paper.Page(_CELL * layout.width + 2, _CELL * layout.height + 2)
    figure = GardenFigure(page, sheet, 1, _CELL, page.width / 2)
    figure.add_arrows(sheet.task.given(sheet), with_piles=False)
    return paper.as_png(page, round(_PIXELS_PER_CELL * page.height / _CELL))
