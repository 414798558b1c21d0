"""The parts of the plain search that come after the moves on arrows."""

from laubharktool.best_plan.search.kernels.load_store import load_steps
from laubharktool.best_plan.search.kernels.order_repair import repair_order, restore_order
from laubharktool.best_plan.search.warmups.tiny_search import TinySearch


def exercise() -> None:
    search = TinySearch()
    state, distances = search.data.state.private(0), search.data.distances
    repair_order(state, distances)
    restore_order(state, distances)
    search.evaluate()
    load_steps(state, distances, search.data.flat.lawn[:0], 0, 0, 0)
