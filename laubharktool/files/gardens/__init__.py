"""Gardens in text tables and workbooks, in LHP's files and on the clipboard."""

from laubharktool.files.gardens.cells import parse_cell
from laubharktool.files.gardens.clipboard import format_block, read_block
from laubharktool.files.gardens.loading import load_all, load_garden
from laubharktool.files.gardens.reading import (
    BLANKS,
    DECIMALS,
    LABELS,
    SEPARATORS,
    Alternative,
    AmbiguousFile,
    Assumption,
    Question,
    Reading,
    other_readings,
)
from laubharktool.files.gardens.saving import lost_in_table, save_garden

__all__ = [
    "BLANKS",
    "DECIMALS",
    "LABELS",
    "SEPARATORS",
    "Alternative",
    "AmbiguousFile",
    "Assumption",
    "Question",
    "Reading",
    "format_block",
    "load_all",
    "load_garden",
    "lost_in_table",
    "other_readings",
    "parse_cell",
    "read_block",
    "save_garden",
]
