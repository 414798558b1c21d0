"""On every page and in every dialog, Tab reaches and leaves each control, and each has a name."""

import shutil

import pytest
from PySide6.QtGui import QAccessible, QAction
from PySide6.QtWidgets import (
    QAbstractButton,
    QAbstractItemView,
    QAbstractSpinBox,
    QApplication,
    QComboBox,
    QDialog,
    QFileDialog,
    QHeaderView,
    QLineEdit,
    QPlainTextEdit,
    QRadioButton,
    QSlider,
    QTabBar,
    QTabWidget,
    QTextEdit,
    QWidget,
)

from laubharktool.gui.editor.grid import GridEditor
from laubharktool.gui.plan.plan_canvas import PlanCanvas
from laubharktool.gui.widgets.basics import Section
from tests.gardens import DATA
from tests.gui.dialogs import answering_any
from tests.teaching.worksheets.sets import handed_out

CONTROLS = (
    *(QAbstractButton, QAbstractItemView, QAbstractSpinBox, QComboBox, QLineEdit, QSlider),
    *(QPlainTextEdit, QTextEdit, QTabBar, GridEditor, PlanCanvas),
)


def controls(window):
    """Without the parts that Qt builds its own controls from. Arrow keys go among radio buttons."""
    return {
        widget
        for widget in window.findChildren(QWidget)
        if isinstance(widget, CONTROLS) and not isinstance(widget, QHeaderView)
        if widget.isVisible() and widget.isEnabled() and widget.window() is window
        if not isinstance(widget.parent(), CONTROLS)
        and not widget.objectName().startswith("qt_ext")
        if not isinstance(widget, QRadioButton) or widget.isChecked()
    }


def name_of(widget):
    """As a screen reader has it. A list of choices is named by its label, not by its choice."""
    if isinstance(widget, QComboBox):
        relations = QAccessible.queryAccessibleInterface(widget).relations(QAccessible.Label)
        return widget.accessibleName() or relations
    return QAccessible.queryAccessibleInterface(widget).text(QAccessible.Text.Name)


def faults(user, window):
    wanted, found = controls(window), []
    assert wanted
    for key in ("Tab", "Shift+Backtab"):
        reached = set()
        for _ in range(2 * len(wanted) + 20):
            user.keys(key)
            reached.add(QApplication.focusWidget())
        found += [f"{key} misses {described(widget)}" for widget in wanted - reached]
    unnamed = (w for w in wanted if not isinstance(w, QTabBar) and not name_of(w))
    return sorted(found + [f"No name: {described(widget)}" for widget in unnamed])


def described(widget):
    owner = widget.parent()
    while type(owner).__module__.startswith("PySide6") and owner.parent():
        owner = owner.parent()
    return f"{type(widget).__name__} in {type(owner).__name__} {widget.toolTip()[:50]}"


def views_of(user, page):
    """Goes through the tabs within a page."""
    for tabs in filter(QTabWidget.isVisible, page.findChildren(QTabWidget)):
        for index in range(tabs.count()):
            tabs.setCurrentIndex(index)
            user.wait()
            yield
    yield


def test_the_pages(user):
    user.document.set_parameters(transport="savings")
    user.menu("Compare all ten")
    user.wait()
    for section in user.window.findChildren(Section):
        section.heading.setChecked(True)
    found = set()
    for key in ("Ctrl+1", "Ctrl+2", "Ctrl+3", "Ctrl+4"):
        user.keys(key)
        user.wait()
        for _ in views_of(user, user.window.pages.currentWidget()):
            found.update(faults(user, user.window))
    assert not found, "\n".join(sorted(found))


def test_a_study_with_results(user, tmp_path):
    user.window.open_path(shutil.copyfile(DATA / "study_v1.laubstudy", tmp_path / "a.laubstudy"))
    user.wait()
    found = {fault for _ in views_of(user, user.study) for fault in faults(user, user.window)}
    assert not found, "\n".join(sorted(found))


def test_the_modes_of_the_plan_page_and_a_worksheet(user):
    found = set()
    for enter in (
        lambda: user.keys("F8"),
        lambda: user.menu("Show the calculation"),
        lambda: user.keys("F6", "Space"),
        lambda: user.keys("F7"),
        lambda: user.click("Your turn"),
        lambda: user.click("Practise the costs"),
        lambda: user.document.open(handed_out("best")[1], "sheet"),
        lambda: user.document.open(handed_out("costs")[1], "sheet"),
    ):
        enter()
        user.wait()
        found.update(faults(user, user.window))
    assert not found, "\n".join(sorted(found))


def test_every_dialog_that_a_command_opens(user):
    """Except Qt's own for files."""
    found, seen = set(), set()

    def inspect(dialog):
        if not isinstance(dialog, QFileDialog):
            dialog.activateWindow()
            user.until(dialog.isActiveWindow)
            for section in dialog.findChildren(Section):
                section.heading.setChecked(True)
            QApplication.processEvents()
            found.update(faults(user, dialog))
            seen.add(type(dialog).__name__)
        dialog.reject()

    user.menu("Compare all ten")
    user.wait()
    commands = {c.text(): c for c in user.window.findChildren(QAction) if c.text().endswith("…")}
    for command in commands.values():
        with answering_any(inspect):
            command.trigger()
        user.wait()
        user.focus()
    user.keys("F1")
    inspect(next(filter(QDialog.isVisible, user.window.findChildren(QDialog))))
    assert seen >= {"NewGardenDialog", "SizeDialog", "WorksheetDialog", "HelpWindow"}
    assert not found, "\n".join(sorted(found))


@pytest.mark.parametrize(("keys", "tabs"), [((), 1), (("Right",), 12), (("Right", "Esc"), 1)])
def test_tab_goes_along_a_row_of_the_grid_and_then_leaves_it(editor, keys, tabs):
    editor.keys(*keys, *["Tab"] * (tabs - 1))
    assert editor.grid.hasFocus()
    editor.keys("Tab")
    assert not editor.grid.hasFocus()


def test_the_grid_announces_its_current_cell(editor, monkeypatch):
    said = []
    monkeypatch.setattr(QAccessible, "isActive", lambda: True)
    monkeypatch.setattr(QAccessible, "updateAccessibility", lambda e: said.append(e.message()))
    editor.keys("Down", "Right", "Right", "Right")
    assert name_of(editor.grid) == "Garden grid"
    assert said[0] == "Cell 14 (row 2, column 1). Leaves: 2"
    assert (len(said), said[-1].startswith("Cell 17 (row 2, column 4). ")) == (4, True)
    assert "Leaves" not in said[-1]
