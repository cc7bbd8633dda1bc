"""A register, giving as much help as the mode allows."""

from collections.abc import Iterable
from functools import partial

from PySide6.QtWidgets import QAbstractButton, QPushButton, QWidget

from app.base.text import tr
from app.layout.buttons import CRANK_COUNTER
from app.layout.writing.entries import counters_of, is_reset
from app.office.office import Office
from app.office.records import Entry
from app.railway.faults import failable_gear
from app.rules.register_list import COUNTERS, CRANK_HANDLES, FAILURES, RESETS
from app.rules.registers import NOW, stamp
from app.shift.commands import Enter
from app.shift.paperwork import signature
from app.ui.common.controller import ShiftController
from app.ui.common.widgets import lay_over, set_flag
from app.ui.desk.stage import Stage
from app.ui.registers.dialog import EntryDialog, Suggest
from app.ui.registers.window import RegisterWindow


class DeskRegister(RegisterWindow):
    def __init__(self, controller: ShiftController, office: Office, name: str, parent: QWidget) -> None:
        self._controller, self._desk = controller, parent
        super().__init__(
            office,
            name,
            controller.give,
            self._from_the_log,
            _subjects(controller, name),
            lambda: controller.shift.time,
            signature(controller.station),
            parent,
            partial(_items, controller),
            controller.duty.own_books,
        )
        self.setProperty("place", "Register")  # what is kept under the name of the class covers the log
        controller.changed.connect(self._point_out)
        self._point_out()

    def setVisible(self, visible: bool) -> None:
        is_unmoved = self.property("laid") in (None, self.geometry())
        if visible and is_unmoved and not self.isVisible():
            self._place(self)
        super().setVisible(visible)

    def _place(self, window: QWidget) -> None:
        """Over the panel: an entry is copied from the clock, the telephone's log and the guide."""
        stage = next((each for each in self._desk.findChildren(Stage) if each.isVisible()), None)
        if stage:
            lay_over(window, stage, fill=window is self)

    def _point_out(self) -> None:
        """In a guided drill, the button for the entry that is due is amber."""
        advice, wanted = self._controller.advice, ""
        due = advice[0].command if advice and self._controller.mode.fills else None
        if isinstance(due, Enter) and due.register != self._register.name:
            wanted = "other_registers"
        elif isinstance(due, Enter) and due.entry is None:
            wanted = "new_entry"
        elif isinstance(due, Enter):
            wanted = "close_entry" if due.values.keys() & set(self._register.closed_by) else "amend_entry"
        for name in ("other_registers", "new_entry", "amend_entry", "close_entry"):
            if button := self.findChild(QAbstractButton, name):
                set_flag(button, "wanted", name == wanted)

    def new_entry(self, gear: str | None = None) -> EntryDialog:
        if not self._controller.mode.fills:
            return super().new_entry(gear)
        if self._register.subject is None:
            dialog = super().new_entry()
            if self._due():
                _fill_button(dialog).click()
            return dialog
        unentered = (each.values[self._register.subject] for each in self._due() if each.entry is None)
        gear = gear or next(unentered, None)
        dialog = super().new_entry(gear)
        if gear:
            _fill_button(dialog).click()
        return dialog

    def _due(self) -> list[Enter]:
        commands = (each.command for each in self._controller.advice)
        return [each for each in commands if isinstance(each, Enter) and each.register == self._register.name]

    def _from_the_log(self, subject: str) -> dict[str, str]:
        clerk, register = self._controller.duty.clerk, self._register
        subject = self._controller.shift.books.subject_of(register, subject)
        due = (
            each
            for each in self._due()
            if subject in (each.entry, each.values.get(register.subject or "", ""))
        )
        advised = {
            name: stamp(self._controller.shift.time) if text == NOW else text
            for each in due
            for name, text in each.values.items()
            if register.column(name).kind != "signature"
        }
        return advised | (clerk.suggestions(subject, clerk.neighbours) if register is FAILURES else {})

    def _open(self, entry: Entry | None, suggest: Suggest | None) -> EntryDialog:
        mode = self._controller.mode
        helps = mode.helps and (self._register.subject is not None or bool(self._due()))
        dialog = super()._open(entry, suggest if helps else None)
        _fill_button(dialog).setVisible(helps)
        if entry and mode.fills:
            _fill_button(dialog).click()
        return dialog


def _subjects(controller: ShiftController, register: str) -> list[str]:
    station = controller.station
    counters = [name for name in counters_of(station) if name != CRANK_COUNTER]
    resets = [name for name in counters if is_reset(name, station)]
    lists = {
        FAILURES.name: failable_gear(station),
        COUNTERS.name: [name for name in counters if name not in resets],
        RESETS.name: resets,
        CRANK_HANDLES.name: list(map(str, station.yard.crank_handles)),
    }
    return lists.get(register, [])


def _items(controller: ShiftController, column: str) -> list[str]:
    """All that could be written there, and not only what should be."""
    sight = controller.sight
    lists: dict[str, Iterable[str]] = {
        "trains": (each.train for each in sight.trains),
        "failures": failable_gear(controller.station),
        "blocks": controller.station.yard.lines,
        "cautions": (km for km, _ in sight.notes.restrictions.values()),
        "counters": (f"{name} {reading}" for name, reading in sight.panel.counters.items()),
    }
    return [tr("Nil"), *lists[column]] if column in lists else []


def _fill_button(dialog: EntryDialog) -> QPushButton:
    button = dialog.findChild(QPushButton, "fill")
    assert button is not None
    return button
