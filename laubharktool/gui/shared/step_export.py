"""What a page offers to the Export menu for the step of a playback that is in view."""

from laubharktool.drawing.films import Film
from laubharktool.gui.shared.exports import PictureExport
from laubharktool.model.language import tr
from laubharktool.teaching.lecture.slide import exported_step


def step_export(title: str, film: Film, step: int) -> PictureExport:
    def render(kind: str) -> bytes:
        from laubharktool.teaching.lecture.printing import render_slide

        return render_slide(exported_step(film, step), kind)

    name = tr("{name}, step {step}", name=title, step=step)
    return PictureExport(
        tr("This step as a picture…"), name, render, tr("Copy this step as a picture")
    )
