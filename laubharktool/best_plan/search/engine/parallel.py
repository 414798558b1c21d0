"""Threads that anneal one plan together, in rounds."""

import time
from concurrent.futures import Executor
from itertools import pairwise
from math import ceil, inf

import numpy as np

from laubharktool.best_plan.search.engine.annealer import Annealer, Round
from laubharktool.best_plan.search.engine.schedule import Stage, Walking, quench
from laubharktool.best_plan.search.engine.search_data import SearchData
from laubharktool.best_plan.search.task import MOVES_PER_SECOND, ArrayPlan, Task
from laubharktool.compiled.flat import Floats, Ints

_ROUND_SECONDS = 0.12
_TRIAL_SECONDS = 0.003
_LEVELS = 400
_SWEEPS_PER_LEVEL = 3
_SHOW_EVERY = 4
"""Every so many rounds a copy of the plan is quenched and offered, so that progress is seen."""
_SWEEPS_TO_SHOW, _SWEEPS_TO_END = 3, 20
_QUENCH_SHARE = 0.2
"""Against the clock, either kind of quench takes at most this share of a stage."""


class ParallelAnnealer:
    """Where a stage is divisible each worker takes a part of the plan, cut anew for every round.
    Otherwise all work on the whole, and the best result goes on."""

    def __init__(
        self, task: Task, data: SearchData, rng: np.random.Generator, size: int, pool: Executor
    ) -> None:
        self._task, self._data = task, data
        self.rng = rng
        self._pool = pool
        seeds = rng.integers(2**63, size=size).tolist()
        self._workers = [Annealer(data, seed, task.halt) for seed in seeds]
        self._cells = len(data.flat.lawn)
        self._speeds: dict[tuple[Walking, bool], float] = {}
        self._rounds = 0
        self._show_every = _SHOW_EVERY

    def anneal(self, plan: ArrayPlan, stages: list[Stage], moves: float, until: float) -> ArrayPlan:
        """The best plan at the end of any stage. Under an iteration limit each worker makes `moves`
        plain moves; otherwise the run ends when the share `until` of the time is spent."""
        ends = []
        penalties = np.zeros(self._data.problem.size)
        for k, stage in enumerate(stages):
            plan = self._workers[0].prepare(stage, plan)
            if self._task.seconds is None:
                share = stage.share / sum(s.share for s in stages)
                plan = self._by_count(stage, plan, penalties, moves * share)
            else:
                left = max(0.0, until - self._task.spent()) * self._task.seconds
                share = stage.share / sum(s.share for s in stages[k:])
                plan = self._by_clock(stage, plan, penalties, left * share)
            ends.append(plan)
            if self._task.is_over() or plan.total == inf:
                break
        return min(ends)

    def anneal_region(self, plan: ArrayPlan, stage: Stage, region: Ints, moves: int) -> ArrayPlan:
        """A short run on one thread that leaves the plan as it is away from these cells."""
        worker = self._workers[0]
        count = max(1, min(_LEVELS, moves // len(region) // _SWEEPS_PER_LEVEL))
        courses = [(stage, count, moves)]
        if stage.divisible:
            courses.append((quench(self._data, stage), 1, _SWEEPS_TO_END * len(region)))

        def work() -> ArrayPlan:
            result = worker.prepare(stage, plan)
            for part, levels, tries in courses:
                penalties = np.zeros(len(plan.successor))
                round_ = Round(part, part.levels(0, 1, levels), tries, penalties, region=region)
                before, result = result, result.copy()
                worker.work(round_, before, result)
            return worker.evaluate_after(stage, result)

        return self._pool.submit(work).result()

    def _by_count(
        self, stage: Stage, plan: ArrayPlan, penalties: Floats, moves: float
    ) -> ArrayPlan:
        rounds = ceil(moves / (_ROUND_SECONDS * MOVES_PER_SECOND))
        each = ceil(moves / rounds / stage.effort(self._cells))
        for k in range(rounds):
            if self._task.halt[0]:
                break
            plan = self._advance(stage, plan, penalties, k / rounds, (k + 1) / rounds, each)
            self._task.count(ceil(moves / rounds) * len(self._workers))
            self._show(stage, plan)
        return self._offer(stage, plan, _SWEEPS_TO_END)

    def _by_clock(
        self, stage: Stage, plan: ArrayPlan, penalties: Floats, length: float
    ) -> ArrayPlan:
        """The whole stage in `length` seconds, with its quench, which is slow on a large garden."""
        kind = stage.walking, stage.exact_tours
        stage_began = time.perf_counter()
        while True:
            speed = self._speeds.get(kind, MOVES_PER_SECOND / stage.effort(self._cells))
            sweep = stage.divisible * self._cells / len(self._workers) / speed
            sweeps = max(1, int(min(_SWEEPS_TO_END, _QUENCH_SHARE * length / (sweep or inf))))
            rounds_to_show = _SWEEPS_TO_SHOW * sweep / _ROUND_SECONDS
            self._show_every = max(_SHOW_EVERY, ceil(rounds_to_show / _QUENCH_SHARE))
            cooling = length - sweeps * sweep
            began = time.perf_counter()
            if began - stage_began >= cooling or self._task.halt[0]:
                return self._offer(stage, plan, sweeps)
            done = (began - stage_began) / cooling
            longest = _ROUND_SECONDS if kind in self._speeds else _TRIAL_SECONDS
            seconds = min((1 - done) * cooling, longest)
            moves = ceil(seconds * speed)
            plan = self._advance(stage, plan, penalties, done, done + seconds / cooling, moves)
            if seconds == longest:  # A stage's last round is too short to tell.
                self._speeds[kind] = moves / (time.perf_counter() - began)
            self._show(stage, plan)

    def _advance(
        self, stage: Stage, plan: ArrayPlan, penalties: Floats, begin: float, end: float, moves: int
    ) -> ArrayPlan:
        """One round, from the share `begin` of the stage to `end`."""
        sweeps = moves * len(self._workers) / self._cells
        count = max(1, round(min(_LEVELS * (end - begin), sweeps / _SWEEPS_PER_LEVEL)))
        round_ = Round(stage, stage.levels(begin, end, count), moves, penalties)
        if stage.divisible and stage.walking is Walking.EXPLICIT_ORDER and self._rounds % 2:
            # Only with the whole order on one thread can a step go from its beginning to its end.
            plan, before = plan.copy(), plan
            self._pool.submit(self._workers[0].work, round_, before, plan).result()
        else:
            plan = self._run_round(round_, plan, by_clock=self._task.seconds is not None)
        self._rounds += 1
        if not stage.divisible:
            self._task.offer(plan)
            return self._workers[0].prepare(stage, plan)
        return plan

    def _show(self, stage: Stage, plan: ArrayPlan) -> None:
        if stage.divisible and self._rounds % self._show_every == 0:
            self._offer(stage, plan, _SWEEPS_TO_SHOW)

    def _offer(self, stage: Stage, plan: ArrayPlan, sweeps: int) -> ArrayPlan:
        """Offer and return a feasible plan close to the given one."""
        if stage.divisible:
            cold = quench(self._data, stage)
            moves = sweeps * self._cells // len(self._workers)
            penalties = np.zeros(len(plan.successor))
            plan = self._run_round(Round(cold, cold.levels(0, 1, 1), moves, penalties), plan)
        plan = self._workers[0].evaluate_after(stage, plan)
        self._task.offer(plan)
        return plan

    def _run_round(self, round_: Round, plan: ArrayPlan, *, by_clock: bool = False) -> ArrayPlan:
        stage = round_.stage
        parts = [slice(0, self._cells)] * len(self._workers)
        if stage.divisible and len(parts) > 1:
            plan, parts = self._divide(stage, plan)
        shared = plan.copy()

        def work(worker: Annealer, part: slice) -> ArrayPlan:
            into = shared if stage.divisible else plan.copy()
            worker.work(round_, plan, into, part)
            # Against the clock, nobody waits for the slowest.
            round_.pause[0] = by_clock
            return into if stage.divisible else worker.evaluate_after(stage, into)

        results = list(self._pool.map(work, self._workers, parts))
        return shared if stage.divisible else min(results)

    def _divide(self, stage: Stage, plan: ArrayPlan) -> tuple[ArrayPlan, list[slice]]:
        """Segments of the working order; without one, rings around a random landmark."""
        size, cells = len(self._workers), self._cells
        if stage.walking is Walking.ESTIMATED:
            lawn, far = self._data.flat.lawn, self._data.distances.far
            outward = np.argsort(far[self.rng.integers(len(far)), lawn], kind="stable")
            plan = ArrayPlan(plan.successor, lawn[outward])
        cuts = (np.arange(1, size) + self.rng.uniform(-0.25, 0.25, size - 1)) * cells / size
        return plan, [slice(i, j) for i, j in pairwise([0, *map(int, cuts), cells])]
