"""The UFSBI block panel, worked by push buttons."""

from PySide6.QtWidgets import QWidget

from app.layout.gear import Neighbour
from app.railway.block_view import UfsbiView
from app.shift.commands import Press
from app.ui.instruments.front import Front
from app.ui.instruments.instrument import Instrument
from app.ui.instruments.ufsbi_front import ufsbi_front

BELL = "BELL"
WITH_BELL = ("TGT", "CANCEL")
AT_REST = UfsbiView(
    line_closed=True,
    going_to="dark",
    coming_from="dark",
    line_free=True,
    snk=True,
    snoek=True,
    last_stop_off=False,
    acknowledge=False,
    co_operation=False,
    cancelling=False,
    reset_co_operation=False,
    key_in=True,
    shunt_key_in=True,
    cancel_counter=0,
    reset_counter=0,
)


class Ufsbi(Instrument[UfsbiView]):
    def __init__(self, neighbour: Neighbour, parent: QWidget | None = None) -> None:
        super().__init__(neighbour, AT_REST, parent)

    def build_front(self) -> Front[UfsbiView]:
        return ufsbi_front(self.neighbour)

    def work(self, control: str) -> None:
        if control == BELL and self.latched:
            self._press_with_bell(self.latched)
        elif control == BELL:
            self.strike()
        elif control in WITH_BELL and self._bell.beats:
            self._press_with_bell(control)
        elif control in WITH_BELL:
            self.latched = None if self.latched == control else control
        else:
            self.finish_beats()
            self.send(Press((self.named(control),)))

    def _press_with_bell(self, control: str) -> None:
        self.latched = None
        # A lone beat was only the first of the two fingers. More were a code, held on its last beat.
        if (beats := self._bell.take_beats()) > 1:
            self.send_code(str(beats))
        self.send(Press((self.named(BELL), self.named(control))))

    def reaches(self, name: str) -> bool:
        return name in self.held() or (name == self.named(BELL) and self._bell.beats > 0)

    def lift(self, name: str, onto: str | None) -> None:
        partners = WITH_BELL if name == self.named(BELL) else (BELL,)
        if onto and self.reaches(name) and onto in map(self.named, partners):
            self.push(onto)
        elif name in self.held() and onto != name:
            self.let_go()
        super().lift(name, onto)
