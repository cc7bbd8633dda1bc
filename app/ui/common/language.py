"""The language of Qt's own dialogs, menus and calendar, for which Qt brings no Hindi."""

from functools import cache

from PySide6.QtCore import QCoreApplication, QLocale, QTranslator

from app.base.text import CATALOGUES, set_language

LOCALES = {"en": "en_IN", "hi": "hi_IN"}


@cache
def _hindi() -> QTranslator:
    translator = QTranslator()
    translator.load(str(CATALOGUES / "qt_hi.qm"))
    return translator


def speak(code: str) -> None:
    """Chooses the language, for the program and for Qt."""
    set_language(code)
    QLocale.setDefault(QLocale(LOCALES[code]))
    if QCoreApplication.instance():
        QCoreApplication.removeTranslator(_hindi())
        if code == "hi":
            QCoreApplication.installTranslator(_hindi())
