"""Decorators that compile a function with numba, off the GIL and cached where that is possible."""

import atexit
import hashlib
import shutil
import tempfile
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any, TypeVar

import numba

F = TypeVar("F", bound=Callable[..., Any])

_NO_ALLOCATION = {"_nrt": False, "error_model": "numpy"}
_stamps: dict[str, str] = {}


def kernel(function: F) -> F:
    """`numba.njit` without the GIL, for a function that makes no arrays.

    It counts no references to them, which would otherwise take most of a hot loop's time.
    Functions of other modules must be imported by name.
    """
    return _compiled(function, **_NO_ALLOCATION)


def inline(function: F) -> F:
    """A small `kernel` that is copied into its callers."""
    return _compiled(function, forceinline=True, **_NO_ALLOCATION)


def _compiled(function: Any, **options: Any) -> Any:
    options |= {"nogil": True, "no_cfunc_wrapper": True}
    with suppress(RuntimeError, OSError, KeyError):  # No folder at all, or no source file.
        # numba names a cache file after the function, and renews it only if its own file changes.
        function.__qualname__ += "_" + _stamp(function.__globals__)
        with suppress(RuntimeError):
            return numba.njit(function, cache=True, **options)
        numba.config.CACHE_DIR = _folder_until_exit()
        return numba.njit(function, cache=True, **options)
    return numba.njit(function, **options)


@cache
def _folder_until_exit() -> str:
    """Where no cache folder is writable, a temporary one lets a child process do the compiling."""
    folder = tempfile.mkdtemp(prefix="laubharktool-")
    atexit.register(shutil.rmtree, folder, ignore_errors=True)
    return folder


def _stamp(module: dict[str, Any]) -> str:
    """A digest of a module's source and of the compiled functions and constants it imports."""
    name = module["__name__"]
    if name not in _stamps:
        digest = hashlib.sha256(Path(module["__file__"]).read_bytes())
        digest.update(Path(__file__).read_bytes())
        for key, value in sorted(module.items()):
            if isinstance(value, int | float):
                digest.update(f"{key}={value}".encode())
            elif numba.extending.is_jitted(value):
                digest.update(_stamps.get(value.py_func.__module__, "").encode())
        _stamps[name] = digest.hexdigest()[:8]
    return _stamps[name]
