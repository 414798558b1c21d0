"""Calling a function in a process of its own, from source or from a bundle."""

import os
import subprocess
import sys
from importlib import import_module
from typing import Any

BUNDLE_FLAG = "--child-process"
"""A bundle has no interpreter to start, so it starts itself with this."""


def command(module: str, function: str, *arguments: str) -> list[str]:
    start = [BUNDLE_FLAG] if getattr(sys, "frozen", False) else ["-P", "-m", __name__]
    return [sys.executable, *start, module, function, *arguments]


def options(**variables: str) -> dict[str, Any]:
    """For `subprocess`: the child finds our modules, reads no input and opens no console."""
    path = os.pathsep.join(map(os.path.abspath, sys.path))
    return {
        "env": os.environ | {"PYTHONPATH": path, "PYTHONIOENCODING": "utf-8"} | variables,
        "stdin": subprocess.DEVNULL,
        "creationflags": getattr(subprocess, "CREATE_NO_WINDOW", 0),
    }


def call(module: str, function: str, *arguments: str) -> None:
    """The child's side of `command`."""
    getattr(import_module(module), function)(*arguments)


if __name__ == "__main__":
    call(*sys.argv[1:])
