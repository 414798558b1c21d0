"""Users' own strategies, each a plain function in a file of theirs; docs/own-strategies.md.

`source` reads a file with its helper modules, `importing` runs them, and `loading` keeps track of
what is loaded. `declaring` enters a function into the table of strategies, and `calling` stands
between it and the pipeline. `guard` keeps its errors and endless loops from the rest of the
program, `restrictions` refuses what would hang, and `chance` makes it follow the seed.
"""

from laubharktool.strategies.plugins.loading import (
    code_version,
    install,
    load_plugin,
    loaded,
    sources,
)
from laubharktool.strategies.plugins.source import Source

__all__ = ["Source", "code_version", "install", "load_plugin", "loaded", "sources"]
