"""The Edit menu's commands, which act on what the user is looking at.

They find their target themselves, since macOS's menu bar fires a key whatever its context.
"""

from collections.abc import Callable
from functools import partial

from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QLineEdit, QMenu, QTableView, QWidget

from laubharktool.gui.editor.page import CLIPBOARD_COMMANDS, GardenPage
from laubharktool.gui.widgets.basics import action
from laubharktool.gui.widgets.clipboard import copy_selection
from laubharktool.model.language import tr

Key = QKeySequence.StandardKey


def clipboard_commands(
    window: QWidget, garden_page: GardenPage, copy_picture: Callable[[], object]
) -> list[QAction | QMenu]:
    def run(key: Key) -> None:
        focused = window.focusWidget()
        if isinstance(focused, QLineEdit):
            {
                Key.Cut: focused.cut,
                Key.Copy: focused.copy,
                Key.Paste: focused.paste,
                Key.SelectAll: focused.selectAll,
            }[key]()
        elif garden_page.isVisible():
            garden_page.use_clipboard(key)
        elif isinstance(focused, QTableView) and key == Key.SelectAll:
            focused.selectAll()
        elif isinstance(focused, QTableView) and key == Key.Copy:
            copy_selection(focused)
        elif key == Key.Copy:
            copy_picture()

    return [
        action(window, tr(title), partial(run, key), key, commits_typing=False)
        for key, (title, _) in CLIPBOARD_COMMANDS.items()
    ]
