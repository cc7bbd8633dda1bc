"""A large yard's button row. It stands above the track at its own size, whatever the zoom."""

from collections.abc import Callable
from math import ceil

from PySide6.QtCore import QEvent, QPoint, QPointF, QRect, QRectF, Qt
from PySide6.QtGui import QHelpEvent, QMouseEvent, QPainter, QWheelEvent
from PySide6.QtWidgets import QApplication, QFrame, QGraphicsView

from app.shift.view import PanelView
from app.ui.common.widgets import reporting_errors
from app.ui.hardware.board import Board
from app.ui.panel.grid import CONTROL_ROW

BAR = 14
HEIGHT = ceil(CONTROL_ROW) + BAR


class ButtonRow(QGraphicsView):
    """A second view of the panel's own face. The panel gets its mouse, so a drag can cross between them."""

    def __init__(self, panel: Board[PanelView], draw_marks: Callable[[QPainter], None]) -> None:
        super().__init__(panel.scene(), panel)
        self._panel, self._draw_marks = panel, draw_marks
        self.setInteractive(False)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setAlignment(Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignTop)
        self.setRenderHint(QPainter.RenderHint.Antialiasing)
        self.setCacheMode(QGraphicsView.CacheModeFlag.CacheBackground)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.horizontalScrollBar().setFixedHeight(BAR)
        self.viewport().setMouseTracking(True)

    def show_row(self, row: QRectF) -> None:
        offset = self.horizontalScrollBar().value() - self.horizontalScrollBar().minimum()
        self.setSceneRect(row)
        self.horizontalScrollBar().setValue(self.horizontalScrollBar().minimum() + offset)
        self.resetCachedContent()

    @property
    def _corner(self) -> QPoint:
        """Its own, from that of the panel's viewport."""
        return self.pos() - self._panel.viewport().pos()

    def scene_at(self, place: QPoint) -> QPointF:
        return self.mapToScene(place - self._corner)

    def place_at(self, point: QPointF) -> QPoint:
        return self.mapFromScene(point) + self._corner

    @reporting_errors()
    def drawBackground(self, painter: QPainter, rect: QRectF | QRect) -> None:
        self._panel.drawBackground(painter, rect)

    @reporting_errors()
    def drawForeground(self, painter: QPainter, rect: QRectF | QRect) -> None:
        self._draw_marks(painter)

    def wheelEvent(self, event: QWheelEvent) -> None:
        bar, turn = self.horizontalScrollBar(), event.angleDelta()
        bar.setValue(bar.value() - turn.x() - turn.y())

    def viewportEvent(self, event: QEvent) -> bool:
        passed: QEvent
        if isinstance(event, QMouseEvent):
            place, on_screen = event.position() + QPointF(self._corner), event.globalPosition()
            passed = QMouseEvent(
                event.type(), place, on_screen, event.button(), event.buttons(), event.modifiers()
            )
        elif isinstance(event, QHelpEvent):
            passed = QHelpEvent(event.type(), event.pos() + self._corner, event.globalPos())
        else:
            return super().viewportEvent(event)
        QApplication.sendEvent(self._panel.viewport(), passed)
        self.viewport().setCursor(self._panel.viewport().cursor())
        event.accept()
        return True
