"""Shows a face: its lamps, their flashing, and their tooltips."""

from html import escape
from typing import Any, Generic

from PySide6.QtCore import QEvent, QPoint, QPointF, QRect, QRectF, Qt, QTimer
from PySide6.QtGui import QHelpEvent, QPainter, QResizeEvent, QTransform
from PySide6.QtWidgets import QFrame, QGraphicsScene, QGraphicsView, QToolTip, QWidget

from app.base.text import language
from app.ui.common.widgets import reporting_errors
from app.ui.hardware.face import Face, Fitting, View
from app.ui.hardware.part import Part
from app.ui.hardware.shapes import shapes_shown

HALF_FLASH_MS = 450


def _look() -> tuple[str, bool]:
    """The settings that a face is drawn to."""
    return language(), shapes_shown()


class Display(QGraphicsView, Generic[View]):
    def __init__(self, view: View, parent: QWidget | None) -> None:
        super().__init__(parent)
        self.view = view
        self.face: Face[View] = Face(QRectF(0, 0, 1, 1))
        self._look = _look()
        self._may_flash = self._bright = True
        self._flashing: set[Part[Any]] = set()
        self._flasher = QTimer(self, interval=HALF_FLASH_MS)
        self._flasher.timeout.connect(self._flash)
        self._scene = QGraphicsScene(self)
        self._scene.setItemIndexMethod(QGraphicsScene.ItemIndexMethod.NoIndex)
        self.setScene(self._scene)
        self.setInteractive(False)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setRenderHint(QPainter.RenderHint.Antialiasing)
        self.setCacheMode(QGraphicsView.CacheModeFlag.CacheBackground)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)

    def build_face(self) -> Face[View]:
        raise NotImplementedError

    def show_view(self, view: View) -> None:
        self.view = view
        if _look() != self._look:
            self.retranslate()
        self.refresh()

    def retranslate(self) -> None:
        """Letters the face afresh, in the language now chosen."""
        self._look = _look()
        for each in self.face.fittings:
            self._scene.removeItem(each.part)
        self.face = self.build_face()
        for each in self.face.fittings:
            self._scene.addItem(each.part)
        self.setSceneRect(self.face.rect)
        self.resetCachedContent()
        self.refresh()
        self.viewport().update()

    def refresh(self) -> None:
        self.face.show(self.view)
        self._light_flashers()

    def set_flashing(self, on: bool) -> None:
        """Off, every flashing lamp stays lit."""
        self._may_flash = on
        self._light_flashers()

    def _flash(self) -> None:
        self._bright = not self._bright
        self._light_flashers()

    def _light_flashers(self) -> None:
        flashing = {each.part for each in self.face.fittings if each.part.flashes}
        if not (self._may_flash and flashing):
            self._flasher.stop()
            self._bright = True
        elif not self._flasher.isActive():
            self._flasher.start()
        for part in flashing | self._flashing:
            part.set_bright(self._bright or part not in flashing)
        self._flashing = flashing

    @property
    def fitted_scale(self) -> float:
        room, face = self.viewport().size(), self.face.rect
        return max(0.01, min(room.width() / face.width(), room.height() / face.height()))

    def set_scale(self, scale: float) -> None:
        self.setTransform(QTransform.fromScale(scale, scale))
        self.resetCachedContent()

    def fit(self) -> None:
        self.set_scale(self.fitted_scale)

    def resized(self) -> None:
        self.fit()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self.resized()

    @reporting_errors()
    def drawBackground(self, painter: QPainter, rect: QRectF | QRect) -> None:
        painter.fillRect(QRectF(rect).adjusted(-2, -2, 2, 2), self.palette().window())
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        self.face.draw(painter, QRectF(rect))

    def scene_at(self, place: QPoint) -> QPointF:
        return self.mapToScene(place)

    def fitting_at(self, place: QPoint) -> Fitting[View] | None:
        return self.face.fitting_at(self.scene_at(place))

    def explanation(self, place: QPoint) -> list[str]:
        """What is at this place in the viewport, and what it now shows."""
        fitting = self.fitting_at(place)
        return [str(each) for each in fitting.explain(self.view)] if fitting else []

    def viewportEvent(self, event: QEvent) -> bool:
        if not (isinstance(event, QHelpEvent) and event.type() == QEvent.Type.ToolTip):
            return super().viewportEvent(event)
        if lines := [escape(each) for each in self.explanation(event.pos())]:
            text = "<br>".join([f"<b>{lines[0]}</b>", *lines[1:]])
            # A table of a set width, or Qt would wrap a long tooltip into a narrow column.
            width = 'width="330"' if max(map(len, lines)) > 50 else ""
            QToolTip.showText(event.globalPos(), f"<table {width}><tr><td>{text}</td></tr></table>", self)
        else:
            QToolTip.hideText()
        return True
