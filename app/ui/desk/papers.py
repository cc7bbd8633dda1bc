"""Opens the register and the forms from the desk, and keeps them up to date."""

from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QMenu, QWidget

from app.base import events as e
from app.base.talk.parties import Staff
from app.base.talk.topics import Topic
from app.base.text import tr
from app.office.office import Office
from app.railway.authority import needs_hand_signal
from app.rules.authorities import (
    BLOCK_RELIEF,
    DISCONNECTION,
    FOREWARNING,
    INTACT,
    NIL_CAUTION,
    OPENING,
    TO_THE_MAINTAINER,
    WITHOUT_A_SIGNAL,
)
from app.rules.register_list import FAILURES
from app.shift.commands import Call, Issue
from app.shift.paperwork import form_heading, printed_speeds, signature, stocked_forms
from app.training.model.duties.particulars import choices, fill
from app.ui.common.controller import ShiftController
from app.ui.common.widgets import bring_up, discard, entry, submenu
from app.ui.forms.wording import titled
from forms.catalogue import find_form
from forms.form import Form

# These are slow to import, and the panel is drawn first.
if TYPE_CHECKING:
    from app.ui.forms.book import FormBook
    from app.ui.forms.dialog import FormDialog
    from app.ui.registers.window import RegisterWindow

PAPERWORK = (e.EntryWritten, e.FormIssued, e.MaintainerArrived, e.MemoGiven)


SELDOM = (*WITHOUT_A_SIGNAL, NIL_CAUTION, FOREWARNING, BLOCK_RELIEF, OPENING, DISCONNECTION)


