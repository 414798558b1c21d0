"""The plan beside the editor, so that each edit shows its effect."""

from PySide6.QtWidgets import QWidget

from laubharktool.gui.shared.cell_tooltips import describe_in_plan
from laubharktool.gui.state.plan_controller import PlanController
from laubharktool.gui.widgets.basics import ElidedLabel, WhenVisible, button, column, row
from laubharktool.gui.widgets.canvas import Canvas
from laubharktool.model.language import format_total, tr


class PlanPreview(QWidget):
    def __init__(self, controller: PlanController) -> None:
        super().__init__()
        self._controller, self.canvas, self.title = controller, Canvas(), ElidedLabel(bold=True)
        self._again = button(tr("Solve again"), controller.solve_again)
        self.canvas.describe = lambda cell: describe_in_plan(controller.picture, cell)
        self.setLayout(column(row(self.title, self._again), self.canvas))
        refresh = WhenVisible(self, self._show)
        controller.changed.connect(refresh.request)

    def _show(self) -> None:
        controller, picture = self._controller, self._controller.picture
        result = controller.result
        self.canvas.set_scene(picture.usual_scene if picture else None)
        self.canvas.set_notice(
            tr("Outdated") if controller.outdated else "" if picture else tr("No plan")
        )
        total = f"K = {format_total(result.costs.total)} · " if result else ""
        self.title.setText(total + picture.named.title if picture else "")
        self._again.setVisible(
            controller.outdated and not controller.fault and not controller.solver.busy
        )
