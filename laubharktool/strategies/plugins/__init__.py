"""Users' own strategies, each a plain function in a file of theirs; docs/own-strategies.md.

`declaring` enters a function into the table of strategies, `calling` stands between it and the
pipeline, and `guard` keeps its errors and endless loops from the rest of the program.
"""

from laubharktool.strategies.plugins.loading import (
    Source,
    code_version,
    install,
    load_plugin,
    loaded,
    sources,
)

__all__ = ["Source", "code_version", "install", "load_plugin", "loaded", "sources"]
