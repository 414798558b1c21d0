"""Choosing each cluster's hub and aligning to it (Kruse 2018, §3.1.1, (3.2)–(3.5)).

The clusters stay as they are. Where cells have capacities of their own, the best hub whose
alignment overflows no cell is taken; if there is none, the cluster keeps its arrows.
"""

from collections.abc import Iterator, Sequence

from laubharktool.algorithms.hubs.alignment import (
    Subgraph,
    aligned,
    alignment_instructions,
    subgraph,
    within_capacity,
)
from laubharktool.algorithms.hubs.centring_explainer import CODES, CentringExplainer
from laubharktool.algorithms.hubs.criteria import CRITERIA, MEANINGS, scores
from laubharktool.algorithms.questions import TIE
from laubharktool.algorithms.run import Run
from laubharktool.algorithms.strategy import Instructions
from laubharktool.model.forest import clusters
from laubharktool.model.language import tr
from laubharktool.model.plan import Successor
from laubharktool.model.problem import Problem

__all__ = ["CRITERIA", "centre_and_align", "centring_instructions"]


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
        explainer = None
        if run.explaining:
            explainer = CentringExplainer(problem, run, graph, criteria, alignment)
            explainer.began(old_hub)
        hubs = _ranked(problem, graph, cells, criteria, run, explainer) if criteria else [old_hub]
        for hub in hubs:
            arrows = aligned(graph, hub, alignment)
            if problem.even_capacity or within_capacity(problem, arrows):
                if explainer:
                    explainer.aligned(hub, arrows)
                for a, b in arrows.items():
                    successor[a] = b
                break
            run.progress(stage, done / len(found))
            if explainer:
                explainer.overflowed(hub)
    return successor


def centring_instructions(criteria: Sequence[str], alignment: str) -> Instructions:
    rules = []
    if criteria:
        titles = ", ".join(tr(CRITERIA[criterion]) for criterion in criteria)
        rules.append(tr("The criteria, in turn: {criteria}.", criteria=titles))
        rules += [tr(MEANINGS[criterion]) for criterion in criteria if criterion in MEANINGS]
    return Instructions(CODES[bool(criteria), alignment], rules + alignment_instructions(alignment))


def _ranked(
    problem: Problem,
    graph: Subgraph,
    cells: list[int],
    criteria: Sequence[str],
    run: Run,
    explainer: CentringExplainer | None,
) -> Iterator[int]:
    """The cells from best to worst, using a criterion only on those still tied."""
    if not criteria or len(cells) == 1:
        yield from cells
        return
    left = dict(zip(cells, scores(problem, graph, cells, criteria[0], run), strict=True))
    while left:
        least = min(left.values()) + TIE
        best = [cell for cell, score in left.items() if score <= least]
        if explainer and len(left) == len(cells):
            explainer.compared(criteria[0], best, cells)
        yield from _ranked(problem, graph, best, criteria[1:], run, explainer)
        left = {cell: score for cell, score in left.items() if score > least}
