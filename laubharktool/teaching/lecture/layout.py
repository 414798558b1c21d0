"""Where everything goes on a slide, for any shape of screen or paper."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from math import ceil

from laubharktool.algorithms.pseudocode import State
from laubharktool.drawing import symbols
from laubharktool.model.language import tr
from laubharktool.teaching.lecture.blocks import CodeBlock, TableBlock
from laubharktool.teaching.lecture.pictures import draw_keys, draw_panels
from laubharktool.teaching.lecture.slide import CostLine, Slide
from laubharktool.teaching.lecture.surface import MUTED, SMALLEST_TYPE, Box, Surface, Type

PROJECTOR = Box(0, 0, 1024, 768)
WIDE = Box(0, 0, 768 * 16 / 9, 768)
_MARGIN = 20
_GAP = 16
_SMALL = Type(SMALLEST_TYPE)
_COSTS = Type(38)
_CAPTION = Type(24)
_STATE_LENGTH = 3600
"""About the length of the keys and a long state, set in one line."""
_STATE_WIDTH = 290
_STATE_HEIGHT = 220
"""The room that they need beside the garden."""
_GOOD_CELL = 70
"""Beyond this size of a cell, larger type is worth more than a larger garden."""


@dataclass(frozen=True)
class _Arrangement:
    block: CodeBlock | TableBlock
    block_box: Box
    garden: Box
    state: Box
    size: float


def draw_slide(surface: Surface, slide: Slide, page: Box) -> None:
    box = page.centred(page.width - 2 * _MARGIN, page.height - 24)
    box = _draw_head(surface, slide, box)
    if slide.caption or slide.caption_lines:
        box = _draw_caption(surface, slide, box)
    if slide.chart:
        chart = box
        if len(slide.panels) == 1:
            chart, box = box.cut_right(0.52 * box.width, _GAP)
        elif slide.panels:
            chart, box = box.cut_bottom(0.55 * box.height, _GAP)
        surface.chart(slide.chart, chart, 22)
    if slide.code or slide.table:
        chosen = max(_arrangements(surface, slide, box), key=lambda a: _merit(slide, a, box))
        chosen.block.draw(chosen.block_box)
        if slide.panels:
            draw_panels(surface, chosen.garden, slide.panels, slide.zoom)
        _draw_state(surface, slide, chosen.state)
    elif slide.panels:
        garden, state = _with_state(slide, box)
        draw_panels(surface, garden, slide.panels, slide.zoom)
        _draw_state(surface, slide, state)
    elif not slide.chart:
        surface.write(box.centred(box.width, 200), ["?"], Type(160, True, MUTED), 0.5)


def _draw_head(surface: Surface, slide: Slide, box: Box) -> Box:
    """Returns the room that is left."""
    surface.write(replace(box, y=box.y + 9), [slide.number], replace(_SMALL, colour=MUTED), 1)
    room = box.width - surface.width(slide.number + "  ", _SMALL)
    for text, largest, least, width in (
        (slide.title, Type(34, True, symbols.BLUE), 28, room),
        (slide.subtitle, Type(22, colour=MUTED), SMALLEST_TYPE, box.width),
    ):
        if text:
            style = replace(largest, size=max(least, surface.fitted(text, largest, width).size))
            lines = surface.wrapped(text, style, width, most=2)
            line, box = box.cut_top(max(largest.line, len(lines) * style.line))
            surface.write(line, lines, style)
    box = box.cut_top(10)[1]
    if slide.costs:
        line, box = box.cut_top(_COSTS.line + _SMALL.line, 8)
        _draw_costs(surface, slide.costs, line)
    return box


def _draw_caption(surface: Surface, slide: Slide, box: Box) -> Box:
    """Returns the room that is left."""
    style = surface.fitted(slide.caption, _CAPTION, box.width, max(1, slide.caption_lines - 1))
    lines = surface.wrapped(slide.caption, style, box.width, slide.caption_lines or 5)
    height = slide.caption_lines * _SMALL.line or len(lines) * style.line
    foot, box = box.cut_bottom(height, 10)
    surface.write(foot, lines, style, 0.5)
    return box


def _draw_costs(surface: Surface, costs: CostLine, box: Box) -> None:
    for size in range(round(_COSTS.size), SMALLEST_TYPE - 1, -1):
        styles = [Type(size)] * (len(costs) - 1) + [Type(size, bold=True)]
        widths = [
            max(surface.width(text, style), surface.width(name, _SMALL)) + 12
            for (text, name), style in zip(costs, styles, strict=True)
        ]
        if sum(widths) <= box.width:
            break
    x = box.centred(sum(widths), 0).x
    for (text, name), style, width in zip(costs, styles, widths, strict=True):
        number, below = replace(box, x=x, width=width).cut_top(style.line - 4)
        surface.write(number, [text], style, 0.5)
        surface.write(below, [name], replace(_SMALL, colour=MUTED), 0.5)
        x += width


def _arrangements(surface: Surface, slide: Slide, box: Box) -> Iterator[_Arrangement]:
    """The pseudocode or the table below the garden or beside it, in several sizes of type."""

    def block(size: float, room: float) -> CodeBlock | TableBlock:
        if slide.code:
            return CodeBlock(surface, slide.code, slide.line, size, room)
        assert slide.table is not None
        return TableBlock(surface, slide.table, slide.bold_rows, size, room)

    for size in (26, 23, SMALLEST_TYPE, 17, 14):
        below = block(size, box.width)
        place, rest = box.cut_bottom(below.height, _GAP)
        if not slide.panels:
            place = box.centred(box.width, below.height)
        found = [_Arrangement(below, place, *_with_state(slide, rest), size)]
        for share in (0.36, 0.43, 0.5) if slide.panels else ():
            beside = block(size, share * box.width)
            place, rest = box.cut_right(beside.width, _GAP)
            place = place.centred(place.width, beside.height)
            found.append(_Arrangement(beside, place, *_with_state(slide, rest), size))
        yield from found
        if size <= SMALLEST_TYPE and any(_fits(arrangement, box) for arrangement in found):
            return  # Smaller type is only for a table that could not be shown otherwise.


def _fits(arrangement: _Arrangement, box: Box) -> bool:
    return arrangement.block.fits and arrangement.block.height <= box.height


def _merit(slide: Slide, arrangement: _Arrangement, box: Box) -> tuple[float, ...]:
    if not _fits(arrangement, box):
        return 0, -arrangement.size, -arrangement.block.height
    cell = arrangement.garden.cell_size(slide.panels[0].scene) if slide.panels else 0
    block = arrangement.block
    return 1, min(cell, _GOOD_CELL), -block.wrapped_rows, arrangement.size, -block.height, cell


def _with_state(slide: Slide, box: Box) -> tuple[Box, Box]:
    """Room for the garden, and for an algorithm's state and keys below it or beside it."""
    if not slide.keys:
        return box, box
    lines = min(7, ceil(_STATE_LENGTH / box.width))
    splits = [box.cut_bottom(lines * _SMALL.line + 8, 8)]
    if box.height >= _STATE_HEIGHT:
        splits.append(box.cut_right(_STATE_WIDTH, _GAP))
    state, garden = max(splits, key=lambda split: split[1].cell_size(slide.panels[0].scene))
    return garden, state


def _draw_state(surface: Surface, slide: Slide, box: Box) -> None:
    if not slide.keys:
        return
    box = box.cut_top(draw_keys(surface, box, slide.keys), 8)[1]
    state = slide.state or State()
    texts = [f"{name}: {value}" for name, value in state.values]
    if state.load:
        name, amount, limit = state.load
        texts.insert(0, tr("{name}: {amount} of {limit}", name=name, amount=amount, limit=limit))
    style, most = replace(_SMALL, colour=symbols.BLUE), max(1, int(box.height / _SMALL.line + 0.01))
    if len(lines := surface.wrapped("\n".join(texts), style, box.width)) > most:
        lines = surface.wrapped("  ·  ".join(texts), style, box.width, most)
    surface.write(box, lines, style)
