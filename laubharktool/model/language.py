"""Text for people, in their language, without the core knowing of Qt.

Every such text is an English literal passed to `tr` or `mark`, where the translation script
finds it. The window sets the language of the whole program; a command or a worksheet chooses one
for a while with `speaking`. The API stays English.
"""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass
from functools import cache

from laubharktool.system.shipped import RESOURCES

LANGUAGES = {"de": "Deutsch", "en": "English"}


@dataclass
class _Language:
    translate: Callable[[str], str] = str
    decimal_mark: str = "."


_of_program = _Language()
_current = ContextVar("language", default=_of_program)


def set_language(translate: Callable[[str], str] = str, decimal_mark: str = ".") -> None:
    """Install a look-up for templates; without arguments, go back to English."""
    _of_program.translate, _of_program.decimal_mark = translate, decimal_mark


@contextmanager
def speaking(language: str) -> Iterator[None]:
    """Use one of `LANGUAGES` within the block, on this thread only."""
    before = _current.set(_Language() if language == "en" else _from_catalogue(language))
    try:
        yield
    finally:
        _current.reset(before)


@cache
def _from_catalogue(language: str) -> _Language:
    from xml.etree import ElementTree

    catalogue = ElementTree.parse(RESOURCES / "translations" / f"laubharktool_{language}.ts")
    texts = {m.findtext("source"): m.findtext("translation") for m in catalogue.iter("message")}
    return _Language(lambda text: texts.get(text) or text, ",")


def decimal_mark() -> str:
    return _current.get().decimal_mark


def format_number(value: float, decimals: int = 4) -> str:
    """A number without trailing zeros, and never "0" for one that is not."""
    text = f"{value:.{decimals}f}"
    if "." in text:
        text = text.rstrip("0").rstrip(".")
    if text in ("0", "-0"):
        text = f"{value:.2g}" if abs(value) > 1e-9 else "0"
    return text.replace(".", _current.get().decimal_mark)


def format_total(value: float, decimals: int = 2) -> str:
    return grouped(format_number(value, decimals))


def grouped(number: str) -> str:
    """For reading only: from five digits on, grouped by spaces, which no language misreads."""
    whole, point, fraction = number.partition(decimal_mark())
    if whole.lstrip("-").isdecimal() and abs(int(whole)) >= 10_000:
        whole = f"{int(whole):,}".replace(",", "\N{NO-BREAK SPACE}")
    return whole + point + fraction


def tr(template: str, /, **values: object) -> str:
    """Translate a template and fill in its {fields}; floats get the language's decimal mark."""
    text = _current.get().translate(template)
    if not values:
        return text
    shown = {k: format_number(v) if isinstance(v, float) else v for k, v in values.items()}
    return text.format(**shown)


def mark(template: str) -> str:
    """Mark a constant for translation; pass it to `tr` when it is shown."""
    return template


def capitalised(text: str) -> str:
    """For the beginning of a line. A symbol such as γ stays as it is."""
    return text if text[:1] in "αγσ" else text[:1].upper() + text[1:]


def listing(names: list[str], most: int = 8) -> str:
    """The first few names, and how many more there are."""
    if len(names) <= most:
        return ", ".join(names)
    return tr("{first} and {count} more", first=", ".join(names[:most]), count=len(names) - most)
