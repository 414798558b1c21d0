"""The project file: a garden, its parameters and its kept plans, as versioned JSON.

The format is described in docs/project-files.md. An optional key may be added. Any other change
raises `VERSION`, keeps every older file opening whole, and adds a sample to tests/data.
"""

import base64
import binascii
from dataclasses import dataclass, field, replace
from functools import cache
from pathlib import Path
from typing import Any

from laubharktool.files.answers import decode_answers, encode_answer
from laubharktool.files.disk import MAX_BYTES, FileError, fingerprint, read_bytes, write_atomically
from laubharktool.files.encoding import (
    decode_garden,
    decode_parameters,
    encode_garden,
    encode_parameters,
    entry,
    optional,
    require_version,
)
from laubharktool.files.handout import Handout, decode_handout, encode_handout
from laubharktool.files.json_files import parse_json, readable_json, whole_cells
from laubharktool.files.lecture import Script, decode_script, encode_script
from laubharktool.files.stored_bounds import decode_amount, decode_bound, encode_bound
from laubharktool.model.errors import InputError, PlanError
from laubharktool.model.garden import Garden
from laubharktool.model.language import tr
from laubharktool.model.parameters import Parameters
from laubharktool.model.problem import Problem
from laubharktool.strategies.named_plan import ORDERS, NamedPlan
from laubharktool.strategies.recipe import Recipe
from laubharktool.strategies.solving import evaluate, numbered_plan
from laubharktool.what_if.answer import Answer

FORMAT = "laubharktool"
VERSION = 1
SUFFIX = ".laub"


@dataclass(frozen=True)
class Project:
    garden: Garden
    parameters: Parameters = field(default_factory=Parameters)
    recipe: Recipe = field(default_factory=Recipe)
    """What the strategy panel is set to."""
    plans: tuple[NamedPlan, ...] = ()
    picture: bytes | None = None
    """An image file's contents, stretched under the grid for tracing."""
    shown: int | None = None
    """The key of the kept plan on screen, if it is one of them."""
    worksheet: Handout | None = None
    """The task and the student's results, if the project was handed out as a worksheet."""
    answers: tuple[Answer, ...] = ()
    """To the Compare page's what-if questions, the latest last."""
    lecture: tuple["LectureScene", ...] = ()


@dataclass(frozen=True, eq=False)
class LectureScene:
    contents: Project
    """Its own garden, parameters and plans, which no later edit reaches."""
    script: Script


def project_bytes(project: Project) -> bytes:
    return (readable_json(_encode(project)) + "\n").encode()


def save_project(path: Path, project: Project) -> str:
    """Returns the fingerprint of what was written."""
    data = project_bytes(project)
    if len(data) > MAX_BYTES:
        raise FileError(
            tr(
                "{file}: the project is larger than 50 MB and could not be opened again. "
                "Remove some kept plans or the picture.",
                file=path.name,
            )
        )
    write_atomically(path, data)
    return fingerprint(data)


def load_project(path: Path) -> Project:
    return load_with_fingerprint(path)[0]


def load_with_fingerprint(path: Path) -> tuple[Project, str]:
    data = parse_json(content := read_bytes(path), path)
    try:
        if not isinstance(data, dict) or data.get("format") != FORMAT:
            raise InputError(tr("This is no Laubharktool project."))
        require_version(data, VERSION)
        return replace(_decode(data), lecture=_decode_lecture(data)), fingerprint(content)
    except InputError as error:
        raise FileError(f"{path.name}: {error}") from None


def _encode(project: Project) -> dict[str, Any]:
    keys = [plan.key for plan in project.plans]
    data = {
        "format": FORMAT,
        "version": VERSION,
        "garden": encode_garden(project.garden),
        "parameters": encode_parameters(project.parameters),
        "recipe": str(project.recipe),
        "plans": [_encode_plan(plan, project) for plan in project.plans],
        "shown": keys.index(project.shown) if project.shown in keys else None,
        "picture": base64.b64encode(project.picture).decode() if project.picture else None,
        "worksheet": project.worksheet and encode_handout(project.worksheet),
        "lecture": [_encode_scene(scene) for scene in project.lecture] or None,
        "what_if": [encode_answer(answer) for answer in project.answers] or None,
    }
    return {key: value for key, value in data.items() if value is not None}


