"""All that a search with shuttle trips and a free working order needs."""

from laubharktool.strategies.search.engine.schedule import Walking
from laubharktool.strategies.search.warmups.tiny_search import TinySearch


def exercise() -> None:
    search = TinySearch()
    search.anneal(Walking.ESTIMATED)
    search.anneal(Walking.EXPLICIT_ORDER)
    search.evaluate()
