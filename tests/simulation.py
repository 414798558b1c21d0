"""A plan carried out step by step on a networkx graph, sharing no cost code with the product."""

import math
from itertools import pairwise

import networkx as nx

from laubharktool import to_networkx


def simulate(result):
    """The costs; it asserts on the way that the plan is valid, feasible and clears the garden."""
    p, graph = (
        result.problem.parameters,
        to_networkx(result.problem.garden, result.problem.parameters),
    )
    pile = dict(nx.get_node_attributes(graph, "leaves"))
    composts = list(nx.get_node_attributes(graph, "compost"))
    everything, lhp = sum(pile.values()), p.cost_model == "lhp"
    walk = dict(
        nx.all_pairs_dijkstra_path_length(graph, weight=lambda a, b, e: e["length"] * e["walking"])
    )
    road = dict(nx.all_pairs_dijkstra_path_length(graph, weight="length"))
    home = {a: min(road[a].get(k, math.inf) for k in composts) for a in graph}
    assert sorted(a for a, _ in result.steps) == sorted(pile)

    raking = walking = composted = 0
    here = start = graph.graph["start"]
    stroke, done = p.critical_amount or (1 if lhp else None), set()
    for a, b in result.steps:
        assert b not in done
        done.add(a)
        assert pile[a] <= graph.nodes[a].get("capacity", p.capacity) + 1e-9
        if a != b:
            assert b in pile or (p.rake_to_compost and b in composts)
            edge = graph.edges[a, b]
        if (p.skip_empty and pile[a] == 0) or (lhp and a == b):
            continue
        walking += walk[here][a]
        here = b
        if a != b:
            effort = math.ceil(pile[a] / stroke - 1e-9) if stroke else pile[a]
            raking += effort * edge["length"] * edge["raking"]
            walking += edge["length"] * edge["walking"] if lhp else 0
            if b in composts:
                composted += pile[a]
            else:
                pile[b] += pile[a]
            pile[a] = 0
    if lhp:
        walking += walk[here][start] + 2 * home[start]

    cart = p.cart or p.capacity
    shuttle = sum(math.ceil(m / cart - 1e-9) * 2 * home[h] for h, m in pile.items())
    transport = loading = 0
    for tour in result.tours:
        assert tour.compost in composts
        assert sum(tour.loads) <= cart + 1e-9
        for _ in range(tour.times):
            transport += sum(
                road[a][b] for a, b in pairwise([tour.compost, *tour.hubs, tour.compost])
            )
            for hub, load in zip(tour.hubs, tour.loads, strict=True):
                pile[hub] -= load
                composted += load
                loading += p.gamma * load + p.sigma
    assert all(abs(left) < 1e-7 for left in pile.values())
    assert math.isclose(composted, everything, abs_tol=1e-7)
    assert transport <= shuttle + 1e-7
    assert p.transport != "shuttle" or math.isclose(transport, shuttle, abs_tol=1e-7)
    total = p.alpha[0] * raking + p.alpha[1] * walking + p.alpha[2] * transport + loading
    return {
        "raking": raking,
        "walking": walking,
        "transport": transport,
        "loading": loading,
        "total": total,
    }
