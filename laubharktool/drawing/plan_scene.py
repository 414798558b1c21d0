"""A plan as Figs. 19–28 of Kruse 2018 show it, with layers that can be switched on."""

from collections.abc import Iterable, Sequence, Set
from functools import cached_property
from itertools import pairwise

import numpy as np

from laubharktool.drawing import symbols
from laubharktool.drawing.clusters import Backdrop, Clusters
from laubharktool.drawing.graph_scenes import forest_scene, graph_scene
from laubharktool.drawing.layout import Floats, Layout, Point
from laubharktool.drawing.scene import LEGIBLE, Item, Lines, Marks, Scene, Texts, on_grid
from laubharktool.model.costs import worked_steps
from laubharktool.model.language import format_number, mark
from laubharktool.model.work import Doing, carting_moves, raking_moves
from laubharktool.strategies.named_plan import NamedPlan

VIEWS = {
    "plan": mark("Plan"),
    "graph": mark("Garden as a graph"),
    "forest": mark("Plan as a forest"),
}
LAYERS = {
    "numbers": mark("Cell numbers (top left)"),
    "leaves": mark("Leaf amounts (top right)"),
    "order": mark("Working order (bottom left)"),
    "piles": mark("Piles (bottom right)"),
    "walks": mark("Unproductive walks"),
    "routes": mark("Cart routes"),
}
_CORNERS = {
    "numbers": ((-1, -1), "#555555"),
    "leaves": ((1, -1), symbols.GREEN),
    "order": ((-1, 1), symbols.BLUE),
    "piles": ((1, 1), symbols.BROWN),
}
_TOUR_COLOURS = (symbols.PURPLE, "#007C7C", "#B0156E", symbols.BLUE, symbols.GREEN, symbols.BROWN)
_MOST_TOURS_APART = 40


class PlanPicture:
    """The scenes of one plan. Each part is worked out when first needed, then kept."""

    def __init__(self, named: NamedPlan, before: "PlanPicture | None" = None) -> None:
        """Clusters keep the colours they had `before`, as far as they can."""
        self.named, self.problem = named, named.problem
        self.backdrop = Backdrop(named.garden, self.problem.parameters.neighbourhood)
        self.layout = self.backdrop.layout
        self.successor = np.array(named.plan.successor(self.problem))
        shown = self.successor.copy()
        if named.result and self.problem.parameters.skip_empty:
            shown[np.array(named.result.piles) == 0] = 0
        colours = before.clusters.colour if before and before.layout == self.layout else None
        self.clusters: Clusters = Clusters(self.backdrop, shown, colours)

    @property
    def usual_layers(self) -> frozenset[str]:
        """Collecting tours are part of what a plan shows; shuttle trips go without saying."""
        return frozenset(["routes"] if self.problem.parameters.transport != "shuttle" else [])

    @cached_property
    def usual_scene(self) -> Scene:
        return self.scene(self.usual_layers)

    def scene(self, layers: Set[str] = frozenset(), view: str = "plan") -> Scene:
        if view == "graph":
            return graph_scene(self.backdrop, self.problem, "numbers" in layers)
        if view == "forest" and self.clusters.root[self.problem.cells].all():
            return forest_scene(self.clusters, self.problem)
        crowded = not layers.isdisjoint(_CORNERS)
        items = list(self._ground)
        if "routes" in layers:
            items += self._routes[0]
        if "walks" in layers:
            items += self._walks
        items += [*self.backdrop.landmarks, self.clusters.arrows(length=0.4 if crowded else 0.54)]
        items += self.clusters.hub_totals(0.34 if crowded else 0.42)
        items += [self._corner(layer) for layer in _CORNERS if layer in layers]
        if "routes" in layers and "piles" not in layers:
            items += self._routes[1]
        if (fault := self.named.fault) is not None:
            items.append(Lines(self.layout.outline(fault.cells), symbols.RED, 0.1, least_pixels=2))
        return on_grid(self.layout, items)

    @cached_property
    def _ground(self) -> list[Item]:
        return self.clusters.ground()

    def _corner(self, layer: str) -> Texts:
        result, cells = self.named.result, np.array(self.problem.cells)
        if layer == "numbers":
            cells = values = np.arange(1, self.problem.size)
        elif layer == "leaves":
            values = self.backdrop.leaves[cells]
        elif result is None:
            cells = values = cells[:0]
        elif layer == "piles":
            values = np.array(result.piles)[cells]
        else:
            cells = np.array([a for a, _ in worked_steps(self.problem, result.plan)], dtype=int)
            values = np.arange(1, len(cells) + 1)
        corner, colour = _CORNERS[layer]
        points = self.layout.in_corner(cells, *corner)
        return Texts(points, values, colour, 0.23, room=0.46, shown_from=1.6 * LEGIBLE)

    @cached_property
    def _walks(self) -> list[Item]:
        if self.named.result is None:
            return []
        moves = raking_moves(self.problem, self.named.plan)
        return [
            walk_lines(path_segments(self.layout, (m.path for m in moves if m.doing is Doing.WALK)))
        ]

    @cached_property
    def _routes(self) -> tuple[list[Item], list[Item]]:
        """The tours, each in a colour and a lane of its own, and the load taken on at each hub."""
        result = self.named.result
        if result is None:
            return [], []
        tours, lines = result.tours, list[Item]()
        paths = [[move.path for move in carting_moves(self.problem, tour)] for tour in tours]
        if len(tours) > _MOST_TOURS_APART:
            paths = [[path for tour in paths for path in tour]]
        for k, tour_paths in enumerate(paths):
            lane = 0.07 * ((k + 2) % 5 - 2)
            segments = path_segments(self.layout, tour_paths, (lane, lane * 0.6))
            lines.append(Lines(segments, _TOUR_COLOURS[k % len(_TOUR_COLOURS)] + "90", 0.06))
        # A tour's last hub shows all that the cart brings home, the others what it holds so far.
        loads = {
            hub: f"{tour.times}×" * (tour.times > 1) + format_number(sum(tour.loads[: k + 1]), 1)
            for tour in tours
            for k, hub in enumerate(tour.hubs)
        }
        points = self.layout.in_corner(list(loads), 1, 1)
        badges = Marks(points, symbols.disc(symbols.PURPLE, 0.2, None), shown_from=1.6 * LEGIBLE)
        labels = list(loads.values())
        texts = Texts(points, labels, symbols.PAPER, 0.22, True, 0.36, shown_from=1.6 * LEGIBLE)
        return lines, [badges, texts]


def path_segments(
    layout: Layout, paths: Iterable[Sequence[int]], offset: Point = (0.0, 0.0)
) -> Floats:
    """Each step of the paths once."""
    steps = {(a, b) if a < b else (b, a) for path in paths for a, b in pairwise(path)}
    ends = np.array(sorted(steps), dtype=int).reshape(-1, 2)
    return (layout.centres[ends] + offset).reshape(-1, 4)


def walk_lines(segments: Floats) -> Lines:
    """Dashed and beside the arrows, so that walking never looks like raking."""
    return Lines(segments + np.array([0.08, 0.15] * 2), symbols.ORANGE, 0.05, dashed=True)
