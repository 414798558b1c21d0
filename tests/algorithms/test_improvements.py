"""Each method against a naive, literal version that costs every trial from scratch."""

import random
from itertools import count
from math import inf

import pytest

from laubharktool import PlanError, Problem, evaluate, sample_garden, solve
from laubharktool.algorithms.hubs.alignment import aligned, subgraph
from laubharktool.compiled import trial_cost, trial_cost_small
from tests.gardens import FIG17, PRINTED, random_problem


class Naive:
    def __init__(self, problem, steps):
        self.problem, self.s = problem, dict(steps)

    def cost(self, change):
        try:
            return evaluate(self.problem, (self.s | change).items(), order="nearest").costs.total
        except PlanError:
            return inf

    def hub(self, a):
        return a if self.s.get(a, a) == a else self.hub(self.s[a])

    def clusters(self):
        for hub in sorted({self.hub(a) for a in self.s} | set(self.problem.sinks)):
            if self.hub(hub) == hub:
                yield hub, sorted({a for a in self.s if self.hub(a) == hub} | {hub})

    def pick(self, changes, fit):
        better = [c for c in changes if self.cost(c) < self.cost({}) - 1e-7]
        return min(better, key=self.cost) if better and fit == "best" else next(iter(better), {})

    def arrows(self, a, within):
        return [{a: b} for b in self.problem.targets[a] if b in within and self.s[a] != a]

    def swap(self, cell_fit, cluster_fit):
        for _, cells in self.clusters():
            while change := self.pick(
                [self.pick(self.arrows(a, cells), cell_fit) for a in cells], cluster_fit
            ):
                self.s |= change

    def multi_swap(self):
        for _, cells in self.clusters():
            for a in cells:
                if self.s.get(a) == a:
                    self.s |= self.pick(
                        [{a: b, b: b} for b in self.problem.targets[a] if b in cells], "first"
                    )
                else:
                    for change in self.arrows(a, cells):
                        self.s |= self.pick([change], "first")

    def relocate(self, fit):
        for a in sorted(self.s):
            changes = self.arrows(a, range(self.problem.size))
            for trial in [changes] if fit == "best" else [[change] for change in changes]:
                self.s |= self.pick(trial, fit)

    def merge(self, fit, small):
        for hub, cells in self.clusters():
            if hub in self.s and sum(self.problem.leaves[a] for a in cells) <= small + 1e-9:
                graph = subgraph(self.problem, cells)
                self.s |= self.pick(
                    [
                        ({} if a == hub else aligned(graph, a)) | {a: b}
                        for a in cells
                        for b in self.problem.targets[a]
                        if b not in cells
                    ],
                    fit,
                )


METHODS = [
    *(
        (f"swap --swap-cell-fit {a} --swap-cluster-fit {b}", Naive.swap, (a, b))
        for a in ("first", "best")
        for b in ("first", "best")
    ),
    ("multi-swap", Naive.multi_swap, ()),
    ("relocate", Naive.relocate, ("first",)),
    ("relocate --relocate-fit best", Naive.relocate, ("best",)),
    ("merge", Naive.merge, ("first", inf)),
    ("merge --merge-fit best --merge-limit 6", Naive.merge, ("best", 6)),
]


@pytest.mark.parametrize(("flags", "method", "arguments"), METHODS, ids=[m[0] for m in METHODS])
def test_against_the_naive_version(flags, method, arguments):
    changed = 0
    for seed in range(40):
        problem = random_problem(seed, 4, 5)
        first = solve(problem, "hub-dfs-max" if seed % 2 else "hub-dfs-min")
        naive, before = Naive(problem, first.steps), None
        while naive.s != before:
            before = dict(naive.s)
            method(naive, *arguments)
        improved = solve(problem, f"--improve {flags}", start=first.steps)
        assert dict(improved.steps) == naive.s, seed
        assert improved.costs.total <= first.costs.total
        changed += improved.costs.total < first.costs.total
    assert changed >= 5


def test_a_chain_ends_where_none_of_its_methods_helps():
    problem = Problem(FIG17)
    result = solve(problem, "zigzag --improve swap,multi-swap,relocate,merge")
    assert result.costs.total < 400
    for method in ("swap", "multi-swap", "relocate", "merge"):
        assert solve(problem, f"--improve {method}", start=result.steps).costs == result.costs


def test_a_plan_whose_own_order_is_cheaper_is_never_made_worse():
    plan = PRINTED[0]["steps"]  # 14 walking as printed, 16 by nearest source
    result = solve(Problem(FIG17), "--improve merge --merge-limit 0", start=plan)
    assert (result.to_dict()["steps"], result.costs.total) == (plan, 647)


def test_stopping_keeps_the_best_so_far():
    problem, calls = Problem(FIG17), count()
    first = solve(problem, "zigzag")
    stopped = solve(
        problem, "--improve relocate", start=first.steps, stop=lambda: next(calls) > 150
    )
    finished = solve(problem, "--improve relocate", start=first.steps)
    assert finished.costs.total < stopped.costs.total < first.costs.total
    assert evaluate(problem, stopped.steps).costs == stopped.costs
    assert solve(problem, "zigzag --improve relocate", time_limit=0).costs == first.costs


def test_every_way_of_costing_a_trial_leads_to_the_same_plan(monkeypatch):
    problem, recipe = Problem(sample_garden("cottage")), "hub-dfs-max --improve relocate,merge"
    assert trial_cost._WARMUP.ready(120)
    small = solve(problem, recipe)
    monkeypatch.setattr(trial_cost_small, "MOST_CELLS", 0)
    assert solve(problem, recipe).steps == small.steps
    monkeypatch.setattr(trial_cost, "COMPILED_FROM", inf)
    assert solve(problem, recipe).steps == small.steps


def test_the_small_trial_cost_agrees_with_the_definition():
    feasible = 0
    for seed in range(300):
        problem, rng = random_problem(seed, scope=trial_cost_small.SCOPE), random.Random(seed)
        assert trial_cost_small.suits(problem)
        arrows = {a: rng.choice([a, rng.choice([a, *problem.targets[a]])]) for a in problem.cells}
        true = Naive(problem, arrows).cost({})
        successor = [arrows.get(a, 0) for a in range(problem.size)]
        assert trial_cost_small.SmallTrialCost(problem).total(successor) == pytest.approx(true)
        feasible += true < inf
    assert 50 < feasible < 280
