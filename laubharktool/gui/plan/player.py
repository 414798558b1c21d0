"""The player lives in `gui.shared`."""

from laubharktool.gui.shared.player import Player

__all__ = ["Player"]
