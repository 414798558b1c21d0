"""How the Plan page shows its plan, as a value that can be kept and restored."""

from dataclasses import dataclass

from laubharktool.gui.plan.modes import Mode


@dataclass(frozen=True)
class PageState:
    mode: Mode = Mode.VIEWING
    """Editing by hand stays `EDITING` while a calculation is open within it."""
    view: str = "plan"
    """One of `VIEWS` or `COST_MAPS`."""
    layers: frozenset[str] = frozenset()
    calculation: str | None = None
    """The one of `PARTS` that is open."""
    step: int = 0
    """Of the playback, or from where Your turn asks."""
