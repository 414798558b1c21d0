"""Sets of worksheets for tests, and their marks."""

import io
import zipfile
from functools import cache

from laubharktool.teaching.worksheets.generation import Assignment, make_sheets
from laubharktool.teaching.worksheets.handouts import project_to_hand_out
from laubharktool.teaching.worksheets.key import KEY, Key, key_bytes
from laubharktool.teaching.worksheets.tasks import parse_task


def assignment(task, rows=4, columns=5, count=1, seed=1, **more):
    return Assignment(parse_task(task), rows, columns, count, seed, **more)


@cache
def sheets_of(task, *size, **more):
    return make_sheets(assignment(task, *size, **more))


def handed_out(task):
    """A small sheet, and the project that a student gets for it."""
    (sheet,) = sheets_of(task, 3, 4)
    return sheet, project_to_hand_out(sheet)


def write_key(folder, sheets):
    folder.mkdir(exist_ok=True)
    (folder / KEY).write_bytes(key_bytes(Key(sheets, 1)))
    return folder


def typed(steps):
    return " ".join(f"[{a}]" if a == b else f"{a}>{b}" for a, b in steps)


def form(sheet, **slips):
    """The right answer as text, with these costs off by so much."""
    head = f"Sheet {sheet.number}, set {sheet.set_code}\n"
    if sheet.task.asked != "costs":
        return head + typed(sheet.solution.steps)
    costs = {
        part: getattr(sheet.solution.costs, part) + slips.get(part, 0) for part in sheet.points
    }
    return head + "\n".join(f"{part.title()}: {value:g}" for part, value in costs.items())


def zipped(files):
    out = io.BytesIO()
    with zipfile.ZipFile(out, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, data in files.items():
            archive.writestr(zipfile.ZipInfo(name), data, zipfile.ZIP_DEFLATED)
    return out.getvalue()
