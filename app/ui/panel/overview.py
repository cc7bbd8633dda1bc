"""A large yard in small, with a frame round the part that the panel shows."""

from collections import defaultdict

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt, Signal
from PySide6.QtGui import QMouseEvent, QPainter, QPaintEvent, QTransform
from PySide6.QtWidgets import QWidget

from app.base.text import tr
from app.layout.ids import TrackId
from app.layout.plan import Tile
from app.shift.view import PanelView
from app.ui.hardware.board import Board
from app.ui.hardware.finish import BLACK, LIGHTS, box, faded, grown, pen
from app.ui.panel.sheet import Sheet

WIDTH = 250
RAIL, FRAMED = "#77858a", "#6db7f5"


class Overview(QWidget):
    chosen = Signal(QPointF)  # a place on the face

    def __init__(self, panel: Board[PanelView]) -> None:
        super().__init__(panel)
        self._panel = panel
        self._lines: dict[TrackId | None, dict[Tile, QLineF]] = {}
        self.setCursor(Qt.CursorShape.PointingHandCursor)

    def show_sheet(self, sheet: Sheet) -> None:
        self.setToolTip(tr("The whole yard. Click or drag to look closely at a part of it."))
        self._lines = defaultdict(dict)
        for tile in sheet.yard.plan.tiles:
            if tile.drawn:
                self._lines[tile.track][tile] = sheet.grid.along(tile)

    @property
    def from_face(self) -> QTransform:
        face, room = self._panel.face.rect, grown(QRectF(self.rect()), -3)
        shrink = QTransform.fromScale(room.width() / face.width(), room.height() / face.height())
        return shrink * QTransform.fromTranslate(room.left(), room.top())

    def paintEvent(self, event: QPaintEvent) -> None:
        panel, shrink = self._panel, self.from_face
        view = panel.view
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            box(painter, QRectF(self.rect()), 5, BLACK)
            for track, lines in self._lines.items():
                shown = view.tracks.get(track) if track and track not in view.fused else None
                for tile, stretch in lines.items():
                    is_lit = shown == "red" or (shown == "white" and tile in view.route_tiles)
                    painter.setPen(pen(LIGHTS[shown], 2.2) if shown and is_lit else pen(RAIL))
                    painter.drawLine(shrink.map(stretch))
            seen = panel.mapToScene(panel.viewport().rect()).boundingRect().intersected(panel.face.rect)
            box(painter, shrink.mapRect(seen), 2, faded(FRAMED, 0.14), pen(FRAMED, 1.4))

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if event.buttons() & Qt.MouseButton.LeftButton:
            self.chosen.emit(self.from_face.inverted()[0].map(event.position()))

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        self.mousePressEvent(event)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        event.accept()  # a button that is down stays down
