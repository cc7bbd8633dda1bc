"""Opens the editor: from the desk, or as a program of its own."""

from contextlib import ExitStack
from functools import cached_property
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication

from app.base.text import language
from app.layout.drafting.keeping import is_rehearsal
from app.office.office import Office
from app.office.preferences import Preferences
from app.ui.desk.window import Desk
from app.ui.editor.window import EditorWindow
from app.ui.language import speak
from app.ui.launch import settle, start_application
from app.ui.mishaps import Mishaps
from app.ui.widgets import bring_up


def _begin(editor: EditorWindow, layout: Path | None) -> None:
    editor.resize(editor.screen().availableSize())
    editor.showMaximized()
    if layout:
        editor.filing.open(layout)
    if not editor.filing.offer_recovery() and layout is None:
        editor.filing.new()


def open_editor(desk: Desk, data: Path, layout: Path | None = None) -> EditorWindow:
    """On this layout file, or else on the choice of a new station. It rehearses at this desk."""
    windows = QApplication.topLevelWidgets()  # the editor may have opened this desk, and not the desk it
    editor = next((each for each in windows if isinstance(each, EditorWindow) and each.isVisible()), None)
    if editor is None:
        editor = EditorWindow(data, lambda: desk, desk)
        editor.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        editor.language_wanted.connect(desk.switch_language)
        _begin(editor, layout)
    elif layout is None:
        editor.filing.new()
    elif layout != editor.piece.path and not is_rehearsal(layout, data):
        editor.filing.open(layout)
    bring_up(editor)
    return editor


class OwnDesk(ExitStack):
    """For an editor that no desk has opened. The records stay shut until the first rehearsal."""

    def __init__(self, data: Path, preferences: Preferences) -> None:
        super().__init__()
        self._data, self._preferences = data, preferences
        self._desk: Desk | None = None

    @cached_property
    def _office(self) -> Office:
        return self.enter_context(Office(self._data, for_desk=True))

    def desk(self) -> Desk:
        if self._desk is None or not self._desk.isVisible():
            if self._desk:
                self._desk.deleteLater()
            self._desk = Desk(self._office, self._preferences)
            self._desk.resize(self._desk.screen().availableSize())
            self._desk.showMaximized()
        return self._desk

    def switch_language(self) -> None:
        if self._desk and self._desk.isVisible():
            self._desk.switch_language()
            return
        self._preferences.language = "hi" if language() == "en" else "en"
        self._preferences.save()
        speak(self._preferences.language)


def run_editor(layout: Path | None, data: Path, preferences: Preferences) -> None:
    application = start_application(preferences)
    with OwnDesk(data, preferences) as own, Mishaps(data):
        editor = EditorWindow(data, own.desk)
        editor.language_wanted.connect(own.switch_language)
        _begin(editor, layout)
        settle()
        application.exec()
