"""A table as LaTeX that fits an A4 page and needs no package.

A table that is too wide is set smaller and its long texts are wrapped. What is still too wide or
too long is cut into several `tabular`s, between which the page can break.
"""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from math import ceil

# Lengths are in em. They hold for the standard classes on A4, from 10 to 12 pt.
_LINE = 31.0
_COLUMN_GAP = 1.2
_SMALL_LINE = 38.0
_SMALL_COLUMN_GAP = 0.7
_TEXT_WIDTHS = (30, 24, 20, 17, 14, 12, 11, 10, 9, 8, 6)
"""The limits that are tried for a column of text."""
_WIDEST_NUMBER_HEADING = 8.0
_LINES_PER_PAGE = 36
_SMALL_LINES_PER_PAGE = 45
_CHARACTER_WIDTHS = {
    "ijl.,:;!'[]": 0.31,
    " \N{NO-BREAK SPACE}-": 0.34,
    "frstI()": 0.4,
    "cez": 0.45,
    "0123456789ago/*?–“”†": 0.5,
    "mw%#+=<>×≤−": 0.84,
    "MW": 1.04,
}

_GREEK = {"α": "alpha", "β": "beta", "γ": "gamma", "δ": "delta", "λ": "lambda", "σ": "sigma"}
_MATH = _GREEK | {"≤": "le", "≥": "ge", "×": "times", "†": "dagger", "→": "to", "·": "cdot"}
_ESCAPES = {
    **{c: "\\" + c for c in "&%$#_{}"},
    **{c: f"$\\{name}$" for c, name in _MATH.items()},
    **{c: f"{{{c}}}" for c in "[]*"},
    "\\": r"\textbackslash{}",
    "~": r"\textasciitilde{}",
    "^": r"\textasciicircum{}",
    "<": r"\textless{}",
    ">": r"\textgreater{}",
    "|": r"\textbar{}",
    '"': "{''}",
    "„": "{,,}",
    "−": "$-$",
    "\N{NO-BREAK SPACE}": "~",
}
_KNOWN_TO_PDFLATEX = re.compile(r"[ -~À-ÏÑ-Ýß-ïñ-ýÿĆćČčĚěİıŁłŃńŇňŐőŘřŚśŞşŠšĞğŰűŹ-ž§°±–—‘’“”…]")


@dataclass(frozen=True)
class _Column:
    cells: Sequence[str]
    """The heading, then the rows."""
    numeric: bool
    needed: Sequence[float]
    """The width of each cell on one line."""
    width: float

    def narrowed(self, text_width: float) -> "_Column":
        """Numbers are never wrapped, and a heading only between words where that is possible."""
        body = max(self.needed[1:], default=0)
        heading = max(self.needed[0] / 3, *map(_width, self.cells[0].split(" ")))
        if self.numeric:
            width = max(body, min(heading, _WIDEST_NUMBER_HEADING))
        else:
            width = min(max(body, heading), text_width)
        return _Column(self.cells, self.numeric, self.needed, width)

    def lines(self, row: int) -> int:
        """An estimate, which allows for the ragged margin."""
        needed = self.needed[row]
        return 1 if needed <= self.width else ceil(1.15 * needed / self.width)

    def cell(self, row: int) -> str:
        if self.needed[row] <= self.width:
            return _escaped(self.cells[row])
        place = "t" if row else "b"
        margin = r"\raggedleft" if self.numeric else r"\raggedright"
        text = _breakable(self.cells[row], self.width)
        return rf"\parbox[{place}]{{{self.width:.1f}em}}{{{margin}\strut {text}\strut}}"


