"""The version, and the files that ship with the program: in the wheel, or beside the package."""

from pathlib import Path

VERSION = "1.0.0"

_PACKAGE = Path(__file__).resolve().parent.parent
_ROOT = _PACKAGE if (_PACKAGE / "resources").is_dir() else _PACKAGE.parent

RESOURCES = _ROOT / "resources"
SAMPLE_GARDENS = _ROOT / "sample_gardens"
