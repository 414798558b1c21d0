"""Choosing each cluster's hub and aligning to it (Kruse 2018, §3.1.1, (3.2)–(3.5)).

The clusters stay as they are. Where cells have capacities of their own, the best hub whose
alignment overflows no cell is taken; if there is none, the cluster keeps its arrows.
"""

from collections.abc import Iterator, Sequence

from laubharktool.model.forest import clusters
from laubharktool.model.language import mark, tr
from laubharktool.model.plan import Successor
from laubharktool.model.problem import Problem
from laubharktool.strategies.hubs.alignment import Subgraph, aligned, subgraph, within_capacity
from laubharktool.strategies.hubs.medians import TIE, raking_sums
from laubharktool.strategies.run import Run

CRITERIA = {
    "max": mark("most leaves"),
    "median": mark("median"),
    "compost": mark("nearest to the compost"),
    "index": mark("lowest number"),
    "index-max": mark("highest number"),
    "min": mark("least leaves"),
}


def centre_and_align(
    problem: Problem, successor: Successor, criteria: Sequence[str], alignment: str, run: Run
) -> Successor:
    """Without criteria the hubs stay. A tie that no criterion settles goes to the lowest cell."""
    successor = list(successor)
    found = clusters(problem, successor)
    stage = tr("Centring and aligning")
    for done, (old_hub, cells) in enumerate(found.items()):
        if len(cells) == 1 or old_hub in problem.sinks:
            continue
        run.progress(stage, done / len(found))
        graph = subgraph(problem, cells)
        for hub in _ranked(problem, graph, cells, criteria, run) if criteria else [old_hub]:
            arrows = aligned(graph, hub, alignment)
            if problem.even_capacity or within_capacity(problem, arrows):
                if run.explaining:
                    _explain_alignment(run, hub, arrows, alignment)
                for a, b in arrows.items():
                    successor[a] = b
                break
            run.progress(stage, done / len(found))
            if run.explaining:
                text = tr("Aligned to cell {hub}, a cell would overflow.", hub=hub)
                run.decide(text, hub, rejected=[(hub, tr("a pile would be too high"))])
    return successor


def _ranked(
    problem: Problem, graph: Subgraph, cells: list[int], criteria: Sequence[str], run: Run
) -> Iterator[int]:
    """The cells from best to worst, using a criterion only on those still tied."""
    if not criteria or len(cells) == 1:
        yield from cells
        return
    criterion = criteria[0]
    left = dict(zip(cells, _scores(problem, graph, cells, criterion, run), strict=True))
    while left:
        least = min(left.values()) + TIE
        best = [cell for cell, score in left.items() if score <= least]
        if run.explaining and len(left) == len(cells):
            name = tr(CRITERIA[criterion])
            text = tr(
                "The criterion “{criterion}” leaves as hub: {cells}.",
                criterion=name,
                cells=", ".join(map(str, best[:12])) + (" …" if len(best) > 12 else ""),
            )
            reason = tr("loses by “{criterion}”", criterion=name)
            losers = [(a, reason) for a, score in left.items() if score > least]
            run.decide(text, best[0], (), best, losers)
        yield from _ranked(problem, graph, best, criteria[1:], run)
        left = {cell: score for cell, score in left.items() if score > least}


def _scores(
    problem: Problem, graph: Subgraph, cells: list[int], criterion: str, run: Run
) -> Sequence[float]:
    """The lower, the better."""
    match criterion:
        case "max":
            return [-problem.leaves[a] for a in cells]
        case "min":
            return [problem.leaves[a] for a in cells]
        case "median":
            return raking_sums(problem, graph, cells, run)
        case "compost":
            return [problem.to_compost[a] for a in cells]
        case "index-max":
            return [-a for a in cells]
    return cells


def _explain_alignment(run: Run, hub: int, arrows: dict[int, int], alignment: str) -> None:
    text = tr("Cell {hub} is the hub; its cluster is aligned anew.", hub=hub)
    run.decide(text, hub, [(a, hub if a == hub else 0) for a in arrows], list(arrows)[1:])
    steps = list(arrows.items())[1:]
    for a, b in steps if alignment == "outward" else reversed(steps):
        text = tr("The shortest way from cell {a} to the hub leads to cell {b}.", a=a, b=b)
        run.decide(text, a, [(a, b)], [b])
