"""Shows a scene. It draws frames only while it is on the screen and something in it moves."""

from collections.abc import Hashable, Iterable
from dataclasses import dataclass, replace

from PySide6.QtCore import QElapsedTimer, QLineF, QPointF, Qt, QTimer
from PySide6.QtGui import QColor, QHideEvent, QPainter, QPaintEvent, QPixmap
from PySide6.QtWidgets import QWidget

from app.base.text import language
from app.shift.outside import VisitView, YardView
from app.ui.common.theme import AMBER
from app.ui.hardware.finish import around, pen
from app.ui.hardware.shapes import shapes_shown
from app.ui.outside.art import SLATE, Art, Place, Sprites, tag_width

FRAME = 30  # milliseconds
RUNS_ON = 250  # for so long after the shift last moved; the desk moves it every 100
FASTEST = 40  # times the wall clock; anything quicker was a jump


@dataclass(frozen=True)
class Moment:
    yard: YardView
    visit: VisitView | None = None
    now: float = 0  # a little ahead of the yard's own time, between the shift's steps


@dataclass(frozen=True)
class Pointer:
    """What a guided trainee is to look at."""

    place: Place
    radius: float
    words: str
    side: int = 1  # on which the words stand
    rise: float = 0  # of the words
    tall: float = 0  # by which the ring is drawn out, up and down


class Scene:
    def scale(self, width: int, height: int) -> float:
        """Pixels to a unit. A close view is at least 400 units high and 900 wide."""
        return min(height / 400, width / 900)

    def state(self, moment: Moment) -> Hashable:
        """The backdrop is kept until this changes."""
        return None

    def backdrop(self, art: Art, moment: Moment) -> None:
        raise NotImplementedError

    def draw(self, art: Art, moment: Moment) -> None:
        """Over the backdrop, for every frame."""

    def moves(self, moment: Moment) -> bool:
        return False

    def pointers(self, art: Art, moment: Moment) -> Iterable[Pointer]:
        return ()


class Canvas(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.scene: Scene | None = None
        self.moment: Moment | None = None
        self.points_out = False
        self.frames = 0
        self._backdrop: tuple[Hashable, QPixmap] | None = None
        self._sprites: Sprites = {}
        self._look: Hashable = None
        self._speed = 0.0
        self._since_step = QElapsedTimer()
        self._timer = QTimer(self, interval=FRAME, timerType=Qt.TimerType.PreciseTimer)
        self._timer.timeout.connect(self._next_frame)
        self.setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)

    @property
    def is_running(self) -> bool:
        return self._timer.isActive()

    def show_scene(self, scene: Scene, moment: Moment) -> None:
        before, self.scene, self.moment = self.moment, scene, moment
        if before is None or moment.yard.now != before.yard.now:
            speed = (moment.yard.now - before.yard.now) / max(1, self._since_step.elapsed()) if before else 0
            self._speed = speed if 0 < speed <= FASTEST and self._since_step.elapsed() < 2 * RUNS_ON else 0
            self._since_step.start()
        if not (self._speed and self.isVisible() and scene.moves(moment)):
            self._timer.stop()
            self.update()
        elif not self.is_running:
            self._timer.start()

    def _next_frame(self) -> None:
        if self._since_step.elapsed() > RUNS_ON:
            self._speed = 0
            self._timer.stop()
        self.update()

    def hideEvent(self, event: QHideEvent) -> None:
        self._timer.stop()
        self._backdrop = None
        self._sprites.clear()

    def paintEvent(self, event: QPaintEvent) -> None:
        scene, moment = self.scene, self.moment
        with QPainter(self) as painter:
            if scene is None or moment is None:
                painter.fillRect(self.rect(), self.palette().window())
                return
            ahead = self._speed * min(RUNS_ON, self._since_step.elapsed()) if self.is_running else 0
            moment = replace(moment, now=moment.yard.now + ahead)
            painter.drawPixmap(0, 0, self._kept_backdrop(scene, moment))
            art = self._art(painter, scene, moment)
            scene.draw(art, moment)
            for pointer in scene.pointers(art, moment) if self.points_out else ():
                _point_out(art, pointer)
        self.frames += 1

    def _kept_backdrop(self, scene: Scene, moment: Moment) -> QPixmap:
        ratio = self.devicePixelRatioF()
        look = self.size(), ratio, moment.yard.night, moment.yard.fog, language(), shapes_shown()
        if look != self._look:
            self._look = look
            self._sprites.clear()
        key = look, scene, scene.state(moment)
        if self._backdrop is None or self._backdrop[0] != key:
            picture = QPixmap(self.size() * ratio)
            picture.setDevicePixelRatio(ratio)
            picture.fill(QColor(SLATE))
            with QPainter(picture) as painter:
                scene.backdrop(self._art(painter, scene, moment), moment)
            self._backdrop = key, picture
        return self._backdrop[1]

    def _art(self, painter: QPainter, scene: Scene, moment: Moment) -> Art:
        scale = scene.scale(self.width(), self.height())
        painter.translate(self.width() / 2, self.height())
        painter.scale(scale, -scale)
        size = self.width() / scale, self.height() / scale
        return Art(painter, size, moment.yard.night, moment.yard.fog, self._sprites)


def _point_out(art: Art, pointer: Pointer) -> None:
    (x, y), size = pointer.place, 16
    half = tag_width(pointer.words, size) / 2
    middle = min(
        max(x + pointer.side * (pointer.radius + 26 + half), art.left + half + 6), art.right - half - 6
    )
    lead = QLineF(x, y, middle - pointer.side * half, y + pointer.rise)
    start = lead.pointAt(pointer.radius / max(1, lead.length()))
    art.line(QColor(AMBER), 2.5, (start.x(), start.y()), (lead.x2(), lead.y2()))
    ring = around(QPointF(x, y), 2 * pointer.radius, 2 * (pointer.radius + pointer.tall))
    art.painter.setBrush(Qt.BrushStyle.NoBrush)
    for colour, width in (("#5c3a00", 6), (AMBER, 3.5)):
        art.painter.setPen(pen(colour, width))
        art.painter.drawRoundedRect(ring, pointer.radius, pointer.radius)
    art.painter.setPen(Qt.PenStyle.NoPen)
    art.tag(middle, y + pointer.rise, pointer.words, size, AMBER, SLATE)
