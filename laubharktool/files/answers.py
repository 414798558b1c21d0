"""A project's what-if answers as plain JSON values. Costs are recomputed on opening."""

from dataclasses import replace
from typing import Any

from laubharktool.best_plan.search.incumbent import CostedPlan
from laubharktool.files.encoding import (
    decode_garden,
    decode_parameters,
    encode_garden,
    encode_parameters,
    entry,
    optional,
)
from laubharktool.files.json_files import whole_cells
from laubharktool.files.stored_bounds import decode_amount, decode_bound, encode_bound
from laubharktool.model.errors import InputError
from laubharktool.model.language import tr
from laubharktool.strategies.solving import evaluate
from laubharktool.what_if.all_weights import AllWeights
from laubharktool.what_if.answer import Answer, Case
from laubharktool.what_if.compost_map import CompostMap
from laubharktool.what_if.varied_parameter import VariedParameter


def encode_answer(answer: Answer) -> dict[str, Any]:
    """Always with its own garden and parameters, so that editing the project's outdates it."""
    data: dict[str, Any] = {"question": answer.QUESTION}
    if isinstance(answer, VariedParameter):
        data |= {"name": answer.name, "values": list(answer.values)}
    elif isinstance(answer, CompostMap):
        data["moved"] = answer.moved
    return data | {
        "seconds": answer.seconds,
        "garden": encode_garden(answer.garden),
        "parameters": encode_parameters(answer.parameters),
        "plans": [_encode_plan(answer, case) for case in answer.plans],
    }


def decode_answers(items: list[Any]) -> tuple[Answer, ...]:
    answers = []
    for place, item in enumerate(items, 1):
        try:
            answers.append(_decode_answer(item))
        except InputError as error:
            raise InputError(tr("What-if {place}: {fault}", place=place, fault=error)) from None
    return tuple(answer for answer in answers if answer.plans)


def _encode_plan(answer: Answer, case: Case) -> dict[str, Any]:
    bound = answer.bounds.get(case)
    proof = {} if bound is None else encode_bound(bound, answer.problem_at(case))
    return {"for": case, **proof, "steps": list(answer.plans[case].steps)}


def _decode_answer(data: Any) -> Answer:
    answer = _question(data)
    plans, bounds = {}, {}
    for item in entry(data, "plans", list):
        steps = whole_cells(entry(item, "steps", list))
        case = _case(answer, item)
        result = evaluate(answer.problem_at(case), steps)
        plans[case] = CostedPlan(result.plan.steps, result.costs)
        if (bound := decode_bound(item, result.problem)) is not None:
            bounds[case] = bound
    return replace(answer, plans=plans, bounds=bounds, seconds=decode_amount(data, "seconds") or 0)


def _question(data: Any) -> Answer:
    garden = decode_garden(entry(data, "garden", dict))
    parameters = decode_parameters(entry(data, "parameters", dict))
    match entry(data, "question", str):
        case AllWeights.QUESTION:
            return AllWeights(garden, parameters)
        case VariedParameter.QUESTION:
            values = tuple(map(_single, entry(data, "values", list)))
            return VariedParameter(garden, parameters, entry(data, "name", str), values)
        case CompostMap.QUESTION:
            return CompostMap(garden, parameters, optional(data, "moved", int) or 0)
    raise _wrong("question")


def _case(answer: Answer, data: dict[str, Any]) -> Case:
    if isinstance(answer, AllWeights):
        return answer.parameters.replace(alpha=entry(data, "for", list)).alpha
    if isinstance(answer, CompostMap):
        if entry(data, "for", int) not in answer.positions:
            raise _wrong("for")
        return data["for"]
    return _single(data.get("for"))


def _single(value: Any) -> Case:
    if not isinstance(value, int | float | str):
        raise _wrong("values")
    return value


def _wrong(key: str) -> InputError:
    return InputError(tr('The entry "{key}" is missing or of the wrong kind.', key=key))
