"""Single cells as text."""

from laubharktool.model.errors import InputError
from laubharktool.model.garden import NUMBER_CODES, WORD_CODES, Garden, Kind
from laubharktool.model.language import tr
from laubharktool.model.numbers import LARGEST, parse_number

Cell = float | Kind
"""An amount of leaves on the lawn, or what the cell is instead. Tell them apart by
`isinstance(cell, Kind)`: a `Kind` compares equal to its number."""

WORDS = WORD_CODES | {"weg": Kind.PATH, "×": Kind.EXCLUDED}
CODES: dict[Kind, int | str] = {
    **{kind: code for code, kind in NUMBER_CODES.items()},
    Kind.LAWN: 0,
    Kind.EXCLUDED: "x",
    Kind.COMPOST: "K",
    Kind.PATH: "path",
}
_PLAIN = (
    dict.fromkeys("−–—‐‑‒﹣", "-")
    | dict.fromkeys("\ufeff\u200b\u200e\u200f\u2060", "")
    | dict(zip("０１２３４５６７８９．，；＋－ｘＸｋＫ", "0123456789.,;+-xXkK", strict=True))
)
_SIGNS = {"\t": "→", "\n": "¶"}
"""As word processors show them."""


def plain(text: str) -> str:
    """Without invisible marks, typographic minus signs and full-width digits."""
    if not text.isascii():
        for fancy, simple in _PLAIN.items():
            text = text.replace(fancy, simple)
    return text


def cell_of_number(value: float) -> Cell:
    if not -float("inf") < value <= LARGEST:
        raise InputError(tr("An amount of leaves must be a number from 0 to 10⁹."))
    if value < 0:
        return NUMBER_CODES.get(value, Kind.EXCLUDED)  # type: ignore[call-overload]
    return value + 0.0


def parse_cell(text: str) -> Cell:
    """One typed cell: `1.5` and `1,5` are both one and a half, and a blank is excluded."""
    text = plain(text).strip()
    if text.lower() in WORDS:
        return WORDS[text.lower()]
    try:
        value = parse_number(text)
    except InputError:
        message = tr("“{text}” is neither an amount of leaves nor x, K or path.", text=brief(text))
        raise InputError(message) from None
    return cell_of_number(value)


def format_cell(cell: Cell, decimal_comma: bool = False) -> str:
    """The shortest text that reads back as exactly this cell."""
    if isinstance(cell, Kind):
        return str(CODES[cell])
    text = repr(float(cell)).removesuffix(".0")
    return text.replace(".", ",") if decimal_comma else text


def cells_of(garden: Garden) -> list[list[Cell]]:
    return [
        [Kind(kind) if kind else amount for amount, kind in zip(amounts, kinds, strict=True)]
        for amounts, kinds in zip(garden.leaves.tolist(), garden.kinds.tolist(), strict=True)
    ]


def brief(text: str) -> str:
    """The beginning of a text, fit for a one-line message."""
    shown = "".join(c if c.isprintable() else _SIGNS.get(c, " ") for c in text[:40])
    return shown + "…" if len(text) > 40 else shown
