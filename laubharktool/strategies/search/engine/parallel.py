"""Threads that anneal one plan together, in rounds."""

import time
from concurrent.futures import Executor
from itertools import pairwise
from math import ceil, inf

import numpy as np

from laubharktool.strategies.compiled.flat import Floats
from laubharktool.strategies.search.engine.annealer import Round, Workshop
from laubharktool.strategies.search.engine.schedule import Stage, Walking, quench
from laubharktool.strategies.search.engine.search_data import Survey
from laubharktool.strategies.search.task import Draft, Task

MOVES_PER_SECOND = 5e6
"""About what one thread makes of the plainest kind."""

_ROUND_SECONDS = 0.12
_TRIAL_SECONDS = 0.003
_LEVELS = 400
_SWEEPS_PER_LEVEL = 3
_SHOW_EVERY = 4
"""Every so many rounds a copy of the plan is quenched and offered, so that progress is seen."""
_SWEEPS_TO_SHOW, _SWEEPS_TO_END = 3, 20


class Team:
    """Where a stage is divisible each member takes a part of the plan, cut anew for every round.
    Otherwise all work on the whole, and the best result goes on."""

    def __init__(
        self, task: Task, survey: Survey, rng: np.random.Generator, size: int, pool: Executor
    ) -> None:
        self._task, self._survey, self._rng, self._pool = task, survey, rng, pool
        seeds = rng.integers(2**63, size=size).tolist()
        self._members = [Workshop(survey, seed, task.halt) for seed in seeds]
        self._cells = len(survey.flat.lawn)
        self._speeds: dict[tuple[Walking, bool], float] = {}
        self._rounds = 0

    def anneal(self, draft: Draft, stages: list[Stage], moves: float, until: float) -> Draft:
        """The best plan at the end of any stage. Under an iteration limit each member makes `moves`
        plain moves; otherwise the run ends when the share `until` of the time is spent."""
        leader, ends = self._members[0], []
        fines = np.zeros(self._survey.problem.size)
        for k, stage in enumerate(stages):
            draft = leader.prepare(stage, draft)
            if self._task.seconds is None:
                share = stage.share / sum(s.share for s in stages)
                draft = self._by_count(stage, draft, fines, moves * share)
            else:
                now, share = self._task.spent(), stage.share / sum(s.share for s in stages[k:])
                draft = self._by_clock(stage, draft, fines, now, now + (until - now) * share)
            draft = self._offer(stage, draft, _SWEEPS_TO_END)
            ends.append(draft)
            if self._task.halt[0] or draft.total == inf:
                break
        return min(ends)

    def _by_count(self, stage: Stage, draft: Draft, fines: Floats, moves: float) -> Draft:
        rounds = ceil(moves / (_ROUND_SECONDS * MOVES_PER_SECOND))
        each = ceil(moves / rounds / stage.effort(self._cells))
        for k in range(rounds):
            if self._task.halt[0]:
                break
            draft = self._advance(stage, draft, fines, k / rounds, (k + 1) / rounds, each)
            self._task.count(ceil(moves / rounds) * len(self._members))
        return draft

    def _by_clock(
        self, stage: Stage, draft: Draft, fines: Floats, begin: float, end: float
    ) -> Draft:
        kind, length = (stage.walking, stage.judging), (end - begin) * (self._task.seconds or 0)
        while (now := self._task.spent()) < end:
            done = (now - begin) / (end - begin)
            longest = _ROUND_SECONDS if kind in self._speeds else _TRIAL_SECONDS
            seconds = min((1 - done) * length, longest)
            speed = self._speeds.get(kind, MOVES_PER_SECOND / stage.effort(self._cells))
            moves, began = ceil(seconds * speed), time.perf_counter()
            draft = self._advance(stage, draft, fines, done, done + seconds / length, moves)
            if seconds == longest:  # A stage's last round is too short to tell.
                self._speeds[kind] = moves / (time.perf_counter() - began)
        return draft

    def _advance(
        self, stage: Stage, draft: Draft, fines: Floats, begin: float, end: float, moves: int
    ) -> Draft:
        """One round, from the share `begin` of the stage to `end`."""
        sweeps = moves * len(self._members) / self._cells
        count = max(1, round(min(_LEVELS * (end - begin), sweeps / _SWEEPS_PER_LEVEL)))
        round_ = Round(stage, stage.levels(begin, end, count), moves, fines)
        if stage.divisible and stage.walking is Walking.LISTED and self._rounds % 2:
            # Only with the whole order in one hand can a step go from its beginning to its end.
            draft, before = draft.copy(), draft
            self._pool.submit(self._members[0].work, round_, before, draft).result()
        else:
            draft = self._play(round_, draft, by_clock=self._task.seconds is not None)
        self._rounds += 1
        if not stage.divisible:
            self._task.offer(draft)
            return self._members[0].prepare(stage, draft)
        if self._rounds % _SHOW_EVERY == 0:
            self._offer(stage, draft, _SWEEPS_TO_SHOW)
        return draft

    def _offer(self, stage: Stage, draft: Draft, sweeps: int) -> Draft:
        """Offer and return a feasible plan close to the draft."""
        if stage.divisible:
            cold, moves = quench(self._survey, stage), sweeps * self._cells // len(self._members)
            fines = np.zeros(len(draft.successor))
            draft = self._play(Round(cold, cold.levels(0, 1, 1), moves, fines), draft)
        draft = self._members[0].conclude(stage, draft)
        self._task.offer(draft)
        return draft

    def _play(self, round_: Round, draft: Draft, *, by_clock: bool = False) -> Draft:
        stage, parts = round_.stage, [slice(0, self._cells)] * len(self._members)
        if stage.divisible and len(parts) > 1:
            draft, parts = self._divide(stage, draft)
        shared = draft.copy()

        def work(member: Workshop, part: slice) -> Draft:
            into = shared if stage.divisible else draft.copy()
            member.work(round_, draft, into, part)
            # Against the clock, nobody waits for the slowest.
            round_.pause[0] = by_clock
            return into if stage.divisible else member.conclude(stage, into)

        results = list(self._pool.map(work, self._members, parts))
        return shared if stage.divisible else min(results)

    def _divide(self, stage: Stage, draft: Draft) -> tuple[Draft, list[slice]]:
        """Stretches of the working order; without one, rings around a random landmark."""
        size, cells = len(self._members), self._cells
        if stage.walking is Walking.GUESSED:
            lawn, far = self._survey.flat.lawn, self._survey.distances.far
            outward = np.argsort(far[self._rng.integers(len(far)), lawn], kind="stable")
            draft = Draft(draft.successor, lawn[outward])
        cuts = (np.arange(1, size) + self._rng.uniform(-0.25, 0.25, size - 1)) * cells / size
        return draft, [slice(i, j) for i, j in pairwise([0, *map(int, cuts), cells])]
