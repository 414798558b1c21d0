"""Parsing the command line, and turning errors into one message and an exit status."""

import argparse
import io
import os
import sys
from collections.abc import Sequence
from pathlib import Path
from typing import NoReturn

from laubharktool.cli import plans, studies
from laubharktool.files.samples import SAMPLES
from laubharktool.model.errors import InputError
from laubharktool.model.shipped import VERSION
from laubharktool.strategies.observer import Cancelled


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        self.exit(2, f"{self.prog}: error: {message} (see --help)\n")


def wants_window(arguments: Sequence[str]) -> bool:
    """No arguments, or just one file. A bare word that names no file is a mistyped command."""
    if len(arguments) != 1:
        return not arguments
    word = arguments[0]
    if word.startswith("-") or word in ("solve", "evaluate", "compare", "study"):
        return False
    return word in SAMPLES or "." in word or Path(word).exists()


def main(arguments: Sequence[str]) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):  # An old Windows console has no α.
            stream.reconfigure(errors="replace")
    parser = _Parser(
        prog="laubharktool",
        usage="laubharktool [FILE] | laubharktool COMMAND ...",
        description="Plans for raking a garden (Kruse 2018). Without a command, the window opens.",
        allow_abbrev=False,
    )
    parser.add_argument("--version", action="version", version=f"%(prog)s {VERSION}")
    commands = parser.add_subparsers(
        title="commands", metavar="COMMAND", prog="laubharktool", required=True
    )
    plans.add_commands(commands)
    studies.add_command(commands)
    args = parser.parse_args(arguments)
    try:
        args.run(args)
        sys.stdout.flush()
    except InputError as error:
        print(f"laubharktool: error: {error}", file=sys.stderr)
        return 1
    except (Cancelled, KeyboardInterrupt):
        print("laubharktool: stopped", file=sys.stderr)
        return 130
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 141
    return 0
