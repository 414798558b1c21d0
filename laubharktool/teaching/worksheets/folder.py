"""The folder of a set of worksheets: what is printed, what is handed out, and the answer key."""

import re
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path

from laubharktool.algorithms.observer import Observer
from laubharktool.algorithms.run import Run
from laubharktool.files.disk import FileError, about, not_saved, read_bytes
from laubharktool.files.file_sets import write_together
from laubharktool.files.project import SUFFIX, project_bytes
from laubharktool.model.language import tr
from laubharktool.teaching.worksheets.answers import sentences
from laubharktool.teaching.worksheets.generation import Assignment, make_sheets
from laubharktool.teaching.worksheets.handouts import project_to_hand_out
from laubharktool.teaching.worksheets.key import KEY, Key, key_bytes, read_key
from laubharktool.teaching.worksheets.reading.form import blank_form
from laubharktool.teaching.worksheets.sheets import Sheet

SHEETS, SOLUTIONS, QUESTIONS = "sheets.pdf", "solutions.pdf", "moodle-questions.xml"

_OF_A_SHEET = re.compile(r"sheet-[0-9]+\.(laub|txt)")


@dataclass(frozen=True)
class Prepared:
    """A set that is ready to be written."""

    folder: Path
    sheets: list[Sheet]
    files: Mapping[str, bytes]
    in_the_way: list[Path]
    """The files of another set, or worked on by somebody, that writing would destroy."""
    kept: int
    """How many of the sheets the folder had already."""

    def write(self) -> None:
        """All of the set or nothing, in place of whatever is in the way."""
        stale = [path.name for path in self.in_the_way if path.name not in self.files]
        write_together(self.folder, self.files, stale)

    def report(self) -> str:
        """For the lecturer: which files are for whom."""
        first, last = self.sheets[0], self.sheets[-1]
        made = tr(
            "The worksheets of set {code} are in {folder}. Students get their sheet from "
            "sheets.pdf and, to hand in a file, their own one of {files}. Keep solutions.pdf and "
            "solutions.json to yourself; marking needs the latter.",
            code=first.set_code,
            folder=str(self.folder),
            files=" … ".join(dict.fromkeys(sheet.stem + SUFFIX for sheet in (first, last))),
        )
        kept = tr(
            "The folder had this set already, and sheets 1 to {count} stay as they were. For new "
            "gardens, choose another folder.",
            count=self.kept,
        )
        without_app = tr(
            "Students without the Laubharktool can fill in their .txt file, or take a Moodle quiz "
            "that you import from {file}. That file holds the solutions too.",
            file=QUESTIONS,
        )
        return sentences(
            made,
            kept if self.kept else "",
            without_app if QUESTIONS in self.files else "",
            first.task.about_set(self.sheets),
        )


def prepare_set(
    folder: Path, assignment: Assignment, observer: Observer | None = None, *, any_seed: bool
) -> Prepared:
    """In the current language. With `any_seed`, a set of this kind in the folder is continued."""
    present, earlier = _contents(folder), _of_this_kind(folder, assignment)
    kept: list[Sheet] = []
    if earlier and (any_seed or earlier.seed == assignment.seed):
        kept = earlier.sheets[: assignment.count]
        if earlier.seed is not None:
            assignment = replace(assignment, seed=earlier.seed)
    sheets = make_sheets(assignment, observer, kept)
    for place, (old, new) in enumerate(
        zip(earlier.sheets if earlier else [], sheets, strict=False)
    ):
        if old.garden == new.garden:  # Students may hold the sheet as it was printed then.
            sheets[place] = replace(new, states_all_rules=old.states_all_rules)
    files = worksheet_files(Key(sheets, assignment.seed), observer)
    only_grows = earlier is not None and kept == earlier.sheets
    of_the_set = () if only_grows else (SHEETS, SOLUTIONS, QUESTIONS, KEY)
    own = (p for p in present if p.name in of_the_set or _OF_A_SHEET.fullmatch(p.name))
    others = [path for path in own if read_bytes(path) != files.get(path.name)]
    return Prepared(folder, sheets, files, others, len(kept))


def worksheet_files(key: Key, observer: Observer | None = None) -> dict[str, bytes]:
    """The folder's contents by name. The PDFs come first, as a viewer is likeliest to lock one."""
    from laubharktool.teaching.worksheets.pages import sheet_pages, solution_pages
    from laubharktool.teaching.worksheets.paper import as_pdf
    from laubharktool.teaching.worksheets.platforms.questions import moodle_questions

    sheets, run = key.sheets, Run(observer=observer or Observer())
    files = {
        SHEETS: as_pdf([p for s in sheets for p in sheet_pages(s)], tr("Worksheets"), run),
        SOLUTIONS: as_pdf([p for s in sheets for p in solution_pages(s)], tr("Solutions"), run),
    }
    for sheet in sheets:
        files[sheet.stem + SUFFIX] = project_bytes(project_to_hand_out(sheet))
    if sheets[0].task.asked == "costs":
        files |= {f"{sheet.stem}.txt": blank_form(sheet) for sheet in sheets}
        files[QUESTIONS] = moodle_questions(sheets, run)
    return files | {KEY: key_bytes(key)}


def own_folder(chosen: Path) -> Path:
    """A folder inside the chosen one, if that is full of other things, such as the desktop."""
    names = [path.name for path in _contents(chosen) if not path.name.startswith(".")]
    return chosen / tr("Worksheets") if names and KEY not in names else chosen


def _of_this_kind(folder: Path, assignment: Assignment) -> Key | None:
    """The folder's set, if it has the same task, size and parameters."""
    with suppress(FileError):
        key = read_key(folder)
        first = key.sheets[0]
        has = first.task.name, first.garden.shape, first.problem.parameters
        wanted = assignment.task.name, (assignment.rows, assignment.columns), assignment.parameters
        return key if has == wanted else None
    return None


def _contents(folder: Path) -> Sequence[Path]:
    try:
        if folder.is_file():
            raise FileError(about(folder, tr("This is a file, not a folder.")))
        return sorted(folder.iterdir()) if folder.is_dir() else []
    except OSError as error:
        raise not_saved(folder, error) from None
