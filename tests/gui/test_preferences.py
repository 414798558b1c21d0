from PySide6.QtCore import QSettings

from laubharktool.gui import preferences


def test_a_setting_is_written_although_its_file_was_briefly_locked(tmp_path, monkeypatch):
    class LockedTwice(QSettings):
        refusals = 2

        def setValue(self, key, value):
            LockedTwice.refusals -= 1
            if LockedTwice.refusals < 0:
                super().setValue(key, value)

        def status(self):
            return super().status() if LockedTwice.refusals < 0 else QSettings.Status.AccessError

    monkeypatch.setenv("LAUBHARKTOOL_HOME", str(tmp_path))
    monkeypatch.setattr(preferences, "QSettings", LockedTwice)
    preferences.settings().setValue("language", "de")
    assert "language=de" in (tmp_path / "settings.ini").read_text(encoding="utf-8")
