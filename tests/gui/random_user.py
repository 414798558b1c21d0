"""A user who clicks and types at random on whatever can be seen, and knows no page by name."""

import time

from PySide6.QtCore import QPoint, Qt, QTimer
from PySide6.QtTest import QTest
from PySide6.QtWidgets import (
    QAbstractButton,
    QAbstractItemView,
    QApplication,
    QComboBox,
    QFileDialog,
    QLineEdit,
    QMenu,
    QMessageBox,
    QProgressDialog,
    QSlider,
    QTabBar,
    QWidget,
)

from laubharktool.gui.widgets.canvas import Canvas
from laubharktool.gui.widgets.chart import Chart
from laubharktool.model.language import tr
from tests.gui.dialogs import answering_any
from tests.gui.user import LEFT, NONE

KEYS = [
    *("Esc", "Esc", "Tab", "Shift+Backtab", "Return", "Return", "Space", "Del", "F2", "T", "B"),
    *("Left", "Right", "Up", "Down", "Shift+Right", "Shift+Down", "Home", "End", "PgUp", "PgDown"),
    *("Ctrl+1", "Ctrl+2", "Ctrl+2", "Ctrl+3", "Ctrl+4", "F5", "F6", "F7", "F8", "F8", "F9"),
    *("Ctrl+Z", "Ctrl+Z", "Ctrl+Y", "Ctrl+C", "Ctrl+V", "Ctrl+A", "Ctrl+L", "Ctrl+."),
]
TEXTS = ["", "0", "1", "2", "3", "7", "12", "1,5", "0.25", "-1", "x", "k", "1..", "3x4", "<b>&"]
CONTROLS = (QAbstractButton, QAbstractItemView, QComboBox, QLineEdit, QSlider, QTabBar, Chart)
LEFT_ALONE = ("Quit", "Campus (50 × 50)", "Park (100 × 100)")
PATIENCE = 1.0
"""The seconds after which it cancels a progress dialog."""


