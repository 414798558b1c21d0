"""Decorators that compile a function with numba, off the GIL and cached."""

from collections.abc import Callable
from typing import Any, TypeVar

import numba

from laubharktool.compiled.cache.kernel_cache import KernelCache

F = TypeVar("F", bound=Callable[..., Any])

_NO_ALLOCATION = {"_nrt": False, "error_model": "numpy"}


def kernel(function: F) -> F:
    """`numba.njit` without the GIL, for a function that makes no arrays.

    It counts no references to them, which would otherwise take most of a hot loop's time.
    """
    return _compiled(function, **_NO_ALLOCATION)


def inline(function: F) -> F:
    """A small `kernel` that is copied into its callers."""
    return _compiled(function, forceinline=True, **_NO_ALLOCATION)


def _compiled(function: Any, **options: Any) -> Any:
    compiled = numba.njit(function, nogil=True, no_cfunc_wrapper=True, **options)
    compiled._cache = KernelCache(compiled)
    return compiled


def subroutine(function: F) -> F:
    """A `kernel` that only kernels call. It needs no code to unpack its arguments from Python,
    which for large tuples of arrays takes as long to compile as the function itself."""
    return numba.extending.register_jitable(**_NO_ALLOCATION)(function)


def embedded(function: F) -> F:
    """A part of one kernel, pasted into it before compiling and so compiled only once."""
    return numba.njit(function, inline="always")
