"""Steps as people write them: `1>2>3 [3]`, `1 → 2`, `(1, 2)`, `s(1) = 2` or `1 nach 2`."""

import re
from itertools import pairwise

from laubharktool.model.plan import Step
from laubharktool.teaching.worksheets.answers import COMPOST

_CELL = r"(?:[0-9]{1,4}|K)"
_ARROW = re.compile(r"\s*(?:[-–—=]*>+|[→⟶➔➜➝↦⇒\uf0e0\uf0e8]|\b(?:nach|auf|zu|onto|to)\b)\s*")
_LEFT = r"\s*(?:<[-–—]*|←)\s*"
_BACKWARDS = re.compile(rf"(?:\[{_CELL}\]|{_CELL})(?:{_LEFT}{_CELL})+")
_REMARK = re.compile(r"\((?!hub\))[^()>→]*(?:[^\W\d_]{2}|=)[^()>→]*\)", re.IGNORECASE)
_NUMBERING = re.compile(r"(?:^|(?<=[\s,;]))[0-9]{1,3}(?:[.:]|\.\))\s+(?=[0-9\[(])|^[0-9]{1,3}\)\s")
_HEADING = re.compile(
    r"^\s*(?:cluster|gruppe|group|kette|chain|band|schritt|step)\s*\w{0,3}\s*:", re.I
)
_PAIR = re.compile(rf"[\[(]\s*({_CELL})\s*[,;|]\s*({_CELL})\s*[\])]")
_HUB_LIST = re.compile(rf"[\[({{]\s*({_CELL}(?:[\s,;]+{_CELL})*)\s*[\])}}]")
_CHAIN = re.compile(rf"(?:{_CELL}>)+(?:{_CELL}|\[{_CELL}\])|\[{_CELL}\]")


def read_steps(text: str, *, expected: bool = False) -> list[Step] | None:
    """A hub is (h, h). None if the text is anything else.

    Only where steps are `expected` is a hyphen an arrow, since elsewhere it may be in a date.
    """
    text = re.sub(rf"\b(?:hub|h)\s*:?\s*({_CELL})\b:?", r"[\1]", text, flags=re.I)
    text = _NUMBERING.sub("", _HEADING.sub("", _REMARK.sub(" ", text)).strip())
    text = re.sub(
        r"\b(?:feld|cell|zelle|von|from|und|and|dann|then|start)\b", " ", text, flags=re.I
    )
    text = re.sub(r"\b(?:kompost|compost|k)\b", "K", text, flags=re.I)
    text = re.sub(rf"s\(\s*({_CELL})\s*\)\s*=\s*", r"\1>", text)
    text = re.sub(
        rf"({_CELL})\s*(?:\(hub\)|(?:ist ein|ist|is a|is|=|:)\s*hub\b)", r"[\1]", text, flags=re.I
    )
    text = _ARROW.sub(">", text)
    text = _BACKWARDS.sub(lambda found: ">".join(re.split(_LEFT, found[0])[::-1]), text)
    if expected:
        text = re.sub(r"(?<=[0-9])\s*[-–]\s*(?=[0-9K\[])", ">", text)
    if ">" not in text:  # The manuscript writes a step as [a, s(a)].
        text = re.sub(r"^\s*[\[(](?=\s*[\[(])|(?<=[\])])\s*[\])]\s*$", "", text)
        text = _PAIR.sub(r" \1>\2 ", text)
    text = _HUB_LIST.sub(
        lambda found: "".join(f"[{c}] " for c in re.findall(_CELL, found[1])), text
    )
    text = re.sub(r"(?<=[0-9K])(?=\[)", " ", text)
    steps: list[Step] = []
    for word in re.sub(r"[,;|/().]", " ", text).split():
        if not _CHAIN.fullmatch(word):
            return None
        cells = _cells(word)
        steps += pairwise(cells)
        if word.endswith("]"):
            steps.append((cells[-1], cells[-1]))
    return steps or None


def read_cells(text: str) -> list[int] | None:
    """A list of hubs or a working order. A number in brackets after a cell is its pile."""
    text = re.sub(r"(?<=[0-9])\s*\([^()]*\)", " ", _ARROW.sub(" ", text))
    text = re.sub(r"\b(?:feld(?:er)?|cells?|und|and|dann|then|start)\b", " ", text, flags=re.I)
    words = re.sub(r"[-,;.|/\[\](){}]", " ", text).split()
    return _cells(" ".join(words)) if all(re.fullmatch(_CELL, word) for word in words) else None


def has_arrow(text: str) -> bool:
    return bool(_ARROW.search(text) or _BACKWARDS.search(text))


def has_steps(text: str) -> bool:
    """Whether anything in it looks like an arrow or a hub."""
    text = _ARROW.sub(">", text)
    return re.search(rf"[0-9]\s*[-><←]\s*{_CELL}|\[{_CELL}|\bhubs?\b", text, re.I) is not None


def _cells(text: str) -> list[int]:
    return [COMPOST if cell == "K" else int(cell) for cell in re.findall(_CELL, text)]
