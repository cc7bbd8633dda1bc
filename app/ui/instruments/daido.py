"""The Daido tokenless instrument, worked by a handle."""

from typing import ClassVar

from PySide6.QtWidgets import QWidget

from app.layout.gear import Neighbour
from app.railway.block_view import DaidoView
from app.shift.commands import Bell, Press, Turn
from app.ui.instruments.daido_front import daido_front
from app.ui.instruments.front import Front
from app.ui.instruments.handled import HANDLE, HandleInstrument
from app.ui.instruments.parts import HANDLE_ANGLES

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


class Daido(HandleInstrument[DaidoView]):
    ANGLES: ClassVar = HANDLE_ANGLES

    def __init__(self, neighbour: Neighbour, parent: QWidget | None = None) -> None:

        self._silencing = False
        super().__init__(neighbour, AT_REST, parent)

    def build_front(self) -> Front[DaidoView]:
        return daido_front(self.neighbour, self.angle)

    def handle_of(self, view: DaidoView) -> str:
        return view.handle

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
