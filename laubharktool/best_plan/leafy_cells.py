"""How much of the lawn has leaves, by which the search and the bound choose their methods."""

from laubharktool.model.problem import Problem


def count_leafy_cells(problem: Problem) -> int:
    return sum(map(bool, problem.leaves))


def has_few_leafy_cells(problem: Problem) -> bool:
    """Some, but at most half the lawn."""
    return 0 < 2 * count_leafy_cells(problem) <= len(problem.cells)
