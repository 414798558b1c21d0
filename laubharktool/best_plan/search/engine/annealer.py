"""Calling the compiled moves and costs."""

from dataclasses import dataclass, field
from math import inf

import numpy as np

from laubharktool.best_plan.search.engine.schedule import Stage, Walking, tour_charges
from laubharktool.best_plan.search.engine.search_data import SearchData
from laubharktool.best_plan.search.kernels import exact_cost, load_store
from laubharktool.best_plan.search.kernels.metropolis import Flag, Levels, run_chain
from laubharktool.best_plan.search.task import ArrayPlan
from laubharktool.compiled.costs import (
    forest_cost,
    nearest_source_walk,
    new_cost_buffers,
)
from laubharktool.compiled.flat import SHUTTLE, Floats, Ints

EXPONENTIAL = -np.log((np.arange(1024) + 0.5) / 1024)
"""Evenly spaced quantiles of the exponential distribution with mean 1."""


@dataclass(frozen=True)
class Round:
    """A stretch of a stage, which one or more threads work through."""

    stage: Stage
    levels: Levels
    moves: int
    """For each thread."""
    penalties: Floats
    """By cell number; the threads update those of their cells."""
    exp_samples: Floats = field(default_factory=lambda: EXPONENTIAL)
    pause: Flag = field(default_factory=lambda: np.zeros(1, np.bool_))
    """Ends the round early."""
    region: Ints | None = None
    """The cells at which moves begin, if not all."""


class Annealer:
    """One thread's state, and the calls that anneal or evaluate a plan with it."""

    def __init__(self, data: SearchData, seed: int, halt: Flag) -> None:
        self._data = data
        self._halt = halt
        problem = data.problem
        walks, roads = data.walks.private(), data.roads.private()
        self._flat = data.flat
        self._buffers = new_cost_buffers(problem.size)
        self._workspace = exact_cost.CostWorkspace(
            self._flat, walks, roads, self._buffers, data.tours.private()
        )
        self._state = data.state.private(seed)
        self._state.params["tour_fixed"], self._state.params["tour_quadratic"] = tour_charges(data)
        self._todo = np.zeros(problem.size, np.int32)
        self._skip_empty = problem.parameters.skip_empty

    def work(
        self, round_: Round, plan: ArrayPlan, into: ArrayPlan, part: slice | None = None
    ) -> None:
        """Anneal the clusters of `plan.order[part]`, and write what became of them `into` a copy.

        Threads whose parts do not overlap may share that copy.
        """
        state, data, stage = self._state, self._data, round_.stage
        part = part or slice(0, len(plan.order))
        distances = data.distances
        start = data.problem.start
        params = state.params
        params["explicit_order"] = stage.walking is Walking.EXPLICIT_ORDER
        params["nearest_source"] = stage.walking is Walking.NEAREST_SOURCE
        params["chain_moves"] = stage.chain_moves
        params["hauls"] = stage.hauls
        params["exact_tours"] = stage.exact_tours
        params["screen_margin"] = stage.screen_margin
        params["skip_empty"] = self._skip_empty or stage.ignores_empty
        params["source_charge"] = params["walking"] * stage.source_charge
        params["source_estimate"] = params["walking"] * (stage.source_charge or 1)
        params["arrow_charge"] = params["walking"] * (
            stage.arrow_charge + params["walks_while_raking"]
        )
        count = load_store.load_arrows(
            state, plan.successor, round_.penalties, self._flat.lawn, plan.order[part], self._todo
        )
        if not count:
            return
        if params["explicit_order"]:
            load_store.load_steps(state, distances, plan.order, part.start, part.stop, start)
        if params["nearest_source"]:
            load_store.load_nearest_order(state, distances, data.walks, start)
        todo = self._todo[:count]
        region = todo if round_.region is None else round_.region
        scratch = plan.successor.copy()
        limits = round_.levels, round_.moves, round_.exp_samples, self._halt, round_.pause
        workspace = self._workspace if stage.exact_tours or params["nearest_source"] else None
        run_chain(state, distances, workspace, scratch, todo, region, *limits)
        load_store.store(state, todo, into.successor, round_.penalties, into.order[part])

    def evaluate(self, successor: Ints, order: Ints | None = None) -> ArrayPlan:
        """A feasible plan with its true total; without `order` it goes by nearest source."""
        flat, walks, buffers = self._flat, self._workspace.walks, self._buffers
        successor = self._made_feasible(successor, self._skip_empty)
        if order is not None and not self._skip_empty:
            exact_cost.rake_empty(flat, buffers.pile, successor, order, True)
        if flat.params["transport"] == SHUTTLE:
            total = forest_cost(flat, successor, buffers)
        else:
            total = exact_cost.total_without_walks(self._workspace, successor)
        if total == inf:  # Sums of huge decimal amounts can round to either side of a capacity.
            return ArrayPlan(successor, flat.lawn if order is None else order)
        if order is None:
            walked = nearest_source_walk(flat, walks, successor, buffers)
            idle = flat.lawn[buffers.predecessors[flat.lawn] < 0]
            order = np.concatenate([buffers.order[: len(flat.lawn) - len(idle)], idle])
        else:
            walked = exact_cost.walk_in_order(flat, walks, buffers, successor, order)
        return ArrayPlan(successor, order, float(total + flat.params["walking"] * walked))

    def evaluate_after(self, stage: Stage, plan: ArrayPlan) -> ArrayPlan:
        """Evaluate what a stage has made of a plan."""
        if stage.walking is Walking.EXPLICIT_ORDER:
            return self.evaluate(plan.successor, plan.order)
        if not stage.ignores_empty:
            return self.evaluate(plan.successor)
        plan = self.evaluate(self._made_feasible(plan.successor, empty_too=True))
        if self._data.nearest_source or plan.total == inf:
            return plan
        return self.evaluate(plan.successor, plan.order)

    def prepare(self, stage: Stage, plan: ArrayPlan) -> ArrayPlan:
        """A feasible plan without the arrows of empty cells that the stage can do without."""
        successor = self._made_feasible(plan.successor, self._skip_empty or stage.ignores_empty)
        if stage.walking is Walking.EXPLICIT_ORDER:
            exact_cost.rake_empty(self._flat, self._buffers.pile, successor, plan.order, False)
        return ArrayPlan(successor, plan.order)

    def _made_feasible(self, successor: Ints, empty_too: bool) -> Ints:
        successor = successor.copy()
        exact_cost.make_feasible(self._flat, self._buffers, successor, bool(empty_too))
        return successor
