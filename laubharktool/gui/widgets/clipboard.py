"""The clipboard, as spreadsheets read and write it."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QTableView

from laubharktool.files.tables import Value, for_spreadsheet


def copy_selection(view: QTableView) -> None:
    """A table that knows its values better than it shows them defines `copied_rows()`."""
    rows = view.copied_rows() if hasattr(view, "copied_rows") else _selected_rows(view)
    if rows:
        lines = ("\t".join(_quoted(for_spreadsheet(value)) for value in row) for row in rows)
        QGuiApplication.clipboard().setText("".join(f"{line}\n" for line in lines))


def copied_forms() -> tuple[str, str, str]:
    """The text, the HTML and the link for `read_block`; "" for one that is not there."""
    if (data := QGuiApplication.clipboard().mimeData()) is None:
        return "", "", ""
    links = (data.data(name) for name in data.formats() if name.endswith('="Link"'))
    link = next((bytes(link.data()).decode("latin-1") for link in links), "")
    return data.text(), data.html(), link


def _selected_rows(view: QTableView) -> list[list[Value]]:
    shown = {
        (index.row(), index.column()): index.data(Qt.ItemDataRole.DisplayRole)
        for index in view.selectionModel().selectedIndexes()
    }
    rows, columns = (sorted({place[axis] for place in shown}) for axis in (0, 1))
    return [[_value(shown.get((row, column))) for column in columns] for row in rows]


def _value(shown: Value) -> Value:
    return int(shown) if isinstance(shown, str) and shown.isdecimal() else shown


def _quoted(text: str) -> str:
    return '"' + text.replace('"', '""') + '"' if text.startswith('"') else text
