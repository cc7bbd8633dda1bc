"""Opens the editor: from the desk, or as a program of its own."""

from collections.abc import Callable
from contextlib import ExitStack
from functools import cached_property
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication, QWidget

from app.base.errors import BadInput
from app.base.text import language, tr
from app.layout.drafting.keeping import is_rehearsal
from app.office.office import Office
from app.office.preferences import Preferences
from app.ui.common.language import speak
from app.ui.common.widgets import bring_up, message
from app.ui.editor.window import EditorWindow
from app.ui.shell.error_handler import ErrorHandler
from app.ui.shell.launch import settle, start_application
from app.ui.shell.window import MainWindow


def new_editor(data: Path, desk: Callable[[], MainWindow], parent: QWidget | None = None) -> EditorWindow:
    """One that rehearses at this desk."""
    editor = EditorWindow(data, parent)

    def at_the_desk(begin: Callable[[MainWindow], None]) -> None:
        try:
            window = desk()
        except BadInput as error:
            message(editor, tr("The records cannot be opened"), str(error))
            return
        bring_up(window)
        begin(window)

    editor.rehearsal.shift_wanted.connect(lambda layout: at_the_desk(lambda w: w.go_to(layout, fresh=True)))
    editor.rehearsal.drill_wanted.connect(
        lambda drill: at_the_desk(lambda w: w.begin_drill(drill, w.preferences.mode))
    )
    return editor


def _begin(editor: EditorWindow, layout: Path | None) -> None:
    editor.resize(editor.screen().availableSize())
    editor.showMaximized()
    if layout:
        editor.file_actions.open(layout)
    if not editor.file_actions.offer_recovery() and layout is None:
        editor.file_actions.new()


def open_editor(desk: MainWindow, data: Path, layout: Path | None = None) -> EditorWindow:
    """On this layout file, or else on the choice of a new station. It rehearses at this desk."""
    windows = QApplication.topLevelWidgets()  # the editor may have opened this desk, and not the desk it
    editor = next((each for each in windows if isinstance(each, EditorWindow) and each.isVisible()), None)
    if editor is None:
        editor = new_editor(data, lambda: desk, desk)
        editor.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        editor.language_wanted.connect(desk.switch_language)
        _begin(editor, layout)
    elif layout is None:
        editor.file_actions.new()
    elif layout != editor.document.path and not is_rehearsal(layout, data):
        editor.file_actions.open(layout)
    bring_up(editor)
    return editor


class LazyMainWindow(ExitStack):
    """For an editor that no desk has opened. The records stay shut until the first rehearsal."""

    def __init__(self, data: Path, preferences: Preferences) -> None:
        super().__init__()
        self._data, self._preferences = data, preferences
        self._desk: MainWindow | None = None

    @cached_property
    def _office(self) -> Office:
        return self.enter_context(Office(self._data, for_desk=True))

    def desk(self) -> MainWindow:
        if self._desk is None or not self._desk.isVisible():
            if self._desk:
                self._desk.deleteLater()
            self._desk = MainWindow(self._office, self._preferences)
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
    with LazyMainWindow(data, preferences) as own, ErrorHandler(data):
        editor = new_editor(data, own.desk)
        editor.language_wanted.connect(own.switch_language)
        _begin(editor, layout)
        settle()
        application.exec()
