"""An instrument's face, and the fittings that every kind has."""

from collections.abc import Callable, Mapping, Sequence
from functools import partial
from typing import TypeVar

from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QPainter

from app.base.text import Text, say, tr
from app.layout.gear import Neighbour
from app.ui.hardware.buttons import Button
from app.ui.hardware.face import Face, View
from app.ui.hardware.finish import FRAME, IVORY, box, casing, grown, mixed, sheen
from app.ui.hardware.keys import Counter, KeyLock
from app.ui.hardware.lamps import Light, Lit
from app.ui.hardware.lettering import Label
from app.ui.hardware.part import Part
from app.ui.instruments.bell import BellWindow
from app.ui.instruments.parts import Plate

WIDTH, HEIGHT = 280, 255
HEADER = 27.0
TITLE = FRAME + HEADER / 2 - 1
CODES = "CODES"

Shows = TypeVar("Shows")
KEY = {
    True: say("The key is in: the instrument can be worked. Click to take it out."),
    False: say("The key is out: the instrument is locked. Click to put it in."),
}
SHUNT_KEY = {
    True: say("The key is in. Click to take it out, for shunting beyond the advanced starter."),
    False: say("The key is out: line clear can be neither given nor taken. Click to put it back."),
}


class Case(Face[View]):
    """A painted case, with the neighbour's name on its header."""

    def __init__(self, neighbour: Neighbour, make: Text, paint: str, width: float, name_room: float) -> None:
        super().__init__(QRectF(0, 0, width, HEIGHT))
        self._prefix = f"{neighbour.id}."
        self.artwork.append(partial(_draw_case, self.rect, paint))
        name = Label(str(neighbour.title), 15, True, IVORY).within(name_room).at(QPointF(13, TITLE), 0)
        self.labels.append(name)
        self.fit(Part(name.rect, None), None, lambda _: [make])

    def named(self, control: str) -> str:
        return self._prefix + control

    def letter(self, text: str, x: float, y: float, width: float, align: float = 0.5) -> None:
        self.labels.append(Label(text, 11, bold=True).within(width).at(QPointF(x, y), align))

    def lamp(
        self,
        lamp: Lit,
        title: Text,
        read: Callable[[View], Shows],
        states: Mapping[Shows, tuple[Light, Text]],
    ) -> None:
        self.fit(lamp, lambda view: states[read(view)][0], lambda view: [title, states[read(view)][1]])

    def button(
        self, name: str, x: float, y: float, cap: str, about: Sequence[Text], legend: str = ""
    ) -> None:
        self.fit(Button(self.named(name), QPointF(x, y), cap, 12), None, lambda _: about)
        self.letter(legend or name, x, y + 22, 56)


class Front(Case[View]):
    """A block instrument's case, which has a bell."""

    def __init__(self, neighbour: Neighbour, make: Text, paint: str) -> None:
        super().__init__(neighbour, make, paint, WIDTH, 112)
        self.bell_window = BellWindow(QRectF(131, TITLE - 10, 52, 20))
        self.fit(
            Plate(self.named(CODES), QRectF(189, TITLE - 10, 81, 20), tr("Bell codes")),
            None,
            lambda _: [say("Bell codes"), say("Choose a code by its meaning, and it is sent for you.")],
        )

    def counter(self, x: float, y: float, title: Text, read: Callable[[View], int]) -> None:
        about = [
            title,
            say("It steps on at each use and cannot be set back. Every step must be accounted for."),
        ]
        self.fit(Counter(QPointF(x, y)), read, lambda _: about)

    def station_masters_key(self, x: float, y: float, read: Callable[[View], bool]) -> None:
        title = say("Station Master's key")
        self.fit(KeyLock(self.named("KEY"), QPointF(x, y)), read, lambda view: [title, KEY[read(view)]])
        self.letter(tr("SM's key"), x, y + 23, 66)

    def shunt_key(self, x: float, y: float, read: Callable[[View], bool]) -> None:
        title = say("Shunt key")
        lock = KeyLock(self.named("SHUNT"), QPointF(x, y))
        self.fit(lock, read, lambda view: [title, SHUNT_KEY[read(view)]])
        self.letter(tr("Shunt key"), x, y + 23, 66)


def _draw_case(rect: QRectF, paint: str, painter: QPainter) -> None:
    casing(painter, rect)
    face = grown(rect, -FRAME)
    box(painter, face, 1.5, sheen(face, mixed(paint, "white", 0.14), mixed(paint, "black", 0.04)))
    header = QRectF(face.left(), face.top(), face.width(), HEADER)
    box(painter, header, 0, sheen(header, "#3d484c", "#2a3235"))
