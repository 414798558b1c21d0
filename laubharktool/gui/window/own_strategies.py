"""Loading the user's own strategies into the window, and loading them anew after a change."""

from contextlib import suppress
from pathlib import Path

from PySide6.QtCore import QLocale, QObject, QTimer, Signal
from PySide6.QtWidgets import QMainWindow, QMenu

from laubharktool.algorithms.observer import Cancelled
from laubharktool.files.disk import write_atomically
from laubharktool.gui.state.plan_controller import PlanController
from laubharktool.gui.widgets.basics import action, fill_menu
from laubharktool.gui.widgets.dialogs import ask, choose_files, choose_target, reporting
from laubharktool.gui.widgets.feedback import Banner, wait_for
from laubharktool.gui.window.printed_output import PrintedOutput
from laubharktool.model.errors import InputError
from laubharktool.model.language import tr
from laubharktool.strategies.plugins.loading import load_plugin, loaded, sources
from laubharktool.strategies.plugins.source import read_source
from laubharktool.strategies.recipe import Recipe
from laubharktool.strategies.table import CONSTRUCTIONS
from laubharktool.system.shipped import RESOURCES

SUFFIX = ".py"


class OwnStrategies(QObject):
    """Code is loaded and run only by the user's command, never because a file has changed."""

    changed = Signal()
    started = Signal()
    """One of them is being run."""

    def __init__(self, window: QMainWindow, controller: PlanController) -> None:
        super().__init__(window)
        self._window, self._controller, self.banner = window, controller, Banner()
        self._seen = {Path(source.path): source.files for source in loaded()}
        """Each file's and its helpers' code at the last look, even if it could not be loaded."""
        self._faults: dict[Path, str] = {}
        """Why a file could not be loaded at the last try."""
        self.printed = PrintedOutput(window)
        self._reload = action(
            window,
            tr("Reload and run"),
            self.reload,
            "Ctrl+R",
            tip=tr("Load your files anew, and run the chosen strategy again"),
        )
        self.menu = fill_menu(
            QMenu(tr("Own strategies"), window),
            [
                action(window, tr("New from the template…"), self._write_template),
                action(window, tr("Load a file…"), self._ask_for_file),
                self._reload,
                self.printed.toggleViewAction(),
            ],
        )
        # Editors save in so many ways that comparing the contents is the surest way to notice.
        self._clock = QTimer(self, interval=1000)
        self._clock.timeout.connect(self._look_for_changes)
        self._follow_files()

    def offer(self, path: Path) -> None:
        """For a file that was dropped or opened like a garden, by someone who may not expect it."""
        question = tr(
            "{file} is a program. Loading it runs its code, so load it only if you trust it.",
            file=path.name,
        )
        if ask(self._window, question, [tr("Load and run")]) == 0:
            self.load_and_run(path)

    def load_and_run(self, path: Path) -> None:
        self._run_first(self.load(path))

    def load(self, path: Path) -> list[str]:
        """The names of its strategies; none if it is broken, which the banner then explains."""
        return self._load_all([path]).get(path, [])

    def reload(self) -> None:
        """Every file, whether or not another is broken. The chosen strategy runs if its own is not.

        A file that has been deleted since is reported once; what it declared stays.
        """
        known = {Path(source.path) for source in loaded()}
        names = self._load_all(list(self._seen))
        recipe = self._controller.recipe
        if mended := [path for path in names if path not in known]:
            self._run_first(names[mended[0]])
        elif recipe.own_strategies and all(Path(s.path) in names for s in sources(recipe)):
            declared = recipe.declared_options()
            options = {name: value for name, value in recipe.options.items() if name in declared}
            self._run(recipe.replace(options=options, saved=True))

    def _load_all(self, paths: list[Path]) -> dict[Path, list[str]]:
        """The strategies of each file that could be loaded; nothing if the user cancels."""
        self.banner.hide()
        self.printed.start_afresh()
        names: dict[Path, list[str]] = {}
        for path in paths:
            self._faults.pop(path.resolve(), None)
            try:
                names[path] = self._load(path)
            except InputError as error:
                self._faults[path.resolve()] = str(error)
            except Cancelled:
                names.clear()
                break
        if self._faults:
            self.banner.mention("\n".join(self._faults.values()), "error")
        for path in [path for path in self._faults if not path.is_file()]:
            del self._faults[path]
            self._seen.pop(path, None)
        self.changed.emit()
        return names

    def _load(self, path: Path) -> list[str]:
        source = read_source(path)
        self._seen[Path(source.path)] = source.files
        self._follow_files()
        return wait_for(self._window, tr("Opening…"), lambda job: load_plugin(path, job.cancelled))

    def _run_first(self, names: list[str]) -> None:
        if first := next((name for name in names if name in CONSTRUCTIONS), None):
            self._run(Recipe(first))
        elif names:
            self._run(Recipe(improve=names[:1]))

    def _run(self, recipe: Recipe) -> None:
        self.started.emit()
        self._controller.choose(recipe, run=True)

    def _ask_for_file(self) -> None:
        for path in choose_files(self._window, tr("Load a file…"), [f"Python (*{SUFFIX})"]):
            self.load_and_run(path)

    def _write_template(self) -> None:
        path = choose_target(
            self._window, tr("New from the template…"), tr("my_strategy"), {SUFFIX: "Python"}
        )
        if path is None:
            return
        language = "de" if QLocale().language() == QLocale.Language.German else "en"
        template = RESOURCES / "templates" / f"strategy_{language}{SUFFIX}"
        with reporting(self._window):
            write_atomically(path, template.read_bytes())
            self.load_and_run(path)
            text = tr("Now change {file} in any text editor, and save it.", file=path)
            self.banner.mention(text)

    def _follow_files(self) -> None:
        self._reload.setEnabled(bool(self._seen))
        if self._seen:
            self._clock.start()
            self.printed.listen()

    def _look_for_changes(self) -> None:
        for path, seen in self._seen.items():
            with suppress(InputError):
                if (files := read_source(path).files) != seen:
                    self._seen[path] = files
                    name = next(name for name in files | seen if files.get(name) != seen.get(name))
                    text = tr("{file} has changed.", file=name)
                    self.banner.say(text, "note", (tr("Reload and run"), self.reload))
