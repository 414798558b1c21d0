"""The answer in a project file, read as it is written: opening it would mend a faulty plan."""

from dataclasses import replace
from typing import Any

from laubharktool.files.encoding import (
    decode_garden,
    decode_parameters,
    entry,
    optional,
    require_version,
)
from laubharktool.files.handout import decode_handout
from laubharktool.files.json_files import whole_cells
from laubharktool.files.project import FORMAT, VERSION
from laubharktool.model.errors import InputError
from laubharktool.model.language import tr
from laubharktool.model.plan import Step
from laubharktool.teaching.worksheets.answers import LABELS, Answer, Stated
from laubharktool.teaching.worksheets.reading.arithmetic import read_result
from laubharktool.teaching.worksheets.reading.labels import SHEET


def read_json_answer(data: Any) -> Answer:
    """A project, or a plan as `solve --json` prints it."""
    if isinstance(data, list):
        return Answer(steps=_steps(data))
    if isinstance(data, dict) and data.get("format") == FORMAT:
        require_version(data, VERSION)
        return _from_project(data)
    if isinstance(data, dict) and "steps" in data:
        return Answer(steps=_steps(entry(data, "steps", list)))
    raise InputError(tr("This is neither a project nor an answer form."))


def _from_project(data: dict[str, Any]) -> Answer:
    """The student's own plan counts before one of the program's, and then the one on screen."""
    answer = Answer(
        garden=decode_garden(entry(data, "garden", dict)),
        parameters=decode_parameters(optional(data, "parameters", dict) or {}),
    )
    items = optional(data, "plans", list) or []
    if (sheet := optional(data, "worksheet", dict)) is not None:
        handout = decode_handout(sheet)
        results = {part: _typed(part, text) for part, text in handout.results if text.strip()}
        answer = replace(answer, number=handout.number, set_code=handout.set_code, costs=results)
    else:
        names = (SHEET.search(optional(item, "name", str) or "") for item in items)
        answer = replace(answer, number=next((int(n["number"]) for n in names if n), None))
    plans = [_with_plan(answer, item) for item in items]

    def rank(place: int) -> tuple[bool, bool, bool, int]:
        has_arrows = any(a != b for a, b in plans[place].steps)
        return has_arrows, _by_hand(items[place]), place == data.get("shown"), place

    ranked = sorted(range(len(plans)), key=rank, reverse=True)
    if not ranked:
        return answer
    rivals = [k for k in ranked[1:] if rank(k)[0] and any(rank(k)[1:3])]
    return replace(plans[ranked[0]], others=tuple(plans[k] for k in rivals))


def _typed(part: str, text: str) -> Stated:
    return read_result(
        text, tr("{name}: “{text}”", name=tr(LABELS.get(part, part)), text=text[:160])
    )


def _with_plan(answer: Answer, item: Any) -> Answer:
    """A plan keeps the garden and the parameters that it was made for."""
    if (garden := optional(item, "garden", dict)) is not None:
        answer = replace(answer, garden=decode_garden(garden))
    if (parameters := optional(item, "parameters", dict)) is not None:
        answer = replace(answer, parameters=decode_parameters(parameters))
    note = "" if _by_hand(item) else tr("By the file's own account, the program made this plan.")
    steps = _steps(entry(item, "steps", list))
    return replace(answer, steps=steps, order_chosen=item.get("order") != "nearest", note=note)


def _by_hand(item: dict[str, Any]) -> bool:
    return not (item.get("recipe") or item.get("printed"))


def _steps(listed: list[Any]) -> tuple[Step, ...]:
    steps = whole_cells(listed)
    for place, step in enumerate(steps, 1):
        if not isinstance(step, list) or list(map(type, step)) != [int, int] or min(step) < 1:
            message = tr(
                "Step {place} of the plan is no pair of cells: {step}",
                place=place,
                step=repr(step)[:60],
            )
            raise InputError(message)
    return tuple((a, b) for a, b in steps)
