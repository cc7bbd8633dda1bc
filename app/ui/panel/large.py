"""The panel of a yard that is too large to be read whole on a laptop."""

from collections.abc import Collection

from PySide6.QtCore import QPoint, QPointF, QSizeF
from PySide6.QtGui import QPaintEvent

from app.layout.station import Station
from app.shift.view import PanelView
from app.ui.panel import button_row, overview
from app.ui.panel.build import build_panel, grid_for
from app.ui.panel.sheet import Sheet
from app.ui.panel.view import USUAL_SIZE, PanelWidget

LEAST_SCALE = 0.8  # below which the lettering of the whole panel is too small
GAP = 4
MARGIN = 80  # round a button that is brought into sight


def desk_panel(station: Station) -> PanelWidget:
    scale = USUAL_SIZE.width() / grid_for(station, QSizeF(USUAL_SIZE)).whole.width()
    return LargePanel(station) if scale < LEAST_SCALE else PanelWidget(station, when_shown=True)


class LargePanel(PanelWidget):
    """Only the track zooms. The button row and an overview stand above it."""

    def __init__(self, station: Station) -> None:
        super().__init__(station, when_shown=True)
        self.row = button_row.ButtonRow(self, self.draw_marks)
        self.overview = overview.Overview(self)
        self.overview.chosen.connect(self.look_at)
        self.setViewportMargins(0, button_row.HEIGHT + GAP, 0, 0)
        self.setMinimumHeight(self.minimumHeight() + button_row.HEIGHT // 2)

    def make_sheet(self, room: QSizeF) -> Sheet:
        sheet = build_panel(self.station, room, row_apart=room.width() - overview.WIDTH - GAP)
        self.row.show_row(sheet.grid.controls)
        self.overview.show_sheet(sheet)
        return sheet

    def resized(self) -> None:
        width = self.width() - overview.WIDTH
        self.row.setGeometry(0, 0, width - GAP, button_row.HEIGHT)
        self.overview.setGeometry(width, 0, overview.WIDTH, button_row.HEIGHT)
        super().resized()

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        self.row.viewport().update()
        self.overview.update()

    def show_view(self, view: PanelView) -> None:
        before = self.view
        super().show_view(view)
        if any(sounds and not before.alarms.get(name) for name, sounds in view.alarms.items()):
            self.reveal("GXYN")
        if view != before:  # the change may be out of the panel's sight
            self.overview.update()

    def look_at(self, point: QPointF) -> None:
        """Close enough to read."""
        if self.transform().m11() < 1 and self.fitted_scale < 1:
            self.fitted = False
            self.set_scale(1)
        self.centerOn(point)
        self.viewport().update()

    def _is_in_row(self, name: str) -> bool:
        return self.face.spots[name].part.centre.y() < self.face.rect.top()

    def scene_at(self, place: QPoint) -> QPointF:
        if place.y() >= 0:
            return super().scene_at(place)
        is_over_row = self.row.geometry().contains(place + self.viewport().pos())
        return self.row.scene_at(place) if is_over_row else self.face.rect.topLeft()

    def place_of(self, name: str) -> QPoint:
        if self._is_in_row(name):
            return self.row.place_at(self.face.spots[name].part.centre)
        return super().place_of(name)

    def reveal(self, name: str) -> None:
        if name in self.face.spots:
            view = self.row if self._is_in_row(name) else self
            view.ensureVisible(
                self.face.spots[name].part.body, MARGIN, 0 if view is self.row else MARGIN // 2
            )
            self.viewport().update()

    def show_whereabouts(self, name: str) -> None:
        self.reveal(name)

    def point_out(self, names: Collection[str]) -> None:
        if frozenset(names) != self.pointed_out:
            for name in reversed(list(names)):  # if both cannot be seen, the first is
                self.reveal(name)
        super().point_out(names)
