from types import SimpleNamespace

from laubharktool.cli import progress


def test_progress_is_printed_late_rarely_and_only_when_it_changes(monkeypatch, capsys):
    now = 0
    monkeypatch.setattr(progress, "time", SimpleNamespace(perf_counter=lambda: now))
    observer = progress.Progress()
    for now in range(12):
        observer.progress(*(("Compiling", None) if now < 8 else ("Searching", now / 20)))
    assert capsys.readouterr().err.splitlines() == [
        "Compiling",
        "Searching (40%)",
        "Searching (50%)",
    ]
