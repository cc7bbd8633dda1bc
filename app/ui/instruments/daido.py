"""The Daido tokenless instrument, worked by a handle."""

from PySide6.QtGui import QMouseEvent
from PySide6.QtWidgets import QWidget

from app.layout.gear import Neighbour
from app.railway.block_view import DaidoView
from app.shift.commands import Bell, Press, Turn
from app.ui.instruments.daido_front import HANDLE, daido_front
from app.ui.instruments.front import Front
from app.ui.instruments.instrument import Instrument
from app.ui.instruments.parts import HANDLE_ANGLES, Commutator

AT_REST = DaidoView(
    handle="closed",
    train_on_line=False,
    current=False,
    time_release="locked",
    snr=True,
    buzzer=False,
    s1_reversed=False,
    s2_reversed=False,
    s1_counter=0,
    s2_counter=0,
    key_in=True,
    shunt_key_in=True,
)


class Daido(Instrument[DaidoView]):
    def __init__(self, neighbour: Neighbour, parent: QWidget | None = None) -> None:
        self._turned_to: float | None = None  # the handle's angle while it is in the hand
        self._silencing = False
        super().__init__(neighbour, AT_REST, parent)

    def build_front(self) -> Front[DaidoView]:
        return daido_front(self.neighbour, self._angle)

    def _angle(self, view: DaidoView) -> float:
        return HANDLE_ANGLES[view.handle] if self._turned_to is None else self._turned_to

    def work(self, control: str) -> None:
        if control == "PB1":
            self._press_pb1()
        elif control == "PB2":
            self.latched = None if self.latched else control
        else:
            self.finish_beats()
            if control in HANDLE_ANGLES:
                self.send(Turn(self.named(HANDLE), control))
            elif control != HANDLE:
                is_reversed = self.view.s1_reversed if control == "S1" else self.view.s2_reversed
                self.send(Turn(self.named(control), "normal" if is_reversed else "reverse"))

    def _press_pb1(self) -> None:
        self._silencing = self.view.buzzer and not self._bell.beats
        self.strike()
        if self._silencing:
            self.send(Press((self.named("PB1"),)))

    def finish_beats(self) -> None:
        # A lone press that answered the buzzer is no code. With more beats it was the first of one.
        if self._silencing:
            self._silencing = False
            self._bell.take_beats()
        super().finish_beats()

    def send_code(self, code: str) -> None:
        releasing, self.latched = self.latched is not None, None
        self.send(Bell(self.neighbour.id, code, releasing))

    def reaches(self, name: str) -> bool:
        return False

    def let_go(self) -> None:
        self._turned_to = None
        super().let_go()

    def mousePressEvent(self, event: QMouseEvent) -> None:
        super().mousePressEvent(event)
        self._follow(event)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        super().mouseMoveEvent(event)
        self._follow(event)

    def _follow(self, event: QMouseEvent) -> None:
        handle = self.face.controls[self.named(HANDLE)]
        if handle.down and isinstance(handle, Commutator):
            self._turned_to = handle.angle_toward(self.mapToScene(event.position().toPoint()))
            self.refresh()

    def lift(self, name: str, onto: str | None) -> None:
        angle, self._turned_to = self._turned_to, None
        if angle is not None:
            # The handle springs back, unless the next view says that it was free to turn.
            nearest = min(HANDLE_ANGLES, key=lambda each: abs(HANDLE_ANGLES[each] - angle))
            if nearest != self.view.handle:
                self.send(Turn(name, nearest))
        super().lift(name, onto)
