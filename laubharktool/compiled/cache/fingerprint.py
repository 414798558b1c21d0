"""What a kernel's machine code depends on, as a digest. Paths, dates and comments play no part."""

import hashlib
import re
import sys
from collections.abc import Iterator
from functools import cache
from types import CodeType, FunctionType, ModuleType
from typing import Any

import llvmlite
import numba
import numpy as np

_LIBRARIES = ("numba", "numpy", "llvmlite", *sys.stdlib_module_names)
"""Their functions are known by name and version."""


def fingerprint(kernel: Any, signature: Any, target: tuple[str, str, str]) -> str:
    """Covers the kernel, what it calls and reads, its records, the compiler and the processor."""
    system, processor, features = target
    parts = [
        re.sub(r"[\d.]+$", "", system),  # On macOS it ends in the version of the running system.
        processor,
        features,
        sys.implementation.cache_tag,
        *(library.__version__ for library in (numba, llvmlite, np)),
        f"{numba.config.OPT} {numba.config.BOUNDSCHECK}",
        *map(_describe_type, numba.core.sigutils.normalize_signature(signature)[0]),
    ]
    functions = [kernel]
    for function in functions:
        description, called = _describe_function(function)
        parts.append(description)
        functions.extend(other for other in called if other not in functions)
    return hashlib.sha256("\n".join(parts).encode()).hexdigest()[:24]


def _describe_type(kind: Any) -> str:
    """numba's name for a type gives the layout of a record, but not the fields of a named tuple."""
    if isinstance(kind, numba.types.BaseTuple):
        named = getattr(kind, "instance_class", None)
        return f"{_describe(named, [])}({','.join(map(_describe_type, kind))})"
    if isinstance(kind, numba.types.Dispatcher):
        return fingerprint(kind.dispatcher, (), ("", "", ""))
    return str(kind)


@cache
def _describe_function(function: Any) -> tuple[str, list[Any]]:
    """Its bytecode, options and the global values it names; and the functions among those."""
    called: list[Any] = []
    options = sorted(getattr(function, "targetoptions", {}).items())
    local_types = sorted(getattr(function, "locals", {}).items())
    function = getattr(function, "py_func", function)
    names = sorted(set(_names(function.__code__)))
    values = [(name, function.__globals__[name]) for name in names if name in function.__globals__]
    for _, module in list(values):
        if isinstance(module, ModuleType) and not _is_library(module.__name__):
            values += [(name, vars(module)[name]) for name in names if name in vars(module)]
    closure = [cell.cell_contents for cell in function.__closure__ or ()]
    whole = (function.__code__, function.__defaults__, options, local_types, values, closure)
    return _name(function) + _describe(whole, called), called


def _names(code: CodeType) -> Iterator[str]:
    yield from code.co_names
    for constant in code.co_consts:
        if isinstance(constant, CodeType):
            yield from _names(constant)


def _describe(value: Any, called: list[Any]) -> str:
    """The same text in every process. Functions to describe in turn are added to `called`."""
    if isinstance(value, CodeType):
        code = (value.co_code, value.co_exceptiontable, value.co_consts)
        return _describe((*code, value.co_names, value.co_varnames), called)
    if isinstance(value, tuple | list):
        items = ",".join(_describe(item, called) for item in value)
        return f"{getattr(value, '_fields', '')}({items})"
    if isinstance(value, set | frozenset):
        return _describe(sorted(value, key=repr), called)
    if isinstance(value, np.ndarray | np.generic):
        return f"{value.dtype}{value.shape}{value.tobytes().hex()}"
    if value is None or isinstance(value, int | float | complex | str | bytes | np.dtype):
        return repr(value)
    if isinstance(value, numba.types.Type):
        return _describe_type(value)
    if not numba.extending.is_jitted(value):
        value = getattr(value, "__wrapped__", value)  # An intrinsic is known by its definition.
    is_function = numba.extending.is_jitted(value) or isinstance(value, FunctionType)
    if is_function and not _is_library(value.__module__):
        called.append(value)
    return _name(value) + str(getattr(value, "_fields", ""))


def _name(value: Any) -> str:
    return f"{getattr(value, '__module__', '')}.{getattr(value, '__name__', type(value).__name__)}"


def _is_library(module: str) -> bool:
    return module.partition(".")[0] in _LIBRARIES