class RandomUser:
    def __init__(self, user, rng, folder):
        """It opens only the files in `folder`, and saves only there."""
        self.user = user
        self.rng = rng
        self.folder = folder
        self.log = []
        self._waiting_since = None

    def act(self):
        impatience = QTimer(interval=20)
        impatience.timeout.connect(self._lose_patience)
        impatience.start()
        with answering_any(self._answer):
            self._bring_to_front(self.user.window)
            ways = [self._press, self._point, self._use, self._command]
            (way,) = self.rng.choices(ways, weights=(4, 3, 4, 2))
            way(self.user.window)
            time.sleep(self.rng.choice([0, 0.005, 0.02]))
            QApplication.processEvents()
        impatience.stop()

    def _note(self, *words):
        self.log.append(" ".join(map(str, words)))

    def _bring_to_front(self, window):
        if not window.isActiveWindow():
            window.activateWindow()
            QApplication.processEvents()

    def _lose_patience(self):
        if popup := QApplication.activePopupWidget():
            popup.close()
        dialog = QApplication.activeModalWidget()
        if not isinstance(dialog, QProgressDialog):
            self._waiting_since = None
        elif self._waiting_since is None:
            self._waiting_since = time.monotonic()
        elif time.monotonic() > self._waiting_since + PATIENCE:
            for cancel in filter(QWidget.isVisible, dialog.findChildren(QAbstractButton)):
                cancel.click()

    def _press(self, _window):
        self._note("key", key := self.rng.choice(KEYS))
        self.user.keys(key)

    def _point(self, window):
        """Drags go to a neighbour as often as not, and a key may come in the middle."""
        if not (canvases := _in_sight(window, Canvas)):
            return
        rng, canvas = self.rng, self.rng.choice(canvases)
        start = self._somewhere(canvas)
        near = start + QPoint(rng.randint(-1, 1), rng.randint(-1, 1)) * canvas.scale
        end = rng.choice([start, near, near, self._somewhere(canvas)])
        self._note("mouse", type(canvas).__name__, start.toTuple(), end.toTuple())
        if rng.random() < 0.15:
            QTest.mouseDClick(canvas, LEFT, NONE, start)
            return
        QTest.mousePress(canvas, LEFT, NONE, start)
        QTest.mouseMove(canvas, end)
        if rng.random() < 0.1:
            self._press(window)
        if canvas in _in_sight(self.user.window, Canvas):
            QTest.mouseRelease(canvas, LEFT, NONE, end)

    def _use(self, window):
        """A kind of control is chosen first, or the many buttons would crowd out the rest."""
        rng = self.rng
        kinds = [found for kind in CONTROLS if (found := _in_sight(window, kind))]
        if not kinds:
            return
        control = rng.choice(rng.choice([*kinds, kinds[0], kinds[0]]))
        self._note("use", type(control).__name__, getattr(control, "text", control.toolTip)())
        if isinstance(control, QAbstractButton):
            control.click() if _menu_of(control) is None else self._choose_from(_menu_of(control))
        elif isinstance(control, QComboBox):
            QTest.keyClick(control, rng.choice([Qt.Key.Key_Up, Qt.Key.Key_Down, Qt.Key.Key_End]))
        elif isinstance(control, QLineEdit):
            control.setFocus()
            control.selectAll()
            self._note("type", text := rng.choice(TEXTS))
            QTest.keyClicks(control, text)
            QTest.keyClick(control, rng.choice([Qt.Key.Key_Tab, Qt.Key.Key_Shift]))
        else:
            target = control.viewport() if isinstance(control, QAbstractItemView) else control
            rng.choice([QTest.mouseClick] * 3 + [QTest.mouseDClick])(
                target, LEFT, NONE, self._somewhere(target)
            )

    def _command(self, window):
        if window.menuBar().isVisible():
            self._choose_from(window.menuBar())

    def _choose_from(self, menu):
        if isinstance(menu, QMenu):
            menu.aboutToShow.emit()
        skipped = ("", *map(tr, LEFT_ALONE))
        entries = [e for e in menu.actions() if e.isVisible() and e.isEnabled()]
        if entries := [entry for entry in entries if entry.text() not in skipped]:
            entry = self.rng.choice(entries)
            self._note("menu", entry.text())
            menus = self.user.window.findChildren(QMenu)
            submenu = next((menu for menu in menus if menu.menuAction() is entry), None)
            entry.trigger() if submenu is None else self._choose_from(submenu)

    def _answer(self, dialog):
        self._note("dialog", type(dialog).__name__, getattr(dialog, "text", dialog.windowTitle)())
        if isinstance(dialog, QMessageBox):
            self.rng.choice(dialog.buttons()).click()
        elif isinstance(dialog, QFileDialog):
            self._choose_file(dialog)
        else:
            self._bring_to_front(dialog)
            for _ in range(self.rng.randrange(6)):
                if dialog.isVisible():
                    self._use(dialog)
                    QApplication.processEvents()
            if dialog.isVisible():
                QTest.keyClick(dialog, Qt.Key.Key_Return)
        if dialog.isVisible():
            dialog.reject()

    def _choose_file(self, dialog):
        if dialog.fileMode() == QFileDialog.FileMode.Directory:
            (path := self.folder / f"folder{len(self.log)}").mkdir()
        elif dialog.acceptMode() == QFileDialog.AcceptMode.AcceptSave:
            path = self.folder / f"file{len(self.log)}"
        else:
            path = self.rng.choice(sorted(filter(lambda p: p.is_file(), self.folder.iterdir())))
        self._note("file", path.name)
        name_file(dialog, path)

    def _somewhere(self, widget):
        return QPoint(*(self.rng.randint(1, max(1, side - 1)) for side in widget.size().toTuple()))


def name_file(dialog, path):
    """A file that is selected in the list would take the place of the typed one."""
    for view in dialog.findChildren(QAbstractItemView):
        view.clearSelection()
    dialog.findChild(QLineEdit, "fileNameEdit").setText(str(path))
    dialog.accept()


def _in_sight(window, kind):
    return [
        widget
        for widget in window.findChildren(kind)
        if widget.isVisible() and widget.isEnabled() and widget.window() is window
    ]


def _menu_of(button):
    """Without `QAction.menu`, which hands the menu over to Python's garbage collector."""
    if menu := getattr(button, "menu", lambda: None)():
        return menu
    command = getattr(button, "defaultAction", lambda: None)()
    return next((m for m in button.window().findChildren(QMenu) if m.menuAction() is command), None)
