"""Small widgets and shorthands. Text that may come from a user is never read as markup."""

import html
from collections.abc import Callable, Iterable, Mapping
from typing import Any, TypeVar

from PySide6.QtCore import QEvent, QObject, QSize, Qt
from PySide6.QtGui import QAction, QIcon, QKeySequence, QPainter, QPaintEvent, QWheelEvent
from PySide6.QtWidgets import (
    QApplication,
    QBoxLayout,
    QComboBox,
    QFormLayout,
    QHBoxLayout,
    QLabel,
    QLayout,
    QLineEdit,
    QMenu,
    QPushButton,
    QSizePolicy,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from laubharktool.model.language import tr
from laubharktool.system.shipped import RESOURCES

Box = TypeVar("Box", bound=QBoxLayout)
Keys = str | QKeySequence.StandardKey

STRETCH = None


def icon(name: str) -> QIcon:
    return QIcon(str(RESOURCES / "icons" / f"{name}.svg"))


def plain_tooltip(text: str) -> str:
    return text and f"<qt>{html.escape(text).replace(chr(10), '<br>')}</qt>"


def menu_text(text: str) -> str:
    """For buttons and menus, where & would mark a shortcut."""
    return text.replace("&", "&&")


def label(text: str = "", *, wrap: bool = False, bold: bool = False, scale: float = 1) -> QLabel:
    made = QLabel(text, wordWrap=wrap)
    made.setTextFormat(Qt.TextFormat.PlainText)
    if bold or scale != 1:
        set_type(made, scale, bold=bold)
    return made


def set_type(widget: QWidget, scale: float, *, bold: bool = False) -> None:
    font = QLabel().font()
    font.setPointSizeF(font.pointSizeF() * scale)
    font.setBold(bold)
    widget.setFont(font)


def commit_typing() -> None:
    """Take in what the user is still typing, so that a command acts on what is on screen."""
    field = QApplication.focusWidget()
    if isinstance(field, QLineEdit) and hasattr(field, "commit"):
        field.commit()


def action(
    parent: QWidget,
    text: str,
    run: Callable[[], object],
    keys: Keys = "",
    *,
    tip: str = "",
    picture: str = "",
    checkable: bool = False,
    commits_typing: bool = True,
) -> QAction:
    made = QAction(text, parent, checkable=checkable)
    if isinstance(keys, str):
        made.setShortcut(QKeySequence(keys))
    else:
        made.setShortcuts(keys)
    shortcut = made.shortcut().toString(QKeySequence.SequenceFormat.NativeText)
    made.setToolTip(plain_tooltip((tip or made.iconText()) + f" ({shortcut})" * bool(shortcut)))
    if picture:
        made.setIcon(icon(picture))
    if commits_typing:
        made.triggered.connect(commit_typing)
    made.triggered.connect(lambda: run())
    return made


def button(text: str, run: Callable[[], object], tip: str = "") -> QPushButton:
    made = QPushButton(text, autoDefault=False)
    made.setToolTip(plain_tooltip(tip))
    made.clicked.connect(commit_typing)
    made.clicked.connect(lambda: run())
    return made


def tool_button(source: QAction | QMenu, *, text: bool = True) -> QToolButton:
    made = QToolButton(autoRaise=True)
    made.setFocusPolicy(Qt.FocusPolicy.TabFocus)
    made.setIconSize(QSize(20, 20))
    if isinstance(source, QMenu):
        made.setText(source.title() + "  ")
        made.setIcon(source.icon())
        made.setMenu(source)
        made.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
    else:
        made.setDefaultAction(source)
    if text:
        made.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
    return made


def fill_menu(menu: QMenu, *groups: Iterable[QAction | QMenu]) -> QMenu:
    for group in groups:
        menu.addSeparator()
        for entry in group:
            menu.addAction(entry.menuAction() if isinstance(entry, QMenu) else entry)
    return menu


def _filled(box: Box, parts: tuple[QWidget | QLayout | None, ...], margin: int) -> Box:
    box.setContentsMargins(margin, margin, margin, margin)
    for part in parts:
        if part is STRETCH:
            box.addStretch(1)
        elif isinstance(part, QLayout):
            box.addLayout(part)
        else:
            box.addWidget(part)
    return box


def row(*parts: QWidget | QLayout | None, margin: int = 0) -> QHBoxLayout:
    return _filled(QHBoxLayout(), parts, margin)


def column(*parts: QWidget | QLayout | None, margin: int = 0) -> QVBoxLayout:
    return _filled(QVBoxLayout(), parts, margin)


def holder(layout: QLayout) -> QWidget:
    made = QWidget()
    made.setLayout(layout)
    return made


class Form(QFormLayout):
    def __init__(self) -> None:
        super().__init__()
        self.setContentsMargins(0, 0, 0, 0)
        self.setVerticalSpacing(4)
        self.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)

    def add(
        self, title: str, field: QWidget, tip: str = "", *, rich: bool = False, at: int = -1
    ) -> None:
        """The tooltip goes on the field and on its label. `at` is the row; by default the last."""
        field.setToolTip(plain_tooltip(tip))
        if title:
            name = QLabel(title) if rich else label(title)
            name.setToolTip(field.toolTip())
            field.setAccessibleName(title)
            self.insertRow(at, name, field)
        else:
            self.insertRow(at, field)