def _encode_scene(scene: LectureScene) -> dict[str, Any]:
    contents = _encode(scene.contents)
    del contents["format"], contents["version"]
    return encode_script(scene.script) | contents


def _encode_plan(plan: NamedPlan, project: Project) -> dict[str, Any]:
    parameters, result = plan.problem.parameters, plan.result
    data = {
        "name": plan.name or None,
        "recipe": plan.recipe and str(plan.recipe),
        "printed": plan.printed,
        "order": plan.order,
        "pinned": plan.pinned or None,
        "seconds": result.seconds if result else None,
        "lower_bound": plan.stated_bound,
        **encode_bound(result.lower_bound if result else None, plan.problem),
        "garden": None if plan.garden == project.garden else encode_garden(plan.garden),
        "parameters": None if parameters == project.parameters else encode_parameters(parameters),
        "steps": list(plan.plan.steps),
    }
    return {key: value for key, value in data.items() if value is not None}


def _decode(data: dict[str, Any]) -> Project:
    garden = decode_garden(entry(data, "garden", dict))
    parameters = decode_parameters(optional(data, "parameters", dict) or {})
    problem_of, plans = cache(Problem), []
    for place, item in enumerate(optional(data, "plans", list) or [], 1):
        try:
            own_garden, own = optional(item, "garden", dict), optional(item, "parameters", dict)
            problem = problem_of(
                garden if own_garden is None else decode_garden(own_garden),
                parameters if own is None else decode_parameters(own),
            )
            plans.append(_decode_plan(item, problem))
        except InputError as error:
            raise InputError(tr("Plan {place}: {fault}", place=place, fault=error)) from None
    try:
        picture = base64.b64decode(optional(data, "picture", str) or "", validate=True) or None
    except (binascii.Error, ValueError):
        raise InputError(tr("The picture is damaged.")) from None
    shown = optional(data, "shown", int)
    key = plans[shown].key if shown is not None and 0 <= shown < len(plans) else None
    recipe = Recipe.parse(optional(data, "recipe", str) or "", saved=True)
    sheet = optional(data, "worksheet", dict)
    worksheet = None if sheet is None else decode_handout(sheet)
    answers = decode_answers(optional(data, "what_if", list) or [])
    return Project(garden, parameters, recipe, tuple(plans), picture, key, worksheet, answers)


def _decode_lecture(data: dict[str, Any]) -> tuple[LectureScene, ...]:
    scenes = []
    for place, item in enumerate(optional(data, "lecture", list) or [], 1):
        try:
            scenes.append(LectureScene(_decode(item), decode_script(item)))
        except InputError as error:
            raise InputError(tr("Scene {place}: {fault}", place=place, fault=error)) from None
    return tuple(scenes)


def _decode_plan(data: dict[str, Any], problem: Problem) -> NamedPlan:
    steps, recipe = whole_cells(entry(data, "steps", list)), optional(data, "recipe", str)
    try:
        result = evaluate(problem, steps)
    except PlanError:  # A hand-made plan may be saved with its cycle or its overfull pile.
        plan = NamedPlan.from_arrows(problem, dict(numbered_plan(problem, steps).steps))
    else:
        bound = decode_bound(data, problem)
        plan = NamedPlan.of(
            replace(
                result,
                recipe=Recipe.parse(recipe, saved=True) if recipe else None,
                seconds=decode_amount(data, "seconds") or 0.0,
                lower_bound=bound if bound is not None and bound <= result.costs.total else None,
            )
        )
        if "proved_for" not in data:
            plan = replace(plan, stated_bound=decode_amount(data, "lower_bound"))
    name, printed = optional(data, "name", str) or "", optional(data, "printed", int)
    order = optional(data, "order", str)
    return replace(
        plan,
        name=name,
        printed=printed if printed in range(19, 29) else None,
        order=order if order in ORDERS else None,
        pinned=data.get("pinned") is True,
    )
