"""Threads that anneal one plan together, in rounds."""

import time
from concurrent.futures import Executor
from dataclasses import replace
from itertools import pairwise
from math import ceil

import numpy as np

from laubharktool.strategies.compiled.flat import Record
from laubharktool.strategies.search.schedule import T, Stage, hard_fine, strict, unit
from laubharktool.strategies.search.task import Draft, Task
from laubharktool.strategies.search.workshop import Survey, Workshop

_ROUND_SECONDS = 0.12
_ROUND_MOVES = 500_000
_SHOW_EVERY = 4


class Team:
    def __init__(self, task: Task, survey: Survey, rng: np.random.Generator, size: int, pool: Executor, teams: int) -> None:
        self.task, self.survey, self._rng, self._pool = task, survey, rng, pool
        self._members = [Workshop(survey, int(rng.integers(2**63)), task.halt) for _ in range(size)]
        self.appraise = self._members[0].appraise
        self._fines = np.zeros(survey.problem.size)
        self._moves, self._lanes = 0, teams * size
        self._speeds: dict[tuple[bool, bool], float] = {}
        self._rounds = 0

    def spent(self) -> float:
        return self.task.spent(self._moves * self._lanes)

    def anneal(self, draft: Draft, stages: list[Stage], until: float) -> Draft:
        """Go through the stages, ending when the share `until` of the budget is spent."""
        self._fines[:] = 0
        best = None
        for k, stage in enumerate(stages):
            now = self.spent()
            end = now + (until - now) * stage.share / sum(s.share for s in stages[k:])
            draft = self._go_through(stage, draft, now, end)
            draft = self._settle(stage, draft)
            best = draft if best is None else min(best, draft)
        return best

    def _go_through(self, stage: Stage, draft: Draft, begin: float, end: float) -> Draft:
        task, kind = self.task, (stage.ordered, stage.judged)
        cells = len(draft.order) / (1 if stage.judged else len(self._members))
        while (now := self.spent()) < end:
            if task.seconds is None:
                whole = (task.run.iterations or 1) / self._lanes
                moves = min(ceil((end - now) * whole), _ROUND_MOVES)
                span = moves / whole
            else:
                seconds = min((end - now) * task.seconds, _ROUND_SECONDS if kind in self._speeds else 0.005)
                moves = ceil(seconds * self._speeds.get(kind, 2e4 if stage.judged else 1e6))
                span = seconds / task.seconds
            count = max(1, min(round(T["lv"] * span / (end - begin)), int(moves / cells / 3)))
            levels = stage.levels((now - begin) / (end - begin), min(1, (now + span - begin) / (end - begin)), count)
            began = time.perf_counter()
            draft, self._fines = self._round(stage, draft, levels, moves, self._fines)
            self._speeds[kind] = moves / (time.perf_counter() - began)
            self._moves += moves
            self._rounds += 1
            if stage.judged:
                task.offer(draft)
            elif self._rounds % _SHOW_EVERY == 0:
                self._settle(stage, draft, 3)
        return draft

    def _settle(self, stage: Stage, draft: Draft, sweeps: int = 20) -> Draft:
        """Offer and return a feasible draft close to this one."""
        if not stage.judged:
            level = strict(self.survey.scales, stage.last.temperature / 4)._replace(waste=stage.last.waste)
            stage = replace(stage, first=level, last=level)
            moves = sweeps * len(draft.order) // len(self._members)
            draft, _ = self._round(stage, draft, stage.levels(0, 1, 1), moves, self._fines)
        draft = self.appraise(draft.successor, draft.order if stage.ordered else None)
        self.task.offer(draft)
        return draft

    def _round(self, stage: Stage, draft: Draft, levels: Record, moves: int, fines):
        size, cells = len(self._members), len(draft.order)
        pause, new_fines = np.zeros(1, np.bool_), fines.copy()
        shares = [slice(0, cells)] * size
        if size > 1 and not stage.judged:
            cuts = (np.arange(1, size) + self._rng.uniform(-0.25, 0.25, size - 1)) * cells / size
            shares = [slice(i, j) for i, j in pairwise([0, *map(int, cuts), cells])]
            if not stage.ordered:
                lawn, far = self.survey.flat.lawn, self.survey.distances.far
                draft = Draft(draft.successor, lawn[np.argsort(far[self._rng.integers(len(far)), lawn], kind="stable")])
        copies = [Draft(draft.successor.copy(), draft.order.copy()) for _ in range(size if stage.judged else 1)]

        def work(k: int) -> Draft:
            member, into = self._members[k], copies[k % len(copies)]
            member.work(draft, into, fines, shares[k], stage, levels, moves, pause, new_fines=new_fines)
            pause[0] = self.task.seconds is not None
            return member.appraise(into.successor, into.order if stage.ordered else None) if stage.judged else into

        results = list(self._pool.map(work, range(size))) if size > 1 else [work(0)]
        return (min(results) if stage.judged else results[0]), new_fines
