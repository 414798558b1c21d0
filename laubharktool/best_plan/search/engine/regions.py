"""Large neighbourhood search: one region of a plan after another is annealed anew.

Each part of a garden freezes in a good or a less good way, almost on its own, so a whole run is
rarely good everywhere. Repeating one region while the rest stays collects the good outcomes.
"""

from collections.abc import Callable

import numpy as np

from laubharktool.best_plan.search.engine.parallel import ParallelAnnealer
from laubharktool.best_plan.search.engine.schedule import TUNED, regional
from laubharktool.best_plan.search.engine.search_data import SearchData
from laubharktool.best_plan.search.task import ArrayPlan, Task


def anneal_regions(
    task: Task,
    data: SearchData,
    annealer: ParallelAnnealer,
    current: ArrayPlan,
    goes_on: Callable[[int], bool],
) -> None:
    """Offers what it finds, for as long as `goes_on` allows, given the plain moves made so far."""
    rng = annealer.rng
    stage = regional(data)
    temperature = TUNED.region_acceptance * stage.last.temperature
    effort = stage.effort(len(data.flat.lawn))
    made = 0
    while goes_on(made) and not task.halt[0]:
        around = data.walks.near["cell"][rng.choice(data.busy_cells)].astype(np.int32)
        region = around[data.state.node["lawn"][around]][: rng.integers(*TUNED.region_cells)]
        moves = TUNED.region_moves * max(len(region), TUNED.region_cells[0]) ** 2
        plan = annealer.anneal_region(current, stage, region, moves)
        task.offer(plan)
        task.count(moves * effort)
        made += moves * effort
        if plan.total <= current.total + rng.exponential(temperature):
            current = plan
