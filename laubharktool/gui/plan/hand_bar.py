"""Shown while editing by hand: the working order, how the plan stands, and the hint."""

from collections.abc import Callable

import numpy as np
from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QComboBox, QSizePolicy, QWidget

from laubharktool.drawing import symbols
from laubharktool.drawing.layout import Layout
from laubharktool.drawing.plan_scene import walk_lines
from laubharktool.drawing.scene import LEGIBLE, Fill, Item, Lines, Marks, Scene, Texts, arrows, rgba
from laubharktool.gui.plan.hand import HandEditor
from laubharktool.gui.plan.modes import Mode, Modes
from laubharktool.gui.state.plan_controller import PlanController
from laubharktool.gui.widgets.accessibility import announce
from laubharktool.gui.widgets.basics import (
    Choices,
    ElidedLabel,
    button,
    column,
    holder,
    plain_tooltip,
    row,
    set_type,
)
from laubharktool.gui.widgets.feedback import Banner
from laubharktool.model.language import capitalised, format_total, tr
from laubharktool.strategies.named_plan import ORDERS, NamedPlan
from laubharktool.strategies.ranking import guarantee, is_optimal, same_total
from laubharktool.strategies.result import Result

Advice = tuple[str, tuple[str, Callable[[], object]] | None]
"""A sentence for the banner, and its button."""


