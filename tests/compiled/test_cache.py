"""What makes a cache entry stale, and the cache's files. Nothing is compiled here."""

import os
from collections import namedtuple

import numba
import numpy as np
import pytest

from laubharktool.compiled.cache import store
from laubharktool.compiled.cache.fingerprint import fingerprint

SOURCE = """
import numpy as np
from laubharktool.compiled.jit import inline, kernel
LIMIT, TABLE, UNUSED = 3, np.array([1, 2]), 7

@inline
def callee(x):
    return x + LIMIT

@kernel
def unrelated():
    return 8

@kernel
def caller(x, step=5):
    return caller(x - step) if x else callee(x) * TABLE[0]
"""
TARGET = ("arm64-apple-darwin23.1.0", "generic", "")


def key(source=SOURCE, file="a.py", argument=1, target=TARGET):
    module = {"__name__": "kernels"}
    exec(compile(source, file, "exec"), module)
    return fingerprint(module["caller"], (numba.typeof(argument),), target)


def test_an_entry_survives_what_does_not_change_its_code():
    assert key() == key("# A comment.\n" + SOURCE, "/moved/a.py")
    assert key() == key(SOURCE.replace("return 8", "return 9").replace(", 7", ", 6"))
    assert key() == key(target=("arm64-apple-darwin24.0.0", "generic", ""))


@pytest.mark.parametrize(
    "change",
    ["x + L|x - L", "= 3,|= 4,", "= 3,|= 3.0,", "[1, 2]|[2, 1]", "=5|=6", "@inline|@kernel"],
)
def test_a_change_to_what_a_kernel_calls_or_reads_makes_it_stale(change):
    assert key() != key(SOURCE.replace(*change.split("|")))


def test_records_and_the_processor_are_part_of_the_key():
    records = [np.zeros(1, [(name, float) for name in names]) for names in ("ab", "ba")]
    tuples = [namedtuple("Pair", names)(1, 2) for names in ("a b", "b a")]
    targets = [(TARGET[0], "apple-m1", ""), (TARGET[0], "generic", "+neon")]
    keys = [key(), *(key(argument=a) for a in records + tuples), *(key(target=t) for t in targets)]
    assert len(set(keys)) == 7


@pytest.fixture
def folders(tmp_path, monkeypatch):
    first, second, shipped = (tmp_path / name for name in ("first", "second", "shipped"))
    monkeypatch.setattr(store, "_folders", lambda: [first, second])
    monkeypatch.setattr(store, "SHIPPED", shipped)
    return first, second, shipped


def test_a_bundle_reads_what_it_ships_unless_that_is_damaged(folders):
    first, _, shipped = folders
    shipped.mkdir()
    store.write("a", b"shipped")
    store.copy("a", shipped)
    store.write("a", b"own")
    assert list(store.read("a")) == [b"shipped", b"own"]
    (shipped / "a.kernel").write_bytes((shipped / "a.kernel").read_bytes()[:-1])
    assert list(store.read("a")) == [b"own"]
    assert os.listdir(first) == ["a.kernel"]


def test_a_denied_folder_is_tried_once_and_then_passed_over(folders, monkeypatch):
    first, second, _ = folders
    tries, write = [], type(first).write_bytes

    def deny(path, content):
        if path.parent == first:
            tries.append(path)
            raise PermissionError
        return write(path, content)

    monkeypatch.setattr(type(first), "write_bytes", deny)
    store.write("a", b"code")
    assert (len(tries), list(store.read("a"))) == (1, [b"code"])
    assert store.writable_folder() == second


def test_only_entries_that_nobody_reads_are_removed(folders):
    first = folders[0]
    store.write("read", b"1")
    store.write("unread", b"2")
    (first / "foreign.nbi").touch()
    for path in first.iterdir():
        os.utime(path, (1e9, 1e9))
    assert list(store.read("read")) == [b"1"]
    store._remove_unused.cache_clear()
    store.write("new", b"3")
    assert sorted(os.listdir(first)) == ["foreign.nbi", "new.kernel", "read.kernel"]
