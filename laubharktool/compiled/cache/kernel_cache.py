"""The cache as numba's dispatcher uses it. This rests on private parts of numba."""

import pickle
from contextlib import suppress
from typing import Any

from numba.core import serialize
from numba.core.caching import NullCache
from numba.core.compiler import CompileResult

from laubharktool.compiled.cache import store
from laubharktool.compiled.cache.fingerprint import fingerprint


class KernelCache(NullCache):
    def __init__(self, kernel: Any) -> None:
        self._kernel = kernel
        self.names_in_use: set[str] = set()
        """The entries that this process has loaded or saved."""

    def load_overload(self, signature: Any, context: Any) -> Any:
        context.refresh()
        name = self._name(signature, context.codegen())
        for entry in store.read(name):
            with suppress(Exception):  # Whatever is wrong with it, compiling replaces it.
                result = CompileResult._rebuild(context, *pickle.loads(entry))
                self.names_in_use.add(name)
                return result
        return None

    def save_overload(self, signature: Any, result: Any) -> None:
        if not result.library.has_dynamic_globals:  # Addresses hold in this process only.
            name = self._name(signature, result.codegen)
            store.write(name, serialize.dumps(result._reduce()))
            self.names_in_use.add(name)

    def _name(self, signature: Any, codegen: Any) -> str:
        digest = fingerprint(self._kernel, signature, codegen.magic_tuple())
        return f"{self._kernel.__name__}-{digest}"
