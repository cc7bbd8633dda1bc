"""The double-line lock-and-block instrument: a dial for each line, and one handle."""

from collections.abc import Callable
from typing import ClassVar

from PySide6.QtCore import QPointF
from PySide6.QtWidgets import QWidget

from app.base.text import Text, say, tr
from app.layout.gear import Neighbour
from app.railway.block_view import Dial, LockAndBlockView
from app.shift.commands import Turn
from app.ui.hardware.finish import WARNING, around
from app.ui.hardware.lamps import DARK, Lamp, Light
from app.ui.instruments.front import Front
from app.ui.instruments.handled import HANDLE, HandleInstrument
from app.ui.instruments.parts import Commutator, Flag, Plate, Sign

AT_REST = LockAndBlockView(
    "closed", "closed", train_has_entered=False, handle_locked=False, snr=True, key_in=True
)
ANGLES: dict[Dial, float] = {"closed": 0, "tol": -90, "clear": 90}
POSITIONS: dict[Dial, Text] = {
    "closed": say("Line closed"),
    "clear": say("Line clear"),
    "tol": say("Train on line"),
}
HUB = QPointF(140, 158)
PAINT = "#b9b09a"


class LockAndBlock(HandleInstrument[LockAndBlockView]):
    ANGLES: ClassVar = ANGLES

    def __init__(self, neighbour: Neighbour, parent: QWidget | None = None) -> None:
        super().__init__(neighbour, AT_REST, parent)

    def handle_of(self, view: LockAndBlockView) -> str:
        return view.coming_from

    def build_front(self) -> Front[LockAndBlockView]:
        make = say("Lock-and-block instrument for the double line to {name}", name=self.neighbour.name)
        front: Front[LockAndBlockView] = Front(self.neighbour, make, PAINT)
        _add_dial(
            front,
            74,
            say("Train going to"),
            say("It follows the handle at the other end."),
            lambda view: view.going_to,
        )
        _add_dial(
            front,
            206,
            say("Train coming from"),
            say("It follows your own handle."),
            lambda view: view.coming_from,
        )
        _add_handle(front, self.angle)
        front.station_masters_key(41, 212, lambda view: view.key_in)
        use = say("Each click is one beat, and the code goes when you pause.")
        front.button("BELL", 239, 213, "black", [say("The bell plunger"), use])
        states = {
            True: (
                Light("red"),
                say("Red: the handle is locked until the train is in, and the home signal is normal."),
            ),
            False: (DARK, say("Dark: the handle is free.")),
        }
        front.lamp(Lamp(QPointF(104, 222), 4.2), say("Handle lock"), lambda view: view.handle_locked, states)
        front.letter(tr("Handle lock"), 114, 222, 84, 0)
        return front

    def work(self, control: str) -> None:
        if control == "BELL":
            self.strike()
            return
        self.finish_beats()
        if control in ANGLES:
            self.send(Turn(self.named(HANDLE), control))


def _add_dial(
    front: Front[LockAndBlockView],
    x: float,
    title: Text,
    about: Text,
    read: Callable[[LockAndBlockView], Dial],
) -> None:
    signs = {
        "closed": Sign(str(POSITIONS["closed"])),
        "clear": Sign(str(POSITIONS["clear"]), "#14803f", "#ffffff"),
        "tol": Sign(str(POSITIONS["tol"]), WARNING, "#ffffff"),
    }
    front.fit(
        Flag(around(QPointF(x, 56), 122, 29)),
        lambda view: signs[read(view)],
        lambda view: [title, POSITIONS[read(view)], about],
    )
    front.letter(str(title), x, 81, 124)


def _add_handle(front: Front[LockAndBlockView], angle: Callable[[LockAndBlockView], float]) -> None:
    use = say(
        "It is for the trains that come to you. At line clear it frees the last stop signal at the other end."
    )
    front.fit(
        Commutator(front.named(HANDLE), HUB),
        angle,
        lambda view: [say("Block handle, now at: {position}", position=POSITIONS[view.coming_from]), use],
    )

    def position(name: Dial, step: QPointF) -> None:
        front.fit(
            Plate(front.named(name), around(HUB + step, 90, 20), str(POSITIONS[name])),
            lambda view: view.coming_from == name,
            lambda _: [POSITIONS[name], say("Click here to turn the handle to this position.")],
        )

    position("closed", QPointF(0, -49))
    position("tol", QPointF(-84, 0))
    position("clear", QPointF(84, 0))
