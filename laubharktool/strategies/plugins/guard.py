"""Running a user's code so that it can be stopped, and so that its errors name its own lines."""

import contextvars
import ctypes
import linecache
import os
import re
import sys
import threading
import traceback
from collections.abc import Callable, Iterable
from contextlib import suppress
from pathlib import Path
from types import FrameType
from typing import TypeVar

from laubharktool.model.errors import StrategyError
from laubharktool.model.language import tr
from laubharktool.strategies.plugins.importing import PREFIX, is_loaded
from laubharktool.strategies.plugins.restrictions import importable, restricted

T = TypeVar("T")

PAUSE = 0.01
"""Seconds between two looks at Stop."""
GRACE = 0.5
"""Seconds in which stopped code may clean up, such as a search that it has called."""
_NOT_THE_USER_S = {*sys.stdlib_module_names, "laubharktool"}


class Stopped(Exception):
    """The user's code was ended from outside. The message says where it was."""


class _End(BaseException):
    """Raised inside the user's code, past any `except Exception`."""


class _EndPastAnyHandler(_End):
    """For code that goes on after `_End`: the first line of its bare `except:` raises again."""

    def __init__(self) -> None:
        """Python calls this on the code's own thread, the only one that can start tracing it."""

        def end(_frame: FrameType, event: str, _argument: object) -> None:
            if event == "line":
                raise _End

        sys.settrace(lambda *_: None)
        for frame, _ in traceback.walk_stack(sys._getframe()):
            # Not where Python's or our own code cleans up.
            if str(frame.f_globals.get("__name__")).partition(".")[0] not in _NOT_THE_USER_S:
                frame.f_trace = end


def call_guarded(work: Callable[[], T], file: str, stop: Callable[[], bool], loaded: bool) -> T:
    """`work()` on a thread of its own, where the user's code in `file` need not ask about Stop.

    `loaded` code came from a `Source`, and any other from a script or a notebook.
    Raises `Stopped` once `stop()` is true, and `StrategyError` for whatever the code raises.
    """
    returned: list[T] = []
    raised: list[BaseException] = []
    done = threading.Event()

    def run() -> None:
        importable.set(not loaded and os.path.isfile(file))
        with suppress(_End):
            try:
                returned.append(work())
            except BaseException as error:  # sys.exit() must not end the program either.
                raised.append(error)
            done.set()

    context = contextvars.copy_context()
    thread = threading.Thread(target=context.run, args=(run,), name="own-strategy", daemon=True)
    with restricted():
        try:
            thread.start()
            # Not `join`: after Ctrl+C in there, Python before 3.13 takes the thread for ended.
            while not done.wait(PAUSE):
                if stop():
                    frame = sys._current_frames().get(thread.ident or 0)
                    stack = list(traceback.walk_stack(frame)) if frame else []
                    raise Stopped(_own_line(reversed(stack), file))
        finally:
            if not done.is_set():
                threading.Thread(target=_end, args=(thread, done), daemon=True).start()
                done.wait(20 * PAUSE)
    if raised:
        raise StrategyError(_explained(raised[0], file)) from raised[0]
    return returned[0]


def _end(thread: threading.Thread, done: threading.Event) -> None:
    """A thread that waits in `sleep()` ends only when it wakes up."""
    error: type[_End] = _End
    while thread.is_alive() and not done.is_set():
        identity = ctypes.c_ulong(thread.ident or 0)
        ctypes.pythonapi.PyThreadState_SetAsyncExc(identity, ctypes.py_object(error))
        done.wait(GRACE)
        error = _EndPastAnyHandler


def _explained(error: BaseException, file: str) -> str:
    if isinstance(error, SyntaxError) and error.filename and error.filename[0] != "<":
        where = _line(error.filename, error.lineno, error.text)
        return f"{type(error).__name__}: {error.msg}\n{where}"
    where = _own_line(traceback.walk_tb(error.__traceback__), file)
    text = re.sub(rf"{PREFIX}\w+\.", "", str(error))[:400]
    return f"{type(error).__name__}: {text}".removesuffix(": ") + f"\n{where}"


def _own_line(stack: Iterable[tuple[FrameType, int]], file: str) -> str:
    """The innermost line that is the user's, in the file or in a helper."""
    own = [
        (frame.f_code.co_filename, number)
        for frame, number in stack
        if frame.f_code.co_filename == file or is_loaded(frame.f_globals)
    ]
    return _line(*own[-1], linecache.getline(*own[-1])) if own else Path(file).name


def _line(file: str, number: int | None, code: str | None) -> str:
    code = (code or "").strip()[:200]
    return tr("{file}, line {line}: {code}", file=Path(file).name, line=number, code=code)
