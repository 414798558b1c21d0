"""Getting compiled code ready in the background. This module does not import numba itself.

Code that is not in the cache yet is compiled by a child process: that leaves the window's thread
undisturbed, and unlike a thread in the middle of LLVM it can be ended at any moment.
"""

import atexit
import gc
import subprocess
import sys
import threading
from contextlib import suppress
from importlib import import_module
from typing import Any

from laubharktool.compiled.cache import store
from laubharktool.system import child_process


class _Interrupted(BaseException):
    """Leaves numba's compiler, which wraps ordinary exceptions in its own."""


def compile_module(module: str) -> None:
    """In the child. It is soon gone, and a tenth faster without the garbage collector."""
    gc.disable()
    import_module(module).exercise()


class Warmup:
    """Runs `module.exercise()`, which must call each compiled entry point, once per process.

    A second child runs the `exercise()` of `prefetch`, if one is named. It compiles what the first
    will need last, which that one then finds in the cache. Neither waits for the other.
    """

    def __init__(self, module: str, prefetch: str | None = None) -> None:
        self.module, self.prefetch = module, prefetch
        self._lock = threading.Lock()
        self._thread: threading.Thread | None = None
        self._children: list[subprocess.Popen[bytes]] = []
        self._error: Exception | None = None
        self._leaving = False
        self._companions: list[Warmup] = []
        self.compiling = False
        """Whether the cache has turned out to lack the code, and it is not ready yet."""

    def ready(self, timeout: float = 0.0) -> bool:
        """Start if need be, and wait for at most `timeout` seconds."""
        thread = self._start()
        thread.join(timeout)
        if self._error is not None:
            raise self._error
        return not thread.is_alive()

    def compile_alongside(self, other: "Warmup") -> None:
        """Should this one have to compile, `other` starts too: once `prefetch` is done, or at once
        if the compiling has already begun."""
        if other not in self._companions:
            self._companions.append(other)
        if self.compiling:
            other._start()

    def _start(self) -> threading.Thread:
        with self._lock:
            if self._thread is None:
                self._thread = threading.Thread(target=self._prepare, name="warm-up", daemon=True)
                self._thread.start()
                atexit.register(self._leave)
            return self._thread

    def _prepare(self) -> None:
        try:
            if not self._exercise(may_compile=False) and not self._leaving:
                self.compiling = True
                child = self._start_child(self.module)
                if self.prefetch and (second := self._start_child(self.prefetch)):
                    second.wait()
                for other in self._companions:  # Only now, or two threads would import numba.
                    other._start()
                if child:
                    child.wait()
                self._exercise(may_compile=True)
        except Exception as error:
            self._error = error
        self.compiling = False

    def _exercise(self, *, may_compile: bool) -> bool:
        from numba.core import event

        def interrupt_if_unwanted(*_: Any) -> None:
            if threading.current_thread() is self._thread and (self._leaving or not may_compile):
                raise _Interrupted

        hooks = {"on_start": interrupt_if_unwanted, "on_end": lambda *_: None}
        listener = type("Listener", (event.Listener,), hooks)()
        with suppress(_Interrupted), event.install_listener("numba:run_pass", listener):
            import_module(self.module).exercise()
            return True
        return False

    def _start_child(self, module: str) -> "subprocess.Popen[bytes] | None":
        folder = store.writable_folder()
        with suppress(OSError), self._lock:
            if folder is not None and sys.executable and not self._leaving:
                child = subprocess.Popen(
                    child_process.command(__name__, "compile_module", module),
                    stdout=subprocess.DEVNULL,
                    stderr=subprocess.DEVNULL,
                    start_new_session=True,  # Ctrl+C stops a search, not the compiling.
                    **child_process.options(NUMBA_CACHE_DIR=str(folder)),
                )
                self._children.append(child)
                return child
        return None

    def _leave(self) -> None:
        with self._lock:
            self._leaving = True
            for child in self._children:
                child.kill()
        if self._thread is not None:
            self._thread.join()
