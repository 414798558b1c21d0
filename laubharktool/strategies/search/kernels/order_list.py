"""The working order as a linked list, in which a step's `time` says what comes before what."""

from laubharktool.strategies.compiled.flat import Record
from laubharktool.strategies.compiled.jit import inline, kernel
from laubharktool.strategies.search.kernels.distances import Distances, distance
from laubharktool.strategies.search.kernels.penalised_cost import is_visited
from laubharktool.strategies.search.kernels.state import HUB, wide

_CROWDED = 1e-7


@inline
def end_of(node: Record, a: int) -> int:
    """Where step `a` ends. It is negative for an empty hub, which is raked on to the next step if
    that is a neighbour: that costs nothing and saves the walk (see `appraisal.rake_empty`)."""
    return -a if node[a].arc == HUB and node[a].pile == 0 else node[a].next


@inline
def walk_to(dials: Record, distances: Distances, here: int, step: int) -> float:
    """The walk to a step, where 0 is the end of the list."""
    there = step if step else dials.goal
    return distance(distances, here, there) if there else 0.0


@inline
def join(dials: Record, node: Record, distances: Distances, x: int, y: int) -> float:
    """Let step `y` follow step `x`; return the walk between them."""
    node[x].after, node[y].before = y, x
    node[x].gap = walk_to(dials, distances, node[x].end, y)
    return node[x].gap


@kernel
def insert(dials: Record, node: Record, distances: Distances, a: int, x: int) -> float:
    """List step `a` after `x`; return the rise in walking."""
    y, old = node[x].after, node[x].gap
    rise = join(dials, node, distances, x, a) + join(dials, node, distances, a, y) - old
    node[a].listed = True
    retime(node, x, wide(1))
    return rise


@inline
def remove(dials: Record, node: Record, distances: Distances, a: int) -> float:
    """Take step `a` off the list; return the rise in walking."""
    x = node[a].before
    old, node[a].listed = node[x].gap + node[a].gap, False
    return join(dials, node, distances, x, node[a].after) - old


@kernel
def retime(node: Record, x: int, count: int) -> None:
    """Give times to the `count` steps after `x`, spreading later ones where they are crowded."""
    y = node[x].after
    for _ in range(count):
        y = node[y].after
    while y and node[y].time - node[x].time < _CROWDED * count * count:
        y, count = node[y].after, count + 1
    pace = (node[y].time - node[x].time) / (count + 1) if y else 1.0
    for _ in range(count):
        node[node[x].after].time = node[x].time + pace
        x = node[x].after


@inline
def last_feeder(dials: Record, node: Record, a: int) -> int:
    """The latest listed step that rakes to `a` and is still visited; 0 if there is none."""
    last, c = 0, node[a].child
    while c:
        if node[c].listed and node[c].time > node[last].time and is_visited(dials, node[c].pile):
            last = c
        c = node[c].sibling
    return last
