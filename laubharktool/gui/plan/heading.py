"""Above a plan: its name, its costs, and whatever must be known about it."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QBoxLayout, QWidget

from laubharktool.drawing.films import Frame
from laubharktool.files.samples import published_costs
from laubharktool.gui.plan.cost_line import CostLine
from laubharktool.gui.state.plan_controller import PlanController
from laubharktool.gui.widgets.basics import ElidedLabel, button, column, row, set_type
from laubharktool.gui.widgets.feedback import Banner
from laubharktool.model.language import mark, tr
from laubharktool.strategies.ranking import guarantee

_HAND_HINT = mark(
    "Drag from a cell to a neighbour to rake it there. Double-click a cell to make it a hub."
)
_SLIPS = {
    19: mark("The manuscript walks in zigzag order; here the nearest source comes next."),
    20: mark("Its figure has the hub on cell 11, its table on cell 10. This is the table."),
    21: mark("Its bands end at columns 4 and 9, and it stops at cell 56 although 69 still fits."),
    22: mark("Its table lists cell 46 twice; the second is read as 49 → 37."),
    26: mark("The captions of Figs. 26 and 27 are swapped."),
    27: mark("The captions of Figs. 26 and 27 are swapped."),
    28: mark("Its hubs 54, 56 and 58 are labelled 17, 20 and 9; the arrows give 20, 19 and 11."),
}


class Heading(QWidget):
    def __init__(self, session: PlanController) -> None:
        super().__init__()
        self._session = session
        self.title, self.detail, self.guarantee = ElidedLabel(), ElidedLabel(), ElidedLabel()
        self.costs, self.banner = CostLine(), Banner()
        self.stop = button(
            tr("Stop"), session.stop, tr("Stop now, and keep what has been found so far.")
        )
        self.go_on = button(tr("Continue"), session.search_on, tr("Search on from this plan."))
        self._names = column(self.title, self.detail)
        self._names.setSpacing(0)
        self._line = row(self._names, self.costs)
        self._line.setStretch(0, 1)
        self._line.setSpacing(12)
        self.setLayout(column(self._line, row(self.guarantee, self.stop, self.go_on), self.banner))
        self.set_large(False)

    def set_large(self, large: bool) -> None:
        self._large = large
        set_type(self.title, 2.4 if large else 1.35, bold=True)
        self.detail.setVisible(not large)
        set_type(self.guarantee, 1.7 if large else 1.1)
        set_type(self.costs, 1.7 if large else 1)
        directions = QBoxLayout.Direction
        self._line.setDirection(directions.TopToBottom if large else directions.LeftToRight)
        for text in (self.title, self.detail, self.guarantee):
            text.setAlignment(
                Qt.AlignmentFlag.AlignVCenter
                | (Qt.AlignmentFlag.AlignHCenter if large else Qt.AlignmentFlag.AlignLeft)
            )

    def refresh(self, frame: Frame | None, editing: bool) -> None:
        session, shown, result = self._session, self._session.shown, self._session.result
        self.title.setText(shown.title if shown and not session.fault else tr("No plan"))
        self.detail.setText(tr("Hubs: {count}", count=len(result.hub_piles)) if result else "")
        bound = session.bound
        verdict = guarantee(result.costs.total, bound) if result and bound is not None else ""
        self.guarantee.setText(verdict[:1].upper() + verdict[1:])
        costs = frame.costs if frame and frame.costs else result.costs if result else None
        self.costs.show_costs(costs, session.document.parameters.alpha)
        search = bool(result and result.recipe and result.recipe.is_search)
        buttons = ((search and not session.optimal) or session.searching) and not self._large
        self.guarantee.setVisible(bool(verdict) or buttons)
        self.stop.setVisible(buttons and session.searching)
        self.go_on.setVisible(buttons and not session.searching)
        if shown is None or session.fault or (session.outdated and session.solver.busy):
            self.banner.say("")
        elif session.outdated:
            text = tr("The garden or its parameters have changed since this plan was made.")
            self.banner.say(text, "warning", (tr("Solve again"), session.solve_again))
        elif shown.fault:
            self.banner.say(str(shown.fault), "error")
        elif editing:
            self.banner.say(tr(_HAND_HINT))
        else:
            self.banner.say(_printed_note(shown.printed) if shown.printed else "")


def _printed_note(figure: int) -> str:
    raking, walking, transport = published_costs(figure)
    text = tr(
        "Published (Kruse 2018): raking {raking}, walking {walking}, transport {transport}. "
        "The costs above are recomputed from the printed arrows, by nearest source.",
        raking=raking,
        walking=walking,
        transport=transport,
    )
    return f"{text} {tr(_SLIPS[figure])}" if figure in _SLIPS else text
