"""The way from the desk to the editors of stations, timetables and drills. Each loads when it is opened."""

from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, cast

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QMainWindow, QMenu, QWidget

from app.base.errors import BadInput
from app.base.text import tr
from app.layout.reader import find_layout
from app.ui.common.widgets import entry, message

if TYPE_CHECKING:
    from app.ui.editor.window import EditorWindow


class EditorLauncher(QObject):
    opening = Signal()
    panel_editor_closed = Signal()
    drill_saved = Signal(object)  # its path
    shift_wanted = Signal(str)  # to rehearse at this layout
    drill_wanted = Signal(object)
    language_wanted = Signal()

    def __init__(self, window: QWidget, data: Path) -> None:
        super().__init__(window)
        self._window, self._data = window, data

    def fill(self, menu: QMenu, layout: str, name: str, timetable_saved: Callable[[str], object]) -> None:
        """`name` is that of the station at `layout`."""
        entry(menu, tr("Draw a new station…"), partial(self._edit_station, None))
        if not layout:
            return
        kept = self._kept_as(layout)
        menu.addSeparator()
        panel = partial(self._edit_station, kept or layout)
        entry(menu, tr("Edit the panel of {station}…", station=name), panel)
        if kept is None:
            entry(menu, tr("Its timetable and drills are edited from the panel editor"), None)
            return
        timetable = partial(self._edit_timetable, kept, timetable_saved)
        entry(menu, tr("Edit the timetable of {station}…", station=name), timetable)
        entry(menu, tr("Write or edit a drill at {station}…", station=name), partial(self._edit_drill, kept))

    def _kept_as(self, layout: str) -> str | None:
        """Changes go to the station itself, never to the copy that is being rehearsed."""
        from app.layout.drafting.keeping import is_rehearsal, saved_original

        if not is_rehearsal(Path(layout), self._data):
            return layout
        original = saved_original(Path(layout), self._data)
        return str(original) if original else None

    def retranslate(self) -> None:
        if editor := self._editor():
            editor.retranslate()

    def close(self) -> bool:
        """False while the editor asks about work that is not saved."""
        editor = self._editor()
        return editor is None or editor.close()

    def _editor(self) -> "EditorWindow | None":
        shown = (each for each in self._window.findChildren(QMainWindow, "editor") if each.isVisible())
        return cast("EditorWindow | None", next(shown, None))

    def _edit_station(self, layout: str | None) -> None:
        from app.ui.shell.editor_opening import open_editor

        try:
            path = find_layout(layout) if layout else None
        except BadInput as error:
            message(self._window, tr("The station cannot be opened"), str(error))
            return
        self.opening.emit()
        open_editor(self._new_editor, self._data, path).destroyed.connect(self.panel_editor_closed)

    def _new_editor(self) -> "EditorWindow":
        from app.ui.editor.window import EditorWindow

        editor = EditorWindow(self._data, self._window)
        editor.rehearsal.shift_wanted.connect(self.shift_wanted)
        editor.rehearsal.drill_wanted.connect(self.drill_wanted)
        editor.language_wanted.connect(self.language_wanted)
        return editor

    def _edit_timetable(self, layout: str, saved: Callable[[str], object]) -> None:
        from app.ui.tables.opening import edit_timetable

        self.opening.emit()
        edit_timetable(self._window, layout, self._data, saved)

    def _edit_drill(self, layout: str) -> None:
        from app.ui.tables.opening import edit_drill

        self.opening.emit()
        edit_drill(self._window, layout, self._data, self.drill_saved.emit)
