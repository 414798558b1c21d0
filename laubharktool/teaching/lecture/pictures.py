"""Gardens on a slide: one large or several side by side, and the keys to their colours."""

from collections.abc import Sequence
from dataclasses import replace
from math import ceil, inf

import numpy as np

from laubharktool.drawing.charts import PART_COLOURS
from laubharktool.drawing.cost_map import PARTS
from laubharktool.drawing.figures import Panel
from laubharktool.drawing.scene import Item, Legend, Marks, Scene, Texts, ramp_colours
from laubharktool.files.lecture import Zoom
from laubharktool.model.language import format_total, tr
from laubharktool.teaching.lecture.slide import shared_parameters
from laubharktool.teaching.lecture.surface import MUTED, SMALLEST_TYPE, Box, Surface, Type

LARGEST_CELL = 150
_GAP = 14
_BAR = 10
_SMALL = Type(SMALLEST_TYPE)


def draw_panels(surface: Surface, box: Box, panels: Sequence[Panel], zoom: Zoom) -> None:
    """In as many columns as make the cells largest."""
    greatest = max(sum(panel.parts) for panel in panels) if len(panels) > 1 else 0.0
    style = Type(24 if len(panels) <= 4 else SMALLEST_TYPE)
    labelled = any(panel.title or panel.caption for panel in panels)
    differing = any(panel.parameters for panel in panels) and not shared_parameters(panels)
    longest = max(surface.width(panel.title, replace(style, bold=True)) for panel in panels)

    def width_of(columns: int) -> float:
        return (box.width + _GAP) / columns - _GAP

    def title_lines(columns: int) -> int:
        return 1 if longest <= width_of(columns) else 2

    def label_height(columns: int) -> float:
        texts = labelled * (title_lines(columns) + 1) * style.line + differing * _SMALL.line
        return texts + bool(greatest) * _BAR

    def place_of(columns: int, room: Box) -> Box:
        height = (room.height + _GAP) / ceil(len(panels) / columns) - _GAP
        return Box(0, 0, width_of(columns), max(1, height - label_height(columns)))

    def cell_size(columns: int, room: Box) -> float:
        return min(LARGEST_CELL, *(place_of(columns, room).cell_size(p.scene) for p in panels))

    columns = max(range(1, min(len(panels), 4) + 1), key=lambda count: cell_size(count, box))
    labels = label_height(columns)
    legend = _legend(panels, cell_size(columns, box) * zoom[0])
    key_height = (bool(legend) + bool(greatest)) * (_SMALL.line + 6)
    room = box.cut_bottom(key_height)[1]
    place, size = place_of(columns, room), cell_size(columns, room)
    height = min(place.height, size * zoom[0] * max(panel.scene.height for panel in panels))
    needed = ceil(len(panels) / columns) * (height + labels + _GAP) - _GAP
    used = box.centred(box.width, needed + key_height)
    for index, panel in enumerate(panels):
        row, column = divmod(index, columns)
        x = used.x + column * (place.width + _GAP)
        area = Box(x, used.y + row * (height + labels + _GAP), place.width, height + labels)
        if labelled:
            area = _draw_labels(surface, area, panel, style, title_lines(columns))
        if differing:
            line, area = area.cut_top(_SMALL.line)
            muted = replace(_SMALL, colour=MUTED)
            surface.write(line, surface.wrapped(panel.parameters, muted, line.width, 1), muted, 0.5)
        if greatest:
            bar, area = area.cut_bottom(_BAR - 2, 2)
            _draw_bar(surface, bar.centred(size * panel.scene.width, bar.height), panel, greatest)
        _draw_garden(surface, area, panel.scene, size, zoom)
    keys = used.cut_bottom(key_height - 6)[0]
    if greatest:
        line, keys = keys.cut_top(_SMALL.line, 6)
        _draw_part_keys(surface, line, 3 + any(any(panel.parts[3:]) for panel in panels))
    if legend:
        _draw_ramp(surface, keys, legend)


def draw_keys(surface: Surface, box: Box, keys: Sequence[tuple[Scene, str]]) -> float:
    """Each mark with its meaning, in as many lines as it takes. Returns their height."""
    x, y, side = box.x, box.y, _SMALL.size
    for scene, meaning in keys:
        width = 1.4 * side + surface.width(meaning, _SMALL)
        if x + width > box.right and x > box.x:
            x, y = box.x, y + _SMALL.line
        surface.picture(scene, Box(x, y + 3, side, side))
        surface.write(Box(x + 1.4 * side, y, width, side), [meaning], _SMALL)
        x += width + side
    return y + _SMALL.line - box.y


