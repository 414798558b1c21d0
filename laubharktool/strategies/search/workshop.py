"""The compiled moves and costs, as methods on drafts."""

from math import inf

import numpy as np

from laubharktool.model.garden import Garden
from laubharktool.model.plan import no_arrows
from laubharktool.model.problem import Problem
from laubharktool.strategies.compiled.costs import new_tally
from laubharktool.strategies.compiled.flat import Floats, Ints, Record, flatten
from laubharktool.strategies.compiled.paths import paths_of
from laubharktool.strategies.compiled.tours import new_depot
from laubharktool.strategies.search.appraisal import Court, trim, true_total, walk_in_order
from laubharktool.strategies.search.chain import Flag, wander
from laubharktool.strategies.search.distances import distances_of
from laubharktool.strategies.search.schedule import T, Scales, Stage, strict
from laubharktool.strategies.search.state import new_state
from laubharktool.strategies.search.task import Draft
from laubharktool.strategies.search.transfer import load_arrows, load_steps, store

EXPONENTIAL = -np.log((np.arange(1024) + 0.5) / 1024)


class Survey:
    """What the threads of a search know about its problem, and never change."""

    def __init__(self, problem: Problem) -> None:
        self.problem, self.flat = problem, flatten(problem)
        parameters = problem.parameters
        self.walks = self.roads = paths_of(problem.walking)
        if parameters.transport != "shuttle" and problem.carting is not problem.walking:
            self.roads = paths_of(problem.carting)
        self.distances = distances_of(problem, self.walks)
        lawn, cell = self.flat.lawn, self.flat.cell
        self.strides = self.walks.near["distance"][:, 1]
        leaves = cell["leaves"][lawn]
        leaf = float(leaves[leaves > 0].mean()) if leaves.any() else 1.0
        efforts = self.flat.arc["effort"]
        effort = float(np.quantile(efforts, 0.25)) if len(efforts) else 0.0
        raking, walking, carting = parameters.alpha
        strokes = leaf if parameters.stroke is None else max(leaf / parameters.stroke, 1)
        self.scales = Scales(
            leaf,
            raking * effort * strokes * leaves.any(),
            walking * float(np.median(self.strides[lawn])),
            carting * float(cell["to_compost"][lawn].min()),
            2 * carting * float(cell["to_compost"][lawn].mean()) + parameters.sigma,
            parameters.sigma,
        )


class Workshop:
    """One thread's tools."""

    def __init__(self, survey: Survey, seed: int, halt: Flag) -> None:
        self.survey, self._halt = survey, halt
        problem, flat = survey.problem, survey.flat
        walks, roads = survey.walks.private(), survey.roads.private()
        self._court = Court(flat, walks, roads, new_tally(problem.size), new_depot(problem))
        self._state = state = new_state(flat, survey.strides)
        state.dials["dice"], state.dials["crumb"] = seed, survey.scales.leaf / 4
        state.node["heat"] = np.minimum(state.node["rate"] * survey.scales.leaf, state.node["trip"])
        for k, v in enumerate(np.cumsum([T[k] for k in ("rc", "op", "li", "sp", "ex")])):
            state.dials[f"p{k}"] = v
        for k in ("p5", "p6", "p7", "p8", "up"):
            state.dials[k] = T[k]
        self._todo = np.zeros(problem.size, np.int32)

    def appraise(self, successor: Ints, order: Ints | None = None) -> Draft:
        """A feasible draft with its true total; without `order` it goes by nearest source."""
        flat, walks, _, tally, _ = self._court
        successor = successor.copy()
        trim(flat, tally, successor)
        total = true_total(self._court, successor, order is None)
        if total == inf:
            return Draft(successor, flat.lawn)
        if order is None:
            idle = flat.lawn[tally.feeders[flat.lawn] < 0]
            order = np.concatenate([tally.order[: len(flat.lawn) - len(idle)], idle])
        else:
            total += flat.rules["walking"] * walk_in_order(flat, walks, tally, successor, order)
        return Draft(successor, order, float(total))

    def work(self, draft: Draft, into: Draft, fines: Floats, share: slice, stage: Stage, levels: Record, moves: int, pause: Flag, luck: Floats = EXPONENTIAL, new_fines=None) -> int:
        state, survey = self._state, self.survey
        dials = state.dials
        dials["ordered"], dials["judged"] = stage.ordered, stage.judged
        dials["source"], dials["stop"], dials["slack"] = stage.source, stage.stop, stage.slack
        dials["tread"] = dials["walking"] * (dials["lhp"] + T["tread"] * (not stage.ordered))
        count = load_arrows(state, draft.successor, fines, survey.flat.lawn, draft.order[share], self._todo)
        todo, made = self._todo[:count], moves
        if stage.ordered:
            load_steps(state, survey.distances, draft.order, share.start, share.stop, survey.problem.start)
        if count:
            made = wander(state, survey.distances, self._court, draft.successor.copy(), todo, levels, moves, luck, self._halt, pause)
        store(state, todo, into.successor, new_fines, into.order[share])
        return made


def exercise() -> None:
    """Call every compiled function once, so that it is compiled or loaded."""
    problem = Problem(Garden.from_rows([["K", 1, 2]]))
    survey = Survey(problem)
    never = np.zeros(1, np.bool_)
    workshop = Workshop(survey, 0, never)
    draft = workshop.appraise(np.array([0, 0, 2, 3], np.int32))
    level, fines = strict(survey.scales, 1.0), np.zeros(problem.size)
    stage = Stage(level, level, ordered=True)
    workshop.work(draft, draft, fines, slice(0, 2), stage, stage.levels(0, 1, 1), 0, never, new_fines=fines)
    workshop.appraise(draft.successor, draft.order)
