"""Answering dialogs without knowing beforehand whether, or how many, will open."""

from contextlib import contextmanager

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication, QProgressDialog


@contextmanager
def answering_any(answer):
    """`answer` gets each dialog and has to close it. A dialog may open within another."""
    clock, busy, errors = QTimer(interval=5), [], []

    def look():
        dialog = QApplication.activeModalWidget()
        if dialog is None or isinstance(dialog, QProgressDialog) or dialog in busy:
            return
        busy.append(dialog)
        QTimer.singleShot(0, lambda: deal_with(dialog))  # A timer does not interrupt its own slot.

    def deal_with(dialog):
        try:
            answer(dialog)
        except Exception as error:
            errors.append(error)
            dialog.reject()
        busy.remove(dialog)

    clock.timeout.connect(look)
    clock.start()
    try:
        yield
    finally:
        clock.stop()
    if errors:
        raise errors[0]
