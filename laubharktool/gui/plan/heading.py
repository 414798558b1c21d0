"""Above a plan: its name, its costs, and whatever must be known about it."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QBoxLayout, QSizePolicy, QWidget

from laubharktool.drawing.films import Frame
from laubharktool.files.samples import published_costs
from laubharktool.gui.plan.cost_line import CostLine
from laubharktool.gui.plan.hand_bar import HandBar
from laubharktool.gui.state.plan_controller import PlanController, State
from laubharktool.gui.widgets.basics import ElidedLabel, button, column, label, row, set_type
from laubharktool.gui.widgets.feedback import Banner
from laubharktool.gui.worker import Worker
from laubharktool.model.language import capitalised, mark, tr
from laubharktool.model.parameter_texts import named_parameters
from laubharktool.model.parameters import Parameters
from laubharktool.strategies.describing import bare_cells_remark, free_loading_remark, real_piles
from laubharktool.strategies.named_plan import ORDERS, NamedPlan
from laubharktool.strategies.ranking import guarantee

_SCALES = (1.7, 1.4, 1.2, 1.0, 0.85, 0.7)
"""The sizes of the cost line; the first is for presenting."""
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
    def __init__(self, controller: PlanController, hand_bar: HandBar) -> None:
        super().__init__()
        self._controller, self._hand_bar, self._large = controller, hand_bar, False
        self.title, self.detail, self.guarantee = ElidedLabel(), ElidedLabel(), ElidedLabel()
        self.parameters = label(wrap=True)
        self.costs, self.banner = CostLine(), Banner()
        self.stop = button(
            tr("Stop"), controller.stop, tr("Stop now, and keep what has been found so far.")
        )
        self.go_on = button(tr("Continue"), controller.search_on, tr("Search on from this plan."))
        self._ordered: tuple[NamedPlan, str | None] | None = None
        self._order_finder = Worker(self)
        self._names = column(self.title, self.detail)
        self._names.setSpacing(0)
        self._line = row(self._names, self.costs)
        self._line.setStretch(0, 1)
        self._line.setSpacing(2)
        verdict = row(self.guarantee, self.stop, self.go_on)
        layout = column(self._line, self.parameters, verdict, hand_bar, self.banner)
        layout.setSpacing(4)
        self.setLayout(layout)
        # It fits itself to the page, so that a long total never widens the window.
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.set_large(False)

    def set_large(self, large: bool) -> None:
        self._large = large
        set_type(self.title, 2.4 if large else 1.35, bold=True)
        set_type(self.detail, 1.4 if large else 1)
        set_type(self.parameters, 1.4 if large else 1)
        set_type(self.guarantee, 1.7 if large else 1.1)
        set_type(self.banner.text, 1.4 if large else 1)
        self._hand_bar.set_large(large)
        self._fit()

    def refresh(self, frame: Frame | None, editing: bool) -> None:
        controller, shown, result = (
            self._controller,
            self._controller.shown,
            self._controller.result,
        )
        self.title.setText(shown.title if shown and not controller.fault else tr("No plan"))
        self.detail.setVisible(not (self._large and editing))
        steady = editing and self._hand_bar.isVisible()  # The garden must stay under the mouse.
        self._hand_bar.setVisible(editing)
        self.parameters.setText(_unusual(shown) if shown and not controller.fault else "")
        self.parameters.setVisible(bool(self.parameters.text()))
        self._find_order()
        self._show_order()
        bound = controller.bound
        verdict = ""
        if result and bound is not None:
            verdict = guarantee(result.costs.total, bound, attained=controller.attained)
        self.guarantee.setText(capitalised(verdict))
        costs = frame.costs if frame and frame.costs else result.costs if result else None
        self.costs.show_costs(costs, controller.document.parameters.alpha)
        if not steady:
            self._fit()
        search = bool(result and result.recipe and result.recipe.is_search)
        buttons = ((search and not controller.optimal) or controller.searching) and not self._large
        buttons = buttons and not editing
        self.guarantee.setVisible((bool(verdict) and not editing) or buttons)
        self.stop.setVisible(buttons and controller.searching)
        self.go_on.setVisible(buttons and not controller.searching)
        arriving = controller.outdated and controller.solver.busy
        if editing or shown is None or controller.fault or arriving:
            self.banner.say("")
        elif controller.outdated:
            text = tr("The garden or its parameters have changed since this plan was made.")
            self.banner.say(text, "warning", (tr("Solve again"), controller.solve_again))
        elif shown.fault:
            self.banner.say(str(shown.fault), "error")
        elif shown.printed:
            self.banner.say(_printed_note(shown.printed))
        elif result is None or self._large or frame is not None:
            self.banner.say("")
        elif remark := bare_cells_remark(result):
            self.banner.say(remark, "note", (tr("Skip empty cells"), self._skip_empty))
        else:
            self.banner.say(free_loading_remark(result))

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._fit()

    def _skip_empty(self) -> None:
        controller = self._controller
        controller.document.set_parameters(skip_empty=True)
        if controller.state is not State.FOLLOWING:
            controller.solve_again()

    def _fit(self) -> None:
        """The costs go below the name where they would crowd it out, and shrink if they must."""
        needed, directions = self.costs.natural_width(), QBoxLayout.Direction
        below = self._large or self.width() < needed + 20 * self.fontMetrics().height()
        self._line.setDirection(directions.TopToBottom if below else directions.LeftToRight)
        one_row = below and not self._large
        self._names.setDirection(directions.LeftToRight if one_row else directions.TopToBottom)
        self._names.setStretch(0, 4 * one_row)
        self._names.setStretch(1, 3 * one_row)
        sides = Qt.AlignmentFlag
        side = sides.AlignHCenter if self._large else sides.AlignLeft
        for text in (self.title, self.parameters, self.guarantee):
            text.setAlignment(sides.AlignVCenter | side)
        self.detail.setAlignment(sides.AlignVCenter | (sides.AlignRight if one_row else side))
        fitting = next((s for s in _SCALES if s * needed <= self.width()), _SCALES[-1])
        self.costs.set_scale(min(fitting, _SCALES[0] if self._large else 1))

    def _find_order(self) -> None:
        """Off the window's thread, since it takes as long as costing the plan."""
        shown, known = self._controller.shown, self._ordered
        if shown is None or self._controller.searching:
            self._ordered = None
            self._order_finder.cancel()
        elif shown.order is not None:
            self._ordered = shown, shown.working_order()
            self._order_finder.cancel()
        elif known is None or known[0].plan is not shown.plan:

            def done(order: str) -> None:
                self._ordered = shown, order
                self._show_order()

            self._ordered = shown, None
            self._order_finder.submit(lambda _: shown.working_order(), done)

    def _show_order(self) -> None:
        result, order = self._controller.result, self._ordered[1] if self._ordered else None
        facts = [tr("Hubs: {count}", count=len(real_piles(result)))] if result else []
        if not self._hand_bar.isHidden():
            self._hand_bar.refresh(order)
        elif result and order:
            by_strategy = order == "own" and self._ordered and not self._ordered[0].by_hand
            facts.append(tr("The strategy's order") if by_strategy else tr(ORDERS[order]))
        self.detail.setText(" · ".join(facts))


def _unusual(plan: NamedPlan) -> str:
    """The parameters that are off their defaults, but for the weights, which the costs show."""
    parameters = plan.problem.parameters
    names = [name for name in parameters.differences(Parameters()) if name != "alpha"]
    return capitalised(named_parameters(parameters, names))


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
