"""The face of the Daido instrument: flags and galvanometer above, the handle in the middle."""

from collections.abc import Callable

from PySide6.QtCore import QPointF

from app.base.text import Text, say, tr
from app.layout.gear import Neighbour
from app.railway.block_view import DaidoView, Handle
from app.ui.hardware.finish import WARNING, around
from app.ui.hardware.lamps import DARK, Lamp, Light
from app.ui.instruments.front import Front
from app.ui.instruments.handled import HANDLE
from app.ui.instruments.parts import Commutator, Flag, Galvanometer, Plate, Sign, Toggle

PAINT = "#a9bdb3"
HUB = QPointF(140, 152)
LEFT, RIGHT = 41, 239

POSITIONS: dict[Handle, Text] = {
    "closed": say("Line closed"),
    "tgt": say("Train going to"),
    "tcf": say("Train coming from"),
}
TURNING = say("The handle turns only while the other end holds PB2 and the needle swings.")
TRAIN_ON_LINE = {
    True: say("Red: a train has entered the block section."),
    False: say("Blank: no train has entered the block section."),
}
CURRENT = {
    True: say("The needle swings: the other end is holding PB2, so the handle can be turned now."),
    False: say("The needle is upright: no current comes from the other end, so the handle is locked."),
}
TIME_RELEASE = {
    "locked": say("Locked: no cancellation has been begun."),
    "running": say("Wait: the time for a cancellation is running."),
    "free": say("Free: the time has run. Put S1 back to normal, then close the line."),
}
SWITCH = {
    True: say("It is reversed. Click to put it normal."),
    False: say("It is normal. Click to reverse it."),
}


def daido_front(neighbour: Neighbour, angle: Callable[[DaidoView], float]) -> Front[DaidoView]:
    make = say("Daido tokenless block instrument for the section to {name}", name=neighbour.name)
    front: Front[DaidoView] = Front(neighbour, make, PAINT)
    _add_windows(front)
    _add_handle(front, angle)
    title = say("Switch S1, for cancelling line clear")
    _add_switch(front, "S1", LEFT - 6, title, lambda view: view.s1_reversed, lambda view: view.s1_counter)
    title = say("Switch S2, for a train that pushes back")
    _add_switch(front, "S2", RIGHT + 6, title, lambda view: view.s2_reversed, lambda view: view.s2_counter)
    _add_lamps(front)
    front.station_masters_key(LEFT, 212, lambda view: view.key_in)
    front.shunt_key(RIGHT, 212, lambda view: view.shunt_key_in)
    use = say("Each click is one beat, and the code goes when you pause. One click answers the buzzer.")
    front.button("PB1", 112, 213, "black", [say("PB1, the bell button"), use])
    use = say("Click it and it stays down: your next bell code then frees the handle at the other end.")
    front.button("PB2", 168, 213, "black", [say("PB2, the release button"), use])
    return front


def _add_windows(front: Front[DaidoView]) -> None:
    on_line = {True: Sign("TOL", WARNING, "#ffffff"), False: Sign()}
    front.fit(
        Flag(around(QPointF(54, 56), 70, 27)),
        lambda view: on_line[view.train_on_line],
        lambda view: [say("Train on line"), TRAIN_ON_LINE[view.train_on_line]],
    )
    front.letter(tr("Train on line"), 54, 79, 90)
    front.fit(
        Galvanometer(around(QPointF(HUB.x(), 63), 72, 46)),
        lambda view: view.current,
        lambda view: [say("Galvanometer"), CURRENT[view.current]],
    )
    signs = {
        "locked": Sign(tr("Locked")),
        "running": Sign(tr("Wait"), "#ffd24a"),
        "free": Sign(tr("Free"), "#14803f", "#ffffff"),
    }
    front.fit(
        Flag(around(QPointF(226, 56), 70, 27)),
        lambda view: signs[view.time_release],
        lambda view: [say("Time release"), TIME_RELEASE[view.time_release]],
    )
    front.letter(tr("Time release"), 226, 79, 90)


def _add_handle(front: Front[DaidoView], angle: Callable[[DaidoView], float]) -> None:
    front.fit(
        Commutator(front.named(HANDLE), HUB),
        angle,
        lambda view: [say("Block handle, now at: {position}", position=POSITIONS[view.handle]), TURNING],
    )

    def position(name: Handle, step: QPointF, width: float, text: str) -> None:
        front.fit(
            Plate(front.named(name), around(HUB + step, width, 20), text),
            lambda view: view.handle == name,
            lambda _: [POSITIONS[name], say("Click here to turn the handle to this position."), TURNING],
        )

    position("closed", QPointF(0, -49), 92, str(POSITIONS["closed"]))
    position("tgt", QPointF(-57, 0), 36, "TGT")
    position("tcf", QPointF(57, 0), 36, "TCF")


def _add_switch(
    front: Front[DaidoView],
    name: str,
    x: float,
    title: Text,
    is_reversed: Callable[[DaidoView], bool],
    count: Callable[[DaidoView], int],
) -> None:
    front.counter(x, 106, say("Counter of switch {name}", name=name), count)
    switch = Toggle(front.named(name), QPointF(x, 135))
    front.fit(switch, is_reversed, lambda view: [title, SWITCH[is_reversed(view)]])
    front.letter(name, x, 160, 40)


def _add_lamps(front: Front[DaidoView]) -> None:
    states = {
        True: (Light("yellow"), say("Yellow: the signals and their controls are normal.")),
        False: (DARK, say("Dark: a signal or its control is not normal.")),
    }
    front.lamp(Lamp(QPointF(22, 182), 4.2), say("SNR: signals at this end"), lambda view: view.snr, states)
    front.letter("SNR", 33, 182, 60, 0)
    states = {
        True: (Light("red", flashing=True), say("The buzzer is sounding: a train has entered or arrived.")),
        False: (DARK, say("The buzzer is silent.")),
    }
    front.lamp(Lamp(QPointF(258, 182), 4.2), say("Buzzer"), lambda view: view.buzzer, states)
    front.letter(tr("Buzzer"), 247, 182, 64, 1)
