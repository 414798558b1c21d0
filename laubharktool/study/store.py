"""A study's file: an SQLite database with its design and every result that has arrived."""

import errno
import json
import os
import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from laubharktool.files.disk import (
    FileError,
    about,
    remove_file,
    retry_while_locked,
    same_file,
    write_atomically,
)
from laubharktool.files.opening import STUDY_SUFFIX
from laubharktool.model.costs import Costs
from laubharktool.model.errors import InputError
from laubharktool.model.language import tr
from laubharktool.study.design import Design, Task
from laubharktool.study.encoding import decode_design, design_text

SUFFIX = STUDY_SUFFIX
VERSION = 1
_APPLICATION = 0x4C415542  # "LAUB"
_SCHEMA = f"""
BEGIN;
PRAGMA application_id = {_APPLICATION};
PRAGMA user_version = {VERSION};
CREATE TABLE design (json TEXT NOT NULL);
CREATE TABLE gardens (key TEXT PRIMARY KEY, json TEXT NOT NULL);
CREATE TABLE runs (key TEXT PRIMARY KEY, raking REAL, walking REAL, transport REAL, loading REAL,
                   total REAL, hubs INTEGER, seconds REAL, error TEXT, steps TEXT);
COMMIT;
"""
_OPTIONAL_TABLES = """
CREATE TABLE IF NOT EXISTS curves (key TEXT PRIMARY KEY, json TEXT NOT NULL);
CREATE TABLE IF NOT EXISTS bounds (key TEXT PRIMARY KEY, bound REAL, seconds REAL);
CREATE TABLE IF NOT EXISTS earlier (number INTEGER PRIMARY KEY, json TEXT NOT NULL UNIQUE);
"""
"""A file may lack them. They are added when it is written to."""


@dataclass(frozen=True)
class Outcome:
    """Of one run: its costs, or the error it failed with."""

    costs: Costs | None = None
    hubs: int = 0
    seconds: float = 0.0
    error: str = ""
    curve: tuple[tuple[float, float], ...] = ()
    """Seconds and total of each new best plan of a search."""
    bound: float | None = None
    """What the run has proved on the way. The store keeps it with the problem, not the run."""


@dataclass(frozen=True)
class Bound:
    total: float
    """No plan for the problem costs less."""
    seconds: float = 0.0
    """The time limit of the longest proof."""


@dataclass(frozen=True)
class EarlierDesign:
    number: int
    design: Design
    hidden: int
    """How many of its stored runs the present design leaves out."""


