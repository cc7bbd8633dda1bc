"""Words printed on a face. They are measured by their ink, as Hindi and English differ in height."""

from dataclasses import dataclass, replace
from functools import lru_cache

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QPainter, QPainterPath

from app.ui.hardware.finish import PRINT
from forms.fonts import load_fonts

SMALLEST = 11
CAPITAL_HEIGHT = 0.72
LINE_PITCH = 1.4  # Hindi has marks above and below its letters


@lru_cache(maxsize=64)
def font(size: int, bold: bool = False) -> QFont:
    result = QFont(load_fonts())
    result.setPixelSize(size)
    result.setVariableAxis(QFont.Tag("wght"), 640 if bold else 500)
    # Hinted letters change width as they are scaled, and would outgrow the room measured for them.
    result.setHintingPreference(QFont.HintingPreference.PreferVerticalHinting)
    result.setStyleStrategy(QFont.StyleStrategy.NoSubpixelAntialias)
    return result


@lru_cache(maxsize=4096)
def _ink(text: str, size: int, bold: bool) -> QRectF:
    """What the text covers when it begins at the origin; never less than a line of capitals."""
    path = QPainterPath()
    path.addText(0, 0, font(size, bold), text)
    return path.boundingRect().united(QRectF(0, -size * CAPITAL_HEIGHT, 1, size * CAPITAL_HEIGHT))


@dataclass(frozen=True)
class Label:
    text: str
    size: int = 12
    bold: bool = False
    colour: str = PRINT
    x: float = 0
    baseline: float = 0

    @property
    def rect(self) -> QRectF:
        return _ink(self.text, self.size, self.bold).translated(self.x, self.baseline)

    @property
    def width(self) -> float:
        return self.rect.width()

    def at(self, place: QPointF, align: float = 0.5) -> "Label":
        """Level with this place. `align` is 0 to begin there, 1 to end there."""
        ink = _ink(self.text, self.size, self.bold)
        x = place.x() - ink.left() - ink.width() * align
        return replace(self, x=x, baseline=place.y() + self.size * CAPITAL_HEIGHT / 2)

    def filling(self, rect: QRectF) -> "Label":
        shift = rect.center() - self.rect.center()
        return replace(self, x=self.x + shift.x(), baseline=self.baseline + shift.y())

    def within(self, width: float) -> "Label":
        """Made smaller, and at last cut short, until it is no wider than this."""
        if self.width <= width:
            return self
        if self.size > SMALLEST:
            return replace(self, size=self.size - 1).within(width)
        metrics = QFontMetricsF(font(self.size, self.bold))
        return replace(self, text=metrics.elidedText(self.text, Qt.TextElideMode.ElideRight, width))

    def wrapped(self, room: QRectF) -> list["Label"]:
        """Broken between words into lines, which stand together in the middle of this room."""
        lines: list[str] = []
        for word in self.text.split():
            if lines and replace(self, text=f"{lines[-1]} {word}").width <= room.width():
                lines[-1] += f" {word}"
            else:
                lines.append(word)
        pitch = self.size * LINE_PITCH
        first = room.center() - QPointF(0, pitch * (len(lines) - 1) / 2)
        return [
            replace(self, text=text).within(room.width()).at(first + QPointF(0, n * pitch))
            for n, text in enumerate(lines)
        ]

    def draw(self, painter: QPainter) -> None:
        painter.setFont(font(self.size, self.bold))
        painter.setPen(QColor(self.colour))
        painter.drawText(QPointF(self.x, self.baseline), self.text)
