"""Gardens to and from networkx graphs (Kruse 2018, §2.3).

A node with `leaves` is raked, one with `compost=True` is a compost, and any other is a path.
A node may have a `capacity`. An edge may have a `length`, which may be called `weight`, and the
factors `raking` and `walking` (all 1 by default). `graph.graph["start"]` names the start.
"""

from collections.abc import Hashable
from typing import TYPE_CHECKING, Any

import numpy as np

from laubharktool.model.errors import InputError
from laubharktool.model.garden import WALKABLE, Garden
from laubharktool.model.language import tr
from laubharktool.model.network import Edges
from laubharktool.model.numbers import checked
from laubharktool.model.parameters import Parameters
from laubharktool.model.site import Site, site_of_garden

if TYPE_CHECKING:
    import networkx as nx


def to_networkx(garden: Garden, parameters: Parameters | None = None) -> "nx.Graph":
    """The walkable cells as a graph whose nodes are cell numbers.

    Each has its `row` and `column`, and answers `position` with both.
    """
    from laubharktool.model.garden_graph import GardenGraph

    site = site_of_garden(garden, parameters or Parameters())
    graph = GardenGraph()
    if site.start:
        graph.graph["start"] = site.start
    for a in sorted({*garden.cells(*WALKABLE), site.start} - {0}):
        row, column = garden.position(a)
        graph.add_node(a, row=row, column=column)
    graph.add_nodes_from((a, {"leaves": site.leaves[a]}) for a in site.cells)
    graph.add_nodes_from((a, {"capacity": limit}) for a, limit in site.own_capacity.items())
    graph.add_nodes_from(site.composts, compost=True)
    for a, out in enumerate(site.lengths):
        for b, length in out.items():
            raking, walking = site.raking[a][b] / length, site.walking[a][b] / length
            graph.add_edge(a, b, length=length, raking=raking, walking=walking)
    return graph


def site_of_graph(graph: "nx.Graph") -> Site:
    """Nodes are numbered in the graph's own order, which therefore settles ties."""
    if not hasattr(graph, "is_directed") or graph.is_directed() or graph.is_multigraph():
        raise InputError(tr("A problem needs a Garden or an undirected networkx.Graph."))
    number = {node: a for a, node in enumerate(graph, 1)}
    nodes: dict[int, dict[str, Any]] = {number[node]: data for node, data in graph.nodes.items()}
    labels = [None, *map(_plain, graph)]
    cells = [a for a, data in nodes.items() if "leaves" in data and not data.get("compost")]
    leaves, own_capacity = [0.0] * len(labels), {}
    for a in cells:
        leaves[a] = checked(nodes[a]["leaves"], f"`leaves` ({labels[a]})", zero=True)
        if "capacity" in nodes[a]:
            own_capacity[a] = checked(nodes[a]["capacity"], f"`capacity` ({labels[a]})")
    start = graph.graph.get("start")
    if start is not None and start not in graph and str(start) in graph:
        start = str(start)  # GraphML gives every node back as text.
    if start is not None and start not in graph:
        raise InputError(tr("The start {node} is no node of the graph.", node=start))

    def weights(factor: str | None = None) -> Edges:
        edges: Edges = [{} for _ in labels]
        for u in graph:
            for v in sorted(set(graph[u]) - {u}, key=number.__getitem__):
                data, name = graph[u][v], f"{labels[number[u]]} – {labels[number[v]]}"
                weight = _length(data, name)
                if factor:
                    weight *= checked(data.get(factor, 1), f"`{factor}` ({name})")
                edges[number[u]][number[v]] = weight
        return edges

    return Site(
        cells=cells,
        composts=[a for a, data in nodes.items() if data.get("compost")],
        start=number[start] if start is not None else next(iter(cells), 0),
        leaves=leaves,
        own_capacity=own_capacity,
        lengths=weights(),
        raking=weights("raking"),
        walking=weights("walking"),
        labels=labels,
    )


def _length(edge: dict[str, Any], name: str) -> float:
    given = {checked(edge[key], f"`{key}` ({name})") for key in ("length", "weight") if key in edge}
    if len(given) > 1:
        raise InputError(
            tr("The edge {edge} has a `length` and another `weight`. Keep only one.", edge=name)
        )
    return given.pop() if given else 1.0


def _plain(node: Hashable) -> Hashable:
    """The equal node without numpy's types, which JSON cannot hold."""
    if type(node) is tuple:
        return tuple(map(_plain, node))
    return node.item() if isinstance(node, np.integer | np.floating | np.str_ | np.bool_) else node