class Store:
    """Each call is a transaction of its own, so a killed study loses only the runs under way."""

    def __init__(self, path: Path) -> None:
        self.path = path

    @property
    def read_only(self) -> bool:
        """SQLite also needs to write a journal beside the file."""
        return self.path.is_file() and not all(
            path.stat().st_mode & 0o222 and os.access(path, os.W_OK)
            for path in (self.path, self.path.resolve().parent)
        )

    def write_design(self, design: Design) -> None:
        """Create the file, or change its design. Results stay, and count where they fit.

        If some no longer fit, the design that they belong to is kept as an earlier one.
        """
        with self._open(create=True, write=True) as database:
            _write_design(database, design)

    def design(self) -> Design:
        with self._open() as database:
            (text,) = database.execute("SELECT json FROM design").fetchone()
            return decode_design(text, _gardens(database))

    def earlier_designs(self, present: Design) -> list[EarlierDesign]:
        """Those that the file has had, the latest first."""
        with self._open() as database:
            gardens = _gardens(database)
            designs = [(n, decode_design(text, gardens)) for n, text in _rows(database, "earlier")]
            return [
                EarlierDesign(number, design, _hidden_runs(database, design, present))
                for number, design in reversed(designs)
            ]

    def design_text(self) -> str:
        """As it is stored; it shows whether another program has changed the design."""
        with self._open() as database:
            return str(database.execute("SELECT json FROM design").fetchone()[0])

    def add(self, results: list[tuple[Task, Outcome, str]]) -> None:
        """Each with its steps as JSON."""
        rows = [
            (
                task.key,
                *(vars(o.costs).values() if o.costs else [None] * 5),
                o.hubs,
                o.seconds,
                o.error,
                steps,
            )
            for task, o, steps in results
        ]
        curves = [(task.key, json.dumps(o.curve)) for task, o, _ in results if o.curve]
        with self._open(write=True) as database:
            database.executemany(f"REPLACE INTO runs VALUES ({', '.join('?' * 10)})", rows)
            database.executemany("REPLACE INTO curves VALUES (?, ?)", curves)
            for task, outcome, _ in results:
                if outcome.bound is not None:
                    _add_bound(database, task, Bound(outcome.bound))

    def add_bounds(self, bounds: list[tuple[Task, Bound]]) -> None:
        """For each task's problem. A better bound that is known already stays."""
        with self._open(write=True) as database:
            for task, bound in bounds:
                _add_bound(database, task, bound)

    def bounds(self) -> dict[str, Bound]:
        """By problem key."""
        with self._open() as database:
            return {key: Bound(float(b), float(s)) for key, b, s in _rows(database, "bounds")}

    def outcomes(self) -> dict[str, Outcome]:
        """By task key."""
        query = (
            "SELECT key, raking, walking, transport, loading, total, hubs, seconds, error FROM runs"
        )
        with self._open() as database:
            curves = {k: tuple(map(tuple, json.loads(c))) for k, c in _rows(database, "curves")}
            return {
                key: Outcome(
                    None if error else Costs(*costs), hubs, seconds, error, curves.get(key, ())
                )
                for key, *costs, hubs, seconds, error in database.execute(query)
            }

    def steps(self, task: Task) -> list[list[int]]:
        with self._open() as database:
            row = database.execute("SELECT steps FROM runs WHERE key = ?", [task.key]).fetchone()
            return list(json.loads(row[0]))

    def saved_as(self, path: Path, design: Design) -> "Store":
        """A copy with this design and all results, in place of whatever was at `path`.

        This study's own file stays as it is, unless it is the one named.
        """
        if same_file(path, self.path):
            self.write_design(design)
            return self
        with closing(sqlite3.connect(":memory:")) as copy:
            if self.path.exists():
                with self._open() as database:
                    database.backup(copy)
            else:
                copy.executescript(_SCHEMA)
            copy.executescript(_OPTIONAL_TABLES)
            with copy:
                _write_design(copy, design)
            write_atomically(path, copy.serialize())
        return Store(path)

    def delete(self) -> None:
        remove_file(self.path)

    def _connect(self) -> sqlite3.Connection:
        """SQLite waits for its own locks, but not for a program that keeps it from the file."""
        try:
            return sqlite3.connect(self.path, timeout=30)
        except sqlite3.OperationalError as error:
            if self.path.is_file():
                raise OSError(errno.EACCES, str(error)) from None
            raise

    @contextmanager
    def _open(self, *, create: bool = False, write: bool = False) -> Iterator[sqlite3.Connection]:
        if not create and not self.path.is_file():
            raise FileError(about(self.path, tr("There is no such study.")))
        if write and self.read_only:
            message = tr("The file is read-only. Save it under another name.")
            raise FileError(about(self.path, message))
        try:
            if create:
                self.path.parent.mkdir(parents=True, exist_ok=True)
            with closing(retry_while_locked(self._connect)) as database, database:
                if (
                    create
                    and not database.execute("SELECT count(*) FROM sqlite_master").fetchone()[0]
                ):
                    database.executescript(_SCHEMA)
                if database.execute("PRAGMA application_id").fetchone()[0] != _APPLICATION:
                    raise InputError(tr("This is no Laubharktool study."))
                if database.execute("PRAGMA user_version").fetchone()[0] > VERSION:
                    raise InputError(tr("It was saved by a newer Laubharktool. Please update."))
                if write:
                    database.executescript(_OPTIONAL_TABLES)
                yield database
        except InputError as error:
            raise FileError(about(self.path, error)) from None
        except (sqlite3.Error, OSError, ValueError, KeyError, TypeError, AttributeError) as error:
            message = tr("The study cannot be read or written ({cause}).", cause=error)
            raise FileError(about(self.path, message)) from None


def _rows(database: sqlite3.Connection, table: str) -> list[Any]:
    """Of one of the optional tables."""
    present = database.execute("SELECT 1 FROM sqlite_master WHERE name = ?", [table]).fetchone()
    return database.execute(f"SELECT * FROM {table}").fetchall() if present else []


def _gardens(database: sqlite3.Connection) -> dict[str, str]:
    return dict(database.execute("SELECT key, json FROM gardens"))


def _add_bound(database: sqlite3.Connection, task: Task, bound: Bound) -> None:
    database.execute(
        "INSERT INTO bounds VALUES (?, ?, ?) ON CONFLICT (key) DO UPDATE SET "
        "bound = max(bound, excluded.bound), seconds = max(seconds, excluded.seconds)",
        [task.problem_key, bound.total, bound.seconds],
    )


def _hidden_runs(database: sqlite3.Connection, old: Design, new: Design) -> int:
    """How many stored runs of `old` are no part of `new`, whichever version of code made them."""
    stored = {key for (key,) in database.execute("SELECT key FROM runs")}
    shown = {(task.problem_key, task.recipe_text, task.seed) for task in new.tasks()}
    return sum(
        task.key in stored and (task.problem_key, task.recipe_text, task.seed) not in shown
        for task in old.tasks()
    )


def _write_design(database: sqlite3.Connection, design: Design) -> None:
    rows = [(subject.key, subject.text) for subject in design.subjects]
    database.executemany("INSERT OR IGNORE INTO gardens VALUES (?, ?)", rows)
    for (text,) in database.execute("SELECT json FROM design").fetchall():
        if text == design_text(design):
            return
        if _hidden_runs(database, decode_design(text, _gardens(database)), design):
            database.execute("INSERT OR IGNORE INTO earlier (json) VALUES (?)", [text])
    database.execute("DELETE FROM design")
    database.execute("INSERT INTO design VALUES (?)", [design_text(design)])
