"""Marks that tell a lamp's colour to an eye that cannot. They lie as a semaphore's arm would."""

from PySide6.QtCore import QLineF, QPointF
from PySide6.QtGui import QPainter

from app.ui.hardware.finish import BLACK, line, pen

# The angle of the bar, and its ink. Red's is white, because red alone can look like no light at all.
BARS = {"red": (0, "white"), "yellow": (45, BLACK), "green": (90, BLACK)}
TICK_PITCH = 5.0

_shown = False


def shapes_shown() -> bool:
    return _shown


def show_shapes(on: bool) -> None:
    global _shown
    _shown = on


def mark_lamp(painter: QPainter, at: QPointF, radius: float, colour: str | None) -> None:
    if _shown and colour in BARS:
        angle, ink = BARS[colour]
        half = QLineF.fromPolar(radius, angle).p2()
        line(painter, at - half, at + half, pen(ink, radius * 0.52, flat=True))


def mark_slit(painter: QPainter, slit: QLineF, width: float, colour: str | None) -> None:
    """A red strip is barred across, and stands out of the track; a white one is plain."""
    if _shown and colour == "red":
        across, gaps = (
            QLineF.fromPolar(width, slit.angle() + 90).p2(),
            max(1, int(slit.length() / TICK_PITCH)),
        )
        for n in range(gaps + 1):
            at = slit.pointAt(n / gaps)
            line(painter, at - across, at + across, pen("white", 1.5, flat=True))
