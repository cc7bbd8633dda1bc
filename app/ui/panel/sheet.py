"""The panel's face while it is being laid out. It finds free room for gear and lettering on any yard."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from math import ceil, inf

from PySide6.QtCore import QLineF, QPointF, QRectF

from app.base.text import Text
from app.layout.station import Station
from app.shift.view import PanelView
from app.ui.hardware.buttons import Button
from app.ui.hardware.face import Face, Subject
from app.ui.hardware.finish import around, grown
from app.ui.hardware.lettering import Label
from app.ui.panel import tips
from app.ui.panel.grid import Grid

CELL = 64
GAP = 2.0

# A side of something, as a step across and down.
Side = tuple[int, int]
ABOVE, BELOW, LEFT, RIGHT = (0, -1), (0, 1), (-1, 0), (1, 0)
CORNERS = ((1, -1), (-1, -1), (1, 1), (-1, 1))


def beside(rect: QRectF, label: Label, sides: Iterable[Side]) -> list[QPointF]:
    """Middles for a label that is to stand by `rect`: squarely on each side first, then a little off."""
    ink = label.rect
    across = (rect.width() + ink.width()) / 2 + GAP + 3
    down = (rect.height() + ink.height()) / 2 + GAP + 3
    sides = list(sides)
    return [
        rect.center() + QPointF(x * across, y * down) + (QPointF(slide, 0) if y else QPointF(0, slide))
        for slide in (0, -4, 4, -8, 8)
        for x, y in sides
    ]


class Sheet(Face[PanelView]):
    def __init__(self, station: Station, grid: Grid) -> None:
        super().__init__(grid.whole)
        self.station, self.yard, self.grid = station, station.yard, grid
        self._taken: dict[tuple[int, int], list[QRectF]] = defaultdict(list)
        self._waiting: list[tuple[Label, Iterable[QPointF]]] = []

    @staticmethod
    def _cells(rect: QRectF) -> Iterator[tuple[int, int]]:
        for x in range(int(rect.left() // CELL), int(rect.right() // CELL) + 1):
            for y in range(int(rect.top() // CELL), int(rect.bottom() // CELL) + 1):
                yield x, y

    def take(self, *rects: QRectF) -> None:
        for rect in rects:
            for cell in self._cells(rect):
                self._taken[cell].append(rect)

    def take_line(self, stretch: QLineF, width: float) -> None:
        if stretch.dy() == 0:
            self.take(around(stretch.center(), stretch.length(), width))
            return
        steps = ceil(stretch.length() / 4)
        self.take(*(around(stretch.pointAt(n / steps), width * 0.75) for n in range(steps + 1)))

    def crowding(self, rects: Iterable[QRectF], most: float = inf) -> float:
        """How much of them would lie over something else, or off the tiles. It stops counting at `most`."""
        area, mosaic = 0.0, self.grid.mosaic
        for rect in rects:
            if not mosaic.contains(rect):
                area += rect.width() * rect.height()
            for cell in self._cells(rect):
                for other in self._taken.get(cell, ()):
                    if rect.intersects(other):
                        shared = rect.intersected(other)
                        area += shared.width() * shared.height()
                        if area >= most:
                            return area
        return area

    def room_for(self, shape: Sequence[QRectF], places: Iterable[QPointF]) -> QPointF:
        """Takes the first of these places at which the shape is clear; failing that, the least crowded."""
        best, least = QPointF(), inf
        for place in places:
            crowding = self.crowding((rect.translated(place) for rect in shape), least)
            if crowding < least:
                best, least = place, crowding
            if not crowding:
                break
        self.take(*(rect.translated(best) for rect in shape))
        return best

    def letter(self, label: Label, places: Iterable[QPointF]) -> None:
        """Lettering waits until all the gear is placed; the names of buttons then choose first."""
        self._waiting.append((label, places))

    def finish_lettering(self) -> None:
        for label, places in sorted(self._waiting, key=lambda each: not each[0].bold):
            shape = grown(around(QPointF(), label.width + 1, label.rect.height()), GAP - 0.5)
            self.labels.append(label.filling(shape.translated(self.room_for([shape], places))))
        self._waiting.clear()

    def add_button(self, button: Button, about: Sequence[Text], subject: Subject | None = None) -> None:
        name = button.name
        self.fit(
            button,
            lambda view: name in view.collars,
            lambda view: [*about, *tips.button_now(view, name)],
            subject or ("button", name),
        )

    def name_button(self, button: Button, sides: Iterable[Side]) -> None:
        label = Label(button.name, bold=True)
        self.letter(label, beside(button.body, label, sides) + beside(button.body, label, CORNERS))
