"""Fonts for the letters that matplotlib's own font lacks, such as the 李 in a name.

Call these within `matplotlib_style`, which takes the changed settings back.
"""

from contextlib import suppress
from functools import cache
from pathlib import Path

import matplotlib
from matplotlib import font_manager
from matplotlib.figure import Figure
from matplotlib.ft2font import FT2Font
from matplotlib.text import Text

_OWN_FAMILY = "DejaVu Sans"


def provide_fonts(text: str) -> None:
    """Have the system's fonts stand in for this text, in everything that is drawn from here on."""
    if families := _families_for(text):
        rc = matplotlib.rcParams
        rc["font.family"] = list(dict.fromkeys([*rc["font.family"], *families]))
        rc["pdf.fonttype"] = 3  # Type 42 cannot embed the PostScript outlines of many such fonts.


def printable(text: str) -> str:
    """A letter that no installed font has is written as its code point, not as an empty box."""
    lacking = {letter for letter in _foreign(text) if _family_with(letter) is None}
    return "".join(f"[U+{ord(letter):04X}]" if letter in lacking else letter for letter in text)


def provide_fonts_for(figure: Figure, file_format: str = "png") -> None:
    """Both of the above, for a figure that is complete. An SVG leaves fonts to its viewer."""
    if file_format == "svg":
        return
    for text in figure.findobj(Text):
        if _foreign(words := text.get_text()):
            provide_fonts(words)
            text.set(text=printable(words), fontfamily=matplotlib.rcParams["font.family"])


def _foreign(text: str) -> list[str]:
    return [c for c in text if not c.isascii() and c.isprintable() and ord(c) not in _own_letters()]


def _families_for(text: str) -> list[str]:
    return [family for letter in _foreign(text) if (family := _family_with(letter))]


@cache
def _own_letters() -> frozenset[int]:
    return frozenset(FT2Font(font_manager.findfont(_OWN_FAMILY)).get_charmap())


@cache
def _family_with(letter: str) -> str | None:
    for path in _system_fonts():
        with suppress(OSError, RuntimeError, NotImplementedError):
            font = font_manager.get_font(path)
            if font.scalable and font.get_char_index(ord(letter)):
                _register(path)
                return str(font.family_name)
    return None


@cache
def _register(path: str) -> None:
    """matplotlib lists the system's fonts only once, and so misses those installed later."""
    font_manager.fontManager.addfont(path)


@cache
def _system_fonts() -> list[str]:
    """Plain sans-serif ones first. A last-resort font has only boxes, and emoji are bitmaps."""

    def rank(path: str) -> tuple[bool, bool, str]:
        name = Path(path).name.lower()
        return any(word in name for word in ("bold", "italic", "light")), "sans" not in name, name

    unfit = ("lastresort", "emoji")
    paths = font_manager.findSystemFonts()
    return sorted((p for p in paths if not any(word in p.lower() for word in unfit)), key=rank)
