"""Asks for a shift or a drill on the drawing as it stands, saved or not."""

from functools import partial
from pathlib import Path

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QMenu

from app.base.errors import BadInput
from app.base.text import say, tr
from app.layout.drafting.keeping import rehearsal
from app.layout.reader import is_shipped
from app.training.drills.catalogue import drills_of, own_drills
from app.training.drills.drill import Drill
from app.training.drills.generated import generated_drills
from app.ui.common.widgets import entry
from app.ui.editor.document import Document


class Rehearsal(QObject):
    shift_wanted = Signal(str)  # the layout
    drill_wanted = Signal(object)

    def __init__(self, document: Document, data: Path, parent: QObject) -> None:
        super().__init__(parent)
        self._document, self._data = document, data

    def _copy(self) -> str | None:
        document = self._document
        if document.station() is None:
            return None
        try:
            path, misfit = rehearsal(
                document.text, document.origin.path if document.origin else None, self._data
            )
        except BadInput as error:
            document.tell(str(error), True)
            return None
        if misfit:
            document.tell(
                say("Its own timetable does not fit, so a generated one runs. {why}", why=str(misfit)), True
            )
        return str(path)

    def free_shift(self) -> None:
        if layout := self._copy():
            self.shift_wanted.emit(layout)

    def _own_drills(self) -> list[Drill]:
        """Those written for a shipped station are kept apart from it, so the copy does not have them."""
        document = self._document
        untouched = is_shipped(document.path) and not document.is_modified
        return own_drills(str(document.path), self._data) if untouched else []

    def fill_drills(self, menu: QMenu) -> None:
        layout, station = self._copy(), self._document.review.station
        if layout is None or station is None:
            entry(menu, tr("The station does not work yet. First mend what is listed under Problems."), None)
            return
        try:
            drills = [*self._own_drills(), *drills_of(layout)]
        except BadInput as error:  # a written drill names gear that has gone
            self._document.tell(str(error), True)
            drills = generated_drills(station, layout)
        menu.setStyleSheet("menu-scrollable: 1")
        for each in (drills[-1], *drills[:-1]):
            entry(menu, str(each.title), partial(self.drill_wanted.emit, each))
