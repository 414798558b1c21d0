"""How Best plan spends its budget: which teams there are, and which runs each makes."""

from concurrent.futures import ThreadPoolExecutor

import numpy as np

from laubharktool.strategies.search.schedule import T, stages
from laubharktool.strategies.search.task import Task
from laubharktool.strategies.search.team import Team
from laubharktool.strategies.search.threads import thread_count
from laubharktool.strategies.search.workshop import Survey

REPRODUCIBLE_LANES = 4
_MOVES_PER_SECOND = 5e6


def anneal_on_all_cores(task: Task, survey=None) -> None:
    survey, threads = survey or Survey(task.problem), thread_count()
    lanes = T.get("lanes", REPRODUCIBLE_LANES) if task.seconds is None else threads
    size = max(1, min(lanes, len(task.problem.cells) // T["mem"]))
    teams = lanes // size
    size = lanes // teams

    def lead(rng: np.random.Generator) -> None:
        with ThreadPoolExecutor(min(size, threads), "search") as pool:
            _campaign(Team(task, survey, rng, size, pool, teams), size, teams)

    with ThreadPoolExecutor(max(1, threads // size), "search") as leaders:
        list(leaders.map(lead, np.random.default_rng(task.run.seed).spawn(teams)))


def _campaign(team: Team, size, teams) -> None:
    task, problem = team.task, team.task.problem
    cells = len(problem.cells)
    moves = task.run.iterations / teams if task.seconds is None else task.seconds * size * _MOVES_PER_SECOND
    runs = max(1, int(moves / max(T["cyc"] * cells**2, 2e5)))
    for k in range(runs):
        if team.spent() >= 1:
            break
        team.anneal(task.start, stages(team.survey.scales, problem.parameters, cells, T.get("tours", False)), (k + 1) / runs)
