"""What docs/cost-variants.md promises. `test_cost_variants.py` runs it on a changed copy."""

import sys
from contextlib import redirect_stdout
from io import StringIO
from pathlib import Path

import pytest
from PySide6.QtWidgets import QApplication

from laubharktool import InputError, Parameters, Problem, evaluate, solve
from laubharktool.cli.main import main
from laubharktool.files.encoding import decode_parameters, encode_parameters
from laubharktool.files.project import Project, load_project, save_project
from laubharktool.gui.panels.parameters import ParameterPanel
from laubharktool.gui.state.document import Document
from laubharktool.model.cell_costs import cell_costs
from laubharktool.model.parameter_texts import unusual_parameters
from laubharktool.strategies.named_plan import NamedPlan
from laubharktool.teaching.calculation import calculation
from tests.best_plan import test_scopes
from tests.gardens import FIG17

WINDY = Parameters(wind=0.5)


def the_field_is_everywhere():
    result = evaluate(Problem([[3, 2, 4, "K"]], WINDY), [(1, 2), (3, 2), (2, 2)])
    assert result.costs.raking == 3 * 0.5 + 4 * 1.5
    assert cell_costs(result.problem, result.plan, result.tours)[0, 1:4].tolist() == [1.5, 0, 6]
    assert [row.effort for row in calculation(result, "raking").rows] == [1.5, 6]
    assert unusual_parameters(WINDY) == "wind 0.5"
    assert not NamedPlan.of(result).is_for(result.problem.garden, Parameters())
    with pytest.raises(InputError, match="from 0 to 1"):
        Parameters(wind=2)

    save_project(Path("windy.laub"), Project(FIG17, WINDY))
    assert load_project(Path("windy.laub")).parameters == WINDY
    assert "wind" not in encode_parameters(Parameters())
    with pytest.raises(InputError, match="not a number"):
        decode_parameters({"wind": "strong"})

    study = ["study", "--generate", "3x4", "--count", "2", "--recipe", "hub-bfs", "--workers", "1"]
    with redirect_stdout(printed := StringIO()):
        assert main([*study, "--wind", "west", "--model-wind", "0.5", "--store", "a.study"]) == 0
    assert "wind 0.5" in printed.getvalue()

    _ = QApplication(["test", "-platform", "offscreen"])
    panel = ParameterPanel(document := Document(Project(FIG17, Parameters()), "windy"))
    panel.fields["wind"].setText("0,5")
    assert panel.fields["wind"].commit()
    assert document.parameters == WINDY
    assert panel.scope_note.isVisibleTo(panel)
    assert [panel.scope_note.text()] == result.notes


def small_gardens_are_proven():
    problem = Problem([[4, 3, 2], [2, 5, "K"]], WINDY)
    result = solve(problem, "best", bound=True)
    assert result.lower_bound == result.costs.total == test_scopes.optimum(problem)
    assert "exactly" not in result.notes[0]


if __name__ == "__main__":
    test_scopes.test_the_random_problems_draw_every_field_and_choice()
    test_scopes.test_whatever_is_proved_under_any_parameters_is_true()
    globals()[sys.argv[1]]()