def latex_table(
    rows: Sequence[Sequence[str]], numeric: Sequence[bool], keys: int, notes: Sequence[str]
) -> str:
    """The first row has the headings. Each part repeats these, and the first `keys` columns."""
    columns = []
    for cells, is_numeric in zip(zip(*rows, strict=True), numeric, strict=True):
        needed = list(map(_width, cells))
        columns.append(_Column(cells, is_numeric, needed, max(needed)))
    if sum(column.width + _COLUMN_GAP for column in columns) <= _LINE:
        text = _joined(list(_tabulars(columns, _LINES_PER_PAGE)))
    else:
        layouts = [_blocks([c.narrowed(width) for c in columns], keys) for width in _TEXT_WIDTHS]
        fitting = [blocks for blocks in layouts if all(map(_fits, blocks))] or layouts[-1:]
        blocks = min(fitting, key=_awkwardness)
        parts = _joined(
            [part for block in blocks for part in _tabulars(block, _SMALL_LINES_PER_PAGE)]
        )
        style = rf"\footnotesize\setlength{{\tabcolsep}}{{{_SMALL_COLUMN_GAP / 2}em}}"
        text = f"{{{style}\\noindent\n{parts}\\par}}\n"
    if notes:
        lines = "".join(f"{_breakable(note, _SMALL_LINE)}\\par\n" for note in notes)
        text += f"\\par\\nopagebreak\\smallskip{{\\footnotesize\\raggedright\n{lines}}}\n"
    return text


def _blocks(columns: list[_Column], keys: int) -> list[list[_Column]]:
    """The columns in groups that fit a line, each beginning with the keys."""
    blocks = [columns[: keys + 1]]
    for column in columns[keys + 1 :]:
        if _fits([*blocks[-1], column]):
            blocks[-1].append(column)
        else:
            blocks.append([*columns[:keys], column])
    return blocks


def _fits(block: list[_Column]) -> bool:
    return sum(column.width + _SMALL_COLUMN_GAP for column in block) <= _SMALL_LINE


def _awkwardness(blocks: list[list[_Column]]) -> int:
    """The lines in all, weighted so that one block with wrapped names beats two without."""
    return len(blocks) * sum(sum(_heights(block)) for block in blocks)


def _heights(block: list[_Column]) -> list[int]:
    return [max(column.lines(row) for column in block) for row in range(len(block[0].cells))]


def _tabulars(block: list[_Column], lines_per_page: int) -> Iterator[str]:
    """One for each page."""
    heights = _heights(block)
    pages: list[list[int]] = [[]]
    used = heights[0]
    for row in range(1, len(heights)):
        if pages[-1] and used + heights[row] > lines_per_page:
            pages.append([])
            used = heights[0]
        pages[-1].append(row)
        used += heights[row]
    layout = "".join("r" if column.numeric else "l" for column in block)
    for rows in pages:
        head, *body = (" & ".join(c.cell(row) for c in block) + r" \\" for row in (0, *rows))
        lines = [rf"\begin{{tabular}}{{{layout}}}", r"\hline", head, r"\hline"]
        yield "\n".join([*lines, *body, r"\hline", r"\end{tabular}", ""])


def _joined(tabulars: list[str]) -> str:
    if len(tabulars) == 1:
        return tabulars[0]
    advice = "% In several parts. If they need more than a page, input them outside of a float.\n"
    return advice + "\\par\\noindent\n" + "\\par\\medskip\\noindent\n".join(tabulars)


def _width(text: str) -> float:
    """In Computer Modern, rather too much than too little."""
    return sum(map(_character_width, text))


def _character_width(character: str) -> float:
    for characters, width in _CHARACTER_WIDTHS.items():
        if character in characters:
            return width
    return 0.78 if character.isupper() else 0.56 if character.islower() else 1.04


def _breakable(text: str, width: float) -> str:
    """A word that is longer than the line may break anywhere."""
    return " ".join(
        _escaped(word) if _width(word) <= width else r"\hspace{0pt}".join(map(_escaped, word))
        for word in unicodedata.normalize("NFC", text).split(" ")
    )


def _escaped(text: str) -> str:
    escaped = "".join(map(_escaped_character, unicodedata.normalize("NFC", text)))
    return escaped.replace("--", "-{}-")


def _escaped_character(character: str) -> str:
    """pdfLaTeX stops at a character that it lacks, so only XeLaTeX and LuaLaTeX are given it."""
    if character in _ESCAPES:
        return _ESCAPES[character]
    if _KNOWN_TO_PDFLATEX.match(character):
        return character
    return rf"\ifdefined\Umathchar {character}\else ?\fi{{}}"
