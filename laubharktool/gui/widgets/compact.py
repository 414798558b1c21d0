"""Tool buttons that drop their text where the room is short."""

from collections.abc import Callable, Sequence

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtWidgets import QToolButton, QWidget


class IconsWhenNarrow(QObject):
    """`needed` gives the width that `widget` needs with the texts shown."""

    def __init__(
        self, widget: QWidget, buttons: Sequence[QToolButton], needed: Callable[[], int]
    ) -> None:
        super().__init__(widget)
        self._widget, self._buttons, self._needed = widget, buttons, needed
        self._needed_with_text: int | None = None
        """Remembered while the texts are hidden."""
        widget.installEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() in (QEvent.Type.Resize, QEvent.Type.Show):
            needed = self._needed_with_text or self._needed()
            narrow = self._widget.width() < needed
            self._needed_with_text = needed if narrow else None
            styles = Qt.ToolButtonStyle
            for button in self._buttons:
                button.setToolButtonStyle(
                    styles.ToolButtonIconOnly if narrow else styles.ToolButtonTextBesideIcon
                )
        return False
