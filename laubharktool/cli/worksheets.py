"""The commands for a class: worksheet and mark."""

import argparse
import json
import re
import sys
from dataclasses import replace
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
from laubharktool.teaching.worksheets.generation import SEED, Assignment
from laubharktool.teaching.worksheets.tasks import parse_task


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
        default=usual.task.name,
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
        help="the same seed gives the same gardens; without one, a set is new, or continues the "
        "set of this kind in DIR",
    )
    add("--out", type=Path, required=True, metavar="DIR", help="the folder to write to")
    add("--replace", action="store_true", help="replace other worksheets in that folder")
    add_parameter_options(parser.add_argument_group("problem").add_argument)
    parser.set_defaults(run=_worksheet)

    parser = command("mark", "check the files that students have handed in")
    add = parser.add_argument
    add("folder", type=Path, metavar="DIR", help="the folder that `worksheet` wrote")
    add(
        "files",
        type=Path,
        nargs="+",
        metavar="FILE",
        help="the zip from Moodle or ILIAS, or the answers, or folders of them",
    )
    add(
        "--table",
        type=table_path,
        metavar="OUT",
        help="write the table to a .csv, .xlsx or .tex file",
    )
    add(
        "--grades",
        type=Path,
        nargs=2,
        metavar=("IN.csv", "OUT.csv"),
        help="fill in Moodle's grading worksheet",
    )
    add(
        "--feedback",
        type=Path,
        metavar="OUT.zip",
        help="write a page for each student, zipped as Moodle or ILIAS takes it back",
    )
    add("--json", action="store_true", help="print one JSON object")
    parser.set_defaults(run=_mark)


def _worksheet(args: argparse.Namespace) -> None:
    from laubharktool.teaching.worksheets.folder import prepare_set

    parameters = with_parameters(Parameters(), args)
    rows, columns = args.size
    assignment = Assignment(args.task, rows, columns, args.count, parameters=parameters)
    if args.seed is not None:
        assignment = replace(assignment, seed=args.seed)
    with interruptible() as progress:
        prepared = prepare_set(args.out, assignment, progress, any_seed=args.seed is None)
        if prepared.in_the_way and not args.replace:
            message = tr(
                "It holds other worksheets or answers: {files}. Choose another folder, or give "
                "--replace.",
                files=listing([path.name for path in prepared.in_the_way], most=3),
            )
            raise FileError(about(args.out, message))
        prepared.write()
    print(prepared.report())


def _mark(args: argparse.Namespace) -> None:
    from laubharktool.teaching.worksheets.decisions import decisions_path, read_decisions
    from laubharktool.teaching.worksheets.key import key_path, read_key
    from laubharktool.teaching.worksheets.marking import mark_answers
    from laubharktool.teaching.worksheets.marks import marks_table, sources, summary, warning
    from laubharktool.teaching.worksheets.platforms.grades import save_grades

    sheets = read_key(args.folder).sheets
    decided = decisions_path(args.folder, sheets[0].set_code)
    # Windows' shells leave patterns such as *.laub to the program.
    paths = [p for path in args.files for p in _matching(path)]
    with interruptible() as progress:
        marks = mark_answers(sheets, paths, read_decisions(decided), progress)
    if not marks:
        raise InputError(tr("No file has been handed in."))
    worksheet, grades = args.grades or (None, None)
    read = [key_path(args.folder), decided, worksheet, *sources(marks)]
    protect_sources([args.table, grades, args.feedback], read)
    table = marks_table(marks)
    if args.json:
        print(json.dumps({"marks": [mark.to_dict() for mark in marks]}))
    else:
        print(f"{as_text(table)}\n\n{summary(marks)}")
    if doubt := warning(marks):
        print(doubt, file=sys.stderr)
    if args.table:
        save_tables(args.table, table)
    if worksheet and grades:
        print(save_grades(worksheet, grades, marks), file=sys.stderr)
    if args.feedback:
        from laubharktool.teaching.worksheets.platforms.feedback import save_feedback

        with interruptible() as progress:
            report = save_feedback(args.feedback, marks, progress)
        print(report, file=sys.stderr)


def _matching(path: Path) -> list[Path]:
    is_pattern = not path.exists() and any(character in str(path) for character in "*?")
    return (is_pattern and sorted(map(Path, glob(str(path))))) or [path]
