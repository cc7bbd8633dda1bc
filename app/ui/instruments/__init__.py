"""The block instruments, and the boards that take their place in automatic territory."""

from PySide6.QtWidgets import QWidget

from app.layout.gear import Neighbour
from app.ui.instruments.daido import Daido
from app.ui.instruments.lock_and_block import LockAndBlock
from app.ui.instruments.section import SectionBoard
from app.ui.instruments.slots import SlotBoard
from app.ui.instruments.ufsbi import Ufsbi

InstrumentWidget = Ufsbi | Daido | LockAndBlock | SectionBoard | SlotBoard
KINDS: dict[str, type[InstrumentWidget]] = {
    "ufsbi": Ufsbi,
    "daido": Daido,
    "lock_and_block": LockAndBlock,
    "automatic": SectionBoard,
    "slot": SlotBoard,
}


def make_instrument(neighbour: Neighbour, parent: QWidget | None = None) -> InstrumentWidget:
    return KINDS[neighbour.instrument](neighbour, parent)
