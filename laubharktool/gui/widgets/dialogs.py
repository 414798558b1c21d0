"""Questions and messages in dialogs."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Literal

from PySide6.QtCore import QObject, Qt
from PySide6.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QFileDialog,
    QInputDialog,
    QMessageBox,
    QWidget,
)

from laubharktool.algorithms.observer import Cancelled
from laubharktool.files.disk import protect_sources
from laubharktool.files.opening import GARDEN_SUFFIXES
from laubharktool.gui.preferences import settings
from laubharktool.model.errors import InputError
from laubharktool.model.language import tr


def run_dialog(dialog: QDialog) -> bool:
    """Its widgets can be read until control returns to the event loop."""
    try:
        return dialog.exec() == QDialog.DialogCode.Accepted
    finally:
        dialog.deleteLater()


def dialog_buttons(dialog: QDialog) -> QDialogButtonBox:
    buttons = QDialogButtonBox(
        QDialogButtonBox.StandardButton.Ok | QDialogButtonBox.StandardButton.Cancel
    )
    buttons.accepted.connect(dialog.accept)
    buttons.rejected.connect(dialog.reject)
    return buttons


def message_box(parent: QWidget | None, text: str, icon: QMessageBox.Icon) -> QMessageBox:
    box = QMessageBox(icon, "Laubharktool", text, parent=parent)
    box.setTextFormat(Qt.TextFormat.PlainText)
    return box


def ask(parent: QWidget, question: str, answers: Sequence[str], escape: str = "") -> int | None:
    """The index of the answer; None for the button that also answers Escape."""
    box = message_box(parent, question, QMessageBox.Icon.Question)
    roles = (QMessageBox.ButtonRole.AcceptRole, QMessageBox.ButtonRole.DestructiveRole)
    buttons = [box.addButton(text, roles[k > 0]) for k, text in enumerate(answers)]
    box.setEscapeButton(box.addButton(escape or tr("Cancel"), QMessageBox.ButtonRole.RejectRole))
    box.setDefaultButton(buttons[0])
    run_dialog(box)
    return next((k for k, choice in enumerate(buttons) if choice is box.clickedButton()), None)


def ask_about_changed_file(
    parent: QWidget, path: Path
) -> Literal["copy", "overwrite", "reload"] | None:
    question = tr(
        "{file} was changed by another window or program since it was opened here.\n\n"
        "A copy keeps both versions. Overwriting discards the changes made elsewhere, and "
        "reloading those made here.",
        file=path.name,
    )
    answer = ask(parent, question, [tr("Save a copy…"), tr("Overwrite"), tr("Reload")])
    return None if answer is None else ("copy", "overwrite", "reload")[answer]


def ask_name(parent: QWidget, name: str) -> str | None:
    text, accepted = QInputDialog.getText(
        parent, "Laubharktool", tr("Name of the plan:"), text=name
    )
    return text.strip()[:200] if accepted and text.strip() else None


@contextmanager
def reporting(parent: QWidget) -> Iterator[None]:
    """Bad input ends the block with a message; a cancelled wait ends it quietly."""
    try:
        yield
    except InputError as error:
        run_dialog(message_box(parent, str(error), QMessageBox.Icon.Warning))
    except Cancelled:
        pass


def name_filter(title: str, suffixes: Iterable[str]) -> str:
    return f"{title} ({' '.join('*' + suffix for suffix in suffixes)})"


def garden_filters() -> list[str]:
    return [name_filter(tr("Gardens and projects"), GARDEN_SUFFIXES)]


class Sources(QObject):
    """Files that a window's contents were read from. `choose_target` refuses each of them."""

    def __init__(self, parent: QObject, paths: Callable[[], Iterable[Path | None]]) -> None:
        super().__init__(parent)
        self.paths = paths


def choose_files(
    parent: QWidget,
    title: str,
    filters: Sequence[str],
    mode: QFileDialog.FileMode = QFileDialog.FileMode.ExistingFile,
) -> list[Path]:
    dialog = _file_dialog(parent, title)
    dialog.setFileMode(mode)
    if filters:
        dialog.setNameFilters([*filters, tr("All files") + " (*)"])
    return _chosen(dialog)


def choose_target(
    parent: QWidget, title: str, name: str, formats: Mapping[str, str]
) -> Path | None:
    """`formats` has a title per suffix. The path returned ends in one of these suffixes."""
    top: QObject = parent
    while isinstance(above := top.parent(), QWidget):
        top = above
    sources = [path for kept in top.findChildren(Sources) for path in kept.paths()]
    while path := _ask_target(parent, title, name, formats):
        with reporting(parent):
            protect_sources([path], sources)
            return path
    return None


def _ask_target(parent: QWidget, title: str, name: str, formats: Mapping[str, str]) -> Path | None:
    dialog, suffixes = _file_dialog(parent, title), list(formats)
    filters = [f"{text} (*{suffix})" for suffix, text in formats.items()]
    dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
    dialog.setNameFilters(filters)
    dialog.setDefaultSuffix(suffixes[0])
    dialog.filterSelected.connect(lambda f: dialog.setDefaultSuffix(suffixes[filters.index(f)]))
    dialog.selectFile("".join("_" if c in '\\/:*?"<>|.' else c for c in name))
    path = next(iter(_chosen(dialog)), None)
    if path is None or path.suffix.lower() in formats:
        return path
    path = path.with_name(f"{path.name}.{dialog.defaultSuffix()}")
    question = tr("{file} already exists. Replace it?", file=path.name)
    return path if not path.exists() or ask(parent, question, [tr("Replace")]) == 0 else None


def _file_dialog(parent: QWidget, title: str) -> QFileDialog:
    return QFileDialog(parent, title, str(settings().value("folder", str(Path.home()))))


def _chosen(dialog: QFileDialog) -> list[Path]:
    paths = [Path(name) for name in dialog.selectedFiles()] if run_dialog(dialog) else []
    if paths:
        settings().setValue("folder", str(paths[0].parent))
    return paths
