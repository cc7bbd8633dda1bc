"""Opens the desk on the drawing as it stands, saved or not."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtWidgets import QMenu, QWidget

from app.base.errors import BadInput
from app.base.text import say, tr
from app.layout.drafting.keeping import is_shipped, rehearsal
from app.training.drills.catalogue import drills_of, own_drills
from app.training.drills.drill import Drill
from app.training.drills.generated import generated_drills
from app.ui.desk.window import Desk
from app.ui.editor.workpiece import Workpiece
from app.ui.widgets import bring_up, entry, message


class Rehearsing:
    def __init__(self, piece: Workpiece, data: Path, desk: Callable[[], Desk], window: QWidget) -> None:
        self._piece, self._data, self._desk, self._window = piece, data, desk, window

    def _copy(self) -> str | None:
        piece = self._piece
        if piece.station() is None:
            return None
        try:
            path, misfit = rehearsal(piece.text, piece.origin.path if piece.origin else None, self._data)
        except BadInput as error:
            piece.tell(str(error), True)
            return None
        if misfit:
            piece.tell(
                say("Its own timetable does not fit, so a generated one runs. {why}", why=str(misfit)), True
            )
        return str(path)

    def _at_the_desk(self, begin: Callable[[Desk], None]) -> None:
        try:
            desk = self._desk()
        except BadInput as error:
            message(self._window, tr("The records cannot be opened"), str(error))
            return
        bring_up(desk)
        begin(desk)

    def free_shift(self) -> None:
        if layout := self._copy():
            self._at_the_desk(lambda desk: desk.go_to(layout, fresh=True))

    def drill(self, drill: Drill) -> None:
        self._at_the_desk(lambda desk: desk.begin_drill(drill, desk.preferences.mode))

    def _own_drills(self) -> list[Drill]:
        """Those written for a shipped station are kept apart from it, so the copy does not have them."""
        piece = self._piece
        untouched = is_shipped(piece.path) and not piece.is_modified
        return own_drills(str(piece.path), self._data) if untouched else []

    def fill_drills(self, menu: QMenu) -> None:
        layout, station = self._copy(), self._piece.review.station
        if layout is None or station is None:
            entry(menu, tr("The station does not work yet. First mend what is listed under Problems."), None)
            return
        try:
            drills = [*self._own_drills(), *drills_of(layout)]
        except BadInput as error:  # a written drill names gear that has gone
            self._piece.tell(str(error), True)
            drills = generated_drills(station, layout)
        menu.setStyleSheet("menu-scrollable: 1")
        for each in (drills[-1], *drills[:-1]):
            entry(menu, str(each.title), partial(self.drill, each))
