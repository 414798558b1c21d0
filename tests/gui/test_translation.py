import runpy
from string import Formatter

import pytest
from PySide6.QtCore import QLocale
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QAbstractButton, QComboBox, QLabel

from laubharktool import Garden, GardenError, Problem
from laubharktool.gui.window import translation
from laubharktool.model.language import tr
from tests.gardens import ROOT

UPDATE = runpy.run_path(str(ROOT / "resources" / "translations" / "update.py"))
SOURCE, GERMAN = UPDATE["source_texts"](), UPDATE["translations"]()


def fields(text):
    return sorted(name for _, name, _, _ in Formatter().parse(text) if name)


def test_every_text_has_a_translation_with_the_same_fields():
    assert len(SOURCE) > 500
    assert [text for text in SOURCE if not GERMAN.get(text)] == []
    assert [text for text in SOURCE if fields(text) != fields(GERMAN[text])] == []
    assert GERMAN.keys() == SOURCE.keys()


def test_the_window_and_the_core_speak_what_the_catalogue_says(start):
    start("de")
    assert {text: tr(text) for text in SOURCE} == GERMAN
    with pytest.raises(GardenError, match=r"Feld 1 \(Zeile 1, Spalte 1\).*20,5"):
        Problem(Garden.from_rows([[20.5, "K"]]))


def test_no_text_in_the_window_bypasses_the_catalogue(start):
    def texts(language):
        window = start(language).window
        found = [
            w.text()
            for kind in (QAction, QAbstractButton, QLabel)
            for w in window.findChildren(kind)
        ]
        found += [
            box.itemText(k) for box in window.findChildren(QComboBox) for k in range(box.count())
        ]
        return {text.strip() for text in found if sum(map(str.isalpha, text)) > 2}

    same = texts("en") & texts("de")
    meant = {text for text in SOURCE if GERMAN[text] == text}
    assert same - meant == {"Deutsch", "English", "Sprache / Language", "Start (S)"}


@pytest.mark.parametrize(
    ("system", "language"), [("de_AT", "de"), ("en_GB", "en"), ("fr_FR", "en")]
)
def test_it_follows_the_system(monkeypatch, system, language):
    monkeypatch.setattr(QLocale, "system", lambda: QLocale(system))
    assert translation.system_language() == language
