"""Zigzag raking, by rows or columns, whole or in bands (Kruse 2018, §3.2.1, Algorithm 10).

Linear in the number of cells. The plan keeps the zigzag as its working order (footnote 86).
"""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial
from itertools import pairwise

import numpy as np

from laubharktool.algorithms.construction.corners import CORNER
from laubharktool.algorithms.options import Choice, Option
from laubharktool.algorithms.pseudocode import Pseudocode, State, cell_list
from laubharktool.algorithms.questions import Asks, Objection, Question, too_much
from laubharktool.algorithms.run import Run
from laubharktool.algorithms.strategy import Construction, Instructions
from laubharktool.model.errors import InputError
from laubharktool.model.garden import Garden, Kind
from laubharktool.model.language import mark, tr
from laubharktool.model.numbers import EPS
from laubharktool.model.plan import Plan, Successor
from laubharktool.model.problem import Problem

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
        "The last column of each band, such as 4,9; “thirds” for three equal bands; empty for "
        "none. A zigzag along the columns has bands of rows."
    ),
    default=(),
)
ALONG = Choice(
    "along",
    title=mark("Along"),
    help=mark("Rake along the rows (Fig. 8) or along the columns (Fig. 9)."),
    default="rows",
    choices={"rows": mark("the rows"), "columns": mark("the columns")},
)
CODE = Pseudocode(
    mark("Zigzag"),
    mark("Kruse 2018, Algorithm 10"),
    ("course", 0, mark("Lay a zigzag course through the garden, band by band.")),
    ("", 0, mark("For each lawn cell on the course:")),
    ("", 1, mark("If the next cell is no rakeable neighbour:")),
    ("break", 2, mark("Make the cell a hub.")),
    ("", 1, mark("Else if the next cell cannot take the pile:")),
    ("full", 2, mark("Make the cell a hub.")),
    ("", 1, mark("Otherwise:")),
    ("rake", 2, mark("Rake the pile on to the next cell.")),
)


def zigzag(problem: Problem, run: Run) -> Plan:
    course = course_of(problem, run)
    run.progress(tr("Forming clusters"))
    rakeable = set(problem.cells)
    if run.explaining:
        corner, along = tr(CORNER.choices[run[CORNER]]), tr(ALONG.choices[run[ALONG]])
        text = tr(
            "The zigzag runs along {along}. Its first corner: {corner}.", along=along, corner=corner
        )
        run.decide(text, course[0], line=CODE["course"], state=State(_settings(problem, run)))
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


def course_of(problem: Problem, run: Run) -> list[int]:
    """The cells in the order in which the zigzag passes them, whether lawn or not."""
    if problem.garden is None:
        raise InputError(tr("The zigzag needs rows and columns, which a graph does not have."))
    return list(_course(problem.garden, run[BANDS], run[ALONG], run[CORNER]))


def instructions(problem: Problem, run: Run) -> Instructions:
    assert problem.garden is not None
    along, corner = run[ALONG], tr(CORNER.choices[run[CORNER]])
    start = tr(
        "The course starts in the corner “{corner}” (north is up) and runs along {along}: "
        "through the first, back through the next, and so on.",
        corner=corner,
        along=tr(ALONG.choices[along]),
    )
    rules = [start]
    if (along, run[CORNER]) != (ALONG.default, CORNER.default):
        rules.append(tr("Rows and columns at the edge that have no lawn at all are left out."))
    if run[BANDS]:
        length = problem.garden.shape[along == "rows"]
        ends = pairwise(sorted({0, *_band_ends(run[BANDS], length, along), length}))
        spans = ", ".join(str(b) if b == a + 1 else f"{a + 1}–{b}" for a, b in ends)
        if along == "rows":
            rules.append(tr("The bands are the columns {spans}, from the left.", spans=spans))
        else:
            rules.append(tr("The bands are the rows {spans}, from the top.", spans=spans))
        turns = tr(
            "They are taken in turn, from the side of the starting corner. In each band the course "
            "starts anew in that band's corner “{corner}”, wherever the last band ended.",
            corner=corner,
        )
        rules.append(turns)
    breaks = tr(
        "The course also runs over trees and the compost. The cell before one of them becomes a "
        "hub, even if the lawn cell after it is its neighbour. The last cell is a hub too."
    )
    fits = tr("A cell can take the pile if that and its own leaves do not exceed the capacity.")
    return Instructions(CODE, [*rules, breaks, fits])


