"""Zigzag raking, whole or in bands of columns (Kruse 2018, §3.2.1, Algorithm 10).

Linear in the number of cells. The plan keeps the zigzag as its working order (footnote 86).
"""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

from laubharktool.model.errors import InputError
from laubharktool.model.language import mark, tr
from laubharktool.model.numbers import EPS
from laubharktool.model.plan import Plan
from laubharktool.model.problem import Problem
from laubharktool.strategies.options import Option
from laubharktool.strategies.run import Run
from laubharktool.strategies.strategy import Construction

THIRDS = "thirds"
Bands = tuple[int, ...] | str


@dataclass(frozen=True, eq=False)
class _BandsOption(Option[Bands]):
    def read(self, value: object) -> Bands:
        if value == THIRDS:
            return THIRDS
        text = ",".join(map(str, value)) if isinstance(value, list | tuple) else str(value)
        parts = text.replace(";", " ").replace(",", " ").split()
        ends = tuple(int(part) if part.isdecimal() and len(part) < 9 else 0 for part in parts)
        if any(a >= b for a, b in pairwise((0, *ends))):
            raise InputError(
                tr("Bands are ascending column numbers such as 4,9, not “{text}”.", text=text[:40])
            )
        return ends

    def write(self, value: Bands) -> str:
        return value if isinstance(value, str) else ",".join(map(str, value))


BANDS = _BandsOption(
    "bands",
    title=mark("Bands"),
    help=mark(
        "The last column of each band, such as 4,9; “thirds” for three equal bands; empty for none."
    ),
    default=(),
)


def zigzag(problem: Problem, run: Run) -> Plan:
    if problem.garden is None:
        raise InputError(tr("The zigzag needs rows and columns, which a graph does not have."))
    run.progress(tr("Forming clusters"))
    course = list(_course(*problem.garden.shape, run[BANDS]))
    rakeable = set(problem.cells)
    steps, pile = [], 0.0
    for a, b in pairwise([*course, 0]):
        if a not in rakeable:
            continue
        pile += problem.leaves[a]
        adjacent = b in problem.neighbours[a]
        onward = adjacent and pile + problem.leaves[b] <= problem.capacity[b] + EPS
        steps.append((a, b if onward else a))
        if run.explaining:
            _explain(problem, run, a, b if adjacent else 0, pile, onward)
        if not onward:
            pile = 0.0
    return Plan(tuple(steps))


def _course(rows: int, columns: int, bands: Bands) -> Iterator[int]:
    """Band by band from the top: odd rows left to right, even rows right to left."""
    if isinstance(bands, str):
        bands = (round(columns / 3), round(2 * columns / 3))
    elif bands and bands[-1] > columns:
        raise InputError(
            tr(
                "A band ends at column {column}, but the garden has only {columns}.",
                column=bands[-1],
                columns=columns,
            )
        )
    for left, right in pairwise((0, *bands, columns)):
        for row in range(rows):
            cells = range(row * columns + left + 1, row * columns + right + 1)
            yield from reversed(cells) if row % 2 else cells


def _explain(problem: Problem, run: Run, a: int, b: int, pile: float, onward: bool) -> None:
    if onward:
        text = tr("The pile of {pile} on cell {a} is raked on to cell {b}.", pile=pile, a=a, b=b)
        run.decide(text, a, [(a, b)], [b])
    elif b:
        reason = tr(
            "does not fit: {pile} + {leaves} > {capacity}",
            pile=pile,
            leaves=problem.leaves[b],
            capacity=problem.capacity[b],
        )
        text = tr("Cell {b} cannot take the pile, so cell {a} becomes a hub.", a=a, b=b)
        run.decide(text, a, [(a, a)], rejected=[(b, reason)])
    else:
        run.decide(tr("The zigzag breaks off at cell {a}, so it becomes a hub.", a=a), a, [(a, a)])


STRATEGIES = [
    Construction(
        "zigzag",
        mark("Zigzag"),
        mark(
            "Rakes along the rows, alternately to the right and to the left. A cell becomes a hub "
            "when the next one cannot take the pile or cannot be raked. Bands split the garden "
            "into strips of columns that are raked one after the other (§3.2.1, Algorithm 10)."
        ),
        zigzag,
        (BANDS,),
    )
]
