"""A user at the window: mouse, keys and answers to dialogs, all through real widgets."""

import time
from contextlib import contextmanager

from PySide6.QtCore import QPoint, QPointF, Qt, QTimer
from PySide6.QtGui import QAction, QKeySequence, QWheelEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import (
    QAbstractButton,
    QApplication,
    QFileDialog,
    QInputDialog,
    QLineEdit,
    QMessageBox,
    QProgressDialog,
    QTabWidget,
)

from laubharktool.gui.worker import Worker
from laubharktool.model.language import tr

LEFT = Qt.MouseButton.LeftButton
NONE = Qt.KeyboardModifier.NoModifier


class User:
    def __init__(self, qtbot, program):
        self.qtbot, self.program = qtbot, program
        self.messages = []
        """The text of every message box that was answered."""
        self.focus()
        self.wait()

    window = property(lambda self: self.program.window)
    document = property(lambda self: self.program.document)
    garden = property(lambda self: self.program.document.garden)
    controller = property(lambda self: self.program.window.controller)
    grid = property(lambda self: self.program.window.garden_page.grid)
    plan = property(lambda self: self.program.window.plan_page)
    compare = property(lambda self: self.program.window.compare_page)
    study = property(lambda self: self.program.window.study_page)
    strategy = property(lambda self: self.program.window.side.strategy)
    parameters = property(lambda self: self.program.window.side.parameters)

    @property
    def total(self):
        """As the Plan page shows it."""
        self.wait()
        costs = self.plan.heading.costs.costs
        return costs and costs.total

    def focus(self):
        self.window.activateWindow()
        self.until(self.window.isActiveWindow)

    def until(self, condition):
        """Unlike `qtbot.waitUntil`, this lets the workers have the interpreter meanwhile."""
        deadline = time.monotonic() + 180
        while not condition():
            assert time.monotonic() < deadline
            QApplication.processEvents()
            time.sleep(0.002)

    def wait(self):
        """Until all work is done."""
        QApplication.processEvents()
        self.until(lambda: not any(worker.busy for worker in self.window.findChildren(Worker)))

    def go_to(self, title):
        """A page or a view within one, by its English title."""
        for tabs in self.window.findChildren(QTabWidget):
            for k in range(tabs.count()):
                if tabs.isVisible() and tabs.tabText(k) == tr(title):
                    QTest.mouseClick(tabs.tabBar(), LEFT, NONE, tabs.tabBar().tabRect(k).center())
                    QApplication.processEvents()
                    return
        raise LookupError(title)

    def menu(self, text):
        self.window.exports.aboutToShow.emit()
        action = next(a for a in self.window.findChildren(QAction) if a.text() == tr(text))
        assert action.isEnabled()
        action.trigger()

    def click(self, target):
        """A widget, or the visible button with this English text."""
        if isinstance(target, str):
            buttons = self.window.findChildren(QAbstractButton)
            title = tr(target).rstrip(" …")  # Some versions of Qt drop the dots on a tool button.
            target = next(b for b in buttons if b.isVisible() and b.text().rstrip(" …") == title)
        assert target.isVisible()
        assert target.isEnabled()
        QTest.mouseClick(target, LEFT, NONE, QPoint(8, target.height() // 2))

    def keys(self, *keys):
        for key in keys:
            combination = QKeySequence(key)[0]
            widget = QApplication.focusWidget() or self.window
            QTest.keyClick(widget, combination.key(), combination.keyboardModifiers())

    def type(self, text):
        for character in text:
            if character in "\t\n":
                self.keys("Tab" if character == "\t" else "Return")
            else:
                QTest.keyClicks(QApplication.focusWidget(), character)

    def fill(self, field, text):
        field.setFocus()
        field.selectAll()
        self.keys("Backspace")
        self.type(text + "\n")

    def pick(self, choices, value):
        choices.setFocus()
        for _ in range(choices.count()):
            if choices.currentData() == value:
                break
            self.keys("Down" if choices.findData(value) > choices.currentIndex() else "Up")
        assert choices.currentData() == value

    def press(self, canvas, cell, modifier=NONE):
        QTest.mousePress(canvas, LEFT, modifier, canvas.centre_of(cell).toPoint())

    def move(self, canvas, cell):
        QTest.mouseMove(canvas, canvas.centre_of(cell).toPoint())

    def release(self, canvas, cell):
        QTest.mouseRelease(canvas, LEFT, NONE, canvas.centre_of(cell).toPoint())

    def drag(self, canvas, *cells, modifier=NONE):
        """One event per cell, as from a mouse that is moved very fast."""
        self.press(canvas, cells[0], modifier)
        for cell in cells[1:]:
            self.move(canvas, cell)
        self.release(canvas, cells[-1])

    def double_click(self, canvas, cell):
        QTest.mouseDClick(canvas, LEFT, NONE, canvas.centre_of(cell).toPoint())

    def wheel(self, canvas, cell, notches):
        at = canvas.centre_of(cell)
        turn = QPoint(0, 120 * notches)
        event = QWheelEvent(
            at,
            QPointF(canvas.mapToGlobal(at)),
            QPoint(),
            turn,
            QApplication.mouseButtons(),
            NONE,
            Qt.ScrollPhase.NoScrollPhase,
            False,
        )
        QApplication.sendEvent(canvas, event)

    @contextmanager
    def answering(self, *answers):
        """One answer per dialog: a button's English text, a path or name, or a function."""
        waiting, errors = list(answers), []

        def answer():
            dialog = QApplication.activeModalWidget()
            if dialog is None or isinstance(dialog, QProgressDialog) or dialog.property("answered"):
                return
            dialog.setProperty("answered", True)
            try:
                self._answer(dialog, waiting.pop(0))
            except Exception as error:
                errors.append((error, getattr(dialog, "text", str)()))
                dialog.reject()

        clock = QTimer(interval=5)
        clock.timeout.connect(answer)
        clock.start()
        try:
            yield
            self.until(lambda: errors or not waiting)
        finally:
            clock.stop()
        assert not errors
        if self.window.isVisible():
            self.focus()

    def _answer(self, dialog, answer):
        if callable(answer):
            answer(dialog)
        elif isinstance(dialog, QMessageBox):
            self.messages.append(dialog.text())
            next(b for b in dialog.buttons() if b.text().replace("&", "") == tr(answer)).click()
        elif isinstance(dialog, QFileDialog):
            dialog.setOption(QFileDialog.Option.DontConfirmOverwrite)
            dialog.findChild(QLineEdit, "fileNameEdit").setText(str(answer))
            dialog.accept()
        else:
            assert isinstance(dialog, QInputDialog)
            dialog.setTextValue(answer)
            dialog.accept()
