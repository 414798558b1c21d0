"""When the exact methods give up."""

from dataclasses import dataclass
from math import inf

from laubharktool.algorithms.run import Run


class GivenUp(Exception):
    """The time or the work is spent, the user has stopped, or a table would be too large."""


@dataclass
class Budget:
    """Work is counted in array elements, so a limit on it is the same on every machine."""

    run: Run
    most: float = inf
    spent: int = 0

    def spend(self, work: int) -> None:
        self.spent += work + _WORK_PER_CALL
        if self.spent > self.most or self.run.stopped():
            raise GivenUp


_WORK_PER_CALL = 1000
