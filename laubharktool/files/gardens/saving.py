"""Writing a garden as a table."""

from pathlib import Path

import numpy as np

from laubharktool.files.disk import FilePath, write_atomically
from laubharktool.files.gardens.cells import cells_of, format_cell
from laubharktool.model.garden import Garden
from laubharktool.model.language import tr


def save_garden(path: FilePath, garden: Garden, *, decimal_comma: bool = False) -> None:
    """Write CSV or TSV by suffix, atomically."""
    separator = "\t" if Path(path).suffix.lower() == ".tsv" else ";" if decimal_comma else ","
    lines = [separator.join(format_cell(c, decimal_comma) for c in r) for r in cells_of(garden)]
    write_atomically(path, "".join(line + "\n" for line in lines).encode())


def lost_in_table(garden: Garden) -> list[str]:
    """The names of what this garden has and a table cannot hold."""
    lost = {
        tr("Start"): garden.start_cell() != garden.replace(start=None).start_cell(),
        tr("Ground factors"): (garden.ground != 1).any(),
        tr("Capacities of single cells"): not np.isnan(garden.capacity).all(),
    }
    return [name for name, present in lost.items() if present]
