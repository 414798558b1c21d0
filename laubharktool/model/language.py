"""Text for people, in their language, without the core knowing of Qt.

Every such text is an English literal passed to `tr` or `mark`, where the translation script
finds it. The window installs the look-up; the command line and the API stay English.
"""

from collections.abc import Callable
from dataclasses import dataclass


@dataclass
class _Language:
    translate: Callable[[str], str] = str
    decimal_mark: str = "."


_current = _Language()


def set_language(translate: Callable[[str], str] = str, decimal_mark: str = ".") -> None:
    """Install a look-up for templates; without arguments, go back to English."""
    _current.translate, _current.decimal_mark = translate, decimal_mark


def decimal_mark() -> str:
    return _current.decimal_mark


def format_number(value: float, decimals: int = 4) -> str:
    """A number without trailing zeros, and never "0" for one that is not."""
    text = f"{value:.{decimals}f}"
    if "." in text:
        text = text.rstrip("0").rstrip(".")
    if text in ("0", "-0"):
        text = f"{value:.2g}" if abs(value) > 1e-9 else "0"
    return text.replace(".", _current.decimal_mark)


def tr(template: str, /, **values: object) -> str:
    """Translate a template and fill in its {fields}; floats get the language's decimal mark."""
    text = _current.translate(template)
    if not values:
        return text
    shown = {k: format_number(v) if isinstance(v, float) else v for k, v in values.items()}
    return text.format(**shown)


def mark(template: str) -> str:
    """Mark a constant for translation; pass it to `tr` when it is shown."""
    return template


def listing(names: list[str], most: int = 8) -> str:
    """The first few names, and how many more there are."""
    if len(names) <= most:
        return ", ".join(names)
    return tr("{first} and {count} more", first=", ".join(names[:most]), count=len(names) - most)
