"""The version, the files that ship in the wheel or beside the package, and where caches go."""

import os
import sys
from pathlib import Path

VERSION = "1.0.0"

_PACKAGE = Path(__file__).resolve().parent.parent
_ROOT = _PACKAGE if (_PACKAGE / "resources").is_dir() else _PACKAGE.parent

RESOURCES = _ROOT / "resources"
SAMPLE_GARDENS = _ROOT / "sample_gardens"


def user_cache_folder() -> Path:
    """It need not exist, nor be writable."""
    if sys.platform == "win32":
        caches = os.environ.get("LOCALAPPDATA") or "~/AppData/Local"
    elif sys.platform == "darwin":
        caches = "~/Library/Caches"
    else:
        caches = os.environ.get("XDG_CACHE_HOME") or "~/.cache"
    return Path(os.path.expanduser(caches), "laubharktool")
