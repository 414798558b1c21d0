"""How long the exact solver takes on random gardens in random settings.

python -m tests.benchmarks.bench_exact CELLS COUNT [SECONDS [FIRST_SEED]]
python -m tests.benchmarks.bench_exact hard
"""

import random
import statistics
import sys
import time

from laubharktool import GardenError
from laubharktool.algorithms.run import Run
from laubharktool.best_plan.exact import solve_exactly
from tests.best_plan.exact.optima import problem_of

AMOUNTS = [(1, 2, 3, 4, 5), range(10), (0, 1, 2, 3), (0, 0, 0, 2, 5, 7), (0.3, 1.25, 2.7, 4.1, 0)]
OPTIONS = {
    "--capacity": (0.7, (10, 12, 15, 30)),
    "--cart": (0.2, (3, 7, 40, 60)),
    "--alpha": (0.4, ("1,5,1", "1,1,5", "0.1,1,1", "1,0.5,2", "1,10,5", "0,1,1", "1,50,2")),
    "--neighbourhood": (0.25, (4, 6)),
    "--diagonal": (0.25, (1.414,)),
    "--transport": (0.3, ("nearest", "savings")),
    "--cost-model": (0.15, ("lhp",)),
    "--critical-amount": (0.15, (2, 3, 5)),
    "--sigma": (0.1, (1, 10)),
    "--skip-empty": (0.2, ("",)),
    "--rake-to-compost": (0.15, ("",)),
}
"""How often each option is given, and its values."""
HARD = {
    "Algorithm 9 drives badly": (64, 313, 414, 10020, 20002, 20343, 30484),
    "Algorithm 9, and cheap raking": (133, 198, 10044, 20171),
    "Savings, and many equally good tours": (9, 183, 703, 20364, 20509, 30194),
    "LHP's model on two rows": (181, 672, 20057, 20545, 30385),
    "Large tables": (657, 668),
}
"""The seeds of the slowest gardens of 16 cells that have been met, by cause."""


def exercise(cells, seed):
    """A garden with so many lawn cells as CSV text, and options."""
    rng = random.Random(seed)
    rows = rng.choice([2, 3, 4, 4])
    columns = cells // rows + 1
    amounts = rng.choice(AMOUNTS)
    entries = [str(rng.choice(amounts)) for _ in range(cells)] + ["K"]
    entries += ["x"] * (rows * columns - len(entries))
    rng.shuffle(entries)
    garden = "\n".join(",".join(entries[r * columns : (r + 1) * columns]) for r in range(rows))
    given = [f"{o} {rng.choice(v)}" for o, (share, v) in OPTIONS.items() if rng.random() < share]
    return garden, " ".join(given)


def timed(problem, seconds):
    """The processor time of a proof, which is infinite if there is none, and the outcome."""
    began, run = time.process_time(), Run()
    run.observer.cancelled = lambda: time.process_time() - began > seconds
    outcome = solve_exactly(problem, run)
    return time.process_time() - began if outcome.optimal else float("inf"), outcome


def hard():
    for cause, seeds in HARD.items():
        print(cause)
        for seed in seeds:
            spent, outcome = timed(problem_of(*exercise(16, seed)), 20)
            print(f"  {seed}: {spent:.1f} s, {outcome.total} ≥ {outcome.lower_bound}", flush=True)


def main(cells, count, seconds=10, seed=0):
    times = []
    while len(times) < count:
        garden, options = exercise(cells, seed := seed + 1)
        try:
            problem = problem_of(garden, options)
        except GardenError:
            continue
        spent, outcome = timed(problem, seconds)
        times.append(spent)
        if times[-1] > seconds / 3:
            shown = garden.replace("\n", "/")
            print(f"{seed}: {times[-1]:.1f} s, {outcome.total} ≥ {outcome.lower_bound}", end=" ")
            print(shown, options, flush=True)
    proved = {limit: sum(t <= limit for t in times) for limit in (0.3, 1, 3, seconds)}
    print(f"{cells} cells: median {statistics.median(times):.2f} s of processor time;", end=" ")
    print(f"of {count}, proved within", ", ".join(f"{s} s: {n}" for s, n in proved.items()))


if __name__ == "__main__":
    if sys.argv[1:] == ["hard"]:
        hard()
    else:
        main(*map(int, sys.argv[1:]))