class Choices(QComboBox):
    """Values with titles that are marked for translation."""

    def __init__(
        self, titles: Mapping[Any, str], chosen: Callable[[Any], object] | None = None
    ) -> None:
        super().__init__()
        for value, title in titles.items():
            self.addItem(tr(title), value)
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.setMinimumContentsLength(min(10, max(map(len, titles.values()), default=10)))
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        if chosen:
            self.activated.connect(lambda: chosen(self.currentData()))

    def set_value(self, value: object) -> None:
        self.setCurrentIndex(self.findData(value))

    def showPopup(self) -> None:
        self.view().setMinimumWidth(self.view().sizeHintForColumn(0) + 30)
        super().showPopup()

    def wheelEvent(self, event: QWheelEvent) -> None:
        event.ignore()  # Scrolling a panel must not change what passes under the mouse.


class Section(QWidget):
    """A heading that opens on demand."""

    def __init__(self, title: str, layout: QLayout) -> None:
        super().__init__()
        self.heading, self._body = QToolButton(autoRaise=True), holder(layout)
        self.heading.setCheckable(True)
        self.heading.setText(title)
        self.heading.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self.heading.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)
        self.heading.setIconSize(QSize(10, 10))
        self.heading.toggled.connect(self._show)
        self.setLayout(column(self.heading, self._body))
        self._show(False)

    def _show(self, opened: bool) -> None:
        self.heading.setArrowType(Qt.ArrowType.DownArrow if opened else Qt.ArrowType.RightArrow)
        self._body.setVisible(opened)


_SMALLEST_TYPE = 0.85


class ElidedLabel(QLabel):
    """One line of plain text that never widens its window. It shrinks a little before it is cut."""

    def __init__(self, text: str = "", *, bold: bool = False, scale: float = 1) -> None:
        super().__init__(text)
        self.setTextFormat(Qt.TextFormat.PlainText)
        policy = QSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        policy.setHorizontalStretch(1)
        self.setSizePolicy(policy)
        set_type(self, scale, bold=bold)

    def setText(self, text: str) -> None:
        super().setText(" ".join(text.splitlines()))
        self.setToolTip(plain_tooltip(text))

    def paintEvent(self, event: QPaintEvent) -> None:
        font, needed = self.font(), self.fontMetrics().horizontalAdvance(self.text())
        if needed > self.width():
            share = max(_SMALLEST_TYPE, 0.97 * self.width() / needed)
            font.setPixelSize(max(1, int(self.fontInfo().pixelSize() * share)))
        with QPainter(self) as painter:
            painter.setFont(font)
            right = Qt.TextElideMode.ElideRight
            text = painter.fontMetrics().elidedText(self.text(), right, self.width())
            painter.drawText(self.rect(), int(self.alignment().value), text)


class WhenVisible(QObject):
    """Calls `refresh` on `request` if the widget can be seen, or else as soon as it can."""

    def __init__(self, widget: QWidget, refresh: Callable[[], None]) -> None:
        super().__init__(widget)
        self._widget, self._refresh, self._due = widget, refresh, True
        widget.installEventFilter(self)

    def request(self) -> None:
        self._due = not self._widget.isVisible()
        if not self._due:
            self._refresh()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Show and self._due:
            self.request()
        return False
