"""What run.py needs to set up a clone. It uses the standard library only."""

import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]


def say(text: str, end: str = "\n") -> None:
    """On stderr, so that `--json` stays clean."""
    print(text, end=end, file=sys.stderr, flush=True)
