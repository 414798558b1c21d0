"""The command that prints a project's lecture: slides."""

import argparse
from pathlib import Path
from typing import Any

from laubharktool.cli.progress import interruptible
from laubharktool.drawing.figures import figure_format
from laubharktool.files.disk import FileError, about, protect_sources, write_atomically
from laubharktool.files.opening import file_kind
from laubharktool.files.project import load_project
from laubharktool.model.language import tr
from laubharktool.teaching.lecture.example import example_lecture


def add_command(commands: Any) -> None:
    summary = "write a project's lecture as slides, as a handout or as single figures"
    parser = commands.add_parser("slides", help=summary, description=summary, allow_abbrev=False)
    source = parser.add_mutually_exclusive_group(required=True)
    source.add_argument("project", type=Path, nargs="?", metavar="PROJECT", help="a .laub file")
    source.add_argument(
        "--example", action="store_true", help="take the lecture that comes with the program"
    )
    parser.add_argument(
        "--out", type=Path, required=True, metavar="FILE.pdf", help="the file to write"
    )
    form = parser.add_mutually_exclusive_group()
    form.add_argument("--handout", action="store_true", help="A4 pages with the notes")
    form.add_argument(
        "--figures",
        action="store_true",
        help="one file for each page, FILE-01.pdf and so on; FILE may end in .svg or .png too",
    )
    parser.set_defaults(run=_slides)


def _slides(args: argparse.Namespace) -> None:
    from laubharktool.teaching.lecture.documents import Form, lecture_files

    if figure_format(args.out) != "pdf" and not args.figures:
        message = tr("Slides and handouts are PDF files. For single pictures, give --figures.")
        raise FileError(about(args.out, message))
    if not args.example and file_kind(args.project) != "project":
        raise FileError(about(args.project, tr("This is no Laubharktool project.")))
    project = example_lecture(args.language) if args.example else load_project(args.project)
    if not project.lecture:
        message = tr("This project has no lecture. Add scenes to it in the window's Lecture menu.")
        raise FileError(about(args.project, message))
    title = tr("Example lecture") if args.example else args.project.stem
    form: Form = "figures" if args.figures else "handout" if args.handout else "slides"
    with interruptible() as progress:
        files = lecture_files(project.lecture, title, form, args.out, progress)
    protect_sources(files, [args.project])
    for path, data in files.items():
        write_atomically(path, data)
        print(path)
