"""A study's file: an SQLite database with its design and every result that has arrived."""

import errno
import json
import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager
from dataclasses import asdict, dataclass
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
from laubharktool.model.generator import DISTRIBUTIONS, WINDS, Landscape
from laubharktool.model.language import tr
from laubharktool.model.parameters import require_choice
from laubharktool.strategies.recipe import Recipe
from laubharktool.study.design import Design, OwnCode, Task
from laubharktool.study.subjects import GardenKind, Subject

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


@dataclass(frozen=True)
class Outcome:
    """Of one run: its costs, or the error it failed with."""

    costs: Costs | None = None
    hubs: int = 0
    seconds: float = 0.0
    error: str = ""


class Store:
    """Each call is a transaction of its own, so a killed study loses only the runs under way."""

    def __init__(self, path: Path) -> None:
        self.path = path

    def write_design(self, design: Design) -> None:
        """Create the file, or change its design. Results stay, and count where they fit."""
        with self._open(create=True) as database:
            _write_design(database, design)

    def design(self) -> Design:
        with self._open() as database:
            data = json.loads(database.execute("SELECT json FROM design").fetchone()[0])
            texts = dict(database.execute("SELECT key, json FROM gardens"))
            return _decode_design(data, texts)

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
        with self._open() as database:
            database.executemany(f"REPLACE INTO runs VALUES ({', '.join('?' * 10)})", rows)

    def outcomes(self) -> dict[str, Outcome]:
        """By task key."""
        query = (
            "SELECT key, raking, walking, transport, loading, total, hubs, seconds, error FROM runs"
        )
        with self._open() as database:
            return {
                key: Outcome(None if error else Costs(*costs), hubs, seconds, error)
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
    def _open(self, *, create: bool = False) -> Iterator[sqlite3.Connection]:
        if not create and not self.path.is_file():
            raise FileError(about(self.path, tr("There is no such study.")))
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
                yield database
        except InputError as error:
            raise FileError(about(self.path, error)) from None
        except (sqlite3.Error, OSError, ValueError, KeyError, TypeError, AttributeError) as error:
            message = tr("The study cannot be read or written ({cause}).", cause=error)
            raise FileError(about(self.path, message)) from None


def design_text(design: Design) -> str:
    data = {
        "gardens": [[subject.name, subject.key] for subject in design.subjects],
        "recipes": [design.recipe_text(recipe) for recipe in design.recipes],
        "weightings": design.weightings,
        "seeds": design.seeds,
        "kinds": {s.key: _encode_kind(s.kind) for s in design.subjects if s.kind != GardenKind()},
        "code": {
            c.recipe: {"version": c.version, "seeded": c.seeded} for c in design.code.values()
        },
    }
    return json.dumps(data)


def _decode_design(data: dict[str, Any], gardens: dict[str, str]) -> Design:
    kinds = {key: _decode_kind(kind) for key, kind in dict(data.get("kinds", {})).items()}
    code = {
        Recipe.parse(text, saved=True): OwnCode(text, str(own["version"]), bool(own["seeded"]))
        for text, own in dict(data.get("code", {})).items()
    }
    return Design(
        tuple(
            Subject.from_text(name, gardens[key], kinds.get(key, GardenKind()))
            for name, key in data["gardens"]
        ),
        tuple(Recipe.parse(text, saved=True) for text in data["recipes"]),
        tuple((h, w, t) for h, w, t in data["weightings"]),
        data["seeds"],
        code,
    )


def _encode_kind(kind: GardenKind) -> dict[str, Any]:
    return {name: value for name, value in asdict(kind).items() if value}


def _decode_kind(data: dict[str, Any]) -> GardenKind:
    landscape = Landscape(**data["landscape"]) if "landscape" in data else None
    if landscape:
        require_choice("distribution", landscape.distribution, tuple(DISTRIBUTIONS))
        require_choice("wind", landscape.wind, tuple(WINDS))
    return GardenKind(landscape, str(data.get("sample", "")), str(data.get("collection", "")))


def _write_design(database: sqlite3.Connection, design: Design) -> None:
    rows = [(subject.key, subject.text) for subject in design.subjects]
    database.executemany("INSERT OR IGNORE INTO gardens VALUES (?, ?)", rows)
    database.execute("DELETE FROM design")
    database.execute("INSERT INTO design VALUES (?)", [design_text(design)])
