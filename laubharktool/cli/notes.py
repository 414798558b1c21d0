"""What was skipped, assumed or brought along by a file, on stderr."""

import sys
from collections.abc import Iterable

from laubharktool.files.gardens import Assumption


def print_notes(notes: Iterable[str], source: str = "") -> None:
    """`source` names the file, where there are several."""
    for note in notes:
        other = f" {note.other.title}: {note.other.flags}" if isinstance(note, Assumption) else ""
        print(f"note: {source and source + ': '}{note}{other}", file=sys.stderr)
