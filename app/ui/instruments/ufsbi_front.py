"""The face of the UFSBI block panel: lamps above, buttons in the middle, keys and counters below."""

from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QPainter

from app.base.text import Text, say, tr
from app.layout.gear import Neighbour
from app.railway.block_view import Arrow, UfsbiView
from app.ui.hardware.finish import FACE, PLATE, SEAM, box, faded, line, mixed, pen
from app.ui.hardware.lamps import DARK, Lamp, Light
from app.ui.instruments.front import KEY, SHUNT_KEY, Front
from app.ui.instruments.parts import Window

YELLOW, GREEN, RED = Light("yellow"), Light("green"), Light("red")
ARROW: dict[Arrow, tuple[Light, Text]] = {
    "dark": (DARK, say("Dark: there is no line clear this way.")),
    "green": (GREEN, say("Green: line clear stands for a train this way.")),
    "red": (RED, say("Red: the train is on line, in the block section.")),
    "flashing": (
        Light("green", flashing=True),
        say(
            "Flashing green: the section is clear, but a control is not normal or a cancellation is running."
        ),
    ),
}
ROWS = (50, 72, 94)
LAMPS, BUTTONS = 119, 141
SMALL_LAMPS, KEYS = 186, 212


def ufsbi_front(neighbour: Neighbour) -> Front[UfsbiView]:
    make = say("UFSBI block panel for the section to {name}", name=neighbour.name)
    front: Front[UfsbiView] = Front(neighbour, make, FACE)
    front.artwork.append(_draw_divisions)
    _add_block_lamps(front, neighbour)
    _add_proving_lamps(front)
    _add_buttons(front)
    _add_keys(front)
    return front


def _draw_divisions(painter: QPainter) -> None:
    for plate in (QRectF(10, 38, 165, 68), QRectF(178, 38, 92, 68)):
        box(painter, plate, 3, mixed(PLATE, "white", 0.3), pen(SEAM))
    for y, colour in ((174.5, faded(SEAM, 1)), (175.5, faded("white", 0.5))):
        line(painter, QPointF(7, y), QPointF(273, y), pen(colour))


def _add_block_lamps(front: Front[UfsbiView], neighbour: Neighbour) -> None:
    closed, going, coming = (QPointF(30, y) for y in ROWS)
    states = {
        True: (YELLOW, say("Yellow: no line clear stands, and no train is in the section.")),
        False: (DARK, say("Dark: the section is in use.")),
    }
    front.lamp(Window(closed, None), say("Line closed"), lambda view: view.line_closed, states)
    title = say("Train going to {name}", name=neighbour.name)
    front.lamp(Window(going, neighbour.side), title, lambda view: view.going_to, ARROW)
    title = say("Train coming from {name}", name=neighbour.name)
    front.lamp(Window(coming, neighbour.side.opposite), title, lambda view: view.coming_from, ARROW)
    for y, text in zip(ROWS, (tr("Line closed"), tr("Train going to"), tr("Train coming from")), strict=True):
        front.letter(text, 52, y, 120, 0)


def _add_proving_lamps(front: Front[UfsbiView]) -> None:
    free, here, there, signal = (Lamp(QPointF(189, 48 + 16 * n), 4.2) for n in range(4))
    states = {
        True: (GREEN, say("Green: the axle counter finds the block section clear.")),
        False: (RED, say("Red: the block section is occupied, or its axle counter has failed.")),
    }
    front.lamp(free, say("Line free"), lambda view: view.line_free, states)
    states = {
        True: (YELLOW, say("Yellow: the signals and their controls are normal.")),
        False: (DARK, say("Dark: a signal or its control is not normal.")),
    }
    front.lamp(here, say("SNK: signals at this end"), lambda view: view.snk, states)
    front.lamp(there, say("SNOEK: signals at the other end"), lambda view: view.snoek, states)
    states = {True: (GREEN, say("Green: the signal is off.")), False: (RED, say("Red: the signal is on."))}
    front.lamp(signal, say("LSS: our last stop signal"), lambda view: view.last_stop_off, states)
    for lamp, text in ((free, tr("Line free")), (here, "SNK"), (there, "SNOEK"), (signal, "LSS")):
        front.letter(text, 200, lamp.centre.y(), 68, 0)


