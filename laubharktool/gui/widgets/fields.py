"""Fields for numbers, options and chains. `1.5` and `1,5` mean the same in every locale."""

from collections.abc import Callable, Mapping, Sequence
from functools import partial
from typing import Any

from PySide6.QtCore import QPoint, Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QLineEdit, QMenu, QPushButton, QSizePolicy, QToolTip

from laubharktool.algorithms.options import Choice, Number, Option, Switch
from laubharktool.gui.widgets.basics import Choices, action, menu_text, plain_tooltip
from laubharktool.model.errors import InputError
from laubharktool.model.language import decimal_mark, mark, tr
from laubharktool.model.numbers import parse_number


def number_text(value: float | None) -> str:
    """With every digit that matters, so that showing a value never changes it."""
    return "" if value is None else f"{value:.15g}".replace(".", decimal_mark())


class TextField(QLineEdit):
    """Hands what was typed to `apply`. If that raises `InputError`, the field says why."""

    refused = Signal(str)

    def __init__(self, apply: Callable[[str], object], placeholder: str = "") -> None:
        super().__init__()
        self._apply, self._accepted = apply, ""
        self.error = ""
        self.setPlaceholderText(placeholder)
        self.setMinimumWidth(40)
        self.editingFinished.connect(self.commit)

    def show_text(self, text: str) -> None:
        """Unless the user is in the middle of typing here."""
        self._accepted = text
        if not (self.hasFocus() and self.isModified()):
            self.setText(text)
            self._mark("")

    def commit(self) -> bool:
        """Whether the field now holds a value that is in force."""
        text, typed = self.text(), self.isModified()
        self.setModified(False)
        if text != self._accepted and (typed or not self.error):
            try:
                before = self._accepted
                self._apply(text)
            except InputError as error:
                self._mark(str(error))
                return False
            if self._accepted == before:
                self._accepted = text
        if self.text() == self._accepted:
            self._mark("")
        return not self.error

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape and self.text() != self._accepted:
            self.setText(self._accepted)
            self._mark("")
        else:
            super().keyPressEvent(event)

    def _mark(self, error: str) -> None:
        if bool(error) != bool(self.error):
            self.setStyleSheet("QLineEdit { border: 2px solid #D23B3B; }" if error else "")
        self.error = error
        if error:
            QToolTip.showText(self.mapToGlobal(QPoint(0, self.height())), plain_tooltip(error))
            self.refused.emit(error)


class NumberField(TextField):
    """With a placeholder, it may be left empty for None. The arrow keys step it."""

    def __init__(
        self, apply: Callable[[Any], object], placeholder: str = "", step: float = 1
    ) -> None:
        def read(text: str) -> None:
            apply(None if placeholder and not text.strip() else parse_number(text))

        super().__init__(read, placeholder)
        self._step = step

    def set_value(self, value: float | None) -> None:
        self.show_text(number_text(value))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        sign = {Qt.Key.Key_Up: 1, Qt.Key.Key_Down: -1}.get(Qt.Key(event.key()))
        if sign and self.commit() and self.text().strip():
            self.setText(
                number_text(max(0, round(parse_number(self.text()) + sign * self._step, 9)))
            )
            self.commit()
        else:
            super().keyPressEvent(event)


class OptionText(TextField):
    def __init__(self, option: Option[Any], apply: Callable[[Any], object]) -> None:
        empty = tr("automatic") if option.default is None else ""
        super().__init__(lambda text: apply(option.read(text.strip())), empty)
        self._option = option

    def set_value(self, value: Any) -> None:
        numeric = isinstance(self._option, Number)
        self.show_text(number_text(value) if numeric else self._option.write(value))


def option_field(option: Option[Any], apply: Callable[[Any], object]) -> Choices | OptionText:
    if isinstance(option, Switch):
        return Choices({True: mark("yes"), False: mark("no")}, apply)
    if isinstance(option, Choice):
        return Choices(option.choices, apply)
    return OptionText(option, apply)


class ChainField(QPushButton):
    """Some of the choices, in the order in which they were ticked."""

    def __init__(self, titles: Mapping[str, str], apply: Callable[[list[str]], object]) -> None:
        super().__init__()
        self._chain, self._apply = list[str](), apply
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.setStyleSheet("QPushButton { text-align: left; padding: 3px 6px; }")
        self._menu = QMenu(self)
        self.setMenu(self._menu)
        self.offer(titles)

    def offer(self, titles: Mapping[str, str]) -> None:
        self._titles = titles
        self._menu.clear()
        self.choices = {
            name: action(
                self._menu, menu_text(tr(title)), partial(self._toggle, name), checkable=True
            )
            for name, title in titles.items()
        }
        self._menu.addActions(list(self.choices.values()))

    def set_value(self, chain: Sequence[str]) -> None:
        self._chain = list(chain)
        lines = (f"{k}. {tr(self._titles.get(name, name))}" for k, name in enumerate(chain, 1))
        self.setText(menu_text("\n".join(lines)) or tr("none"))
        for name, choice in self.choices.items():
            choice.setChecked(name in chain)

    def _toggle(self, name: str) -> None:
        rest = [other for other in self._chain if other != name]
        self._apply(rest if name in self._chain else [*rest, name])
