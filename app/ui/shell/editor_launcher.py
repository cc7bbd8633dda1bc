"""The way from the desk to the editors of stations, timetables and drills. Each loads when it is opened."""

from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, cast

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QMainWindow, QMenu

from app.base.errors import BadInput
from app.base.text import tr
from app.layout.reader import find_layout
from app.ui.common.widgets import entry, message

if TYPE_CHECKING:
    from app.ui.editor.window import EditorWindow
    from app.ui.shell.window import MainWindow


class EditorLauncher(QObject):
    def __init__(self, desk: "MainWindow", data: Path) -> None:
        super().__init__(desk)
        self._desk, self._data = desk, data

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
        shown = (each for each in self._desk.findChildren(QMainWindow, "editor") if each.isVisible())
        return cast("EditorWindow | None", next(shown, None))

    def _edit_station(self, layout: str | None) -> None:
        from app.ui.shell.editor_opening import open_editor

        try:
            path = find_layout(layout) if layout else None
        except BadInput as error:
            message(self._desk, tr("The station cannot be opened"), str(error))
            return
        self._desk.pause()
        open_editor(self._desk, self._data, path).destroyed.connect(self._show_stations)

    def _edit_timetable(self, layout: str, saved: Callable[[str], object]) -> None:
        from app.ui.tables.opening import edit_timetable

        self._desk.pause()
        edit_timetable(self._desk, layout, self._data, saved)

    def _edit_drill(self, layout: str) -> None:
        from app.ui.tables.opening import edit_drill

        self._desk.pause()
        edit_drill(self._desk, layout, self._data, self._show_drill)

    def _show_drill(self, path: Path) -> None:
        self._desk.show_start()
        if self._desk.start:
            self._desk.start.show_drill(path)

    def _show_stations(self) -> None:
        if self._desk.start and self._desk.start.isVisible():
            self._desk.show_start()
