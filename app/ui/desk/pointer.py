"""The model Station Master's own mouse pointer."""

from PySide6.QtCore import QEasingCurve, QPoint, QPropertyAnimation, Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QWidget

from app.ui.common import theme

OUTLINE = ((2, 2), (2, 34), (10, 27), (16, 40), (22, 37), (16, 25), (27, 25))


class Pointer(QWidget):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        self.resize(30, 43)
        self.hide()
        self._travel = QPropertyAnimation(self, b"pos", self)
        self._travel.setEasingCurve(QEasingCurve.Type.OutCubic)

    def go_to(self, place: QPoint, milliseconds: int) -> None:
        self._travel.stop()
        if self.isHidden():
            self.move(place + QPoint(40, 60))
        self._travel.setDuration(milliseconds)
        self._travel.setEndValue(place)
        self._travel.start()
        self.show()
        self.raise_()

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(QPen(QColor("black"), 1.6))
            painter.setBrush(QColor(theme.AMBER))
            painter.drawPolygon([QPoint(*each) for each in OUTLINE])
