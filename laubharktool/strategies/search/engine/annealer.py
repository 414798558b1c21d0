"""One thread's access to the compiled moves and costs."""

from dataclasses import dataclass, field
from math import inf

import numpy as np

from laubharktool.model.garden import Garden
from laubharktool.model.problem import Problem
from laubharktool.strategies.compiled.costs import nearest_source_walk, new_cost_buffers
from laubharktool.strategies.compiled.flat import Floats, Ints, Record
from laubharktool.strategies.compiled.tours import new_tour_buffers
from laubharktool.strategies.search.engine.schedule import Stage, Walking, strict, tour_charges
from laubharktool.strategies.search.engine.search_data import Survey
from laubharktool.strategies.search.kernels import exact_cost, load_store
from laubharktool.strategies.search.kernels.metropolis import Flag, wander
from laubharktool.strategies.search.task import Draft

EXPONENTIAL = -np.log((np.arange(1024) + 0.5) / 1024)
"""Evenly spaced quantiles of the exponential distribution with mean 1."""


@dataclass(frozen=True)
class Round:
    """A stretch of a stage, which one or more threads work through."""

    stage: Stage
    levels: Record
    moves: int
    """For each thread."""
    fines: Floats
    """By cell number; the threads update those of their cells."""
    luck: Floats = field(default_factory=lambda: EXPONENTIAL)
    pause: Flag = field(default_factory=lambda: np.zeros(1, np.bool_))
    """Ends the round early."""


class Workshop:
    def __init__(self, survey: Survey, seed: int, halt: Flag) -> None:
        self._survey, self._halt = survey, halt
        problem, walks, roads = survey.problem, survey.walks.private(), survey.roads.private()
        self._flat, self._buffers = survey.flat, new_cost_buffers(problem.size)
        self._court = exact_cost.Court(
            self._flat, walks, roads, self._buffers, new_tour_buffers(problem)
        )
        self._state = survey.state.private(seed)
        self._state.dials["stop"], self._state.dials["bulk"] = tour_charges(survey)
        self._todo = np.zeros(problem.size, np.int32)
        self._skip_empty = problem.parameters.skip_empty

    def work(self, round_: Round, draft: Draft, into: Draft, part: slice | None = None) -> None:
        """Anneal the clusters of `draft.order[part]`, and write what became of them `into` a copy.

        Threads whose parts do not overlap may share that copy.
        """
        state, survey, stage = self._state, self._survey, round_.stage
        part = part or slice(0, len(draft.order))
        distances, start, dials = survey.distances, survey.problem.start, state.dials
        dials["listing"] = stage.walking is Walking.LISTED
        dials["replaying"] = stage.walking is Walking.REPLAYED
        dials["judging"], dials["slack"] = stage.judging, stage.slack
        dials["skip_empty"] = self._skip_empty or stage.ignores_empty
        dials["source"] = dials["walking"] * stage.source
        dials["tread"] = dials["walking"] * (stage.tread + dials["lhp"])
        count = load_store.load_arrows(
            state, draft.successor, round_.fines, self._flat.lawn, draft.order[part], self._todo
        )
        if not count:
            return
        if dials["listing"]:
            load_store.load_steps(state, distances, draft.order, part.start, part.stop, start)
        if dials["replaying"]:
            load_store.load_nearest_order(state, distances, survey.walks, start)
        todo, scratch = self._todo[:count], draft.successor.copy()
        course = round_.levels, round_.moves, round_.luck, self._halt, round_.pause
        wander(state, distances, self._court, scratch, todo, *course)
        load_store.store(state, todo, into.successor, round_.fines, into.order[part])

    def appraise(self, successor: Ints, order: Ints | None = None) -> Draft:
        """A feasible draft with its true total; without `order` it goes by nearest source."""
        flat, walks, buffers = self._flat, self._court.walks, self._buffers
        successor = self._trimmed(successor, self._skip_empty)
        if order is not None and not self._skip_empty:
            exact_cost.rake_empty(flat, buffers.pile, successor, order, True)
        total = exact_cost.total_but_walks(self._court, successor)
        if total == inf:  # Sums of huge decimal amounts can round to either side of a capacity.
            return Draft(successor, flat.lawn if order is None else order)
        if order is None:
            walked = nearest_source_walk(flat, walks, successor, buffers)
            idle = flat.lawn[buffers.predecessors[flat.lawn] < 0]
            order = np.concatenate([buffers.order[: len(flat.lawn) - len(idle)], idle])
        else:
            walked = exact_cost.walk_in_order(flat, walks, buffers, successor, order)
        return Draft(successor, order, float(total + flat.params["walking"] * walked))

    def conclude(self, stage: Stage, draft: Draft) -> Draft:
        """Appraise what a stage has made of a draft."""
        if stage.walking is Walking.LISTED:
            return self.appraise(draft.successor, draft.order)
        if not stage.ignores_empty:
            return self.appraise(draft.successor)
        draft = self.appraise(self._trimmed(draft.successor, empty_too=True))
        if self._flat.params["lhp"] or draft.total == inf:
            return draft
        return self.appraise(draft.successor, draft.order)

    def prepare(self, stage: Stage, draft: Draft) -> Draft:
        """A feasible draft without the arrows of empty cells that the stage can do without."""
        successor = self._trimmed(draft.successor, self._skip_empty or stage.ignores_empty)
        if stage.walking is Walking.LISTED:
            exact_cost.rake_empty(self._flat, self._buffers.pile, successor, draft.order, False)
        return Draft(successor, draft.order)

    def _trimmed(self, successor: Ints, empty_too: bool) -> Ints:
        successor = successor.copy()
        exact_cost.trim(self._flat, self._buffers, successor, bool(empty_too))
        return successor


def exercise() -> None:
    """Call every compiled function once, so that it is compiled or loaded."""
    survey = Survey(Problem(Garden.from_rows([["K", 1, 2]])))
    workshop = Workshop(survey, 0, np.zeros(1, np.bool_))
    draft, level = workshop.appraise(np.array([0, 0, 2, 3], np.int32)), strict(survey, 1.0)
    for walking in Walking:
        stage = Stage(level, level, walking)
        workshop.work(Round(stage, stage.levels(0, 1, 1), 0, np.zeros(4)), draft, draft)
        workshop.conclude(stage, draft)
