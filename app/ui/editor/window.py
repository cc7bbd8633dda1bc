"""The editor's window. It outlives a change of language, and so does the work in it."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtCore import QEvent, Qt, Signal
from PySide6.QtGui import QCloseEvent
from PySide6.QtWidgets import QMainWindow, QWidget

from app.base.text import language, tr
from app.ui.desk.window import Desk
from app.ui.editor import printing
from app.ui.editor.filing import Filing
from app.ui.editor.page import Page
from app.ui.editor.rehearsing import Rehearsing
from app.ui.editor.top_bar import TopBar
from app.ui.editor.workpiece import Workpiece
from app.ui.saving import save_as
from app.ui.tables.opening import edit_drill, edit_timetable


class EditorWindow(QMainWindow):
    language_wanted = Signal()

    def __init__(self, data: Path, desk: Callable[[], Desk], parent: QWidget | None = None) -> None:
        super().__init__(parent, Qt.WindowType.Window)
        self.setObjectName("editor")
        self.piece, self._data = Workpiece(self), data
        self.filing = Filing(self.piece, data, self)
        self.rehearsing = Rehearsing(self.piece, data, desk, self)
        self._may_close = False
        self.piece.changed.connect(self._show_title)
        self._build()

    def _build(self) -> None:
        self._language, self.page = language(), Page(self.piece)
        self._top_bar = TopBar(self, self.page)
        self.setCentralWidget(self.page)
        self.page.board.setFocus()
        self._show_title()
        self.piece.reviewed.emit()

    def retranslate(self) -> None:
        if self._language != language():
            self.page.properties.finish_typing()
            self.page.check.stop()
            self._build()

    def switch_language(self) -> None:
        self.language_wanted.emit()
        self.retranslate()

    def _show_title(self) -> None:
        self.setWindowTitle(tr("Panel editor: {station}", station=self.piece.name) + "[*]")
        self.setWindowModified(self.piece.is_modified)

    def edit_timetable(self) -> None:
        if layout := self.filing.saved_layout():
            edit_timetable(self, layout, self._data, self._follow_timetable)

    def _follow_timetable(self, layout: str) -> None:
        if Path(layout) != self.piece.path:  # a shipped station has been copied to take it
            self.filing.open(Path(layout))

    def edit_drill(self) -> None:
        if layout := self.filing.saved_layout():
            edit_drill(self, layout, self._data)

    def print_diagram(self) -> None:
        if station := self.piece.station():
            self.piece.tell(printing.print_diagram(station, self))

    def save_diagram(self) -> None:
        if station := self.piece.station():
            write = partial(printing.save_diagram, station)
            self.piece.tell(save_as(self, tr("Save the panel diagram as PDF…"), "panel.pdf", write))

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.ActivationChange and self.isActiveWindow():
            self.retranslate()  # the language may have been changed at the desk
        super().changeEvent(event)

    def closeEvent(self, event: QCloseEvent) -> None:
        self.page.properties.finish_typing()
        if self.piece.is_modified and not self._may_close:
            event.ignore()
            self.filing.when_safe(self._close_anyway)
            return
        self.page.check.stop()
        self.filing.recovery.forget()
        super().closeEvent(event)

    def _close_anyway(self) -> None:
        self._may_close = True
        self.close()
