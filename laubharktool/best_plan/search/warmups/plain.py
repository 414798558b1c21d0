"""All that a search with shuttle trips and a free working order needs."""

from laubharktool.best_plan.search.engine.schedule import Walking
from laubharktool.best_plan.search.warmups.tiny_search import TinySearch


def exercise() -> None:
    search = TinySearch()
    search.anneal(Walking.ESTIMATED)
    search.anneal(Walking.EXPLICIT_ORDER)
    search.evaluate()
