"""Opens the register and the forms from the desk, and keeps them up to date."""

from functools import partial

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QMenu, QWidget

from app.base import events as e
from app.base.text import tr
from app.office.office import Office
from app.railway.faults import failable_gear
from app.rules.registers import FAILURES
from app.shift.commands import Call, Issue
from app.shift.paperwork import form_choices, form_heading, signature, suggested_authority
from app.ui.desk.watch import Watch
from app.ui.forms.book import FormBook
from app.ui.forms.dialog import FormDialog
from app.ui.forms.wording import worded
from app.ui.registers.window import RegisterWindow
from app.ui.widgets import entry
from forms.catalogue import all_forms, find_form

PAPERWORK = (e.EntryWritten, e.FormIssued, e.MaintainerArrived, e.MemoGiven)


class Papers(QObject):
    def __init__(self, watch: Watch, office: Office, window: QWidget) -> None:
        super().__init__(window)
        self._watch, self._office, self._window = watch, office, window
        self.register: RegisterWindow | None = None
        self.book: FormBook | None = None
        self.dialog: FormDialog | None = None
        watch.happened.connect(self._hear)
        watch.changed.connect(self._refresh_dialog)

    def fill_menu(self, menu: QMenu) -> None:
        for form in all_forms():
            entry(menu, f"{form.name}: {worded(form.title)}…", partial(self.write_form, form.name))
        menu.addSeparator()
        entry(menu, tr("Forms issued…"), self.open_book)

    def open_register(self) -> RegisterWindow:
        watch, station = self._watch, self._watch.station
        if self.register is None:
            names = {str(name): each.name for name, each in station.yard.neighbours.items()}
            self.register = RegisterWindow(
                self._office,
                FAILURES.name,
                watch.give,
                lambda gear: watch.duty.clerk.suggestions(gear, names),
                failable_gear(station),
                lambda: watch.shift.time,
                signature(station),
                self._window,
            )
        _bring_up(self.register)
        return self.register

    def new_failure(self, gear: str) -> None:
        self.open_register().new_entry(gear)

    def open_book(self) -> None:
        self.book = self.book or FormBook(self._office.issued_forms, self._window)
        _bring_up(self.book)

    def write_form(self, name: str, train: str | None = None) -> None:
        scene = self._watch.shift.scene
        if self.dialog is None or not self.dialog.isVisible() or self.dialog.form.name != name:
            _discard(self.dialog)
            base = form_heading(scene) | {"serial": str(self._office.next_serial(name))}
            choices = form_choices(scene.station, scene)
            self.dialog = FormDialog(
                find_form(name), self._suggestions(), base, self._window, choices, signature(scene.station)
            )
            self.dialog.handed_over.connect(self._hand_over)
        if train:
            self.dialog.choose_train(train)
        _bring_up(self.dialog)

    def close(self) -> None:
        for window in (self.register, self.book, self.dialog):
            _discard(window)
        self.register = self.book = self.dialog = None

    def _suggestions(self) -> dict[str, dict[str, str]]:
        railway = self._watch.shift.railway
        journeys = railway.traffic.journeys.items()
        return {
            train: suggested_authority(each, railway) for train, each in journeys if each.train.is_at_hand
        }

    def _hand_over(self, train: str, values: dict[str, str], hand_signal: bool) -> None:
        dialog, yard = self.dialog, self._watch.station.yard
        assert dialog is not None
        if reason := self._watch.give(Issue(dialog.form.name, train, values)):
            dialog.show_problem(str(reason))
            return
        # The pointsman goes where the form says, as the loco pilot does.
        named = [signal for signal in yard.signals if signal.upper() in dialog.form.signals(values)]
        for signal in named if hand_signal else ():
            self._watch.give(Call("pointsman", "hand-signal", (signal,)))
        dialog.accept()

    def _refresh_dialog(self) -> None:
        if self.dialog and self.dialog.isVisible():
            self.dialog.set_trains(self._suggestions())

    def _hear(self, log: list[e.Logged]) -> None:
        if any(isinstance(each.event, PAPERWORK) for each in log):
            for window in (self.register, self.book):
                if window:
                    window.refresh()


def _bring_up(window: QWidget) -> None:
    window.show()
    window.raise_()
    window.activateWindow()


def _discard(window: QWidget | None) -> None:
    if window:
        window.close()
        window.deleteLater()
