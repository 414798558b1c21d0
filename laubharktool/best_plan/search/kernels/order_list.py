"""The working order as a linked list, in which a step's `time` says what comes before what."""

from laubharktool.best_plan.search.kernels.distances import Distances, distance
from laubharktool.best_plan.search.kernels.penalised_cost import is_visited
from laubharktool.best_plan.search.kernels.state import HUB, Nodes, Params, as_int64
from laubharktool.compiled.jit import inline, kernel

_MIN_TIME_GAP = 1e-7


@inline
def end_of(node: Nodes, a: int) -> int:
    """Where step `a` ends. It is negative for an empty hub, which is raked on to the next step if
    that is a neighbour: that costs nothing and saves the walk (see `exact_cost.rake_empty`)."""
    return -a if node[a].arc == HUB and node[a].pile == 0 else node[a].next


@inline
def walk_to(params: Params, distances: Distances, here: int, step: int) -> float:
    """The walk to a step, where 0 is the end of the list."""
    there = step if step else params.goal
    return distance(distances, here, there) if there else 0.0


@inline
def join(params: Params, node: Nodes, distances: Distances, x: int, y: int) -> float:
    """Let step `y` follow step `x`; return the walk between them."""
    node[x].after, node[y].before = y, x
    node[x].gap = walk_to(params, distances, node[x].end, y)
    return node[x].gap


@kernel
def insert(params: Params, node: Nodes, distances: Distances, a: int, x: int) -> float:
    """List step `a` after `x`; return the change in walking."""
    y = node[x].after
    old = node[x].gap
    delta = join(params, node, distances, x, a) + join(params, node, distances, a, y) - old
    node[a].listed = True
    retime(node, x, as_int64(1))
    return delta


@inline
def remove(params: Params, node: Nodes, distances: Distances, a: int) -> float:
    """Take step `a` off the list; return the change in walking."""
    x = node[a].before
    old = node[x].gap + node[a].gap
    node[a].listed = False
    return join(params, node, distances, x, node[a].after) - old


@kernel
def retime(node: Nodes, x: int, count: int) -> None:
    """Give times to the `count` steps after `x`, spreading later ones where they are crowded."""
    y = node[x].after
    for _ in range(count):
        y = node[y].after
    while y and node[y].time - node[x].time < _MIN_TIME_GAP * count * count:
        y = node[y].after
        count += 1
    spacing = (node[y].time - node[x].time) / (count + 1) if y else 1.0
    for _ in range(count):
        node[node[x].after].time = node[x].time + spacing
        x = node[x].after


@inline
def last_predecessor(params: Params, node: Nodes, a: int) -> int:
    """The latest listed step that rakes to `a` and is still visited; 0 if there is none."""
    last = 0
    c = node[a].child
    while c:
        if node[c].listed and node[c].time > node[last].time and is_visited(params, node[c].pile):
            last = c
        c = node[c].sibling
    return last
