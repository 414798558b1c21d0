"""The garden as a graph (Kruse 2018, Figs. 5, 6 and 18) and a plan as a forest (Fig. 11)."""

from math import sqrt

import numpy as np

from laubharktool.drawing import symbols
from laubharktool.drawing.clusters import Backdrop, Clusters, pastels
from laubharktool.drawing.layout import Layout
from laubharktool.drawing.scene import (
    LEGIBLE,
    Fill,
    Item,
    Lines,
    Marks,
    Scene,
    Texts,
    arrows,
    on_grid,
    rgba,
)
from laubharktool.model.problem import Problem

_LEVEL = 1.3


def graph_scene(backdrop: Backdrop, problem: Problem, numbered: bool) -> Scene:
    """Nodes carry their leaves, or their numbers."""
    layout, edges = backdrop.layout, problem.carting.edges
    centres, cells = layout.centres, np.array(problem.cells)
    ends = np.array([(a, b) for a, out in enumerate(edges) for b in out if a < b])
    passages = [a for a, out in enumerate(edges) if out and not backdrop.lawn[a]]
    labels = cells if numbered else backdrop.leaves[cells]
    composts = centres[problem.composts]
    items = [
        Fill(layout, rgba(symbols.PAPER).repeat(layout.rows * layout.columns, axis=0)),
        Lines(centres[ends].reshape(-1, 4), "#666666", 0.02, shown_from=5),
        Marks(centres[passages], symbols.disc(symbols.GREY, 0.16)),
        Marks(centres[cells], symbols.disc("#FFFDD9", 0.28)),
        Marks(composts, symbols.disc("#C9B27C", 0.28)),
        Texts(centres[cells], labels, symbols.INK, 0.28, room=0.5, shown_from=1.4 * LEGIBLE),
        Texts(composts, ["K"] * len(composts), symbols.INK, 0.3, True, shown_from=LEGIBLE),
    ]
    return on_grid(layout, items)


def forest_scene(clusters: Clusters) -> Scene | None:
    """One tree per cluster with its hub on top, set in lines like words, without bare cells.

    None if there are no leaves, or the arrows have a cycle.
    """
    successor = clusters.successor
    cells = np.flatnonzero(clusters.backdrop.lawn & ~clusters.bare).tolist()
    if not cells or not clusters.root[cells].all():
        return None
    children: dict[int, list[int]] = {}
    for a in cells:
        if successor[a] != a:
            children.setdefault(int(successor[a]), []).append(a)
    roots = list(dict.fromkeys(clusters.root[cells].tolist()))
    trees = [_tree(root, children) for root in roots]
    sizes = [np.max(list(tree.values()), axis=0) + (1.4, 1.9) for tree in trees]
    line_width = max(max(w for w, _ in sizes), sqrt(2.6 * sum(w * h for w, h in sizes)))
    centres = np.full((len(successor), 2), np.nan)
    x = y = bottom = width = 0.0
    for tree, (w, h) in sorted(zip(trees, sizes, strict=True), key=lambda pair: -pair[1][1]):
        if x + w > line_width:
            x, y = 0.0, bottom
        centres[list(tree)] = np.array(list(tree.values())) + (x + 0.7, y + 1.1)
        x, bottom = x + w, max(bottom, y + h)
        width = max(width, x)
    raked = np.array([a for group in children.values() for a in group], dtype=int)
    along = centres[successor[raked]] - centres[raked]
    along *= 0.42 / np.hypot(*along.T)[:, None]
    shafts = arrows(centres[raked] + along, centres[successor[raked]] - along, 0.16)
    paper = Layout(int(bottom) + 1, int(width) + 1)
    items: list[Item] = [
        Fill(paper, rgba(symbols.PAPER).repeat(paper.rows * paper.columns, axis=0)),
        Lines(shafts, symbols.INK, 0.03),
    ]
    for index, colour in [(-1, "#C9B27C"), *enumerate(pastels(int(clusters.colour.max()) + 1))]:
        drawn = (clusters.colour == index) & ~np.isnan(centres[:, 0])
        items.append(Marks(centres[drawn], symbols.disc(colour)))
    nodes = np.flatnonzero(~np.isnan(centres[:, 0]))
    items += [
        Texts(centres[nodes], nodes, symbols.INK, 0.36, room=0.7, shown_from=LEGIBLE),
        Texts(
            centres[roots] - (0, 0.68),
            clusters.totals[roots],
            symbols.INK,
            0.42,
            True,
            1.2,
            shown_from=LEGIBLE,
        ),
    ]
    return Scene(paper.width, paper.height, items, centres)


def _tree(root: int, children: dict[int, list[int]]) -> dict[int, tuple[float, float]]:
    """Sources side by side, and every other cell above the middle of its predecessors."""
    order, depth, stack = [], {root: 0}, [root]
    while stack:
        order.append(cell := stack.pop())
        stack += reversed(children.get(cell, []))
        depth.update(dict.fromkeys(children.get(cell, []), depth[cell] + 1))
    x = {a: float(k) for k, a in enumerate(a for a in order if a not in children)}
    for a in reversed(order):
        if a in children:
            x[a] = (x[children[a][0]] + x[children[a][-1]]) / 2
    return {a: (x[a], depth[a] * _LEVEL) for a in order}
