from concurrent.futures import ThreadPoolExecutor
from contextlib import nullcontext

import pytest

from laubharktool.cli.main import main


@pytest.fixture
def study(capsys, tmp_path, monkeypatch):
    """The command, on a thread instead of on processes."""

    def study(*words):
        status = main(["study", *map(str, words)])
        return status, *capsys.readouterr()

    monkeypatch.chdir(tmp_path)
    with ThreadPoolExecutor(1) as pool:
        monkeypatch.setattr("laubharktool.study.executors.local_pool", lambda _: nullcontext(pool))
        yield study
