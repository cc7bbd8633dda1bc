"""The layout's own free lettering."""

from PySide6.QtCore import QPointF

from app.ui.hardware.finish import around, grown
from app.ui.hardware.lettering import Label
from app.ui.panel.sheet import GAP, Sheet

WIDEST = 300
NUDGES = sorted(
    ((across, down) for across in range(-60, 61, 12) for down in range(-48, 49, 6)),
    key=lambda each: abs(each[0]) + 2 * abs(each[1]),
)


def add_labels(sheet: Sheet) -> None:
    for node, text in sheet.station.labels:
        label = Label(str(text)).within(WIDEST)
        shape = grown(around(QPointF(), label.width, label.rect.height()), GAP)
        # The panel is fitted to the track, so a label drawn far from it is brought onto the tiles.
        room = sheet.grid.mosaic.adjusted(shape.right(), shape.bottom(), shape.left(), shape.top())
        at = sheet.grid.at(node)
        at = QPointF(min(max(at.x(), room.left()), room.right()), min(max(at.y(), room.top()), room.bottom()))
        place = sheet.room_for([shape], (at + QPointF(*each) for each in NUDGES))
        sheet.labels.append(label.filling(shape.translated(place)))
