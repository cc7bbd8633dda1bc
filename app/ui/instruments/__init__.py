"""The block instruments."""

from PySide6.QtWidgets import QWidget

from app.layout.gear import Neighbour
from app.ui.instruments.daido import Daido
from app.ui.instruments.ufsbi import Ufsbi

InstrumentWidget = Ufsbi | Daido
KINDS: dict[str, type[InstrumentWidget]] = {"ufsbi": Ufsbi, "daido": Daido}


def make_instrument(neighbour: Neighbour, parent: QWidget | None = None) -> InstrumentWidget:
    return KINDS[neighbour.instrument](neighbour, parent)
