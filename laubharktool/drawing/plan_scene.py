"""A plan as Figs. 19–28 of Kruse 2018 show it, with layers that can be switched on."""

from collections.abc import Set
from copy import copy
from functools import cached_property

import numpy as np

from laubharktool.drawing import symbols
from laubharktool.drawing.clusters import Backdrop, Clusters
from laubharktool.drawing.cost_map import COST_MAPS, CostMap
from laubharktool.drawing.garden_scene import grid_lines
from laubharktool.drawing.graph_scenes import forest_scene, graph_scene
from laubharktool.drawing.layout import Floats
from laubharktool.drawing.scene import DISTINCT, LEGIBLE, Item, Lines, Scene, Texts, on_grid, veil
from laubharktool.drawing.tour_map import TourMap, path_segments
from laubharktool.model.costs import worked_steps
from laubharktool.model.language import mark
from laubharktool.model.work import Doing, raking_moves
from laubharktool.strategies.named_plan import NamedPlan

VIEWS = {
    "plan": mark("Plan"),
    "clusters": mark("Clusters, however small the cells"),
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

    def showing(self, named: NamedPlan) -> "PlanPicture":
        """For the same plan under another name or other weights, without working it out again."""
        picture = copy(self)
        picture.named, picture.problem = named, named.problem
        if named.problem.parameters != self.problem.parameters:
            vars(picture).pop("usual_scene", None)
        return picture

    @property
    def usual_layers(self) -> frozenset[str]:
        """Collecting tours are part of what a plan shows; shuttle trips go without saying."""
        return frozenset(["routes"] if self.problem.parameters.transport != "shuttle" else [])

    @cached_property
    def usual_scene(self) -> Scene:
        return self.scene(self.usual_layers)

    @cached_property
    def cost_map(self) -> CostMap | None:
        """None for an invalid plan, as is `tour_map`."""
        return CostMap(self.named.result, self.clusters) if self.named.result else None

    @cached_property
    def tour_map(self) -> TourMap | None:
        return TourMap(self.named.result, self.layout) if self.named.result else None

    def scene(self, layers: Set[str] = frozenset(), view: str = "plan") -> Scene:
        """`view` is one of `VIEWS` or `COST_MAPS`.

        "plan" shows the clusters. Where cells are too small for arrows it turns into the cost map,
        unless that would hide a layer that was asked for.
        """
        if view == "graph":
            return graph_scene(self.backdrop, self.problem, "numbers" in layers)
        if view == "forest" and (forest := forest_scene(self.clusters)) is not None:
            return forest
        asked_for = view == "plan" and bool({"walks", "routes"} & (layers - self.usual_layers))
        if view == "clusters" or asked_for or self.cost_map is None:
            return on_grid(self.layout, self._cluster_items(layers))
        part, alpha = view if view in COST_MAPS else "total", self.problem.parameters.alpha
        far = [item.between(0, DISTINCT) for item in self.cost_map.items(part, alpha, coarse=True)]
        near = self.cost_map.items(part, alpha) if part == view else self._cluster_items(layers)
        return on_grid(self.layout, [*far, *(item.between(DISTINCT) for item in near)])

    def _cluster_items(self, layers: Set[str]) -> list[Item]:
        crowded = not layers.isdisjoint(_CORNERS)
        ways, stops = self._routes if "routes" in layers else ([], [])
        items = [self._fill, grid_lines(self.layout), *self.backdrop.landmarks]
        items += self.clusters.bare_steps()
        items.append(self.clusters.arrows(length=0.4 if crowded else 0.54))
        if ways:
            items += [veil(self.layout, 0.62), *self.clusters.borders("#A4A4A4"), *ways]
        else:
            items += self.clusters.borders()
        if "walks" in layers:
            items += self._walks
        if not (ways and self.tour_map and self.tour_map.crowded):
            items += self.clusters.hub_totals(0.34 if crowded else 0.42)
        elif "piles" not in layers:
            items.append(self._small_piles)
        items += [*stops, *(self._corner(layer) for layer in _CORNERS if layer in layers)]
        if (fault := self.named.fault) is not None:
            items.append(Lines(self.layout.outline(fault.cells), symbols.RED, 0.1, least_pixels=2))
        return items

    @property
    def _small_piles(self) -> Texts:
        """In the corner, where they leave the middle of a hub to the routes."""
        hubs, colour = self.clusters.hubs, _CORNERS["piles"][1]
        points, totals = self.layout.in_corner(hubs, 1, 1), self.clusters.totals[hubs]
        return Texts(points, totals, colour, 0.26, True, 0.46, shown_from=1.6 * LEGIBLE)

    @cached_property
    def _fill(self) -> Item:
        return self.clusters.fill()

    def _corner(self, layer: str) -> Texts:
        result, cells = self.named.result, np.array(self.problem.cells)
        if layer == "numbers":
            cells = values = np.arange(1, self.problem.size)
        elif layer == "leaves":
            cells = cells[~self.clusters.bare[cells]]
            values = self.backdrop.leaves[cells]
        elif result is None:
            cells = values = cells[:0]
        elif layer == "piles":
            cells = cells[~self.clusters.bare[cells]]
            values = np.array(result.piles)[cells]
        else:
            cells = np.array([a for a, _ in worked_steps(self.problem, result.plan)], dtype=int)
            values = np.arange(1, len(cells) + 1)
        corner, colour = _CORNERS[layer]
        points = self.layout.in_corner(cells, *corner)
        if layer == "leaves":  # Whoever edits by hand plans with them.
            return Texts(points, values, colour, 0.29, True, 0.46, shown_from=1.2 * LEGIBLE)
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
        return self.tour_map.items() if self.tour_map else ([], [])


def walk_lines(segments: Floats) -> Lines:
    """Dashed and beside the arrows, so that walking never looks like raking."""
    return Lines(segments + np.array([0.08, 0.15] * 2), symbols.ORANGE, 0.05, dashed=True)
