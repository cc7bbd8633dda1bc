"""The grid, with the drawing on it and what is marked over that."""

from PySide6.QtCore import QPoint, QPointF, QRectF, Qt
from PySide6.QtGui import QPainter, QPaintEvent, QResizeEvent, QWheelEvent
from PySide6.QtWidgets import QAbstractScrollArea

from app.base.text import tr
from app.layout.drafting.steps import Step
from app.layout.ids import Node
from app.layout.route import Route
from app.ui.editor import glyphs
from app.ui.editor.document import Document
from app.ui.editor.glyphs import BAND, PITCH
from app.ui.editor.sketch import Sketch, at
from app.ui.hardware.finish import FACE, SEAM, box, disc, faded, grown, line, pen
from app.ui.hardware.marks import HAND

MARGIN = 0.8 * PITCH
SPARE = 12  # columns and rows of empty grid beyond the drawing
USUAL_GRID = (36, 8)
LEAST_ZOOM, LEAST_FITTED, MOST_FITTED, MOST_ZOOM, ZOOM_STEP = 0.4, 0.85, 1.7, 3.0, 1.2
ROUTE, OVERLAP = "#0c8a43", "#b06a00"


class Canvas(QAbstractScrollArea):
    def __init__(self, document: Document, least_fitted: float = LEAST_FITTED) -> None:
        super().__init__()
        self.document, self.zoom, self._least_fitted = document, 1.0, least_fitted
        self.sketch = Sketch(document.drawing)
        self.route: Route | None = None
        self.problems: dict[Node, str] = {}
        self._fitted = True
        self.setAccessibleName(tr("The grid"))
        for bar in (self.horizontalScrollBar(), self.verticalScrollBar()):
            bar.setSingleStep(PITCH)
        document.changed.connect(self._redraw)
        document.opened.connect(self.fit)
        document.selected.connect(self.refresh)
        document.reviewed.connect(self._mark_problems)

    def refresh(self) -> None:
        self.viewport().update()

    def light(self, route: Route | None) -> None:
        self.route = route
        self.refresh()

    @property
    def lit(self) -> list[tuple[Step, str]]:
        if self.route is None:
            return []
        parts = ((self.route.sections, ROUTE), (self.route.overlap_sections, OVERLAP))
        tiles = (((t.west, t.east), colour) for sections, colour in parts for s in sections for t in s.tiles)
        return [each for each in tiles if each[0] in self.document.drawing.tiles]

    def _redraw(self) -> None:
        self.sketch = Sketch(self.document.drawing)
        self._set_ranges()
        self.refresh()

    def _mark_problems(self) -> None:
        self.problems = {}
        for each in self.document.review.findings:
            if each.place:
                self.problems[each.place] = f"{self.problems.get(each.place, '')} {each.text}".strip()
        self.refresh()

    def _extent(self) -> QRectF:
        nodes = [*self.document.drawing.nodes, *(node for _, node in self.document.drawing.gear())]
        xs, ys = zip(*(nodes or [(0, 0), USUAL_GRID]), strict=True)
        return QRectF(at((min(xs), min(ys))), at((max(xs), max(ys))))

    def _set_ranges(self) -> None:
        far, room = (self._extent().bottomRight() + at((SPARE, SPARE))) * self.zoom, self.viewport().size()
        for bar, whole, seen in (
            (self.horizontalScrollBar(), far.x(), room.width()),
            (self.verticalScrollBar(), far.y(), room.height()),
        ):
            bar.setRange(0, max(bar.value(), round(whole) - seen))
            bar.setPageStep(seen)

    def _look_at(self, place: QPointF, seen_at: QPointF, zoom: float) -> None:
        self.zoom = zoom
        self._set_ranges()
        corner = ((place + QPointF(MARGIN, MARGIN)) * zoom - seen_at).toPoint()
        for bar, value in ((self.horizontalScrollBar(), corner.x()), (self.verticalScrollBar(), corner.y())):
            bar.setMaximum(max(bar.maximum(), value))
            bar.setValue(value)
        self.refresh()

    def fit(self) -> None:
        extent, room = self._extent(), QRectF(self.viewport().rect())
        zoom = min(
            room.width() / (extent.width() + 2 * MARGIN), room.height() / (extent.height() + 3 * PITCH)
        )
        self._look_at(extent.center(), room.center(), min(max(zoom, self._least_fitted), MOST_FITTED))
        self._fitted = True

    def zoom_by(self, steps: float, about: QPointF | None = None) -> None:
        about, self._fitted = about or QPointF(self.viewport().rect().center()), False
        self._look_at(
            self.on_grid(about), about, min(max(self.zoom * ZOOM_STEP**steps, LEAST_ZOOM), MOST_ZOOM)
        )

    def bring_into_view(self, node: Node) -> None:
        room, place = grown(QRectF(self.viewport().rect()), -MARGIN), QPointF(self.place_of(node))
        if not room.contains(place):
            x, y = (
                min(max(place.x(), room.left()), room.right()),
                min(max(place.y(), room.top()), room.bottom()),
            )
            self._look_at(at(node), QPointF(x, y), self.zoom)

    @property
    def _origin(self) -> QPointF:
        scrolled = QPointF(self.horizontalScrollBar().value(), self.verticalScrollBar().value())
        return QPointF(MARGIN, MARGIN) * self.zoom - scrolled

    def on_grid(self, place: QPointF) -> QPointF:
        return (place - self._origin) / self.zoom

    def place_of(self, node: Node) -> QPoint:
        return (at(node) * self.zoom + self._origin).toPoint()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._set_ranges()
        if self._fitted and not self.document.history.count():  # the grid must not jump under a hand at work
            self.fit()

    def wheelEvent(self, event: QWheelEvent) -> None:
        if event.modifiers() & Qt.KeyboardModifier.ControlModifier:
            self.zoom_by(event.angleDelta().y() / 120, event.position())
        else:
            super().wheelEvent(event)

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self.viewport()) as painter:
            painter.fillRect(event.rect(), FACE)
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.translate(self._origin)
            painter.scale(self.zoom, self.zoom)
            self._draw_grid(painter)
            self._draw_selection(painter)
            self.sketch.paint(painter, self.lit)
            self._draw_locked_points(painter)
            for node in self.problems:
                glyphs.draw_problem(at(node), painter)
            self.draw_hand(painter)

    def draw_hand(self, painter: QPainter) -> None:
        """What is about to be done."""

    def _draw_grid(self, painter: QPainter) -> None:
        start, end = self.on_grid(QPointF()), self.on_grid(QPointF(self.viewport().rect().bottomRight()))
        seam = pen(faded(SEAM, 0.6), 1 / self.zoom)
        # The track runs through the middle of a tile, so the seams lie half a row off.
        for column in range(max(0, int(start.x() // PITCH)), int(end.x() // PITCH) + 1):
            line(painter, QPointF(column * PITCH, -PITCH / 2), QPointF(column * PITCH, end.y()), seam)
        for row in range(max(0, int(start.y() // PITCH)), int(end.y() // PITCH) + 2):
            line(painter, QPointF(0, (row - 0.5) * PITCH), QPointF(end.x(), (row - 0.5) * PITCH), seam)

    def _draw_selection(self, painter: QPainter) -> None:
        chosen, drawing = self.document.selection, self.document.drawing
        berths = (step for item in chosen.items if item[0] == "lines" for step in drawing.steps_of(item))
        for step in (*chosen.steps, *berths):
            line(painter, at(step[0]), at(step[1]), pen(HAND, BAND + 7))
        for item, body in self.sketch.bodies:
            if item in chosen.items:
                box(painter, grown(body, 3), 4, HAND)

    def _draw_locked_points(self, painter: QPainter) -> None:
        """The points that the lit route locks to protect its flank."""
        for point in self.route.isolation if self.route else ():
            if self.document.drawing.has(("points", point)):
                for node in self.document.drawing.places(("points", point)):
                    disc(painter, at(node), 10, None, pen("#7b2fbe", 3))
