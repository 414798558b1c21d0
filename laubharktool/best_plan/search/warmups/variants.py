"""What tours and the nearest-source order need, and then all of the plain search."""

from laubharktool.best_plan.search.engine.schedule import Walking
from laubharktool.best_plan.search.warmups import order_and_costs, plain
from laubharktool.best_plan.search.warmups.tiny_search import TinySearch


def exercise() -> None:
    order_and_costs.exercise()
    search = TinySearch("savings")
    search.evaluate()
    search.anneal(Walking.NEAREST_SOURCE)
    plain.exercise()
