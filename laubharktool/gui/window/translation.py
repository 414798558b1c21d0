"""The window's language, through Qt Linguist's catalogues."""

from PySide6.QtCore import QCoreApplication, QLibraryInfo, QLocale, QTranslator

from laubharktool.model.language import LANGUAGES, set_language
from laubharktool.system.shipped import RESOURCES

CONTEXT = "laubharktool"

_installed: list[QTranslator] = []


def system_language() -> str:
    spoken = (name[:2] for name in QLocale.system().uiLanguages())
    return next((language for language in spoken if language in LANGUAGES), "en")


def window_language() -> str:
    """The one of `LANGUAGES` that is in use."""
    return next((language for language in LANGUAGES if language == QLocale().name()[:2]), "en")


def use_language(choice: str) -> None:
    """One of `LANGUAGES`; anything else follows the system. Widgets made later speak it."""
    language = choice if choice in LANGUAGES else system_language()
    while _installed:
        QCoreApplication.removeTranslator(_installed.pop())
    QLocale.setDefault(QLocale(language))
    if language == "en":
        set_language()
        return
    own, qt = QTranslator(), QTranslator()
    own.load(str(RESOURCES / "translations" / f"{CONTEXT}_{language}.qm"))
    qt.load(f"qtbase_{language}", QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath))
    for translator in (own, qt):
        QCoreApplication.installTranslator(translator)
        _installed.append(translator)
    set_language(lambda text: own.translate(CONTEXT, text) or text, QLocale().decimalPoint())
