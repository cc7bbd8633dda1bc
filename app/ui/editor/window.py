"""The editor's window. It outlives a change of language, and so does the work in it."""

from functools import partial
from pathlib import Path

from PySide6.QtCore import QEvent, Qt, Signal
from PySide6.QtGui import QCloseEvent
from PySide6.QtWidgets import QMainWindow, QWidget

from app.base.text import language, tr
from app.ui.common.saving import save_as
from app.ui.editor import printing
from app.ui.editor.document import Document
from app.ui.editor.file_actions import FileActions
from app.ui.editor.page import Page
from app.ui.editor.rehearsal import Rehearsal
from app.ui.editor.top_bar import TopBar
from app.ui.tables.opening import edit_drill, edit_timetable


class EditorWindow(QMainWindow):
    language_wanted = Signal()

    def __init__(self, data: Path, parent: QWidget | None = None) -> None:
        super().__init__(parent, Qt.WindowType.Window)
        self.setObjectName("editor")
        self.document, self._data = Document(self), data
        self.file_actions = FileActions(self.document, data, self)
        self.rehearsal = Rehearsal(self.document, data, self)
        self._may_close = False
        self.document.changed.connect(self._show_title)
        self._build()

    def _build(self) -> None:
        self._language, self.page = language(), Page(self.document)
        bar = TopBar(self.page, self.file_actions, self.rehearsal)
        bar.timetable_wanted.connect(self.edit_timetable)
        bar.drill_editor_wanted.connect(self.edit_drill)
        bar.print_wanted.connect(self.print_diagram)
        bar.pdf_wanted.connect(self.save_diagram)
        bar.close_wanted.connect(self.close)
        bar.language_wanted.connect(self.switch_language)
        self.setCentralWidget(self.page)
        self.page.board.setFocus()
        self._show_title()
        self.document.reviewed.emit()

    def retranslate(self) -> None:
        if self._language != language():
            self.page.properties.finish_typing()
            self.page.check.stop()
            self._build()

    def switch_language(self) -> None:
        self.language_wanted.emit()
        self.retranslate()

    def _show_title(self) -> None:
        self.setWindowTitle(tr("Panel editor: {station}", station=self.document.name) + "[*]")
        self.setWindowModified(self.document.is_modified)

    def edit_timetable(self) -> None:
        if layout := self.file_actions.saved_layout():
            edit_timetable(self, layout, self._data, self._follow_timetable)

    def _follow_timetable(self, layout: str) -> None:
        if Path(layout) != self.document.path:  # a shipped station has been copied to take it
            self.file_actions.open(Path(layout))

    def edit_drill(self) -> None:
        if layout := self.file_actions.saved_layout():
            edit_drill(self, layout, self._data)

    def print_diagram(self) -> None:
        if station := self.document.station():
            self.document.tell(printing.print_diagram(station, self))

    def save_diagram(self) -> None:
        if station := self.document.station():
            write = partial(printing.save_diagram, station)
            self.document.tell(save_as(self, tr("Save the panel diagram as PDF…"), "panel.pdf", write))

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.ActivationChange and self.isActiveWindow():
            self.retranslate()  # the language may have been changed at the desk
        super().changeEvent(event)

    def closeEvent(self, event: QCloseEvent) -> None:
        self.page.properties.finish_typing()
        if self.document.is_modified and not self._may_close:
            event.ignore()
            self.file_actions.when_safe(self._close_anyway)
            return
        self.page.check.stop()
        self.file_actions.recovery.forget()
        super().closeEvent(event)

    def _close_anyway(self) -> None:
        self._may_close = True
        self.close()
