"""Opens the windows that are no part of the desk: a debrief, a stored shift, the trainees, the rule book."""

from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QWidget

from app.base.errors import BadInput
from app.base.text import tr
from app.layout.station import Station
from app.office.office import Office
from app.office.records import StoredShift
from app.ui.common.widgets import bring_up, discard, if_open, message

# Each is loaded when it is first opened, so that the desk does not wait for charts that it may never show.
if TYPE_CHECKING:
    from app.ui.debrief.window import DebriefWindow
    from app.ui.rulebook.window import RuleBookWindow
    from app.ui.shell.stored_shift import StoredShiftWindow
    from app.ui.trainees.window import TraineesWindow


class SideWindows(QObject):
    try_again = Signal(int, int)  # a result, and milliseconds into its shift
    drill_wanted = Signal(object, str, object)  # with the mode and the trainee
    trainees_changed = Signal()
    close_wanted = Signal(object)  # a StoredShift
    again_wanted = Signal(object)

    def __init__(self, office: Office, window: QWidget) -> None:
        super().__init__(window)
        self._office, self._window = office, window
        self.debrief: DebriefWindow | None = None
        self.trainees: TraineesWindow | None = None
        self._station: Station | None = None
        self.rule_book: RuleBookWindow | None = None
        self.stored_shift: StoredShiftWindow | None = None

    def open_debrief(self, result: int) -> None:
        from app.ui.debrief.window import DebriefWindow

        try:
            debrief = DebriefWindow(self._office, result, self._window)
        except BadInput as error:
            message(self._window, tr("The records cannot be opened"), str(error))
            return
        debrief.try_again.connect(self.try_again)
        debrief.drill_wanted.connect(self.drill_wanted)
        debrief.rule_requested.connect(self.open_rule_book)
        discard(self.debrief)
        self.debrief = debrief
        bring_up(debrief)

    def open_stored_shift(self, stored: StoredShift) -> None:
        from app.ui.shell.stored_shift import StoredShiftWindow

        discard(self.stored_shift)
        self.stored_shift = window = StoredShiftWindow(self._office, stored, self._window)
        window.close_wanted.connect(self.close_wanted)
        window.again_wanted.connect(self.again_wanted)
        bring_up(window)

    def open_trainees(self) -> None:
        from app.ui.trainees.window import TraineesWindow

        discard(self.trainees)
        self.trainees = trainees = TraineesWindow(self._office, self._window)
        trainees.debrief_requested.connect(self.open_debrief)
        trainees.changed.connect(self.trainees_changed)
        trainees.rule_requested.connect(self.open_rule_book)
        bring_up(trainees)

    def show_station(self, station: Station) -> None:
        """The rule book gives the paragraph numbers of the station at the desk."""
        self._station = station
        if self.rule_book:
            self.rule_book.show_station(station)

    def open_rule_book(self, page: str = "") -> None:
        from app.ui.rulebook.window import RuleBookWindow

        self.rule_book = self.rule_book or RuleBookWindow(self._station, self._window)
        if page:
            self.rule_book.show_rule(page)
        bring_up(self.rule_book)

    def retranslate(self) -> None:
        """Each open window is made again, showing what it showed."""
        debrief, trainees, rule_book = if_open(self.debrief), if_open(self.trainees), if_open(self.rule_book)
        stored_shift = if_open(self.stored_shift)
        self.close()
        if trainees:
            self.open_trainees()
            if self.trainees:
                self.trainees.refresh(trainees.trainee)
                self.trainees.name.setText(trainees.name.text())
        if debrief:
            self.open_debrief(debrief.debrief.attempt.id)
            if self.debrief:
                self.debrief.take_up(debrief.page, debrief.time)
        if stored_shift:
            self.open_stored_shift(stored_shift.stored)
        if rule_book:
            self.open_rule_book(rule_book.page)

    def close(self) -> None:
        for window in (self.debrief, self.trainees, self.rule_book, self.stored_shift):
            discard(window)
        self.debrief = self.trainees = self.rule_book = self.stored_shift = None