class HandBar(QWidget):
    """Its height is the same whatever it says, so that the garden stays put under the mouse."""

    def __init__(self, controller: PlanController, editor: HandEditor, modes: Modes) -> None:
        super().__init__()
        self._controller, self._editor, self._modes = controller, editor, modes
        self._last: NamedPlan | None = None
        self._change: float | None = None
        """By how much the last edit changed the total."""
        self._cheapest_seen: NamedPlan | None = None
        self.order = Choices(ORDERS, self._choose_order)
        self.order.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
        self.order.setPlaceholderText(tr("The strategy's order"))
        self.order.setAccessibleName(tr("Working order"))
        self.change, self.distance = ElidedLabel(), ElidedLabel()
        self.hint = button(tr("Hint"), editor.ask_for_hint, tr("Show the best single change."))
        standing = column(self.change, self.distance)
        standing.setSpacing(0)
        line = row(self.order, standing, self.hint)
        line.setStretch(1, 1)
        self._line, self.banner = holder(line), Banner()
        self.banner.layout().setContentsMargins(6, 2, 6, 2)  # type: ignore[union-attr]
        self.banner.text.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
        layout = column(self._line, self.banner)
        layout.setSpacing(4)
        self.setLayout(layout)
        self._mentioned, self._by_keyboard = "", False
        self._mention_clock = QTimer(self, singleShot=True, interval=6000)
        self._mention_clock.timeout.connect(lambda: self.mention(""))
        for signal in (editor.changed, modes.changed):
            signal.connect(lambda: self.mention(""))
        controller.changed.connect(self._note_plan)
        controller.document.opened.connect(self._forget)
        self._forget()
        self.hide()

    def set_large(self, large: bool) -> None:
        for widget in (self.order, self.change, self.distance, self.hint):
            set_type(widget, 1.5 if large else 1)
        set_type(self.banner.text, 1.4 if large else 1)
        self._line.setFixedHeight(2 * self.change.sizeHint().height())
        self.banner.setFixedHeight(2 * self.banner.text.fontMetrics().lineSpacing() + 6)

    def explain_keys(self, by_keyboard: bool) -> None:
        """The instructions are for the keyboard while its cursor is in use."""
        self._by_keyboard = by_keyboard

    def mention(self, text: str) -> None:
        """In place of the advice, for a few seconds or until the next change."""
        self._mentioned = text
        if text:
            self._mention_clock.start()
            announce(self.banner, text)
        if self.isVisible():
            self._advise()

    def refresh(self, order: str | None) -> None:
        controller = self._controller
        fixed = controller.document.parameters.rules.fixes_order
        tip = (
            tr("LHP's model always takes the nearest source.")
            if fixed
            else tr("The order of the steps decides how far the gardener walks.")
        )
        self.order.setToolTip(plain_tooltip(tip))
        self.order.setEnabled(controller.result is not None and not fixed)
        if order is not None and not self._editor.changes.pending:
            self.order.set_value(order if order != "own" or self._by_hand() else None)
        self.hint.setEnabled(controller.result is not None and not self._editor.hinter.busy)
        self.change.setText(self._last_change())
        self.change.setVisible(bool(self.change.text()))
        self.distance.setText(self._distance())
        self._advise()

    def _by_hand(self) -> bool:
        return self._controller.shown is not None and self._controller.shown.by_hand

    def _advise(self) -> None:
        shown = self._controller.shown
        if self._mentioned:
            self.banner.say(self._mentioned, "warning")
        elif shown is not None and shown.fault:
            self.banner.say(str(shown.fault), "error")
        else:
            text, remedy = self._advice()
            self.banner.say(text, "note", remedy)
        self.banner.setToolTip(plain_tooltip(self.banner.text.text()))

    def _choose_order(self, order: str) -> None:
        if order == "own":
            self._modes.leave(Mode.ORDERING)
            self._modes.enter(Mode.ORDERING)
        else:
            self._editor.choose_order(order)

    def _advice(self) -> Advice:
        editor, hint = self._editor, self._editor.hint
        if editor.picking:
            text = tr("Click the sources (green dots) in turn. Shift+click rakes just one step.")
            return text, (tr("Done"), editor.rest)
        if hint is None and not self.hint.isHidden() and self._only_the_order_differs():
            text = tr("The best known plan has the same arrows, but works them in another order.")
            return text, (tr("Best order"), lambda: editor.choose_order("best"))
        if hint is None:
            return self._instructions(), None
        if not hint.saving:
            if hint.complete:
                return tr("No single change makes this plan cheaper."), None
            return tr("None of the changes that there was time to try is cheaper."), None
        saving = format_total(hint.saving)
        if hint.arrow is None:
            text = tr("The same arrows in the best order save {saving}.", saving=saving)
        elif hint.arrow[0] == hint.arrow[1]:
            text = tr("Making cell {a} a hub saves {saving}.", a=hint.arrow[0], saving=saving)
        else:
            a, b = hint.arrow
            text = tr("Raking cell {a} to cell {b} saves {saving}.", a=a, b=b, saving=saving)
        if not hint.complete:
            text += " " + tr("There was no time to try every change.")
        return text, (tr("Do it"), editor.follow_hint)

    def _instructions(self) -> str:
        if self._by_keyboard:
            return tr(
                "Shift+arrow key rakes a cell that way. Or press Enter on it, then on its "
                "neighbour; Enter twice makes it a hub."
            )
        return tr(
            "Drag from a cell to a neighbour to rake it there. Double-click a cell to make "
            "it a hub."
        )

    def marks(self, scene: Scene) -> list[Item]:
        """The order picked so far, or the arrow of the hint."""
        editor, hint = self._editor, self._editor.hint
        if scene.layout is None:
            return []
        if editor.picking and (result := self._controller.result):
            return _picking_marks(scene.layout, result, editor.worked, editor.sources)
        if hint is None or hint.arrow is None:
            return []
        a, b = hint.arrow
        marks: list[Item] = [Lines(scene.outline([a]), symbols.GREEN, 0.1, least_pixels=3)]
        if a != b:
            way = arrows(scene.centres[[a]], scene.centres[[b]], 0.3)
            marks.append(Lines(way, symbols.GREEN, 0.12, least_pixels=3))
        return marks

    def _note_plan(self) -> None:
        shown, result, last = self._controller.shown, self._controller.result, self._last
        if shown is None or result is None or shown is last:
            return
        self._last = shown
        if not shown.by_hand:
            seen = self._weighted(self._cheapest_seen)
            if seen is None or result.costs.total <= seen:
                self._cheapest_seen = shown
        edited = shown.by_hand and self.isVisible()
        if not (
            edited and last and last.result and last.solves(shown.garden, shown.problem.parameters)
        ):
            self._change = None
        elif last.plan is not shown.plan:
            reordered = self._editor.changes.reordered == (last.plan, shown.plan)
            so_far = self._change if reordered else None
            self._change = (so_far or 0) + result.costs.total - last.result.costs.total

    def _forget(self) -> None:
        """On a worksheet, nothing helps towards the solution."""
        self._last = self._cheapest_seen = self._change = None
        handout = self._controller.document.project.worksheet
        self.order.removeItem(self.order.findData("best"))
        if handout is None:
            self.order.addItem(tr(ORDERS["best"]), "best")
        self._line.setVisible(handout is None or handout.asked == "plan")
        for helper in (self.hint, self.distance):
            helper.setVisible(handout is None)

    def _weighted(self, plan: NamedPlan | None) -> float | None:
        document = self._controller.document
        if plan is None or plan.result is None or not document.is_current(plan):
            return None
        return plan.result.costs.weighted(document.parameters.alpha)

    def _last_change(self) -> str:
        change = self._change
        if change is None or self._controller.result is None:
            return ""
        if same_total(change, 0):
            return tr("K is unchanged.")
        if change < 0:
            return tr("K fell by {amount}.", amount=format_total(-change))
        return tr("K rose by {amount}.", amount=format_total(change))

    def _cheaper_plan(self) -> tuple[NamedPlan, float] | None:
        """The cheapest plan that is kept or has been on screen, if it beats the one shown."""
        shown, result = self._controller.shown, self._controller.result
        if shown is None or result is None:
            return None
        plans = (*self._controller.document.plans, self._cheapest_seen)
        others = ((plan, self._weighted(plan)) for plan in plans if plan and plan.key != shown.key)
        known = [(plan, total) for plan, total in others if total is not None]
        best = min(known, key=lambda entry: entry[1], default=None)
        return None if best is None or is_optimal(result.costs.total, best[1]) else best

    def _distance(self) -> str:
        result, cheaper = self._controller.result, self._cheaper_plan()
        if result is None:
            return ""
        if cheaper is None and (bound := self._controller.bound) is not None:
            verdict = guarantee(result.costs.total, bound, attained=self._controller.attained)
            return capitalised(verdict)
        if cheaper is None:
            return tr("No known plan is cheaper.")
        gap, total = format_total(result.costs.total - cheaper[1]), format_total(cheaper[1])
        return tr("{gap} above the best known plan ({total}).", gap=gap, total=total)

    def _only_the_order_differs(self) -> bool:
        result, cheaper = self._controller.result, self._cheaper_plan()
        best = cheaper[0].result if cheaper else None
        return bool(result and best and best.successor == result.successor)


def _picking_marks(
    layout: Layout, result: Result, worked: list[int], sources: list[int]
) -> list[Item]:
    """The worked cells faded and numbered, the walks so far, and where the gardener stands."""
    faded = np.zeros((layout.rows * layout.columns, 4), dtype=np.uint8)
    faded[np.array(worked, dtype=int) - 1] = rgba(symbols.PAPER + "B0")
    ends = [result.problem.start, *(result.successor[a] for a in worked)]
    walks = np.array([(a, b) for a, b in zip(ends, worked, strict=False) if a != b], dtype=int)
    places = np.arange(1, len(worked) + 1)
    return [
        Fill(layout, faded),
        walk_lines(layout.centres[walks].reshape(-1, 4)),
        Texts(
            layout.in_corner(worked, -1, 1), places, symbols.BLUE, 0.28, True, shown_from=LEGIBLE
        ),
        Lines(layout.outline(ends[-1:]), symbols.ORANGE, 0.1, least_pixels=3),
        Marks(layout.in_corner(sources, 1, 1), symbols.disc(symbols.GREEN, 0.13, symbols.PAPER)),
    ]
