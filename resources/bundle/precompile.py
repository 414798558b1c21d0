"""Compile what every `Warmup` exercises, and copy those kernels from the cache to a folder."""

import gc
import pkgutil
import sys
from importlib import import_module
from pathlib import Path

import laubharktool.best_plan
import laubharktool.compiled
from laubharktool.compiled.cache import store
from laubharktool.compiled.cache.kernel_cache import KernelCache
from laubharktool.compiled.warmup import Warmup


def exercised_modules() -> list[str]:
    names = [
        found.name
        for package in (laubharktool.best_plan, laubharktool.compiled)
        for found in pkgutil.walk_packages(package.__path__, f"{package.__name__}.")
    ]
    values = [value for name in names for value in vars(import_module(name)).values()]
    warmups = [value for value in values if isinstance(value, Warmup)]
    return sorted({name for each in warmups for name in (each.module, each.prefetch) if name})


def main(target: Path) -> None:
    for module in exercised_modules():
        import_module(module).exercise()
    for cache in gc.get_objects():
        if type(cache) is KernelCache:
            for name in cache.names_in_use:
                store.copy(name, target)


if __name__ == "__main__":
    main(Path(sys.argv[1]))
