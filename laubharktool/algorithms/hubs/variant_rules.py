"""What the model variants add to any construction: empty cells, and raking onto the compost."""

from laubharktool.algorithms.pseudocode import Pseudocode
from laubharktool.algorithms.run import Run
from laubharktool.model.costs import raking_effort
from laubharktool.model.forest import piles
from laubharktool.model.language import mark, tr
from laubharktool.model.numbers import EPS, portions
from laubharktool.model.plan import Successor
from laubharktool.model.problem import Problem

CODE = Pseudocode(
    mark("Model variants"),
    mark("Kruse 2018, §3.1.3 and footnote 29"),
    ("", 0, mark("If empty cells are skipped:")),
    ("empty", 1, mark("Remove the arrow of every cell that never holds leaves.")),
    ("", 0, mark("If leaves may be raked onto the compost, for each hub beside it:")),
    ("compost", 1, mark("If raking its pile there is cheaper than carting it, do so.")),
)


def finish(problem: Problem, successor: Successor, run: Run) -> Successor:
    """Skipped empty cells lose their arrows, and a hub beside a compost is raked onto it where
    that is allowed and costs less than its shuttle trips."""
    parameters = problem.parameters
    if not parameters.skip_empty and not problem.sinks:
        return successor
    successor, pile = list(successor), piles(problem, successor)
    if parameters.skip_empty:
        empty = [(a, a) for a in problem.cells if not pile[a] and successor[a] != a]
        for a, _ in empty:
            successor[a] = a
        if empty and run.explaining:
            text = tr("Cells that never hold leaves are left alone.")
            run.decide(text, arrows=empty, line=CODE["empty"])
    for sink in problem.sinks:
        for hub in problem.carting.edges[sink]:
            if successor[hub] == hub and sink in problem.targets[hub]:
                raking = parameters.alpha[0] * raking_effort(problem, hub, sink, pile[hub])
                trip = 2 * problem.to_compost[hub] * parameters.alpha[2] + parameters.sigma
                carting = portions(pile[hub], parameters.cart_size) * trip
                if raking < carting + parameters.gamma * pile[hub] - EPS:
                    successor[hub] = sink
                    if run.explaining:
                        text = tr(
                            "Raking the pile of cell {hub} onto the compost beats carting it.",
                            hub=hub,
                        )
                        run.decide(text, hub, [(hub, sink)], [sink], line=CODE["compost"])
    return successor


def finishing_instructions(problem: Problem) -> list[str]:
    """What `finish` does in a garden where every cell has leaves."""
    if not problem.sinks:
        return []
    rule = tr(
        "Nothing is raked onto the compost until then. Afterwards, look at each hub that is a "
        "neighbour of the compost. Its pile is raked onto the compost if that adds less to K "
        "than carting it away in trips of its own, loading included. If both are equal, it stays. "
        "Walking is left out of this comparison."
    )
    return [rule]
