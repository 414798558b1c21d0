"""Parsing the command line, and turning errors into one message and an exit status."""

import argparse
import io
import os
import sys
from collections.abc import Sequence
from contextlib import redirect_stdout
from pathlib import Path
from typing import NoReturn

from laubharktool.algorithms.observer import Cancelled
from laubharktool.cli import compare, plans, slides, studies, worksheets
from laubharktool.files.samples import SAMPLES
from laubharktool.model.errors import InputError
from laubharktool.model.language import LANGUAGES, speaking
from laubharktool.strategies.plugins import load_plugin
from laubharktool.system.shipped import VERSION

COMMANDS = ("solve", "evaluate", "compare", "study", "worksheet", "mark", "slides")


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        self.exit(2, f"{self.prog}: error: {message} (see --help)\n")


def split_plugins(arguments: Sequence[str]) -> tuple[list[Path], list[str]]:
    """The files of `--plugin`, which must be known before the rest can be parsed, and the rest."""
    parser = _Parser(prog="laubharktool", add_help=False, allow_abbrev=False)
    _add_plugin_option(parser)
    known, rest = parser.parse_known_args(arguments)
    return known.plugin, rest


def wants_window(arguments: Sequence[str]) -> bool:
    """No arguments, or just one file. A bare word that names no file is a mistyped command."""
    _, rest = split_plugins(arguments)
    if len(rest) != 1:
        return not rest
    word = rest[0]
    if word.startswith("-") or word in COMMANDS:
        return False
    return word in SAMPLES or "." in word or Path(word).exists()


def main(arguments: Sequence[str]) -> int:
    for stream in (sys.stdout, sys.stderr):
        _allow_any_character(stream)
    try:
        plugins, rest = split_plugins(arguments)
        with speaking(_language(rest)), redirect_stdout(sys.stderr):
            for path in plugins:
                load_plugin(path)
        args = _parser().parse_args(rest)
        with speaking(args.language):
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


def _parser() -> _Parser:
    parser = _Parser(
        prog="laubharktool",
        usage="laubharktool [FILE] | laubharktool COMMAND ...",
        description="Plans for raking a garden (Kruse 2018). Without a command, the window opens.",
        allow_abbrev=False,
    )
    parser.add_argument("--version", action="version", version=f"%(prog)s {VERSION}")
    _add_plugin_option(parser)
    commands = parser.add_subparsers(
        title="commands", metavar="COMMAND", prog="laubharktool", required=True
    )
    plans.add_commands(commands)
    compare.add_command(commands)
    studies.add_command(commands)
    worksheets.add_commands(commands)
    slides.add_command(commands)
    for command in commands.choices.values():
        _add_plugin_option(command)
        _add_language_option(command)
    return parser


def _language(arguments: Sequence[str]) -> str:
    """Needed for a broken plug-in's message, before the rest can be parsed."""
    parser = _Parser(prog="laubharktool", add_help=False, allow_abbrev=False)
    _add_language_option(parser)
    return str(parser.parse_known_args(arguments)[0].language)


def _add_language_option(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--language",
        choices=LANGUAGES,
        default="en",
        help="of figures, tables and messages (%(default)s)",
    )


def _add_plugin_option(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--plugin",
        type=Path,
        action="append",
        default=[],
        metavar="FILE.py",
        help="load your own strategies from this file; may be repeated",
    )


def _allow_any_character(stream: object) -> None:
    """Windows would write redirected output in a code page that has no α."""
    if isinstance(stream, io.TextIOWrapper):
        keep = stream.isatty() or os.environ.get("PYTHONIOENCODING")
        stream.reconfigure(encoding=None if keep else "utf-8", errors="replace")
