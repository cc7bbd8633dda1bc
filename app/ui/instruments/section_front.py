"""The faces for an automatic section: direction of traffic on single line, a slim board on double."""

from functools import partial

from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QPainter

from app.base.text import Text, say, tr
from app.layout.gear import Neighbour
from app.railway.block_view import SectionView
from app.ui.hardware.finish import FACE, PLATE, SEAM, SMALL_PRINT, WARNING, box, mixed, pen
from app.ui.hardware.lamps import DARK, Lamp, Light
from app.ui.hardware.lettering import Label
from app.ui.instruments.front import Case
from app.ui.instruments.parts import Notice, Sign, Window

SINGLE_WIDTH, DOUBLE_WIDTH = 190, 130
YELLOW, GREEN, RED = Light("yellow"), Light("green"), Light("red")
ARROW: dict[str, tuple[Light, Text]] = {
    "set": (GREEN, say("Green: the direction of traffic is set this way.")),
    "unset": (DARK, say("Dark: the direction is not set this way, so the signals for this way stay red.")),
    "failed": (Light("red", flashing=True), say("Flashing: the direction of traffic has failed.")),
}
CLEAR = {
    True: (GREEN, say("Green: every track section between the two stations reads clear.")),
    False: (RED, say("Red: a track section between the two stations is occupied, or has failed.")),
}
WORKING = {
    True: say("Automatic working is suspended. It must be restored under private numbers."),
    False: say("Automatic working is in force."),
}


def single_line_front(neighbour: Neighbour) -> Case[SectionView]:
    make = say("Direction of traffic panel for the section to {name}", name=neighbour.title)
    front: Case[SectionView] = Case(neighbour, make, FACE, SINGLE_WIDTH, SINGLE_WIDTH - 26)
    front.artwork += [partial(_draw_plate, QRectF(10, y, 170, height)) for y, height in ((38, 64), (105, 24))]
    caption = Label(tr("Direction of traffic"), 11, colour=SMALL_PRINT).within(160)
    front.labels.append(caption.at(QPointF(SINGLE_WIDTH / 2, 49)))
    title = say("Train going to {name}", name=neighbour.title)
    front.lamp(Window(QPointF(31, 68), neighbour.side), title, partial(_arrow, "going"), ARROW)
    front.letter(tr("Train going to"), 53, 68, 124, 0)
    title = say("Train coming from {name}", name=neighbour.title)
    front.lamp(Window(QPointF(31, 89), neighbour.side.opposite), title, partial(_arrow, "coming"), ARROW)
    front.letter(tr("Train coming from"), 53, 89, 124, 0)
    front.lamp(Lamp(QPointF(31, 117), 5), say("Section clear"), lambda view: view.section_clear, CLEAR)
    front.letter(tr("Section clear"), 53, 117, 124, 0)
    _add_buttons(front, neighbour)
    _add_notice(front, QRectF(12, 199, 166, 45))
    return front


def double_line_front(neighbour: Neighbour) -> Case[SectionView]:
    make = say("Automatic section to {name}", name=neighbour.title)
    front: Case[SectionView] = Case(neighbour, make, FACE, DOUBLE_WIDTH, DOUBLE_WIDTH - 24)
    middle = DOUBLE_WIDTH / 2
    caption = Label(tr("Automatic block, double line"), 11, colour=SMALL_PRINT)
    front.labels += caption.wrapped(QRectF(12, 38, 106, 42))
    front.artwork.append(partial(_draw_plate, QRectF(10, 84, 110, 64)))
    front.lamp(Lamp(QPointF(middle, 106), 8), say("Section clear"), lambda view: view.section_clear, CLEAR)
    front.letter(tr("Section clear"), middle, 132, 104)
    _add_notice(front, QRectF(12, 158, 106, 84))
    return front


def _draw_plate(plate: QRectF, painter: QPainter) -> None:
    box(painter, plate, 3, mixed(PLATE, "white", 0.3), pen(SEAM))


def _arrow(direction: str, view: SectionView) -> str:
    return "failed" if view.failed else "set" if view.direction == direction else "unset"


def _add_buttons(front: Case[SectionView], neighbour: Neighbour) -> None:
    name, left, right = neighbour.title, 55, 135
    use = say("Once {name} has given line clear, press it to set the direction for your train.", name=name)
    front.button("SET", left, 165, "red", [say("Direction setting button"), use])
    states = {
        True: (YELLOW, say("Yellow: the other end is co-operating. Press SET.")),
        False: (DARK, say("Dark: no co-operation is being given.")),
    }
    title = say("Co-operation from {name}", name=name)
    front.lamp(Lamp(QPointF(left, 141), 4.2), title, lambda view: view.far_co_operation, states)

    use = say("Once you have given line clear, press it to let {name} set the direction.", name=name)
    front.button("COOP", right, 165, "green", [say("Co-operation button"), use], "CO-OP")
    states = states | {
        True: (YELLOW, say("Yellow: you are co-operating. The other end can set the direction."))
    }
    title = say("Co-operation to {name}", name=name)
    front.lamp(Lamp(QPointF(right, 141), 4.2), title, lambda view: view.our_co_operation, states)


def _add_notice(front: Case[SectionView], body: QRectF) -> None:
    signs = {
        True: Sign(tr("Automatic working suspended"), WARNING, "#ffffff"),
        False: Sign(tr("Automatic working")),
    }
    front.fit(
        Notice(body),
        lambda view: signs[view.suspended],
        lambda view: [say("State of working"), WORKING[view.suspended]],
    )
