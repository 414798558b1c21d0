"""The commands for a class: worksheet and mark."""

import argparse
import json
import re
from dataclasses import asdict
from glob import glob
from pathlib import Path
from typing import Any

from laubharktool.cli.arguments import add_parameter_options, count, typed, with_parameters
from laubharktool.cli.plans import table_path
from laubharktool.cli.progress import interruptible
from laubharktool.files.disk import FileError, about, protect_sources
from laubharktool.files.tables import as_text, save_tables
from laubharktool.model.errors import InputError
from laubharktool.model.language import listing, tr
from laubharktool.model.parameters import Parameters
from laubharktool.strategies.recipe import SEED
from laubharktool.teaching.worksheets.sheets import Assignment, parse_task


@typed
def size(text: str) -> tuple[int, int]:
    if not (found := re.fullmatch(r"([0-9]{1,6})[xX×]([0-9]{1,6})", text.strip())):
        raise InputError(f"“{text}” is not rows and columns, such as 4x5")
    return int(found[1]), int(found[2])


def add_commands(commands: Any) -> None:
    def command(name: str, summary: str) -> argparse.ArgumentParser:
        parser: argparse.ArgumentParser = commands.add_parser(
            name, help=summary, description=summary, allow_abbrev=False
        )
        return parser

    usual = Assignment()
    parser = command("worksheet", "make exercise sheets, each with its own garden, and solutions")
    add = parser.add_argument
    add(
        "--task",
        type=typed(parse_task),
        default=usual.task,
        help='a recipe to carry out, such as zigzag or "hub-dfs-max --align"; costs (cost a given '
        "plan); or best (find the cheapest plan) (%(default)s)",
    )
    add(
        "--size",
        type=size,
        default=(usual.rows, usual.columns),
        metavar="ROWSxCOLUMNS",
        help="(4x5)",
    )
    add("--count", type=count, default=usual.count, metavar="N", help="sheets (%(default)s)")
    add(
        "--seed",
        type=typed(SEED.read),
        default=usual.seed,
        help="another seed gives other gardens (%(default)s)",
    )
    add("--out", type=Path, required=True, metavar="DIR", help="the folder to write to")
    add("--replace", action="store_true", help="replace other worksheets in that folder")
    add_parameter_options(parser.add_argument_group("problem").add_argument)
    parser.set_defaults(run=_worksheet)

    parser = command("mark", "check the files that students have handed in")
    add = parser.add_argument
    add("folder", type=Path, metavar="DIR", help="the folder that `worksheet` wrote")
    add("files", type=Path, nargs="+", metavar="FILE", help="the answers, or folders of them")
    add(
        "--table",
        type=table_path,
        metavar="OUT",
        help="write the table to a .csv, .xlsx or .tex file",
    )
    add("--json", action="store_true", help="print one JSON object")
    parser.set_defaults(run=_mark)


def _worksheet(args: argparse.Namespace) -> None:
    from laubharktool.teaching.worksheets import folder
    from laubharktool.teaching.worksheets.generation import make_sheets
    from laubharktool.teaching.worksheets.wording import what_was_made

    parameters = with_parameters(Parameters(), args)
    rows, columns = args.size
    assignment = Assignment(args.task, rows, columns, args.count, args.seed, parameters)
    with interruptible() as progress:
        sheets = make_sheets(assignment, progress)
        files = folder.worksheet_files(sheets, progress)
        if not args.replace and (others := folder.in_the_way(args.out, files)):
            message = tr(
                "It holds other worksheets or answers: {files}. Choose another folder, or give "
                "--replace.",
                files=listing([path.name for path in others], most=3),
            )
            raise FileError(about(args.out, message))
        folder.write_folder(args.out, files)
    print(what_was_made(sheets, args.out))


def _mark(args: argparse.Namespace) -> None:
    from laubharktool.teaching.worksheets.answers import handed_in
    from laubharktool.teaching.worksheets.folder import read_sheets
    from laubharktool.teaching.worksheets.marking import mark_answers, marks_table, summary

    sheets = read_sheets(args.folder)
    # Windows' shells leave patterns such as *.laub to the program.
    paths = [p for path in args.files for p in _matching(path)]
    if not (files := handed_in(paths)):
        raise InputError(tr("No file has been handed in."))
    protect_sources([args.table], files)
    with interruptible() as progress:
        marks = mark_answers(sheets, files, progress)
    table = marks_table(marks)
    if args.json:
        print(json.dumps({"marks": [{"valid": not m.invalid, **asdict(m)} for m in marks]}))
    else:
        print(f"{as_text(table)}\n\n{summary(marks)}")
    if args.table:
        save_tables(args.table, table)


def _matching(path: Path) -> list[Path]:
    is_pattern = not path.exists() and any(character in str(path) for character in "*?")
    return (is_pattern and sorted(map(Path, glob(str(path))))) or [path]
