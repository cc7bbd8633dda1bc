"""Frames what a lesson is speaking of. Amber is kept for what is to be clicked."""

from collections.abc import Iterator, Sequence
from functools import reduce

from PySide6.QtCore import QEvent, QObject, QPoint, QRect, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPainterPath, QPaintEvent, QPen, QRegion
from PySide6.QtWidgets import QWidget

from app.ui.desk.screen import DeskScreen

VIOLET = "#b026ff"
ROOM = 5  # pixels between a thing and its frame


class Spotlight(QWidget):
    def __init__(self, desk: DeskScreen) -> None:
        super().__init__(desk)
        self._desk = desk
        self._names: Sequence[str] = ()
        self.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        self.resize(desk.size())
        desk.installEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Resize:
            self.resize(self._desk.size())
        return False

    def point_at(self, names: Sequence[str]) -> None:
        if names != self._names:
            self._names = names
            self.raise_()
            self.update()

    def frames(self) -> Iterator[QRect]:
        """Found afresh each time, for the panel may have been zoomed or a divider moved."""
        desk = self._desk
        parts: dict[str, QWidget] = {"panel": desk.panel, "telephone": desk.telephone}
        parts |= {str(name): each for name, each in desk.instruments.items()}
        for name in self._names:
            if gear := self._on_the_panel(name):
                yield gear
            elif (part := parts.get(name) or desk.findChild(QWidget, name)) and part.isVisible():
                yield QRect(part.mapTo(desk, QPoint()), part.size())

    def _on_the_panel(self, name: str) -> QRect | None:
        panel = self._desk.panel
        bodies = [
            each.part.body
            for each in panel.face.fittings
            if each.part is panel.face.controls.get(name) or (each.subject and each.subject[1] == name)
        ]
        if not bodies or not panel.isVisible():
            return None
        bodies += [each.rect for each in panel.face.labels if each.text == name]
        return self._on_the_desk(reduce(QRectF.united, bodies), ROOM)

    def _on_the_desk(self, rect: QRectF, room: int = 0) -> QRect:
        panel = self._desk.panel
        whole = panel.mapFromScene(rect).boundingRect().adjusted(-room, -room, room, room)
        return whole.intersected(panel.viewport().rect()).translated(
            panel.viewport().mapTo(self._desk, QPoint())
        )

    def paintEvent(self, event: QPaintEvent) -> None:
        outline, lettering = QPainterPath(), QRegion()
        for frame in self.frames():
            path = QPainterPath()
            path.addRoundedRect(frame, 6, 6)
            outline = outline.united(path)
        for each in self._desk.panel.face.labels if self._names else ():
            lettering = lettering.united(self._on_the_desk(each.rect))
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setClipRegion(QRegion(self.rect()).subtracted(lettering))
            for colour, width in (("white", 4.5), (VIOLET, 2.5)):
                painter.strokePath(outline, QPen(QColor(colour), width))
