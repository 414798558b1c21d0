"""What a lecture's scene shows of its garden and plans, and how that is written in a project."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from numbers import Real
from typing import Any

from laubharktool.files.encoding import optional
from laubharktool.model.errors import InputError
from laubharktool.model.language import mark, tr
from laubharktool.strategies.recipe import Recipe

PAGES = ("garden", "plan", "compare")
PLAYBACKS = ("work", "algorithm")
CONCEALABLE = {"total": mark("The costs K"), "bound": mark("The bound"), "plan": mark("The plan")}

Zoom = tuple[float, float, float]
"""A factor, and the point in the middle in shares of the garden's width and height."""
WHOLE: Zoom = (1.0, 0.5, 0.5)


@dataclass(frozen=True)
class Script:
    title: str = ""
    notes: str = ""
    page: str = "plan"
    view: str = ""
    """The garden's layer or the plan's view; the usual one if it is empty or unknown."""
    layers: frozenset[str] = frozenset()
    zoom: Zoom = WHOLE
    calculation: str = ""
    """The part of the costs that is worked out beside the plan, if any."""
    playback: str = ""
    """One of `PLAYBACKS`, if any. On the Compare page, both plans play their work."""
    stops: tuple[int, ...] = ()
    """The steps of a playback to stop at. Without any, its beginning and its milestones."""
    improvement: Recipe | None = None
    """How the scene's first plan was improved from its second, where it has no recipe itself."""
    comparison: Mapping[str, Any] = field(default_factory=dict)
    """The Compare page's view, as that page describes it."""
    attained: bool = False
    """Whether some plan is known to meet the first plan's lower bound, which is the optimum."""
    hidden: frozenset[str] = frozenset()
    """Those of `CONCEALABLE` that appear with the scene's first click."""
    omitted: frozenset[str] = frozenset()
    """Those that never appear."""


def encode_script(script: Script) -> dict[str, Any]:
    """Only what is not the default."""
    usual = vars(Script())
    return {key: _plain(value) for key, value in vars(script).items() if value != usual[key]}


def decode_script(data: Any) -> Script:
    improvement = optional(data, "improvement", str)
    zoom = _list(data, "zoom", Real) or WHOLE
    if len(zoom) != 3 or not (1 <= zoom[0] <= 1e4 and all(0 <= share <= 1 for share in zoom[1:])):
        raise _wrong("zoom")
    return Script(
        title=optional(data, "title", str) or "",
        notes=optional(data, "notes", str) or "",
        page=_choice(data, "page", PAGES) or "plan",
        view=optional(data, "view", str) or "",
        layers=frozenset(_list(data, "layers", str)),
        zoom=(float(zoom[0]), float(zoom[1]), float(zoom[2])),
        calculation=optional(data, "calculation", str) or "",
        playback=_choice(data, "playback", PLAYBACKS),
        stops=tuple(sorted({max(0, step) for step in _list(data, "stops", int)})),
        improvement=Recipe.parse(improvement, saved=True) if improvement else None,
        comparison=optional(data, "comparison", dict) or {},
        attained=data.get("attained") is True,
        hidden=frozenset(_list(data, "hidden", str)).intersection(CONCEALABLE),
        omitted=frozenset(_list(data, "omitted", str)).intersection(CONCEALABLE),
    )


def _plain(value: object) -> object:
    if isinstance(value, frozenset):
        return sorted(value)
    return str(value) if isinstance(value, Recipe) else value


def _list(data: Any, key: str, kind: type) -> list[Any]:
    values = optional(data, key, list) or []
    if not all(isinstance(value, kind) and not isinstance(value, bool) for value in values):
        raise _wrong(key)
    return values


def _choice(data: Any, key: str, choices: Collection[str]) -> str:
    value = optional(data, key, str) or ""
    if value and value not in choices:
        raise _wrong(key)
    return value


def _wrong(key: str) -> InputError:
    return InputError(tr('The entry "{key}" is missing or of the wrong kind.', key=key))
