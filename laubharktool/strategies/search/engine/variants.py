"""The warm-up for what only tours and the nearest-source order need."""

from laubharktool.strategies.search.engine import annealer
from laubharktool.strategies.search.engine.schedule import Walking


def exercise() -> None:
    annealer.exercise()
    annealer.exercise("savings", Walking.NEAREST_SOURCE)
