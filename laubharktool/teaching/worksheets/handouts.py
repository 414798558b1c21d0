"""What a student is given: the words of a sheet, and the project in which to answer it."""

from dataclasses import replace

from laubharktool.files.handout import Handout, Section
from laubharktool.files.project import Project
from laubharktool.model.language import tr
from laubharktool.strategies.named_plan import NamedPlan
from laubharktool.teaching.worksheets.sheets import Sheet, problem_code


def handout(sheet: Sheet) -> Handout:
    """In the current language. The printed page and the project both take their words from it."""
    task = sheet.task
    handing_in = Section(tr("Handing in"), tuple(task.handing_in(sheet)))
    return Handout(
        number=sheet.number,
        set_code=sheet.set_code,
        problem_code=problem_code(sheet.garden, sheet.problem.parameters),
        asked=task.asked,
        title=task.title,
        task=task.instruction(),
        rules=(*task.rules(sheet.problem), handing_in),
        given=task.given(sheet),
        results=tuple((part, "") for part in sheet.points if task.asked == "costs"),
    )


def project_to_hand_out(sheet: Sheet) -> Project:
    """It opens on a plan without arrows. Even a plan to be costed would show its costs."""
    name = tr("Answer to sheet {number}", number=sheet.number)
    blank = replace(NamedPlan.from_arrows(sheet.problem, {}), name=name)
    parameters = sheet.problem.parameters
    return Project(
        sheet.garden, parameters, plans=(blank,), shown=blank.key, worksheet=handout(sheet)
    )
