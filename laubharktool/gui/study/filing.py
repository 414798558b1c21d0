"""A study's file: opening and saving it, and never dropping its set-up without asking."""

import json
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QInputDialog, QWidget

from laubharktool.files.disk import FileError, about, read_bytes, same_file
from laubharktool.gui.preferences import home, remember_file, settings
from laubharktool.gui.study.draft import Draft
from laubharktool.gui.study.setup import StudySetup
from laubharktool.gui.widgets.dialogs import (
    ask,
    ask_about_changed_file,
    choose_files,
    choose_target,
    name_filter,
    reporting,
)
from laubharktool.gui.widgets.feedback import wait_for
from laubharktool.model.errors import InputError
from laubharktool.model.language import tr
from laubharktool.study.design import Design
from laubharktool.study.encoding import design_text
from laubharktool.study.notes import earlier_text
from laubharktool.study.store import SUFFIX, Store


@dataclass(frozen=True)
class Opened:
    store: Store
    design: Design
    text: str
    """The design as it is stored."""

    @classmethod
    def read(cls, store: Store) -> "Opened":
        text = store.design_text()
        return cls(store, store.design(), text)


class StudyFile(QObject):
    """Until it is saved elsewhere, a study lives in the user's data folder, so none is lost."""

    changed = Signal()
    """The file or its design is another."""
    faulty = Signal()
    """The set-up must be corrected before it can be saved."""

    def __init__(self, setup: StudySetup, page: QWidget) -> None:
        super().__init__(page)
        self._setup = setup
        self._page = page
        self.store = self.unnamed = Store(home() / f"last{SUFFIX}")
        self.design: Design | None = None
        """The one whose results are shown."""
        self._kept = setup.draft()
        """The set-up when it was last opened, saved or run."""
        self._known_designs: set[str] = set()
        """Those that this window has read from the study's file or written to it."""
        self._restored = False

    @property
    def named(self) -> bool:
        return self.store is not self.unnamed

    @property
    def title(self) -> str:
        return self.store.path.name if self.named else tr("Study")

    @property
    def modified(self) -> bool:
        return self._setup.draft() != self._kept

    def last_store(self) -> Store:
        saved = Path(str(settings().value("study", "")))
        return Store(saved) if saved.is_file() else self.unnamed

    def show(self, opened: Opened) -> None:
        self._setup.show_draft(Draft.of(opened.design))
        self._use(opened.store, opened.design, opened.text)

    def open(self, path: Path) -> None:
        """A program that is started again with its study keeps the set-up that was restored."""
        if self._restored and same_file(path, self.store.path):
            self._restored = False
        elif self.may_leave():
            self._open(path)

    def ask_to_open(self) -> None:
        filters = [name_filter(tr("Study"), [SUFFIX])]
        for path in choose_files(self._page, tr("Open a study…"), filters):
            self.open(path)

    def ask_for_earlier(self) -> None:
        """Show the results of a set-up that the file has had before."""
        if not self.may_leave():
            return
        store = self.store
        with reporting(self._page):
            earlier = store.path.exists() and wait_for(
                self._page, tr("Opening…"), lambda _: store.earlier_designs(store.design())
            )
            if not earlier:
                raise InputError(tr("This study has no results of an earlier set-up."))
            designs = {f"{e.number}: {earlier_text(e.design)}": e.design for e in earlier}
            designs[tr("The latest set-up")] = wait_for(
                self._page, tr("Opening…"), lambda _: store.design()
            )
            choice, accepted = QInputDialog.getItem(
                self._page, "Laubharktool", tr("Show the results of:"), [*designs], editable=False
            )
            if accepted:
                self._setup.show_draft(Draft.of(designs[choice]))
                self._keep(designs[choice])

    def start_afresh(self) -> bool:
        if self.named and not self.may_leave():
            return False
        if self.unnamed.path.exists() or (not self.named and self._setup.gardens.values):
            question = tr("A new study discards the last unsaved one, with its results.")
            if ask(self._page, question, [tr("New study")]) is None:
                return False
        with reporting(self._page):
            wait_for(self._page, tr("Working…"), lambda _: self.unnamed.delete(), cancellable=False)
            self._setup.gardens.set_values([])
            self._use(self.unnamed, None, "")
            return True
        return False

    def may_leave(self) -> bool:
        """A study without a name is kept unasked if it can be. A user's file changes on request."""
        if not self.modified:
            return True
        try:
            design = self._setup.design()
        except InputError:
            design = None
        if design is not None and design == self.design:
            return True
        if design is not None and not self.named:
            self._write(design)
            return True  # An unwritable data folder must not hold the window.
        question = tr("“{name}” has unsaved changes.", name=self.title)
        answer = ask(self._page, question, [tr("Save"), tr("Discard")])
        return self.save() if answer == 0 else answer == 1

    def save(self) -> bool:
        if not self.named:
            return self.save_as()
        if (design := self._checked_design()) is None:
            return False
        if not self.modified and design_text(design) in self._known_designs:
            return True
        store = self.store
        if store.read_only:
            return self.save_as()
        return self.may_write() and (self.store is not store or self._write(design))

    def save_as(self) -> bool:
        if (design := self._checked_design()) is None:
            return False
        old = self.store
        path = choose_target(
            self._page, tr("Save the study as…"), tr("Study"), {SUFFIX: tr("Study")}
        )
        if path is None:
            return False
        with reporting(self._page):
            store = wait_for(
                self._page, tr("Saving…"), lambda _: old.saved_as(path, design), cancellable=False
            )
            self._use(store, design, design_text(design))
            remember_file(path)
            return True
        return False

    def may_write(self) -> bool:
        """Running writes the design into the study's file, where another may be by now."""
        store = self.store
        if not self.named or not store.path.exists():
            return True
        with reporting(self._page):
            text = wait_for(self._page, tr("Opening…"), lambda _: store.design_text())
            if text in self._known_designs:
                return True
            answer = ask_about_changed_file(self._page, store.path)
            if answer == "reload":
                self._open(store.path)
            return self.save_as() if answer == "copy" else answer == "overwrite"
        return False

    def written(self, design: Design) -> None:
        """The set-up is in the file as this design."""
        self._known_designs.add(design_text(design))
        self._setup.keep_code(design)
        self._keep(design)

    def recovery_copy(self) -> Callable[[], bytes] | None:
        """What makes a copy of the unsaved set-up on any thread; None if there is none."""
        if not self.modified:
            return None
        draft = self._setup.draft()
        origin = {"path": str(self.store.path.absolute()), "known": list(self._known_designs)}
        return lambda: json.dumps({**origin, "draft": draft.to_json()}).encode()

    def restore(self, copy: Path) -> None:
        """Open the study that a recovery copy belongs to, with the copy's set-up as unsaved."""
        path, known, draft = wait_for(self._page, tr("Opening…"), lambda _: _read_copy(copy))
        if path.is_file():
            self._open(path)
            self._known_designs = known
        self._setup.show_draft(draft)
        self._restored = True

    def _checked_design(self) -> Design | None:
        with reporting(self._page):
            try:
                return self._setup.design()
            except InputError as error:
                self.faulty.emit()
                raise InputError(tr("The study was not saved. {cause}", cause=error)) from None
        return None

    def _write(self, design: Design) -> bool:
        store = self.store
        with reporting(self._page):
            wait_for(
                self._page, tr("Saving…"), lambda _: store.write_design(design), cancellable=False
            )
            self.written(design)
            return True
        return False

    def _open(self, path: Path) -> None:
        with reporting(self._page):
            store = self.unnamed if same_file(path, self.unnamed.path) else Store(path)
            self.show(wait_for(self._page, tr("Opening…"), lambda _: Opened.read(store)))
            if self.named:
                remember_file(path)

    def _use(self, store: Store, design: Design | None, stored_design: str) -> None:
        self.store = store
        self._known_designs = {stored_design}
        settings().setValue("study", str(store.path.absolute()) if self.named else "")
        self._keep(design)

    def _keep(self, design: Design | None) -> None:
        self.design = design
        self._restored = False
        self._kept = self._setup.draft()
        self.changed.emit()


def _read_copy(copy: Path) -> tuple[Path, set[str], Draft]:
    try:
        data = json.loads(read_bytes(copy))
        return Path(data["path"]), set(data["known"]), Draft.from_json(data["draft"])
    except (ValueError, KeyError, TypeError) as error:
        message = tr("The study cannot be read or written ({cause}).", cause=error)
        raise FileError(about(copy, message)) from None