def _legend(panels: Sequence[Panel], size: float) -> Legend | None:
    items = (item for panel in panels for item in panel.scene.items)
    return next((item for item in items if isinstance(item, Legend) and item.shown_at(size)), None)


def _draw_labels(surface: Surface, box: Box, panel: Panel, style: Type, title_lines: int) -> Box:
    """The title above the picture and the caption below. Returns the room between them."""
    head, box = box.cut_top(title_lines * style.line)
    foot, box = box.cut_bottom(style.line)
    titled = replace(style, bold=title_lines == 1)
    title = surface.wrapped(panel.title, titled, box.width, title_lines)
    surface.write(head.cut_bottom(len(title) * style.line)[0], title, titled, 0.5)
    caption = panel.caption
    if panel.parts and surface.width(caption, style) > box.width:
        caption = f"K = {format_total(sum(panel.parts))}"
    surface.write(foot, surface.wrapped(caption, style, box.width, most=1), style, 0.5)
    return box


def _draw_garden(surface: Surface, room: Box, scene: Scene, size: float, zoom: Zoom) -> None:
    size *= zoom[0]
    whole = room.centred(scene.width * size, scene.height * size)
    spare_x, spare_y = max(0, whole.width - room.width) / 2, max(0, whole.height - room.height) / 2
    whole = replace(
        whole,
        x=whole.x + min(max((0.5 - zoom[1]) * whole.width, -spare_x), spare_x),
        y=whole.y + min(max((0.5 - zoom[2]) * whole.height, -spare_y), spare_y),
    )
    items = [_enlarged(item, size) for item in scene.without_legend().items if item.shown_at(size)]
    if zoom[0] > 1:
        low = (np.array([room.x, room.y]) - (whole.x, whole.y)) / size - 1
        high = low + np.array([room.width, room.height]) / size + 2
        items = [_within(item, low, high) for item in items]
    surface.picture(replace(scene, items=items), whole, room if zoom[0] > 1 else None)


def _enlarged(item: Item, cell: float) -> Item:
    """Small numbers grow as far as their cells allow. Paper shows the same items as a screen."""
    if isinstance(item, Texts):
        most = 0.3 if item.size < 0.3 else 0.44  # In a cell's corner, or in its middle.
        item = replace(item, size=max(item.size, min(most, SMALLEST_TYPE / cell)))
    return replace(item, shown_from=0, shown_below=inf)


def _within(item: Item, low: np.ndarray, high: np.ndarray) -> Item:
    if not isinstance(item, Texts | Marks):
        return item
    inside = ((item.points >= low) & (item.points <= high)).all(axis=1)
    if isinstance(item, Texts):
        item = replace(item, labels=np.asarray(item.labels)[inside])
    return replace(item, points=item.points[inside])


def _draw_bar(surface: Surface, box: Box, panel: Panel, greatest: float) -> None:
    x = box.x
    for part, colour in zip(panel.parts, PART_COLOURS, strict=False):
        surface.fill(replace(box, x=x, width=box.width * part / greatest), colour)
        x += box.width * part / greatest


def _draw_part_keys(surface: Surface, box: Box, count: int) -> None:
    names, side = [tr(title) for title in PARTS.values()][:count], _SMALL.size
    widths = [2.4 * side + surface.width(name, _SMALL) for name in names]
    x = box.centred(sum(widths) - side, 0).x
    for name, width, colour in zip(names, widths, PART_COLOURS, strict=False):
        surface.fill(Box(x, box.y + 5, side, 0.8 * side), colour)
        surface.write(replace(box, x=x + 1.4 * side), [name], _SMALL)
        x += width


def _draw_ramp(surface: Surface, box: Box, legend: Legend) -> None:
    left, shades, shade = f"{legend.title}:  {legend.low}", 32, 6
    before = surface.width(left, _SMALL) + 8
    box = box.centred(before + shades * shade + 8 + surface.width(legend.high, _SMALL), box.height)
    for k, colour in enumerate(ramp_colours(legend.ramp, np.linspace(0, 1, shades))):
        strip = Box(box.x + before + k * shade, box.y + 4, shade + 0.5, 18)
        surface.fill(strip, "#" + bytes(colour[:3]).hex())
    surface.write(box, [left], _SMALL)
    surface.write(box, [legend.high], _SMALL, 1)
