"""The panel editor as a program of its own, which opens a main window when it is to rehearse."""

from collections.abc import Callable
from contextlib import ExitStack
from functools import cached_property
from pathlib import Path

from app.base.errors import BadInput
from app.base.text import language, tr
from app.office.office import Office
from app.office.preferences import Preferences
from app.ui.common.language import speak
from app.ui.common.widgets import message
from app.ui.editor.window import EditorWindow
from app.ui.shell.editor_opening import show_editor
from app.ui.shell.error_handler import ErrorHandler
from app.ui.shell.launch import settle, start_application
from app.ui.shell.window import MainWindow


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

    def new_editor(self) -> EditorWindow:
        editor = EditorWindow(self._data)

        def at_the_desk(begin: Callable[[MainWindow], None]) -> None:
            try:
                begin(self.desk())
            except BadInput as error:
                message(editor, tr("The records cannot be opened"), str(error))

        rehearsal = editor.rehearsal
        rehearsal.shift_wanted.connect(lambda layout: at_the_desk(lambda desk: desk.rehearse_shift(layout)))
        rehearsal.drill_wanted.connect(lambda drill: at_the_desk(lambda desk: desk.rehearse_drill(drill)))
        editor.language_wanted.connect(self.switch_language)
        return editor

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
        show_editor(own.new_editor(), layout)
        settle()
        application.exec()
