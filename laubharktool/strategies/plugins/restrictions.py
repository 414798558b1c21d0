"""What a user's code is refused, since it would hang: keyboard input, and processes of its own."""

import sys
import threading
import traceback
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from contextvars import ContextVar
from io import UnsupportedOperation
from multiprocessing.process import BaseProcess
from typing import Any, NoReturn

from laubharktool.model.language import tr

importable: ContextVar[bool | None] = ContextVar("importable", default=None)
"""On the thread of a user's code, whether a child process could import that code."""

_lock = threading.Lock()
_users = 0
_replacements = ExitStack()


def inside_own_code() -> bool:
    return importable.get() is not None


@contextmanager
def restricted() -> Iterator[None]:
    """For as long as any user's code runs. Other threads notice nothing."""
    global _users
    with _lock:
        if not _users:
            _replacements.enter_context(replaced(sys, "stdin", _Keyboard(sys.stdin)))
            _replacements.enter_context(replaced(BaseProcess, "start", _start_process))
        _users += 1
    try:
        yield
    finally:
        with _lock:
            _users -= 1
            if not _users:
                _replacements.close()


@contextmanager
def replaced(owner: object, name: str, value: object) -> Iterator[None]:
    original = getattr(owner, name, None)
    setattr(owner, name, value)
    try:
        yield
    finally:
        setattr(owner, name, original)


class _Keyboard:
    """`sys.stdin`. A thread that waits for it cannot be stopped, and aborts Python at exit."""

    def __init__(self, stream: Any) -> None:
        self._stream = stream

    def __getattr__(self, name: str) -> Any:
        value = getattr(self._stream, name)
        if not inside_own_code() or self._is_debugged():
            return value
        if name == "buffer":
            return _Keyboard(value)
        # With a `fileno`, `input` would read from the terminal directly.
        return _refuse_input if name in ("read", "readline", "readlines", "fileno") else value

    def __iter__(self) -> Iterator[str]:
        return iter(self.readline, "")

    def _is_debugged(self) -> bool:
        """By `breakpoint()` in a terminal."""
        modules = (frame.f_globals.get("__name__") for frame, _ in traceback.walk_stack(None))
        return "pdb" in modules and self._stream.isatty()


def _refuse_input(*_: object) -> NoReturn:
    raise UnsupportedOperation(
        tr(
            "A strategy cannot ask for input. Make the value an option: a parameter with a "
            "default, such as radius=2."
        )
    )


def _start_process(process: BaseProcess, start: Any = BaseProcess.start) -> None:
    if importable.get() is False:
        raise RuntimeError(
            tr(
                "Code in a loaded file or a notebook cannot start processes, since they could "
                "not import it. To use all cores, run a study: it spreads its runs over them."
            )
        )
    start(process)
