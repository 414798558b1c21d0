"""The plan beside the editor, so that each edit shows its effect."""

from PySide6.QtWidgets import QWidget

from laubharktool.gui.shared.cell_tooltips import describe_in_plan
from laubharktool.gui.state.plan_controller import PlanController
from laubharktool.gui.widgets.basics import ElidedLabel, WhenVisible, button, column, row
from laubharktool.gui.widgets.canvas import Canvas
from laubharktool.model.language import format_total, tr


class PlanPreview(QWidget):
    def __init__(self, session: PlanController) -> None:
        super().__init__()
        self._session, self.canvas, self.title = session, Canvas(), ElidedLabel(bold=True)
        self._again = button(tr("Solve again"), session.solve_again)
        self.canvas.describe = lambda cell: describe_in_plan(session.picture, cell)
        self.setLayout(column(row(self.title, self._again), self.canvas))
        refresh = WhenVisible(self, self._show)
        session.changed.connect(refresh.request)

    def _show(self) -> None:
        session, picture = self._session, self._session.picture
        result = session.result
        self.canvas.set_scene(picture.usual_scene if picture else None)
        self.canvas.set_notice(
            tr("Outdated") if session.outdated else "" if picture else tr("No plan")
        )
        total = f"K = {format_total(result.costs.total)} · " if result else ""
        self.title.setText(total + picture.named.title if picture else "")
        self._again.setVisible(session.outdated and not session.fault and not session.solver.busy)