def _add_buttons(front: Front[UfsbiView]) -> None:
    bell, tgt, ackn, cancel, co_op = (34 + 53 * n for n in range(5))
    use = say("Each click is one beat. The code goes when you pause.")
    front.button("BELL", bell, BUTTONS, "black", [say("Bell button"), use])
    use = say("Press it and then BELL to take line clear, once the other end has agreed.")
    front.button("TGT", tgt, BUTTONS, "red", [say("Train going to button"), use])
    use = say("It stops the buzzer when a train enters or leaves the section.")
    front.button("ACKN", ackn, BUTTONS, "black", [say("Acknowledge button"), use])
    use = say("Press it and then BELL to cancel line clear that you gave. The other end must co-operate.")
    front.button("CANCEL", cancel, BUTTONS, "yellow", [say("Cancel button"), use])
    use = say("It lets the other end cancel line clear that you took.")
    front.button("COOP", co_op, BUTTONS, "green", [say("Cancel co-operation button"), use], "CO-OP")

    states = {
        True: (YELLOW, say("Yellow: a train has entered or left the section. Press ACKN.")),
        False: (DARK, say("Dark: there is nothing to acknowledge.")),
    }
    front.lamp(
        Lamp(QPointF(ackn, LAMPS), 4.2), say("Acknowledge lamp"), lambda view: view.acknowledge, states
    )
    states = {
        True: (Light("yellow", flashing=True), say("Flashing: the time for a cancellation is running.")),
        False: (DARK, say("Dark: no cancellation is running.")),
    }
    front.lamp(Lamp(QPointF(cancel, LAMPS), 4.2), say("Cancel lamp"), lambda view: view.cancelling, states)
    states = {
        True: (YELLOW, say("Yellow: co-operation is being given for a cancellation.")),
        False: (DARK, say("Dark: no co-operation is being given.")),
    }
    title = say("Cancel co-operation lamp")
    front.lamp(Lamp(QPointF(co_op, LAMPS), 4.2), title, lambda view: view.co_operation, states)


def _add_keys(front: Front[UfsbiView]) -> None:
    key, shunt, reset, counters = 42, 110, 174, 238
    front.station_masters_key(key, KEYS, lambda view: view.key_in)
    states = {True: (GREEN, KEY[True]), False: (DARK, KEY[False])}
    lamp = Lamp(QPointF(key, SMALL_LAMPS), 4.2)
    front.lamp(lamp, say("Station Master's key"), lambda view: view.key_in, states)
    front.shunt_key(shunt, KEYS, lambda view: view.shunt_key_in)
    states = {True: (GREEN, SHUNT_KEY[True]), False: (RED, SHUNT_KEY[False])}
    front.lamp(
        Lamp(QPointF(shunt, SMALL_LAMPS), 4.2), say("Shunt key"), lambda view: view.shunt_key_in, states
    )

    use = say("Use it only when both ends have made sure that the last train arrived complete.")
    front.button("RESET", reset, KEYS + 1, "grey", [say("Block axle counter reset"), use])
    states = {
        True: (YELLOW, say("Yellow: the other end is co-operating in a reset.")),
        False: (DARK, say("Dark: no co-operation is being given.")),
    }
    lamp = Lamp(QPointF(reset, SMALL_LAMPS), 4.2)
    front.lamp(lamp, say("Reset co-operation lamp"), lambda view: view.reset_co_operation, states)
    front.counter(counters, 187, say("Counter of cancellations"), lambda view: view.cancel_counter)
    front.letter("CANCEL", counters, 201, 60)
    front.counter(counters, 221, say("Counter of axle counter resets"), lambda view: view.reset_counter)
    front.letter("RESET", counters, 235, 60)
