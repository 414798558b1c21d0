"""The colours and small pictures that all drawings share."""

from math import cos, pi, sin

from laubharktool.drawing.layout import Point
from laubharktool.drawing.scene import Shape, Symbol
from laubharktool.model.garden import Kind

INK = "#1B1B1B"
GRID = "#00000038"
GREY = "#BFBFBF"
PAPER = "#FFFFFF"
BLUE = "#0B5CAD"
ORANGE = "#D95F02"
RED = "#C4161C"
GREEN = "#1B7837"
PURPLE = "#6A3D9A"
BROWN = "#7A4A12"


def circle(radius: float, x: float = 0, y: float = 0, lobes: int = 0) -> tuple[Point, ...]:
    angles = [2 * pi * k / 48 for k in range(48)]
    radii = [radius * (1 - 0.12 * bool(lobes) * (1 - abs(sin(lobes * a / 2)))) for a in angles]
    return tuple((x + r * cos(a), y + r * sin(a)) for a, r in zip(angles, radii, strict=True))


def _box(left: float, top: float, right: float, bottom: float) -> tuple[Point, ...]:
    return (left, top), (right, top), (right, bottom), (left, bottom)


def _wave(y: float) -> Shape:
    points = tuple((k / 40, y + 0.05 * sin(k * pi / 6)) for k in range(-12, 13))
    return Shape(points, stroke="#1F6FB5", width=0.06, closed=False)


def disc(fill: str, radius: float = 0.4, stroke: str | None = INK) -> Symbol:
    return (Shape(circle(radius), fill, stroke, 0.03),)


def ring(stroke: str, radius: float, width: float) -> Symbol:
    return (Shape(circle(radius), stroke=stroke, width=width),)


KIND_SYMBOLS: dict[Kind, Symbol] = {
    Kind.TREE: (
        Shape(_box(-0.05, 0.1, 0.05, 0.38), BROWN),
        Shape(circle(0.3, 0, -0.09, lobes=7), "#3E8E41", "#245B26", 0.03),
    ),
    Kind.POND: (_wave(-0.18), _wave(0.0), _wave(0.18)),
    Kind.SHED: (
        Shape(_box(-0.24, -0.05, 0.24, 0.32), "#F3E3C3", "#5B3A1E", 0.03),
        Shape(((-0.35, -0.04), (0, -0.35), (0.35, -0.04)), "#B5402F", "#5B3A1E", 0.03),
        Shape(_box(-0.07, 0.08, 0.07, 0.32), "#5B3A1E"),
    ),
    Kind.PATH: tuple(
        Shape(_box(*box), "#F3EFE4", "#A79D85", 0.03)
        for box in (
            (-0.32, -0.26, 0.06, -0.03),
            (0.12, -0.26, 0.32, -0.03),
            (-0.32, 0.03, -0.12, 0.26),
            (-0.06, 0.03, 0.32, 0.26),
        )
    ),
}
START = ring(BLUE, 0.43, 0.06)
HUB_DOT = disc(INK, 0.3, None)
COMPOST_DOT: Symbol = (Shape(_box(-0.48, -0.48, 0.48, 0.48), BROWN),)
GARDENER: Symbol = (
    Shape(circle(0.44), PAPER, BLUE, 0.05),
    Shape(((-0.18, 0.3), (-0.15, -0.04), (0.07, -0.04), (0.1, 0.3)), BLUE),
    Shape(circle(0.12, -0.04, -0.18), "#F2B98A", INK, 0.015),
    Shape(((0.22, -0.26), (0.22, 0.16)), stroke=BROWN, closed=False),
    Shape(((0.22, 0.1), (0.33, 0.26), (0.11, 0.26)), BROWN),
)
CART: Symbol = (
    Shape(circle(0.44), PAPER, PURPLE, 0.05),
    Shape(((-0.2, -0.16), (0.3, -0.16), (0.16, 0.1), (-0.14, 0.1)), PURPLE),
    Shape(((-0.36, -0.18), (-0.14, 0.06), (-0.18, 0.26)), stroke=INK, closed=False),
    Shape(circle(0.09, 0.14, 0.19), INK),
)
CROSS: Symbol = (
    Shape(((-0.3, -0.3), (0.3, 0.3)), stroke=RED + "99", width=0.08, closed=False),
    Shape(((0.3, -0.3), (-0.3, 0.3)), stroke=RED + "99", width=0.08, closed=False),
)
