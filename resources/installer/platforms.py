"""The Python versions for which every required package has a wheel. `run.py wheels` checks it."""

import sysconfig
from platform import machine
from typing import NamedTuple


class Platform(NamedTuple):
    name: str
    target: str
    """As uv names it."""
    pythons: range
    """Minor versions of Python 3."""
    pythons_with_mat_io: range


PLATFORMS = {
    "win-amd64": Platform("Windows, x64", "x86_64-pc-windows-msvc", range(11, 16), range(11, 14)),
    "win-arm64": Platform("Windows, ARM", "aarch64-pc-windows-msvc", range(12, 15), range(0)),
    "macosx-arm64": Platform(
        "macOS, Apple silicon", "aarch64-apple-darwin", range(11, 16), range(11, 14)
    ),
    "macosx-x86_64": Platform("macOS, Intel", "x86_64-apple-darwin", range(11, 13), range(0)),
    "linux-x86_64": Platform("Linux, x64", "x86_64-manylinux_2_28", range(11, 16), range(11, 14)),
    "linux-aarch64": Platform("Linux, ARM", "aarch64-manylinux_2_39", range(11, 16), range(0)),
}


def current() -> str:
    """The platform of this Python, which may be a 32-bit one or run in emulation."""
    name = sysconfig.get_platform()
    return f"macosx-{machine()}" if name.startswith("macosx") else name


def versions(pythons: range) -> str:
    return f"3.{pythons[0]} to 3.{pythons[-1]}" if pythons else "none"


def advice(platform: str, minor: int) -> str:
    """What to do when a required package has no wheel for Python 3.`minor`."""
    known = PLATFORMS.get(platform)
    if known is None:
        names = "; ".join(known.name for known in PLATFORMS.values())
        return f"Use a 64-bit Python on one of these: {names}."
    if minor in known.pythons:
        return "This Python should do: the system may be too old, or pip's index incomplete."
    newest = f"3.{(known.pythons_with_mat_io or known.pythons)[-1]}"
    command = f"py -{newest}" if platform.startswith("win") else f"python{newest}"
    return (
        f"On {known.name}, use Python {versions(known.pythons)} from python.org. "
        f"For example:\n  {command} run.py"
    )
