"""Train numbers over the panel. A real one has none: they are an aid to learning."""

from collections.abc import Iterable

from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QPainter

from app.layout.ids import TrackId
from app.shift.view import TrainView
from app.ui.hardware.finish import around, box, pen
from app.ui.hardware.lettering import Label
from app.ui.panel.grid import BAND
from app.ui.panel.sheet import Sheet

Berths = tuple[tuple[str, frozenset[TrackId]], ...]
HEIGHT = 17.0
PLATE = "#1f4f86"


def berths_of(trains: Iterable[TrainView]) -> Berths:
    return tuple((each.train, each.tracks) for each in trains if each.tracks)


def plates(sheet: Sheet, berths: Berths) -> dict[str, QRectF]:
    """Each beside one of its train's strips, wherever it hides least."""
    placed: dict[str, QRectF] = {}
    for train, tracks in berths:
        width = _label(train).width + 10
        middles = [
            sheet.grid.along(tile).center()
            for name in sorted(tracks)
            for tile in sheet.yard.tracks[name].tiles
            if tile.drawn and not tile.slope
        ]
        if not middles:
            continue
        centre = sum(each.x() for each in middles) / len(middles)
        off = (BAND + HEIGHT) / 2 + 3
        choices = [around(at + QPointF(0, side * off), width, HEIGHT) for at in middles for side in (-1, 1)]
        placed[train] = min(
            choices,
            key=lambda each: (
                any(map(each.intersects, placed.values())),
                sheet.crowding([each]),
                abs(each.center().x() - centre),
            ),
        )
    return placed


def draw_plate(painter: QPainter, train: str, plate: QRectF) -> None:
    box(painter, plate, 4, PLATE, pen("white", 1))
    _label(train).at(plate.center()).draw(painter)


def _label(train: str) -> Label:
    return Label(train, 12, True, "#ffffff")
