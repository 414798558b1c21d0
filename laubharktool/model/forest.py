"""What a successor function induces: piles, hubs, sources and clusters (Algorithms 2–4)."""

from laubharktool.model.plan import Successor
from laubharktool.model.problem import Problem


def in_degrees(problem: Problem, successor: Successor) -> list[int]:
    degree = [0] * problem.size
    for a in problem.cells:
        if successor[a] != a:
            degree[successor[a]] += 1
    return degree


def sources(problem: Problem, successor: Successor) -> list[int]:
    """Q(s): the cells nothing is raked to, lone hubs included."""
    degree = in_degrees(problem, successor)
    return [a for a in problem.cells if not degree[a]]


def hubs(problem: Problem, successor: Successor) -> list[int]:
    """Hub(s): the rakeable cells on which a pile stays."""
    return [a for a in problem.cells if successor[a] == a]


def leaves_first(problem: Problem, successor: Successor) -> list[int]:
    """The rakeable cells, each after all that are raked to it. Cells on a cycle are missing."""
    waiting = in_degrees(problem, successor)
    for sink in problem.sinks:
        waiting[sink] = -1
    order = [a for a in problem.cells if not waiting[a]]
    for a in order:
        b = successor[a]
        waiting[b] -= 1
        if b != a and not waiting[b]:
            order.append(b)
    return order


def piles(problem: Problem, successor: Successor) -> list[float]:
    """M*(a) of (2.10): the leaves that gather on each cell before it is raked on."""
    pile = list(problem.leaves)
    for a in leaves_first(problem, successor):
        if successor[a] != a:
            pile[successor[a]] += pile[a]
    return pile


def hub_of(problem: Problem, successor: Successor) -> list[int]:
    """The hub or sink where each cell's leaves end; 0 if they run into a cycle."""
    hub = [a if b == a else 0 for a, b in enumerate(successor)]
    for a in reversed(leaves_first(problem, successor)):
        hub[a] = hub[successor[a]]
    return hub


def clusters(problem: Problem, successor: Successor) -> dict[int, list[int]]:
    """C(h) for each hub and each sink in use: its rakeable cells, ascending (Algorithm 4)."""
    hub = hub_of(problem, successor)
    members: dict[int, list[int]] = {}
    for a in problem.cells:
        members.setdefault(hub[a], []).append(a)
    return members


def reachability_set(problem: Problem, successor: Successor, cell: int) -> list[int]:
    """R(a): `cell` and every cell whose leaves pass through it, `cell` first (Algorithm 3)."""
    found = [cell]
    for b in found:
        found += [a for a in problem.carting.edges[b] if successor[a] == b and a != cell]
    return found
