"""LHP's four ways to rank cells. Ties go to the lowest number."""

from laubharktool.algorithms.options import Choice
from laubharktool.algorithms.run import Run
from laubharktool.model.language import mark, tr
from laubharktool.model.problem import Problem

RULES = {
    "index": mark("lowest number"),
    "max": mark("most leaves"),
    "min": mark("least leaves"),
    "compost": mark("nearest to the compost"),
}
FIRST = Choice(
    "cell-rule",
    title=mark("Next cell"),
    help=mark("Which free cell is taken up next."),
    default="index",
    choices=RULES,
)
NEIGHBOURS = Choice(
    "neighbour-rule",
    title=mark("Neighbours"),
    help=mark("The order in which a cell's neighbours are tried."),
    default="index",
    choices=RULES,
)


def rules_in_use(run: Run) -> tuple[tuple[str, str], ...]:
    """For the playback's state, under the names that the pseudocode uses."""
    return (
        (tr("Cell rule"), tr(RULES[run[FIRST]])),
        (tr("Neighbour rule"), tr(RULES[run[NEIGHBOURS]])),
    )


def rule_instructions(settings: tuple[tuple[str, str], ...]) -> list[str]:
    meaning = tr(
        "The rules compare the cells' own leaves, or their distance to the compost. Among equals, "
        "the lowest cell number comes first."
    )
    return [" ".join(f"{name}: {value}." for name, value in settings), meaning]


def ranked(problem: Problem, rule: str) -> list[int]:
    """All rakeable cells, the best first."""
    if rule == "compost":
        return sorted(problem.cells, key=lambda a: round(problem.to_compost[a], 7))
    if rule == "index":
        return problem.cells
    return sorted(problem.cells, key=problem.leaves.__getitem__, reverse=rule == "max")


def ranks(problem: Problem, rule: str) -> dict[int, int]:
    """Each cell's place in `ranked`."""
    return {cell: place for place, cell in enumerate(ranked(problem, rule))}
