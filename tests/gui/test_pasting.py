"""Pasting all the forms that a spreadsheet puts on the clipboard."""

import pytest
from PySide6.QtCore import QMimeData
from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QLabel

from tests.gardens import DATA


@pytest.mark.parametrize(("last", "words"), [("D4", "Hidden rows"), ("D6", "has 6 × 4 cells")])
def test_calc_s_hidden_cells_arrive_and_filtered_ones_are_missed(editor, last, words):
    data = QMimeData()
    data.setText("1\t2\t3\t11\n4\t5\t6\tx\n7\t8\t9\t12\nK\t2\t2\t13\n")
    data.setHtml((DATA / "inputs" / "clipboard-hidden.html").read_text(encoding="utf-8"))
    link = 'application/x-openoffice-link;windows_formatname="Link"'
    data.setData(link, f"soffice\0a.ods\0Sheet.A1:{last}\0".encode())
    QGuiApplication.clipboard().setMimeData(data)
    try:
        editor.keys("Ctrl+V")
    finally:
        QGuiApplication.clipboard().clear()  # Qt must not destroy Python's object at exit.
    assert editor.garden.leaves[0, :4].tolist() == [1.25, 2, 3, 11]
    shown = [label.text() for label in editor.window.findChildren(QLabel) if label.isVisible()]
    assert any(words in text for text in shown)
