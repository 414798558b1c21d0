"""Undo and Redo, which bring into view what they have changed."""

from functools import partial

import numpy as np
from PySide6.QtCore import QObject
from PySide6.QtGui import QKeySequence
from PySide6.QtWidgets import QMainWindow

from laubharktool.files.project import Project
from laubharktool.gui.editor.selection import Selection
from laubharktool.gui.state.plan_controller import PlanController
from laubharktool.gui.widgets.basics import action, menu_text
from laubharktool.gui.window.focus import redo_keys
from laubharktool.gui.window.pages import Pages
from laubharktool.model.editing import BLANK
from laubharktool.model.garden import Garden
from laubharktool.model.language import tr
from laubharktool.strategies.named_plan import NamedPlan


class HistoryCommands(QObject):
    def __init__(self, window: QMainWindow, pages: Pages, controller: PlanController) -> None:
        super().__init__(window)
        self._window, self._pages, self._controller = window, pages, controller
        self._document, self._changes = controller.document, pages.plan.hand.changes
        command = partial(action, window, "", commits_typing=False)
        self.undo = command(partial(self._step, -1), QKeySequence.StandardKey.Undo, picture="undo")
        self.redo = command(partial(self._step, 1), picture="redo")
        self.redo.setShortcuts(redo_keys())
        self._titles = tr("Undo"), tr("Redo")
        history = self._document.history
        for signal in (history.undoTextChanged, history.redoTextChanged, history.indexChanged):
            signal.connect(self._name_steps)
        self._changes.worker.changed.connect(self._name_steps)
        self._name_steps()

    def _name_steps(self) -> None:
        history = self._document.history
        steps = history.undoText(), history.redoText()
        for command, title, step in zip((self.undo, self.redo), self._titles, steps, strict=True):
            command.setText(f"{title}: {menu_text(step)}" if step else title)
            command.setToolTip("")
        self.undo.setEnabled(history.canUndo() or self._changes.pending)
        self.redo.setEnabled(history.canRedo())

    def _step(self, by: int) -> None:
        self._changes.settle()
        history, before = self._document.history, self._document.project
        if by < 0 and history.canUndo():
            text = tr("Undone: {step}", step=history.undoText())
            history.undo()
        elif by > 0 and history.canRedo():
            text = tr("Redone: {step}", step=history.redoText())
            history.redo()
        else:
            return
        self._show_change(before, self._document.project)
        self._window.statusBar().showMessage(text, 12_000)

    def _show_change(self, before: Project, after: Project) -> None:
        pages = self._pages
        page = pages.currentWidget()
        if before.garden != after.garden or before.picture != after.picture:
            self._show_cells(_changed_cells(before.garden, after.garden))
            if page is not pages.plan or before.picture != after.picture:
                pages.setCurrentWidget(pages.garden)
        elif before.parameters != after.parameters:
            weights_only = before.parameters.replace(alpha=after.parameters.alpha)
            if page is pages.study or (page is pages.compare and weights_only != after.parameters):
                pages.setCurrentWidget(pages.plan)
        elif before.plans is not after.plans:
            self._show_plans(before.plans)

    def _show_cells(self, cells: list[int]) -> None:
        """Framed on the Plan page, and selected in the grid."""
        self._pages.plan.view.frame(cells)
        if cells:
            grid, garden = self._pages.garden.grid, self._document.garden
            rows, columns = zip(*map(garden.position, cells), strict=True)
            grid.sheet.select(Selection((min(rows), min(columns)), (max(rows), max(columns))))
            grid.reveal(cells[0])

    def _show_plans(self, before: tuple[NamedPlan, ...]) -> None:
        """A change by hand is seen on the Plan page, and any other among the kept plans."""
        pages, document = self._pages, self._document
        earlier = {plan.key: plan for plan in before}
        keys = earlier.keys() | {plan.key for plan in document.plans}
        changed = [key for key in keys if earlier.get(key) is not document.kept(key)]
        key = changed[0] if len(changed) == 1 else 0
        old, new = earlier.get(key), document.kept(key)
        original = self._changes.original(key)
        if old and new:
            by_hand = new.by_hand and (old.plan, old.order) != (new.plan, new.order)
        else:
            by_hand = original is not None and pages.currentWidget() is not pages.compare
            old, new = old or original, new or original
        if by_hand and old and new and document.is_current(new):
            self._show_arrows(old, document.kept(new.key) or new)
        elif pages.currentWidget() is not pages.plan:
            pages.setCurrentWidget(pages.compare)

    def _show_arrows(self, old: NamedPlan, new: NamedPlan) -> None:
        if not self._controller.searching:
            self._controller.show(new, edited=True)
        self._changes.seek_best_order(new.key, quietly=True)
        self._pages.setCurrentWidget(self._pages.plan)
        changed = set(new.plan.steps) - set(old.plan.steps)
        self._pages.plan.view.frame(sorted(cell for cell, _ in changed))


def _changed_cells(before: Garden, after: Garden) -> list[int]:
    """None where the shape has changed, since the cells have other numbers then."""
    if before.shape != after.shape:
        return []
    layers = ((getattr(before, name), getattr(after, name)) for name in BLANK)
    differs = np.any([(a != b) & ~(np.isnan(a) & np.isnan(b)) for a, b in layers], axis=0)
    cells = list((np.flatnonzero(differs) + 1).tolist())
    start = after.start_cell()
    return [start] if start and not cells else cells
