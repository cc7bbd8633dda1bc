"""The slot board of a neighbouring cabin."""

from PySide6.QtCore import QPointF, QSize
from PySide6.QtWidgets import QWidget

from app.base.text import Text, say, tr
from app.layout.gear import Neighbour
from app.railway.block_view import Arrow, SlotView
from app.shift.commands import Turn
from app.ui.hardware.face import Face
from app.ui.hardware.finish import FACE
from app.ui.hardware.keys import KeyLock
from app.ui.hardware.lamps import DARK, Lamp, Light
from app.ui.instruments.bell_less import BellLessBoard
from app.ui.instruments.front import HEIGHT, KEY, Case
from app.ui.instruments.parts import Window
from app.ui.instruments.section_front import CLEAR, GREEN, RED, SINGLE_WIDTH

AT_REST = SlotView("dark", "dark", line_free=True, snr=True, key_in=True)
SLOT: dict[Arrow, tuple[Light, Text]] = {
    "dark": (DARK, say("Dark: this slot is not released.")),
    "green": (GREEN, say("Green: this slot is released, for one train.")),
    "red": (RED, say("Red: a train has used this slot.")),
    "flashing": (Light("green", flashing=True), say("Flashing: this slot is being withdrawn.")),
}


class SlotBoard(BellLessBoard[SlotView]):
    SHARE = SINGLE_WIDTH // 10

    def __init__(self, neighbour: Neighbour, parent: QWidget | None = None) -> None:
        super().__init__(AT_REST, neighbour, parent)
        self.setMinimumSize(self.sizeHint() * 0.75)
        self.retranslate()

    def sizeHint(self) -> QSize:
        return QSize(SINGLE_WIDTH, HEIGHT)

    def build_face(self) -> Face[SlotView]:
        side, make = self.neighbour.side, say("Slots to and from {name}", name=self.neighbour.title)
        self.setAccessibleName(str(make))
        front: Case[SlotView] = Case(self.neighbour, make, FACE, SINGLE_WIDTH, SINGLE_WIDTH - 26)
        his, ours = say("Cabin's slot"), say("Our slot")
        front.lamp(Window(QPointF(31, 54), side), his, lambda view: view.his_slot, SLOT)
        front.lamp(Window(QPointF(31, 78), side.opposite), ours, lambda view: view.our_slot, SLOT)
        front.lamp(Lamp(QPointF(31, 102), 5), say("Section clear"), lambda view: view.line_free, CLEAR)
        for y, text in ((54, str(his)), (78, str(ours)), (102, tr("Section clear"))):
            front.letter(text, 53, y, 124, 0)
        use = say("Once you have given your private number, press it to free the cabin's signal.")
        front.button("SLOT", 55, 142, "green", [ours, use])
        use = say("It takes your slot back, and puts the cabin's signal to on.")
        front.button("WITHDRAW", 135, 142, "red", [ours, use], tr("Withdraw"))
        key, title = KeyLock(self.named("KEY"), QPointF(SINGLE_WIDTH / 2, 204)), say("Station Master's key")
        front.fit(key, lambda view: view.key_in, lambda view: [title, KEY[view.key_in]])
        front.letter(tr("SM's key"), SINGLE_WIDTH / 2, 229, 100)
        return front

    def push(self, name: str) -> None:
        if name == self.named("KEY"):
            self.commanded.emit(Turn(name, "out" if self.view.key_in else "in"))
        else:
            super().push(name)
