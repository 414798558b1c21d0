"""The one owner of Esc."""

from collections.abc import Callable

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QWidget

from laubharktool.gui.window.pages import Pages


class Escape(QObject):
    """Esc leaves the innermost: what is being typed or drawn, then the modes of the page in front,
    and last the presentation.

    It is no shortcut, so the focused widget has the key first. The window gets it if that declines.
    """

    def __init__(self, window: QWidget, pages: Pages, end_presentation: Callable[[], None]) -> None:
        super().__init__(window)
        self._pages, self._end_presentation = pages, end_presentation
        window.installEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if not isinstance(event, QKeyEvent) or event.type() != QEvent.Type.KeyPress:
            return False
        if event.key() != Qt.Key.Key_Escape:
            return False
        if not event.isAutoRepeat() and not self._leave_on_page():
            self._end_presentation()
        event.accept()
        return True

    def _leave_on_page(self) -> bool:
        pages, player = self._pages, self._pages.compare.pair.player
        if player.isVisible():
            player.close_film()
            return True
        return pages.currentWidget() is pages.plan and pages.plan.leave_innermost()