class Papers(QObject):
    form_laid = Signal(QWidget)

    def __init__(self, controller: ShiftController, office: Office, window: QWidget) -> None:
        super().__init__(window)
        self._controller, self._office, self._window = controller, office, window
        self.register: RegisterWindow | None = None
        self.other_registers: dict[str, RegisterWindow] = {}
        self.book: FormBook | None = None
        self.dialog: FormDialog | None = None
        self._heading: dict[str, str] = {}
        self.displayed: QWidget | None = None
        controller.happened.connect(self._hear)
        controller.changed.connect(self._refresh_dialog)

    def offer_forms(self, train: str | None, menu: QMenu) -> None:
        def offer(names: list[str], menu: QMenu) -> None:
            for form in map(find_form, names):
                entry(menu, f"{titled(form)}…", partial(self.write_form, form.name, train))

        names = [
            name for name in stocked_forms(self._controller.station) if not (train and name == DISCONNECTION)
        ]
        seldom = [name for name in names if name in SELDOM and self._controller.station.has_absolute_block]
        offer([name for name in names if name not in seldom], menu)
        if seldom:
            submenu(menu, tr("Out of the ordinary"), partial(offer, seldom))

    def fill_menu(self, menu: QMenu) -> None:
        self.offer_forms(None, menu)
        menu.addSeparator()
        entry(menu, tr("Forms issued…"), self.open_book)

    def open_register(self) -> "RegisterWindow":
        self.register = self.register or self._register(FAILURES.name)
        bring_up(self.register)
        return self.register

    def open_other_register(self, name: str) -> None:
        if name == FAILURES.name:
            self.open_register()
            return
        if name not in self.other_registers:
            self.other_registers[name] = self._register(name)
        self.other_registers[name].refresh()
        bring_up(self.other_registers[name])

    def _register(self, name: str) -> "RegisterWindow":
        from app.ui.desk.register import DeskRegister

        window = DeskRegister(self._controller, self._office, name, self._window)
        window.other_wanted.connect(self.open_other_register)
        return window

    def write_notice(self, point: str) -> None:
        self.write_form(DISCONNECTION)
        if self.dialog:
            self.dialog.write({"gear": point})

    def new_failure(self, gear: str) -> None:
        self.open_register().new_entry(gear)

    def open_book(self) -> None:
        from app.ui.forms.book import FormBook

        issued = partial(self._office.issued_forms, self._controller.duty.own_books)
        self.book = self.book or FormBook(issued, self._window)
        bring_up(self.book)

    def write_form(self, name: str, train: str | None = None) -> None:
        if self.dialog is None or self.dialog.isHidden() or self.dialog.form.name != name:
            discard(self.dialog)
            self.dialog = self._blank(name)
            self.dialog.handed_over.connect(self._hand_over)
            train = train or next(iter(self._advised(name)), None)
        if train == TO_THE_MAINTAINER:
            self.dialog.write(self._advised(name)[train])
        elif train:
            self.dialog.choose_train(train)
        self.form_laid.emit(self.dialog)
        bring_up(self._window)

    def display_form(self, issue: Issue) -> None:
        """As the model has filled it in. The trainee's own, if half written, is left alone."""
        self.displayed = dialog = self._blank(issue.form)
        dialog.set_trains({issue.handed_to: {}})
        dialog.choose_train(issue.handed_to)
        dialog.write(issue.values)
        dialog.show_problem(tr("The model Station Master has filled this in."))
        dialog.handed_over.connect(dialog.accept)
        self.form_laid.emit(dialog)

    def display_register(self, name: str) -> None:
        self.displayed = self._register(name)
        bring_up(self.displayed)

    def end_display(self) -> None:
        discard(self.displayed)
        self.displayed = None

    def close(self) -> None:
        self.end_display()
        for window in (self.register, self.book, self.dialog, *self.other_registers.values()):
            discard(window)
        self.register = self.book = self.dialog = None
        self.other_registers = {}

    def _blank(self, name: str) -> "FormDialog":
        from app.ui.forms.dialog import FormDialog

        controller, station, mode = self._controller, self._controller.station, self._controller.mode
        form, serial = find_form(name), str(self._office.next_serial(name))
        self._heading = form_heading(controller.shift.scene)
        base = self._heading | printed_speeds(name, station) | {"serial": serial}
        offered = choices(controller.sight)
        if not mode.helps:
            del offered["private_number"]  # it holds only the right one
        elif name in (INTACT, OPENING):
            offered["private_number"] = [str(controller.sight.next_number)]
        return FormDialog(
            form,
            self._suggestions(form),
            base,
            self._window,
            offered,
            signature(station),
            "at_once" if mode.fills else "on_request" if mode.helps else "never",
        )

    def _advised(self, name: str) -> dict[str, dict[str, str]]:
        """In a guided drill: the form as the guide means it, for each train, but unsigned."""
        fields = find_form(name).fields
        due = (each.command for each in self._controller.advice if self._controller.mode.fills)
        return {
            each.handed_to: {
                key: value
                for key, value in each.values.items()
                if key in fields and fields[key].kind != "signature"
            }
            for each in due
            if isinstance(each, Issue) and each.form == name
        }

    def _suggestions(self, form: Form) -> dict[str, dict[str, str]]:
        sight, journeys = self._controller.sight, self._controller.shift.railway.traffic.journeys
        if form.kept_at_station:
            trains = [each for each in sight.trains if each.stage != "expected"]
        else:
            trains = [
                each
                for each in sight.trains
                if each.here and each.stage != "stabled" and journeys[each.train].is_at_hand
            ]
        advised = self._advised(form.name)
        return {each.train: advised.get(each.train) or fill(sight, form.name, each) for each in trains}

    def _hand_over(self, train: str, values: dict[str, str], hand_signal: bool) -> None:
        dialog = self.dialog
        assert dialog is not None
        # The clock has run on since the heading was filled in for him.
        stale = {
            (f"{prefix}{name}", self._heading[name])
            for name in ("date", "time")
            for prefix in ("", "signed_")
        }
        values = dict(each for each in values.items() if each not in stale)
        if reason := self._controller.give(Issue(dialog.form.name, train or TO_THE_MAINTAINER, values)):
            dialog.show_problem(str(reason))
            return
        # The pointsman goes where the form says, as the loco pilot does.
        signals = self._controller.shift.railway.papers[-1].signals
        named = [each.id for each in signals if needs_hand_signal(each, self._controller.station)]
        for signal in named if hand_signal else ():
            self._controller.give(Call(Staff.POINTSMAN, Topic.HAND_SIGNAL, (signal,)))
        dialog.accept()

    def _refresh_dialog(self) -> None:
        if self.dialog and not self.dialog.isHidden():
            self.dialog.set_trains(self._suggestions(self.dialog.form))

    def _hear(self, log: list[e.Logged]) -> None:
        if any(isinstance(each.event, PAPERWORK) for each in log):
            for window in (self.register, self.book):
                if window:
                    window.refresh()
        for other in self.other_registers.values():
            if other.isVisible() and any(
                isinstance(each.event, (*PAPERWORK, e.Spoken, e.BellRung)) for each in log
            ):
                other.refresh()
