"""Making code that uses `random` or `numpy.random` follow the recipe's seed.

Their generators are shared by all threads, so strategies that need them take turns.
"""

import pickle
import random
import threading
import time
import warnings
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from contextvars import ContextVar
from types import BuiltinMethodType, CodeType, FunctionType, MethodType
from typing import Any

import numpy as np

from laubharktool.algorithms.run import Run
from laubharktool.strategies.plugins.guard import Stopped
from laubharktool.strategies.plugins.importing import forgetting_imports, modules_beside
from laubharktool.strategies.plugins.restrictions import inside_own_code, replaced
from laubharktool.strategies.plugins.source import Source

_turn = threading.Lock()
_entropy: ContextVar[random.Random | None] = ContextVar("entropy", default=None)
"""In seeded code, what takes the place of the system's entropy for a new generator."""


def source_uses_chance(source: Source) -> bool:
    """Whether the file or a helper has to do with random numbers. In doubt it has."""
    try:
        with warnings.catch_warnings(action="ignore"):
            codes = [compile(code, name, "exec") for name, code in source.files.items()]
    except (SyntaxError, ValueError, RecursionError):
        return True
    return any(map(_mentions_chance, codes))


def script_uses_chance(function: Callable[..., Any]) -> bool:
    """The same for a function and the script or notebook around it."""
    for value in (function, *_values(function)):
        if isinstance(value, FunctionType) and value.__globals__ is function.__globals__:
            if _mentions_chance(value.__code__):
                return True
        elif isinstance(value, MethodType | BuiltinMethodType) and _is_generator(value.__self__):
            return True  # As after `from random import choice`.
        elif _is_generator(value) or value is random or value is np.random.default_rng:
            return True
    return False


def _mentions_chance(code: CodeType) -> bool:
    """Whether it imports or calls anything with "random" in its name. A parameter is neither."""
    inner = (constant for constant in code.co_consts if isinstance(constant, CodeType))
    named = any("random" in name.lower() or name == "rvs" for name in code.co_names)
    return named or any(map(_mentions_chance, inner))


@contextmanager
def following_seed(
    run: Run, function: Callable[..., Any] | None = None, *, wait: bool = False
) -> Iterator[Callable[[], bool]]:
    """Seed the shared generators and those in the globals of `function`, and restore them after.

    It yields a test of whether any has been drawn from. Without `wait` it does nothing while
    another strategy has the generators. Waiting is no part of the run's time.
    """
    with ExitStack() as stack:
        if _entropy.get() is None:
            if not _take_turn(run, wait and not inside_own_code()):
                yield lambda: False
                return
            stack.callback(_turn.release)
            _replace_entropy(stack)
        entropy = random.Random(f"entropy {run.seed}")
        stack.callback(_entropy.reset, _entropy.set(entropy))
        own = [value for value in _values(function) if _is_generator(value)] if function else []
        if function and wait:  # What a late helper draws as it loads is part of every run.
            stack.enter_context(forgetting_imports(function.__globals__))
        for generator in (random, np.random, *own):
            stack.callback(_set_state, generator, _state(generator))
        random.seed(run.seed)
        np.random.seed(run.seed)
        for generator in own:
            _seed(generator, entropy.getrandbits(32))
        watched = (random, np.random, entropy)
        before = [pickle.dumps(_state(generator)) for generator in watched]
        yield lambda: before != [pickle.dumps(_state(generator)) for generator in watched]


def _take_turn(run: Run, wait: bool) -> bool:
    began = time.perf_counter()
    while not _turn.acquire(timeout=0.01 if wait else 0):
        if not wait:
            return False
        if run.observer.cancelled():
            raise Stopped
    run.began += time.perf_counter() - began
    return True


def _replace_entropy(stack: ExitStack) -> None:
    """For `random.Random()` and `numpy.random.default_rng()`, which are given no seed."""
    seed, system = random.Random.seed, random.SystemRandom()

    def bits(count: int) -> int:
        return (_entropy.get() or system).getrandbits(count)

    def seed_from_bits(self: random.Random, a: Any = None, version: int = 2) -> None:
        seed(self, bits(128) if a is None else a, version)

    stack.enter_context(replaced(random.Random, "seed", seed_from_bits))
    stack.enter_context(replaced(np.random.bit_generator, "randbits", bits))


def _values(function: Callable[..., Any]) -> list[Any]:
    """The globals around the function; for a loaded file, those of its helpers too."""
    spaces = [*map(vars, modules_beside(function.__globals__).values())] or [function.__globals__]
    return [value for space in spaces for value in list(space.values())]


def _is_generator(value: object) -> bool:
    return type(value) in (random.Random, np.random.Generator, np.random.RandomState)


def _seed(generator: Any, seed: int) -> None:
    if isinstance(generator, np.random.Generator):
        generator.bit_generator.state = type(generator.bit_generator)(seed).state
    else:
        generator.seed(seed)


def _state(generator: Any) -> Any:
    if isinstance(generator, np.random.Generator):
        return generator.bit_generator.state
    return generator.getstate() if hasattr(generator, "getstate") else generator.get_state()


def _set_state(generator: Any, state: Any) -> None:
    if isinstance(generator, np.random.Generator):
        generator.bit_generator.state = state
    elif hasattr(generator, "setstate"):
        generator.setstate(state)
    else:
        generator.set_state(state)
