"""Block instruments that share one place on the desk, when there are too many to stand side by side."""

from collections.abc import Collection, Sequence
from functools import partial
from math import ceil

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QGridLayout, QSizePolicy, QStackedWidget, QToolButton, QVBoxLayout, QWidget

from app.base.text import tr
from app.layout.ids import Heading
from app.ui.common.widgets import set_flag, tool_button
from app.ui.instruments import InstrumentWidget

ROOM = 60  # in shares of the bottom row: two full instruments, or four boards of automatic block
TABS_ACROSS, TAB_ROWS = 2, 3
TIME_TO_READ_MS = 4000


class Rack(QWidget):
    """One instrument is in front, and each has a tab."""

    def __init__(self, instruments: Sequence[InstrumentWidget]) -> None:
        super().__init__()
        self.instruments = {str(each.neighbour.id): each for each in instruments}
        self.SHARE = max(each.SHARE for each in instruments)
        self._front = next(iter(self.instruments))
        self._unseen: dict[str, str | None] = {}  # who has called from behind, and with which bell code
        self._buzzing: set[str] = set()
        self._advised: str | None = None
        self._reading = QTimer(self, singleShot=True, interval=TIME_TO_READ_MS)
        self._stack = QStackedWidget()
        self._tabs: dict[str, QToolButton] = {}
        tabs, across = QGridLayout(), max(TABS_ACROSS, ceil(len(instruments) / TAB_ROWS))
        tabs.setSpacing(2)
        for index, (name, instrument) in enumerate(self.instruments.items()):
            title = instrument.neighbour.title
            tip = tr("Block instrument for {name}", name=title)
            tab = self._tabs[name] = tool_button(str(title), f"tab_{name}", partial(self.bring, name))
            tab.setAccessibleName(tip)
            tab.setCheckable(True)
            tab.setStyleSheet("padding: 0 2px;")
            tab.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
            tabs.addWidget(tab, *divmod(index, across))
            self._stack.addWidget(instrument)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(2)
        column.addLayout(tabs)
        column.addWidget(self._stack, 1)
        self._mark_tabs()

    def bring(self, name: str) -> None:
        self._front = name
        self._stack.setCurrentWidget(self.instruments[name])
        if code := self._unseen.pop(name, None):
            self.instruments[name].ring(code)
        self._mark_tabs()

    def call(self, name: str, code: str | None = None) -> None:
        """It comes forward, but never from under a hand: the next click would go to the wrong station."""
        front = self.instruments[self._front]
        is_busy = front.is_in_hand or self._reading.isActive() or self._front in self._buzzing
        if name != self._front and is_busy:
            self._unseen[name] = code or self._unseen.get(name)
            self._mark_tabs()
        else:
            self.bring(name)
            self._reading.start()

    def refresh(self, buzzing: Collection[str], pointed_out: Collection[str]) -> None:
        before, self._buzzing = self._buzzing, self.instruments.keys() & buzzing
        for name in sorted(self._buzzing - before):
            self.call(name)
        owners = (name for name, each in self.instruments.items() if each.face.controls.keys() & pointed_out)
        advised = next(owners, None)
        if advised and advised != self._advised:
            self.bring(advised)
        self._advised = advised
        self._mark_tabs()

    def _mark_tabs(self) -> None:
        wanted = {self._advised} if self._advised else {*self._unseen, *self._buzzing}
        for name, tab in self._tabs.items():
            tab.setChecked(name == self._front)
            set_flag(tab, "wanted", name in wanted and name != self._front)


def stands(instruments: Collection[InstrumentWidget], side: Heading) -> Sequence[InstrumentWidget | Rack]:
    """What stands at this end of the desk."""
    here = [each for each in instruments if each.neighbour.side is side]
    return [Rack(here)] if len(here) > 1 and sum(each.SHARE for each in instruments) > ROOM else here
