"""A command that does not apply is disabled, and its tooltip says why."""

from PySide6.QtGui import QAction
from PySide6.QtWidgets import QMenu

from laubharktool.gui.widgets.basics import plain_tooltip


def refuse(command: QAction, reason: str) -> None:
    """An empty reason enables it again."""
    if command.property("tip") is None:
        command.setProperty("tip", command.toolTip())
    command.setEnabled(not reason)
    command.setToolTip(plain_tooltip(reason) or command.property("tip"))
    command.setStatusTip(reason)
    for menu in command.associatedObjects():
        if reason and isinstance(menu, QMenu):
            menu.setToolTipsVisible(True)
