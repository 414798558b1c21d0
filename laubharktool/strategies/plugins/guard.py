"""Running a user's code so that it can be stopped, and so that its errors name its own lines."""

import contextvars
import ctypes
import sys
import threading
import traceback
from collections.abc import Callable
from pathlib import Path
from typing import TypeVar

from laubharktool.model.errors import StrategyError
from laubharktool.model.language import tr

T = TypeVar("T")

ATTEMPTS, PAUSE = 20, 0.01
"""How often a thread is told to end before it is left to itself, and the seconds in between."""


class Stopped(Exception):
    """The user's code was ended from outside. The message says where it was."""


class _End(BaseException):
    """Raised inside the user's code, past any `except Exception`."""


def call_guarded(work: Callable[[], T], file: str, stop: Callable[[], bool]) -> T:
    """`work()` on a thread of its own, where the user's code in `file` need not ask about Stop.

    Raises `Stopped` once `stop()` is true, and `StrategyError` for whatever the code raises.
    """
    returned: list[T] = []
    raised: list[BaseException] = []

    def run() -> None:
        try:
            returned.append(work())
        except BaseException as error:  # sys.exit() must not end the program either.
            raised.append(error)

    context = contextvars.copy_context()
    thread = threading.Thread(target=context.run, args=(run,), name="own-strategy", daemon=True)
    thread.start()
    try:
        thread.join(PAUSE)
        while thread.is_alive():
            if stop():
                frame = sys._current_frames().get(thread.ident or 0)
                raise Stopped(_own_line(traceback.extract_stack(frame), file))
            thread.join(PAUSE)
    finally:
        _end(thread)
    if raised:
        raise StrategyError(_explained(raised[0], file)) from raised[0]
    return returned[0]


def _end(thread: threading.Thread) -> None:
    """A thread that waits in `input()` or `sleep()` ends only when it wakes up."""
    for _ in range(ATTEMPTS):
        if not thread.is_alive():
            return
        identity = ctypes.c_ulong(thread.ident or 0)
        ctypes.pythonapi.PyThreadState_SetAsyncExc(identity, ctypes.py_object(_End))
        thread.join(PAUSE)


def _explained(error: BaseException, file: str) -> str:
    if isinstance(error, SyntaxError) and error.filename == file:
        where = _line(file, error.lineno, error.text)
        return f"{type(error).__name__}: {error.msg}\n{where}"
    where = _own_line(traceback.extract_tb(error.__traceback__), file)
    return f"{type(error).__name__}: {str(error)[:400]}".removesuffix(": ") + f"\n{where}"


def _own_line(stack: traceback.StackSummary, file: str) -> str:
    """The innermost line that is the user's."""
    own = [frame for frame in stack if frame.filename == file]
    return _line(file, own[-1].lineno, own[-1].line) if own else Path(file).name


def _line(file: str, number: int | None, code: str | None) -> str:
    code = (code or "").strip()[:200]
    return tr("{file}, line {line}: {code}", file=Path(file).name, line=number, code=code)