def _course(garden: Garden, bands: Bands, along: str, corner: str) -> Iterator[int]:
    """Band by band from the corner, and back and forth within each band.

    Algorithm 10 goes over the whole grid. Its variants leave out margins without lawn, so that
    they start in a corner of the lawn and can turn at its edge.
    """
    lawn = garden.kinds == Kind.LAWN
    if (along, corner) == (ALONG.default, CORNER.default):
        lawn = np.ones_like(lawn)
    cells = np.arange(1, lawn.size + 1).reshape(lawn.shape)
    last_line_first, backwards = corner.startswith("s"), corner.endswith("e")
    if along == "columns":
        cells, lawn, last_line_first, backwards = cells.T, lawn.T, backwards, last_line_first
    length = cells.shape[1]
    used_lines, used_places = np.nonzero(lawn)
    lines = cells[used_lines.min() : used_lines.max() + 1].tolist()
    ends = (0, *_band_ends(bands, length, along), length)
    spans = list(pairwise(np.clip(ends, used_places.min(), used_places.max() + 1).tolist()))
    for begin, end in spans[::-1] if backwards else spans:
        for turns, line in enumerate(lines[::-1] if last_line_first else lines):
            yield from reversed(line[begin:end]) if turns % 2 != backwards else line[begin:end]


def _band_ends(bands: Bands, length: int, along: str) -> tuple[int, ...]:
    """As column or row numbers of the garden, whichever corner the zigzag starts from."""
    if isinstance(bands, str):
        return round(length / 3), round(2 * length / 3)
    if not bands or bands[-1] <= length:
        return bands
    if along == "columns":
        message = tr(
            "A band ends at row {row}, but the garden has only {rows}.", row=bands[-1], rows=length
        )
    else:
        message = tr(
            "A band ends at column {column}, but the garden has only {columns}.",
            column=bands[-1],
            columns=length,
        )
    raise InputError(message)


def _settings(problem: Problem, run: Run) -> tuple[tuple[str, str], ...]:
    values = [run.setting(ALONG), run.setting(CORNER)]
    if run[BANDS] and problem.garden:
        length = problem.garden.shape[run[ALONG] == "rows"]
        values.append((tr("Bands end at"), cell_list(_band_ends(run[BANDS], length, run[ALONG]))))
    return tuple(values)


def _explain(problem: Problem, run: Run, a: int, b: int, pile: float, onward: bool) -> None:
    """`b` is the next cell of the course, or 0 if that is no rakeable neighbour."""
    target, rejected = b if onward else a, []
    if onward:
        line = "rake"
        text = tr("The pile of {pile} on cell {a} is raked on to cell {b}.", pile=pile, a=a, b=b)
    elif b:
        reason = tr(
            "does not fit: {pile} + {leaves} > {capacity}",
            pile=pile,
            leaves=problem.leaves[b],
            capacity=problem.capacity[b],
        )
        line, rejected = "full", [(b, reason)]
        text = tr("Cell {b} cannot take the pile, so cell {a} becomes a hub.", a=a, b=b)
    else:
        line, text = "break", tr("The zigzag breaks off at cell {a}, so it becomes a hub.", a=a)
    state = State(_settings(problem, run), (tr("Pile"), pile, problem.capacity[a]))
    question = Question(
        Asks.SUCCESSOR,
        tr("Where is the cell framed in black raked to? For a hub, click the cell itself."),
        (a, target),
        partial(_objection, problem, b, pile),
        cell=a,
        state=state,
        hides_line=True,
    )
    run.decide(
        text,
        a,
        [(a, target)],
        [b] * onward,
        rejected,
        line=CODE[line],
        state=state,
        question=question,
    )


def _objection(
    problem: Problem, ahead: int, pile: float, _: Successor, a: int, b: int
) -> Objection:
    if not ahead:
        return Objection(tr("The zigzag breaks off at cell {a}, so it becomes a hub.", a=a))
    pile, capacity = pile + problem.leaves[ahead], problem.capacity[ahead]
    if b == ahead:
        return too_much(pile, capacity)
    if b != a:
        return Objection(tr("The zigzag leads from cell {a} to cell {b}.", a=a, b=ahead))
    return Objection(
        tr(
            "Cell {b} can take the pile: that makes {pile}, and the capacity is {capacity}.",
            b=ahead,
            pile=pile,
            capacity=capacity,
        )
    )


STRATEGIES = [
    Construction(
        "zigzag",
        CODE.title,
        mark(
            "Rakes back and forth along the rows or the columns, from any corner. A cell becomes a "
            "hub when the next one cannot take the pile or cannot be raked. Bands split the garden "
            "into strips that are raked one after the other (§3.2.1, Algorithm 10)."
        ),
        zigzag,
        (BANDS, ALONG, CORNER),
        instructions=instructions,
    )
]
