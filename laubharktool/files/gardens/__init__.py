"""Gardens in tables (CSV, TSV, text, XLSX), in LHP's files and on the clipboard."""

from laubharktool.files.gardens.cells import format_block, parse_block, parse_cell
from laubharktool.files.gardens.loading import load_all, load_garden
from laubharktool.files.gardens.reading import (
    DECIMALS,
    LABELS,
    SEPARATORS,
    Alternative,
    AmbiguousFile,
    Reading,
)
from laubharktool.files.gardens.saving import lost_in_table, save_garden

__all__ = [
    "DECIMALS",
    "LABELS",
    "SEPARATORS",
    "Alternative",
    "AmbiguousFile",
    "Reading",
    "format_block",
    "load_all",
    "load_garden",
    "lost_in_table",
    "parse_block",
    "parse_cell",
    "save_garden",
]
