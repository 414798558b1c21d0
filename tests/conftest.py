import os
import shutil
import sys
from importlib.util import find_spec
from pathlib import Path

import pytest
from hypothesis import settings

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
os.environ.pop("PYTHONUNBUFFERED", None)  # It would hide a child process's missing flush.
settings.register_profile("seeded", derandomize=True, deadline=None, database=None, max_examples=60)
settings.load_profile("seeded")


@pytest.fixture(scope="session", autouse=True)
def offscreen_font(tmp_path_factory):
    """Offscreen on Windows, Qt knows no fonts but those in this folder. matplotlib has one."""
    if sys.platform == "win32":
        folder = tmp_path_factory.mktemp("fonts")
        fonts = Path(find_spec("matplotlib").origin).parent / "mpl-data" / "fonts" / "ttf"
        for name in ("DejaVuSans.ttf", "DejaVuSans-Bold.ttf"):
            shutil.copy(fonts / name, folder)
        os.environ["QT_QPA_FONTDIR"] = str(folder)
