"""Installing wheels with pip: progress in a few lines, and the cause of a failure in one."""

import os
import re
import subprocess
import threading
from collections.abc import Iterable
from pathlib import Path

from resources.installer import say

_OFFLINE = r"Retrying \(Retry|NewConnectionError|ProxyError|SSLError|ReadTimeoutError"
_NO_WHEEL = (
    r"No matching distribution found for ([\w.-]+)",
    r"no matching distributions available for your environment:\s+([\w.-]+)",
    r"The conflict is caused by:\s+(?:.*\n)*?.* depends on ([\w.-]+)",
)


class InstallError(Exception):
    pass


class NoWheelError(InstallError):
    """Its text is the name of the package."""


def install(python: Path, requirements: Iterable[str], log: Path) -> None:
    """Never from source, so no compiler is needed. All that pip says goes to `log`."""
    options = ("--only-binary=:all:", "--progress-bar=off", "--disable-pip-version-check")
    lines: list[str] = []
    with subprocess.Popen(
        [str(python), "-m", "pip", "install", "--no-input", *options, *requirements],
        env=os.environ | {"PYTHONIOENCODING": "utf-8", "PYTHONUNBUFFERED": "1"},
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        encoding="utf-8",
        errors="replace",
    ) as pip:
        reader = threading.Thread(target=_follow, args=(pip.stdout, lines), daemon=True)
        reader.start()
        while reader.is_alive():
            say(".", end="")
            reader.join(2)
    say("")
    log.write_text("".join(lines), encoding="utf-8")
    if pip.returncode:
        raise failure("".join(lines))


def failure(output: str) -> InstallError:
    """Without a connection pip finds no wheel either, which another Python would not mend."""
    if re.search(_OFFLINE, output):
        return InstallError("The package index cannot be reached. Check the internet connection.")
    for pattern in _NO_WHEEL:
        if found := re.search(pattern, output):
            return NoWheelError(found[1])
    lines = output.strip().splitlines() or ["pip ended without a word."]
    return InstallError(next((line for line in lines if line.startswith("ERROR")), lines[-1]))


def _follow(output: Iterable[str], lines: list[str]) -> None:
    for line in output:
        lines.append(line)
        if found := re.match(r"\s*Downloading (?:\S*/)?(\w+)-\S+\.whl (\(.* MB\))", line):
            say(f"\n  Downloading {found[1]} {found[2]} ", end="")
        elif line.startswith("Installing collected packages"):
            say(f"\n  Unpacking {line.partition(':')[2].split(',')[-1].strip()} ", end="")
            say(f"and {line.count(',')} more " * ("," in line), end="")
