"""What the benchmarks of the core and of the window share."""

import statistics
import time


def seconds(work, repeats=5):
    """The median wall-clock time."""
    times = []
    for _ in range(repeats):
        began = time.perf_counter()
        work()
        times.append(time.perf_counter() - began)
    return statistics.median(times)


def header():
    print("| What | Measured |\n|---|---|")


def report(what, measured):
    print(f"| {what} | {measured} |", flush=True)
