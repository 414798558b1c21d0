"""Your own strategies for the Laubharktool. Change this file, save it, and reload it there.

Cells are numbered from 1, row by row. A `problem` can be read, but not changed:

    problem.cells            the cells to be raked
    problem.leaves[a]        the leaves on cell a
    problem.capacity[a]      the most that may lie on it
    problem.neighbours[a]    the cells it can be raked to
    problem.distance(a, b)   the walk from a to b
    problem.to_compost[a]    the cart's way to the compost

A plan is a dictionary that gives each cell its successor. A hub is its own successor.
"""

import laubharktool


# `report` and the options, here `share`, may be left out. An option is any parameter with a
# default; it appears under "More strategies" and as --share on the command line.
@laubharktool.construction("stars", title="Stars")
def stars(problem, report, share=1.0):
    """The fullest free cell becomes a hub and takes all free neighbours that fit."""
    arrows = {}
    for hub in sorted(problem.cells, key=lambda a: -problem.leaves[a]):
        if hub in arrows:
            continue
        arrows[hub] = hub
        pile = problem.leaves[hub]
        # Each report is one step of "Play the algorithm".
        report(f"Cell {hub} becomes a hub.", hub, {hub: hub})
        for a in problem.neighbours[hub]:
            if a not in arrows and pile + problem.leaves[a] <= share * problem.capacity[hub]:
                arrows[a] = hub
                pile += problem.leaves[a]
                report(f"Cell {a} is raked to {hub}.", a, {a: hub})
    return arrows


# An improvement appears under "More strategies", "Improve by". `random` follows the seed.
@laubharktool.improvement("turn", title="Turn an arrow")
def turn(problem, arrows, random, tries=2000):
    """Turns random arrows, and keeps each turn that makes the plan cheaper."""
    least = laubharktool.trial_cost(problem, arrows)
    for _ in range(tries):
        a = random.choice(problem.cells)
        trial = arrows | {a: random.choice([a, *problem.neighbours[a]])}
        # An invalid plan costs infinitely much.
        total = laubharktool.trial_cost(problem, trial)
        if total < least:
            arrows, least = trial, total
            # With yield in place of return, Stop keeps the best plan so far.
            yield arrows
