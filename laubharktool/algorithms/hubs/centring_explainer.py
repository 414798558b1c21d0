"""The playback of centring and alignment. Nothing here decides anything."""

from collections.abc import Sequence
from functools import partial

from laubharktool.algorithms.hubs.alignment import Subgraph, shortest_paths
from laubharktool.algorithms.hubs.criteria import CRITERIA, scores
from laubharktool.algorithms.pseudocode import Pseudocode, State, cell_list
from laubharktool.algorithms.questions import (
    TIE,
    Asks,
    Objection,
    Question,
    lowest_number_wins,
    no_neighbour,
    ranking,
)
from laubharktool.algorithms.run import Run
from laubharktool.model.language import mark, tr
from laubharktool.model.plan import Successor
from laubharktool.model.problem import Problem

_EACH_CLUSTER = ("", 0, mark("For each cluster of several cells:"))
_CENTRING = (
    ("cluster", 1, mark("Let all its cells be candidates for the hub.")),
    ("", 1, mark("For each criterion, while several candidates are left:")),
    ("criterion", 2, mark("Keep the candidates that are best by it.")),
    ("overflow", 1, mark("Pass over a hub that would make a cell overflow.")),
    ("hub", 1, mark("Make the lowest candidate the hub, and remove the arrows.")),
)
_KEEPING = (
    ("overflow", 1, mark("If aligning would make a cell overflow, leave the cluster as it is.")),
    ("hub", 1, mark("Keep the hub, and remove the arrows.")),
)
_ALIGNING = {
    "outward": (
        ("", 1, mark("Spread out from the hub, the nearest cells first:")),
        ("arrow", 2, mark("Rake each new cell to the neighbour that reached it first.")),
    ),
    "inward": (
        ("", 1, mark("For each cell, the farthest from the hub first:")),
        ("arrow", 2, mark("Rake it to its lowest neighbour on a shortest way to the hub.")),
    ),
}
_SOURCES = {
    "outward": mark("Kruse 2018, §3.1 and Algorithm 14"),
    "inward": mark("Kruse 2018, §3.1 and Algorithm 14*"),
}
CODES = {
    (centring, alignment): Pseudocode(title, source, _EACH_CLUSTER, *hub, *_ALIGNING[alignment])
    for centring, title, hub in (
        (True, mark("Centring and aligning"), _CENTRING),
        (False, mark("Aligning"), _KEEPING),
    )
    for alignment, source in _SOURCES.items()
}


class CentringExplainer:
    """For one cluster."""

    def __init__(
        self, problem: Problem, run: Run, graph: Subgraph, criteria: Sequence[str], alignment: str
    ) -> None:
        self._problem, self._run, self._graph = problem, run, graph
        self._criteria, self._alignment = criteria, alignment
        self._code, self._cells = CODES[bool(criteria), alignment], tuple(sorted(graph))
        self._values = [(tr("Cluster"), cell_list(self._cells))]
        if criteria:
            self._values.insert(0, (tr("Criteria"), ", ".join(tr(CRITERIA[c]) for c in criteria)))

    def began(self, old_hub: int) -> None:
        if self._criteria:
            text = tr("The cluster of hub {hub} is centred anew.", hub=old_hub)
            line = self._code["cluster"]
            self._run.decide(text, old_hub, (), self._cells, line=line, state=self._state())

    def compared(self, criterion: str, best: list[int], cells: list[int]) -> None:
        name, winners = tr(CRITERIA[criterion]), set(best)
        text = tr(
            "The criterion “{criterion}” leaves as hub: {cells}.",
            criterion=name,
            cells=cell_list(best),
        )
        reason = tr("loses by “{criterion}”", criterion=name)
        losers = [(a, reason) for a in cells if a not in winners]
        state = self._state((tr("Candidates"), cell_list(best)))
        self._run.decide(text, best[0], (), best, losers, line=self._code["criterion"], state=state)

    def overflowed(self, hub: int) -> None:
        self._run.decide(
            tr("Aligned to cell {hub}, a cell would overflow.", hub=hub),
            hub,
            rejected=[(hub, tr("a pile would be too high"))],
            line=self._code["overflow"],
            state=self._state(),
        )

    def aligned(self, hub: int, arrows: dict[int, int]) -> None:
        state = self._state((tr("Hub"), str(hub)))
        question = Question(
            Asks.CELL,
            tr("Which of the cells framed in green becomes the hub?"),
            (hub, hub),
            partial(self._against_hub, hub),
            among=self._cells,
            state=self._state(),
        )
        self._run.decide(
            tr("Cell {hub} is the hub; its cluster is aligned anew.", hub=hub),
            hub,
            [(a, hub if a == hub else 0) for a in arrows],
            list(arrows)[1:],
            line=self._code["hub"],
            state=state,
            question=question if self._criteria else None,
        )
        steps = list(arrows.items())[1:]
        for a, b in steps if self._alignment == "outward" else reversed(steps):
            question = Question(
                Asks.SUCCESSOR,
                tr("Where is the cell framed in black raked to on its way to the hub?"),
                (a, b),
                partial(self._against_arrow, hub, b),
                cell=a,
                among=tuple(neighbour for neighbour, _ in self._graph[a]),
                state=state,
            )
            text = tr("The shortest way from cell {a} to the hub leads to cell {b}.", a=a, b=b)
            line = self._code["arrow"]
            self._run.decide(text, a, [(a, b)], [b], line=line, state=state, question=question)

    def _state(self, *more: tuple[str, str]) -> State:
        return State((*self._values, *more))

    def _against_hub(self, hub: int, _: Successor, cell: int, target: int) -> Objection:
        if cell not in self._graph:
            return Objection(tr("Cell {cell} is not in this cluster.", cell=cell))
        overflows = Objection(tr("Aligned to cell {hub}, a cell would overflow.", hub=cell))
        for criterion in self._criteria:
            best, own = (
                scores(self._problem, self._graph, [a], criterion, Run())[0] for a in (hub, cell)
            )
            if own < best - TIE:
                return overflows
            if own > best + TIE and criterion != "median":
                return ranking(self._problem, criterion).objection(hub, cell)
            if own > best + TIE:
                return Objection(
                    tr(
                        "Raking the cluster to cell {cell} takes {own}, to cell {hub} only {best}.",
                        cell=cell,
                        own=float(own),
                        hub=hub,
                        best=float(best),
                    )
                )
        return lowest_number_wins(hub, cell) if hub < cell else overflows

    def _against_arrow(self, hub: int, target: int, _: Successor, a: int, b: int) -> Objection:
        if a == b:
            return Objection(tr("The hub of this cluster is cell {hub}.", hub=hub))
        if fault := no_neighbour(self._problem, a, b):
            return fault
        if b not in self._graph:
            return Objection(tr("Cell {cell} is not in this cluster.", cell=b))
        distance, _arrows = shortest_paths(self._graph, hub)
        length = self._problem.neighbours[a][b] + distance[b]
        if length > distance[a] + TIE:
            return Objection(
                tr(
                    "By cell {b} the hub is {length} away, by cell {best} only {least}.",
                    b=b,
                    length=length,
                    best=target,
                    least=distance[a],
                )
            )
        if self._alignment == "inward":
            return lowest_number_wins(target, b)
        reason = tr(
            "Cell {other} is just as good, but a tie goes to the neighbour that was reached first "
            "from the hub: cell {first}.",
            other=b,
            first=target,
        )
        return Objection(reason, tie=True)
