import errno
import os
import stat
import threading
from pathlib import Path

import pytest

from laubharktool.files import disk
from laubharktool.files.disk import (
    MAX_BYTES,
    FileError,
    protect_sources,
    read_bytes,
    remove_file,
    write_atomically,
)

posix = pytest.mark.skipif(os.name != "posix", reason="needs POSIX links, pipes and permissions")


@pytest.fixture
def old(tmp_path):
    path = tmp_path / "garden.csv"
    path.write_bytes(b"old")
    return path


def test_writes_and_replaces(tmp_path):
    path = tmp_path / "Gärten 冬 (2).csv"
    for data in (b"first", b"2"):
        write_atomically(path, data)
        assert read_bytes(str(path)) == data
    assert list(tmp_path.iterdir()) == [path]


@pytest.mark.parametrize("act", [read_bytes, lambda path: write_atomically(path, b"")])
def test_bad_paths_are_named(tmp_path, act):
    (tmp_path / "folder").mkdir()
    with pytest.raises(FileError, match=r"^folder: This is a folder"):
        act(tmp_path / "folder")
    with pytest.raises(FileError, match=r"^a\.csv: .*no such file or folder"):
        act(tmp_path / "missing" / "a.csv")
    with pytest.raises(FileError, match="no valid file name"):
        act(f"{tmp_path}/a\0b")


def test_a_large_file_is_refused_unopened(old, monkeypatch):
    os.truncate(old, MAX_BYTES + 1)
    monkeypatch.setattr(disk, "open", lambda *_: pytest.fail("opened"), raising=False)
    with pytest.raises(FileError, match="50 MB"):
        read_bytes(old)


@posix
def test_a_pipe_is_read_up_to_the_limit(tmp_path, monkeypatch):
    monkeypatch.setattr(disk, "MAX_BYTES", 5)
    os.mkfifo(pipe := tmp_path / "pipe")

    def through(data):
        writer = threading.Thread(target=write_atomically, args=(pipe, data))
        writer.start()
        try:
            return read_bytes(pipe)
        finally:
            writer.join()

    assert through(b"1,2,K") == b"1,2,K"
    with pytest.raises(FileError, match="too large"):
        through(b"1,2,K\n")


def test_a_device_is_refused(old, monkeypatch):
    device = os.stat_result((stat.S_IFCHR | 0o666, *[0] * 9))
    with monkeypatch.context() as patch:
        patch.setattr(os, "stat", lambda _: device)
        for act in (read_bytes, lambda path: write_atomically(path, b"new")):
            with pytest.raises(FileError, match="not an ordinary file"):
                act(old)
    assert old.read_bytes() == b"old"


@pytest.mark.parametrize(
    ("owner", "step", "code", "cause"),
    [
        (os, "fsync", errno.ENOSPC, "disk is full"),
        (os, "replace", errno.EACCES, "denied"),
        (disk, "open", errno.EROFS, "read-only"),
    ],
)
def test_a_failure_leaves_the_old_file_and_no_litter(old, monkeypatch, owner, step, code, cause):
    def fail(*_):
        raise OSError(code, os.strerror(code))

    monkeypatch.setattr(owner, step, fail, raising=False)
    monkeypatch.setattr(disk, "LOCK_PAUSES", (0, 0))
    with pytest.raises(FileError, match=rf"^garden\.csv: .*{cause}"):
        write_atomically(old, b"new")
    assert old.read_bytes() == b"old"
    assert list(old.parent.iterdir()) == [old]


def locked_twice(monkeypatch, owner, name, real):
    """The first two calls fail as they do on Windows while another program holds the file."""
    refusals = [PermissionError(errno.EACCES, "in use")] * 2

    def locked(*arguments, **options):
        if refusals:
            raise refusals.pop()
        return real(*arguments, **options)

    monkeypatch.setattr(owner, name, locked, raising=False)


def test_a_briefly_locked_file_is_written_read_and_deleted(old, monkeypatch):
    locked_twice(monkeypatch, os, "replace", os.replace)
    write_atomically(old, b"new")
    locked_twice(monkeypatch, disk, "open", open)
    assert read_bytes(old) == b"new"
    locked_twice(monkeypatch, Path, "unlink", Path.unlink)
    remove_file(old)
    assert list(old.parent.iterdir()) == []


@pytest.mark.skipif(os.name != "nt", reason="only Windows locks a file that is open")
def test_a_save_outlasts_a_reader(old):
    with old.open("rb") as held:
        (release := threading.Timer(0.2, held.close)).start()
        write_atomically(old, b"new")
        release.join()
    assert old.read_bytes() == b"new"


def test_a_source_is_recognised_under_another_name(old):
    (old.parent / "sub").mkdir()
    protect_sources([None, old.with_name("other.csv")], [old, None])
    with pytest.raises(FileError, match=r"^garden\.csv: The data comes from this file"):
        protect_sources([old.parent / "sub" / ".." / old.name], [old])


def test_a_read_only_file_is_refused(old):
    old.chmod(0o444)
    with pytest.raises(FileError, match="read-only"):
        write_atomically(old, b"new")
    assert old.read_bytes() == b"old"


@posix
def test_permissions_and_links_are_kept(old):
    old.chmod(0o640)
    (link := old.with_name("link.csv")).symlink_to(old.name)
    write_atomically(link, b"new")
    assert link.is_symlink()
    assert old.read_bytes() == b"new"
    assert stat.S_IMODE(old.stat().st_mode) == 0o640
