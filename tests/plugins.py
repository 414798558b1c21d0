"""Files of students' strategies for the tests."""

import pytest

from laubharktool.strategies import table
from laubharktool.strategies.plugins import loading

APART = """import laubharktool

@laubharktool.construction("apart")
def apart(problem):
    return {a: a for a in problem.cells}
"""


def write_plugin(folder, code):
    path = folder / "meine Strategie.py"
    path.write_text(code, encoding="utf-8")
    return path


@pytest.fixture(autouse=True)
def forget_plugins():
    """Import it into a module whose tests load strategies."""
    yield
    for strategy in table.own_strategies():
        table.remove(strategy.name)
    loading._loaded.clear()
