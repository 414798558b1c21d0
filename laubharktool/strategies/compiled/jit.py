"""Decorators that compile a function with numba, off the GIL and cached where that is possible."""

import hashlib
from collections.abc import Callable
from pathlib import Path
from typing import Any, TypeVar

import numba

F = TypeVar("F", bound=Callable[..., Any])

_NO_ALLOCATION = {"_nrt": False, "error_model": "numpy"}
_stamps: dict[str, str] = {}


def jit(function: F) -> F:
    """`numba.njit` without the GIL. Functions of other modules must be imported by name."""
    return _compiled(function)


def kernel(function: F) -> F:
    """Like `jit`, for a function that makes no arrays. It counts no references to them, which
    would otherwise take most of a hot loop's time."""
    return _compiled(function, **_NO_ALLOCATION)


def inline(function: F) -> F:
    """A small `kernel` that is copied into its callers."""
    return _compiled(function, forceinline=True, **_NO_ALLOCATION)


def _compiled(function: Any, **options: Any) -> Any:
    options |= {"nogil": True, "no_cfunc_wrapper": True}
    try:
        # numba names a cache file after the function, and renews it only if its own file changes.
        function.__qualname__ += "_" + _stamp(function.__globals__)
        return numba.njit(function, cache=True, **options)
    except (RuntimeError, OSError, KeyError):  # No writable cache folder, or no source file.
        return numba.njit(function, **options)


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
