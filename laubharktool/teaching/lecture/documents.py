"""A whole lecture as files: the slides, the handout, and each page as a figure."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Literal

from matplotlib.figure import Figure

from laubharktool.algorithms.observer import Cancelled, Observer
from laubharktool.drawing.figures import figure_format, matplotlib_style
from laubharktool.files.project import LectureScene
from laubharktool.model.language import tr
from laubharktool.teaching.lecture.layout import WIDE, draw_slide
from laubharktool.teaching.lecture.prepared import PreparedScene
from laubharktool.teaching.lecture.printing import FigureSurface, as_pdf, render_slide, slide_figure
from laubharktool.teaching.lecture.slide import Slide
from laubharktool.teaching.lecture.surface import MUTED, Box, Type

Form = Literal["slides", "handout", "figures"]

_A4 = Box(0, 0, 595.28, 841.89)
"""The handout's lengths are points."""
_TEXT_AREA = _A4.centred(482, 770)
_SLIDE_SCALE = _TEXT_AREA.width / WIDE.width
_SLIDE_HEIGHT = WIDE.height * _SLIDE_SCALE
_NOTES = Type(10.5)
_SPACE = 18


def lecture_files(
    lecture: Sequence[LectureScene], title: str, form: Form, path: Path, observer: Observer
) -> dict[Path, bytes]:
    """What is to be written, for the `path` that the user has chosen."""
    if form == "figures":
        return _single_figures(lecture, path, observer)
    make = _handout_pdf if form == "handout" else _slides_pdf
    return {path: make(lecture, title, observer)}


def _slides_pdf(lecture: Sequence[LectureScene], title: str, observer: Observer) -> bytes:
    """One page for each stop."""
    return as_pdf(map(slide_figure, _slides(lecture, observer)), title, _own_words(lecture))


def _single_figures(
    lecture: Sequence[LectureScene], path: Path, observer: Observer
) -> dict[Path, bytes]:
    """For `talk.svg`, the pages as `talk-01.svg` and so on."""
    file_format = figure_format(path)
    slides = (replace(slide, number="") for slide in _slides(lecture, observer))
    pages = [render_slide(slide, file_format) for slide in slides]
    digits = max(2, len(str(len(pages))))
    return {
        path.with_stem(f"{path.stem}-{number:0{digits}}"): page
        for number, page in enumerate(pages, 1)
    }


def _handout_pdf(lecture: Sequence[LectureScene], title: str, observer: Observer) -> bytes:
    """Each scene with nothing hidden, and a playback at its last stop, above the scene's notes."""
    handout = _Handout(title)
    for place, prepared in enumerate(_prepared(lecture, observer), 1):
        stops = [stop for stop in prepared.stops if not stop.guessing]
        for stop in stops[-1:] if prepared.film else stops:
            slide = replace(prepared.slide(stop), number=str(place))
            with matplotlib_style():
                handout.add(slide, prepared.scene.script.notes if stop is stops[-1] else "")
    return as_pdf(handout.pages, title, title + _own_words(lecture))


def _prepared(lecture: Sequence[LectureScene], observer: Observer) -> Iterator[PreparedScene]:
    for place, scene in enumerate(lecture):
        _report(observer, place / len(lecture))
        yield PreparedScene(scene, observer)


def _slides(lecture: Sequence[LectureScene], observer: Observer) -> Iterator[Slide]:
    for place, prepared in enumerate(_prepared(lecture, observer)):
        for done, stop in enumerate(prepared.stops):
            _report(observer, (place + done / len(prepared.stops)) / len(lecture))
            yield replace(prepared.slide(stop), number=f"{place + 1} / {len(lecture)}")


def _own_words(lecture: Sequence[LectureScene]) -> str:
    names = (plan.title for scene in lecture for plan in scene.contents.plans)
    return "".join([*names, *(scene.script.title + scene.script.notes for scene in lecture)])


def _report(observer: Observer, fraction: float) -> None:
    if observer.cancelled():
        raise Cancelled
    observer.progress(tr("Drawing the slides"), fraction)


class _Handout:
    def __init__(self, title: str) -> None:
        self._title = title
        self.pages: list[Figure] = []
        self._new_page()

    def add(self, slide: Slide, notes: str) -> None:
        """Notes stay on their slide's page where they can, and else run on."""
        lines = self._paper.wrapped(notes, _NOTES, _TEXT_AREA.width)
        needed = _SLIDE_HEIGHT + 6 + len(lines) * _NOTES.line
        box = self._take(_SLIDE_HEIGHT, needed if needed <= _TEXT_AREA.height else _SLIDE_HEIGHT)
        self._paper.fill(box.centred(box.width + 2, box.height + 2), "#CCCCCC")
        self._paper.fill(box, "#FFFFFF")
        surface = FigureSurface(self.pages[-1], _SLIDE_SCALE / 72, box.x / 72, box.y / 72)
        draw_slide(surface, slide, WIDE)
        self._top += 6
        for line in lines:
            place = self._take(_NOTES.line, _NOTES.line)
            self._paper.write(place, [line], _NOTES)
        self._top += _SPACE

    def _take(self, height: float, needed: float) -> Box:
        """Room of this height, on a new page if less than `needed` is left."""
        if self._top + needed > _TEXT_AREA.bottom:
            self._new_page()
        box = replace(_TEXT_AREA, y=self._top, height=height)
        self._top += height
        return box

    def _new_page(self) -> None:
        self.pages.append(Figure((_A4.width / 72, _A4.height / 72)))
        self._paper = FigureSurface(self.pages[-1], 1 / 72)
        self._top = _TEXT_AREA.y
        foot, style = replace(_TEXT_AREA, y=_TEXT_AREA.bottom + 4), Type(8, colour=MUTED)
        self._paper.write(foot, self._paper.wrapped(self._title, style, 440, most=1), style)
        self._paper.write(foot, [str(len(self.pages))], style, 1)
