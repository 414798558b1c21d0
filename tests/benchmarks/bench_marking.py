"""How long `laubharktool mark` takes for 1,000 hand-ins in a zip from Moodle, start included.

python -m tests.benchmarks.bench_marking [TASK ...]

The set has 30 sheets of 4×5 cells. Every second answer has a slip of its own.
"""

import os
import random
import subprocess
import sys
import tempfile
import time
from dataclasses import replace
from pathlib import Path

from laubharktool.files.project import project_bytes
from laubharktool.strategies.named_plan import NamedPlan
from laubharktool.teaching.worksheets.handouts import project_to_hand_out
from tests.teaching.worksheets.sets import form, sheets_of, write_key, zipped

STUDENTS = 1000


def hand_in(sheet, rng, *, slips):
    if sheet.task.asked == "costs":
        return "answer.txt", form(sheet, **{rng.choice(list(sheet.points)): slips * 2})
    arrows = dict(sheet.solution.steps)
    if slips:
        cell = rng.choice(sheet.problem.cells)
        arrows[cell] = rng.choice(
            [b for b in (cell, *sheet.problem.targets[cell]) if b != arrows[cell]]
        )
    plan = NamedPlan.from_arrows(sheet.problem, arrows, "own")
    project = replace(project_to_hand_out(sheet), plans=(plan,), shown=plan.key)
    return f"{sheet.stem}.laub", project_bytes(project)


def measure(task, folder):
    sheets, rng, files = sheets_of(task, count=30), random.Random(1), {}
    for number in range(STUDENTS):
        name, data = hand_in(rng.choice(sheets), rng, slips=number % 2)
        files[f"Student {number}_{number}_assignsubmission_file/{name}"] = data
    write_key(folder, sheets)
    (folder / "class.zip").write_bytes(zipped(files))
    command = [sys.executable, "-m", "laubharktool", "mark", folder, folder / "class.zip"]
    began, before = time.perf_counter(), os.times()
    printed = subprocess.run(command, capture_output=True, text=True, check=True).stdout
    seconds, processor = time.perf_counter() - began, sum(os.times()[2:4]) - sum(before[2:4])
    print(f"{task}: {seconds:.1f} s, {processor:.1f} s of CPU. {printed.splitlines()[-1]}")


if __name__ == "__main__":
    for name in sys.argv[1:] or ("hub-bfs", "zigzag --centre max,median,index", "costs", "best"):
        with tempfile.TemporaryDirectory() as scratch:
            measure(name, Path(scratch))
