"""What a slide is drawn on, and setting text on it.

Lengths and type sizes are in the pixels of a projector of 1024 × 768, from the top left corner.
"""

from abc import ABC, abstractmethod
from dataclasses import dataclass, replace

from laubharktool.drawing import symbols
from laubharktool.drawing.scene import Scene
from laubharktool.files.tables import shown
from laubharktool.teaching.lecture.slide import Draw

SMALLEST_TYPE = 20
"""Nothing that the room has to read is set smaller."""
LEADING = 1.25
MUTED = "#555555"


@dataclass(frozen=True)
class Box:
    x: float
    y: float
    width: float
    height: float

    @property
    def right(self) -> float:
        return self.x + self.width

    @property
    def bottom(self) -> float:
        return self.y + self.height

    def cut_top(self, height: float, gap: float = 0) -> tuple["Box", "Box"]:
        """The part of that height, and what is left beyond the gap."""
        rest = replace(self, y=self.y + height + gap, height=max(1, self.height - height - gap))
        return replace(self, height=height), rest

    def cut_bottom(self, height: float, gap: float = 0) -> tuple["Box", "Box"]:
        rest = replace(self, height=max(1, self.height - height - gap))
        return replace(self, y=self.bottom - height, height=height), rest

    def cut_right(self, width: float, gap: float = 0) -> tuple["Box", "Box"]:
        rest = replace(self, width=max(1, self.width - width - gap))
        return replace(self, x=self.right - width, width=width), rest

    def centred(self, width: float, height: float) -> "Box":
        x = self.x + (self.width - width) / 2
        return Box(x, self.y + (self.height - height) / 2, width, height)

    def cell_size(self, scene: Scene) -> float:
        """With the whole scene in this box."""
        return min(self.width / scene.width, self.height / scene.height)


@dataclass(frozen=True)
class Type:
    size: float
    bold: bool = False
    colour: str = symbols.INK

    @property
    def line(self) -> float:
        return LEADING * self.size


class Surface(ABC):
    """Qt implements it for the screen and the GIF, and matplotlib for files."""

    @abstractmethod
    def width(self, text: str, style: Type) -> float: ...

    @abstractmethod
    def text(self, x: float, baseline: float, text: str, style: Type) -> None: ...

    @abstractmethod
    def fill(self, box: Box, colour: str) -> None: ...

    @abstractmethod
    def picture(self, scene: Scene, box: Box, clip: Box | None = None) -> None:
        """All of the scene's items, in a box of its proportions, as far as they lie in `clip`."""

    @abstractmethod
    def chart(self, draw: Draw, box: Box, size: float) -> None: ...

    def write(self, box: Box, lines: list[str], style: Type, align: float = 0) -> None:
        """From the box's top on. `align` is 0 for left, 0.5 for the middle and 1 for right."""
        for place, line in enumerate(lines):
            x = box.x + align * (box.width - self.width(line, style))
            self.text(x, box.y + place * style.line + 0.97 * style.size, line, style)

    def wrapped(self, text: str, style: Type, room: float, most: int | None = None) -> list[str]:
        """Text beyond the `most` lines gives way to an ellipsis."""
        lines: list[str] = []
        for paragraph in text.splitlines():
            lines.append("")
            for word in shown(paragraph).split(" "):
                longer = f"{lines[-1]} {word}" if lines[-1] else word
                if self.width(longer, style) <= room + 0.01:
                    lines[-1] = longer
                else:
                    lines[-1:] = filter(None, [lines[-1], *self._pieces(word, style, room)])
        if most is not None and len(lines) > most:
            last = self._pieces(" ".join(lines[most - 1 : most + 1]), style, room - style.size)
            lines[most - 1 :] = [last[0].rstrip() + "…"]
        return lines

    def fitted(self, text: str, style: Type, room: float, lines: int = 1) -> Type:
        """`style`, or as much smaller as makes the text fit, down to `SMALLEST_TYPE`."""
        while style.size > SMALLEST_TYPE and len(self.wrapped(text, style, room)) > lines:
            style = replace(style, size=style.size - 1)
        return style

    def _pieces(self, word: str, style: Type, room: float) -> list[str]:
        """A word that is longer than a line is broken anywhere."""
        pieces = [""]
        for character in word:
            if pieces[-1] and self.width(pieces[-1] + character, style) > room + 0.01:
                pieces.append("")
            pieces[-1] += character
        return pieces
