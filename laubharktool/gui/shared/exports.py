"""What a page offers to the Export menu, which asks for a file and does the writing.

A page's `exports()` lists only what is current, with what the user is looking at first. It is
called whenever the menu opens, so the work belongs in the callables. These run off the window's
thread and must not touch a widget.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from laubharktool.drawing.films import Film
from laubharktool.files.tables import Table
from laubharktool.model.garden import Garden


@dataclass(frozen=True)
class Export:
    title: str
    """The menu entry."""
    name: str
    """The file name to propose, without a suffix."""


@dataclass(frozen=True)
class PictureExport(Export):
    render: Callable[[str], bytes]
    """Takes "pdf", "svg" or "png"."""
    copy_title: str = ""
    """If given, a second entry that copies the picture to the clipboard."""


@dataclass(frozen=True)
class TableExport(Export):
    tables: Callable[[], Sequence[Table]]
    """A workbook takes them all, the other formats the first."""


@dataclass(frozen=True)
class PlaybackExport(Export):
    film: Callable[[], Film]


@dataclass(frozen=True)
class GardenExport(Export):
    garden: Garden
