"""A range of cells, as in a spreadsheet."""

from dataclasses import dataclass

import numpy as np

from laubharktool.model.garden import Garden, Position


@dataclass(frozen=True)
class Selection:
    cursor: Position = (1, 1)
    """The cell that is typed into."""
    corner: Position = (1, 1)
    """The opposite corner, which moves when the range is extended."""

    @classmethod
    def at(cls, position: Position) -> "Selection":
        return cls(position, position)

    @property
    def rows(self) -> range:
        return range(min(self.cursor[0], self.corner[0]), max(self.cursor[0], self.corner[0]) + 1)

    @property
    def columns(self) -> range:
        return range(min(self.cursor[1], self.corner[1]), max(self.cursor[1], self.corner[1]) + 1)

    def within(self, garden: Garden) -> "Selection":
        rows, columns = garden.shape
        cursor, corner = (
            (min(max(r, 1), rows), min(max(c, 1), columns)) for r, c in (self.cursor, self.corner)
        )
        return Selection(cursor, corner)

    def cells(self, garden: Garden) -> list[int]:
        """Row by row."""
        firsts = (np.array(self.rows) - 1) * garden.shape[1]
        return list(np.add.outer(firsts, self.columns).ravel().tolist())
