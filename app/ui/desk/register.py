"""The Signal Failure Register, giving as much help as the mode allows."""

from PySide6.QtWidgets import QPushButton, QWidget

from app.office.office import Office
from app.office.records import Entry
from app.railway.faults import failable_gear
from app.rules.registers import FAILURES
from app.shift.commands import Enter
from app.shift.paperwork import signature
from app.ui.desk.watch import Watch
from app.ui.registers.dialog import EntryDialog, Suggest
from app.ui.registers.window import RegisterWindow


class DeskRegister(RegisterWindow):
    def __init__(self, watch: Watch, office: Office, parent: QWidget) -> None:
        station = watch.station
        names = {str(name): each.name for name, each in station.yard.neighbours.items()}
        super().__init__(
            office,
            FAILURES.name,
            watch.give,
            lambda gear: watch.duty.clerk.suggestions(gear, names),
            failable_gear(station),
            lambda: watch.shift.time,
            signature(station),
            parent,
        )
        self._watch = watch

    def new_entry(self, gear: str | None = None) -> EntryDialog:
        if not self._watch.mode.fills:
            return super().new_entry(gear)
        due = (each.command for each in self._watch.advice)
        unentered = (each.values["gear"] for each in due if isinstance(each, Enter) and each.entry is None)
        gear = gear or next(unentered, None)
        dialog = super().new_entry(gear)
        if gear:
            _fill_button(dialog).click()
        return dialog

    def _open(self, entry: Entry | None, suggest: Suggest | None) -> EntryDialog:
        mode = self._watch.mode
        dialog = super()._open(entry, suggest if mode.helps else None)
        _fill_button(dialog).setVisible(mode.helps)
        if entry and mode.fills:
            _fill_button(dialog).click()
        return dialog


def _fill_button(dialog: EntryDialog) -> QPushButton:
    button = dialog.findChild(QPushButton, "fill")
    assert button is not None
    return button
