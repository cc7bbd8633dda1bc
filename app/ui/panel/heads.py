"""Signal heads. Each is drawn lying along the track, from its foot toward the way that it faces."""

from collections.abc import Iterable, Mapping

from PySide6.QtCore import QLineF, QPointF, QRectF
from PySide6.QtGui import QPainter

from app.layout.ids import Heading
from app.shift.view import SignalView
from app.ui.hardware.finish import BLACK, WARNING, around, box, fill_with, grown, line, pen
from app.ui.hardware.lamps import draw_bulb, draw_slit
from app.ui.hardware.lettering import Label
from app.ui.hardware.part import GLOW, Part
from app.ui.panel.grid import step_along
from app.ui.panel.indications import ASPECT_LAMPS

PITCH = 11.6
HEIGHT = 14.5
ARM = 15.0
MARK = 15.0
THEATRE = 34.0  # the widest sign


class Head(Part[SignalView]):
    """`length` and `height` are of the case; `beyond` is how far anything reaches past it."""

    def __init__(self, foot: QPointF, faces: Heading, length: float, height: float, beyond: float) -> None:
        self.faces = faces
        self.case = around(foot + QPointF(faces * length / 2, 0), length, height)
        self.tip = foot + QPointF(faces * length, 0)
        super().__init__(self.case, SignalView("dark"))
        self.shape_taken = [self.case]
        if beyond >= 0:
            self.put_mark(self.tip + QPointF(faces * (beyond + MARK / 2 + 2), 0))

    def put_mark(self, at: QPointF) -> None:
        """Where the sign of a failed lamp is to flash."""
        self._mark = at
        self.shape_taken = [self.case, around(at, MARK)]
        self.setRect(grown(self.case, GLOW).united(grown(around(at, MARK), 2)))

    @property
    def flashes(self) -> bool:
        return self.state.failed

    def draw(self, painter: QPainter) -> None:
        if self.state.failed and self.bright:
            box(painter, grown(self.case, 1.2), 8, "white", pen(WARNING, 2.2))
            if len(self.shape_taken) > 1:
                self._draw_mark(painter)

    def _draw_mark(self, painter: QPainter) -> None:
        at = self._mark
        fill_with(painter, WARNING, pen(WARNING, 1.6))
        painter.drawPolygon([at + QPointF(0, -6.4), at + QPointF(6.4, 5.4), at + QPointF(-6.4, 5.4)])
        line(painter, at + QPointF(0, -2.4), at + QPointF(0, 1.2), pen("white", 1.7))
        line(painter, at + QPointF(0, 4), at + QPointF(0, 4.1), pen("white", 1.8))


class ColourLight(Head):
    pitch, lens, colour = PITCH, 4.8, BLACK

    def __init__(
        self, foot: QPointF, faces: Heading, lamps: tuple[str, ...], arms: Mapping[str, int]
    ) -> None:
        super().__init__(foot, faces, len(lamps) * self.pitch + 3, HEIGHT, 7 if arms else 0)
        self._lamps = {
            name: foot + QPointF(faces * (1.5 + self.pitch * (n + 0.5)), 0) for n, name in enumerate(lamps)
        }
        self._pivot = self.tip + QPointF(faces * 4, 0)
        self._arms = {}
        spread = min(45, 135 / max(map(abs, arms.values()), default=1))
        for loop, number in arms.items():
            arm = QLineF(self._pivot, self._pivot + QPointF(faces * ARM, 0))
            arm.setAngle(arm.angle() + spread * number)
            self._arms[loop] = arm
            reach = grown(QRectF(arm.p1(), arm.p2()).normalized(), 3)
            self.shape_taken.append(reach)
            self.body = self.body.united(reach)
            self.setRect(self.rect().united(grown(reach, 4)))

    @property
    def lit_lamps(self) -> tuple[str, ...]:
        return tuple(each for each in ASPECT_LAMPS.get(self.state.aspect, ()) if each in self._lamps)

    def draw(self, painter: QPainter) -> None:
        super().draw(painter)
        for arm in self._arms.values():
            line(painter, self.tip, self._pivot, pen(BLACK, 4))
            line(painter, arm.p1(), arm.p2(), pen(BLACK, 6))
        for loop, arm in self._arms.items():
            slit = QLineF(step_along(arm, 5), arm.p2())
            draw_slit(painter, slit, 2.7, "white" if loop == self.state.indicator else None)
        box(painter, self.case, HEIGHT / 2, self.colour)
        shining = self.lit_lamps
        for name in sorted(self._lamps, key=lambda each: each in shining):
            draw_bulb(
                painter,
                self._lamps[name],
                self.lens,
                name.removeprefix("second_") if name in shining else None,
            )


class TheatreHead(ColourLight):
    """With a box beyond the lamps, in which the number of the line lights."""

    def __init__(self, foot: QPointF, faces: Heading, lamps: tuple[str, ...], signs: Iterable[str]) -> None:
        super().__init__(foot, faces, lamps, {})
        self._signs = {each: Label(each, 12, True, "#ffffff").within(THEATRE) for each in signs}
        width = max(HEIGHT, *(each.width + 5 for each in self._signs.values()))
        self._box = around(self.tip + QPointF(faces * (width / 2 + 1), 0), width, HEIGHT + 2)
        self.put_mark(self.tip + QPointF(faces * (width + MARK / 2 + 3), 0))
        self.shape_taken.append(self._box)
        self.body = self.body.united(self._box)

    def draw(self, painter: QPainter) -> None:
        super().draw(painter)
        box(painter, self._box, 2, BLACK)
        if sign := self._signs.get(self.state.indicator or ""):
            sign.at(self._box.center()).draw(painter)


class RepeaterHead(ColourLight):
    """For a signal out in the section: shorter, and with its failure mark out of the next signal's way."""

    pitch, lens = 10.4, 4.5

    def __init__(
        self, foot: QPointF, faces: Heading, lamps: tuple[str, ...], colour: str, mark: QPointF
    ) -> None:
        super().__init__(foot, faces, lamps, {})
        self.colour = colour
        self.put_mark(mark)


class CallingOn(Head):
    """A small lamp on the post, below the main head."""

    LENGTH = 12.0

    def __init__(self, foot: QPointF, faces: Heading) -> None:
        super().__init__(foot, faces, self.LENGTH, self.LENGTH, -1)

    def draw(self, painter: QPainter) -> None:
        super().draw(painter)
        box(painter, self.case, 3, BLACK)
        draw_bulb(painter, self.case.center(), 3.9, "yellow" if self.state.aspect == "yellow" else None)


class PositionLight(Head):
    """A shunt signal: a level slit when on, a slanting one when off."""

    def __init__(self, foot: QPointF, faces: Heading) -> None:
        super().__init__(foot, faces, 20, 19, 0)

    def draw(self, painter: QPainter) -> None:
        super().draw(painter)
        box(painter, self.case, 4.5, BLACK)
        pivot = self.case.center() + QPointF(5.3, 5)
        slits = {"on": QPointF(-10.6, 0), "off": QPointF(-9.6, -9.6)}
        for aspect in sorted(slits, key=lambda each: each == self.state.aspect):
            colour = "white" if aspect == self.state.aspect else None
            draw_slit(painter, QLineF(pivot, pivot + slits[aspect]), 3, colour)
