"""Gardens and results that draw themselves in Jupyter."""

from laubharktool.drawing.figures import Panel, render_panels
from laubharktool.drawing.garden_scene import garden_scene
from laubharktool.model.garden import Garden
from laubharktool.model.parameters import Parameters
from laubharktool.strategies.named_plan import NamedPlan
from laubharktool.strategies.result import Result


def add_notebook_pictures() -> None:
    """The methods are attached from here, since the model must not import the drawing."""
    Garden._repr_mimebundle_ = _draw_garden  # type: ignore[attr-defined]
    Result._repr_mimebundle_ = _draw_result  # type: ignore[attr-defined]


Bundle = tuple[dict[str, bytes], dict[str, dict[str, int]]]
"""The picture and its metadata, each by MIME type."""


def _draw_garden(garden: Garden, **_: object) -> Bundle:
    scene, _top = garden_scene(garden, Parameters())
    return _bundle(Panel(scene, "{} × {}".format(*garden.shape), ""))


def _draw_result(result: Result, **_: object) -> Bundle | None:
    """A plan on a graph has no picture, and shows as text."""
    return _bundle(Panel.of(NamedPlan.of(result))) if result.problem.garden else None


def _bundle(panel: Panel) -> Bundle:
    """Shown at half its pixels, which is sharp on a dense screen."""
    png = render_panels([panel], "png")
    width = int.from_bytes(png[16:20])
    return {"image/png": png}, {"image/png": {"width": min(900, width // 2)}}
