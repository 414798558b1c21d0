"""Debian's packages: installed where we are root, and otherwise named to the user."""

import os
import runpy
import shutil
import subprocess
import sys
from pathlib import Path

from resources.installer import ROOT, say


def provide_for_qt() -> None:
    if sys.platform != "linux":
        return
    display = runpy.run_path(str(ROOT / "laubharktool" / "gui" / "app" / "display_check.py"))
    packages = display["missing_packages"]()
    if not any(Path("/usr/share/fonts").rglob("*.[ot]tf")):
        packages.append("fonts-dejavu-core")
    if packages and not install(packages):
        say(display["install_advice"](packages))


def install(packages: list[str]) -> bool:
    """False if we may not: that takes root and apt-get. On GitHub's runners, sudo makes us root."""
    if sys.platform != "linux" or not shutil.which("apt-get"):
        return False
    if os.geteuid() != 0 and not os.environ.get("GITHUB_ACTIONS"):
        return False
    say(f"Installing system packages: {' '.join(packages)}")
    apt = ["env", "DEBIAN_FRONTEND=noninteractive", "apt-get", "-qq"]
    for words in (["update"], ["install", "-y", "--no-install-recommends", *packages]):
        if subprocess.call(["sudo"] * (os.geteuid() != 0) + apt + words, stdout=sys.stderr):
            sys.exit("run.py: installing system packages failed; the cause is above.")
    return True
