"""A register's window. It reads from the office, and writes only by giving the shift an `Enter`."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from datetime import datetime
from functools import partial

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QDialog, QHBoxLayout, QLabel, QMenu, QVBoxLayout, QWidget

from app.base.errors import BadInput
from app.base.text import Text, say, tr
from app.office.export import export_register
from app.office.office import Office
from app.office.records import EVERYTHING, Entry, Filter
from app.rules.register_list import REGISTERS, find_register
from app.shift.commands import Command, Enter
from app.ui.common import theme
from app.ui.common.saving import save_as
from app.ui.common.widgets import entry as menu_entry
from app.ui.common.widgets import menu_button, push_button
from app.ui.registers.dialog import EntryDialog, Suggest
from app.ui.registers.fields import EntryContext, coloured_label
from app.ui.registers.filters import FilterBar
from app.ui.registers.model import RegisterModel
from app.ui.registers.table import RegisterTable

FORMATS = {"csv": say("CSV"), "xlsx": say("Excel"), "pdf": say("PDF")}


class RegisterWindow(QDialog):
    other_wanted = Signal(str)

    def __init__(
        self,
        office: Office,
        register_name: str,
        give: Callable[[Command], Text | None] | None,
        suggest: Suggest,
        gear: Sequence[str],
        now: Callable[[], datetime],
        signature: str,
        parent: QWidget | None = None,
        items: Callable[[str], Sequence[str]] = lambda _: (),
        shift: int | None = None,
    ) -> None:
        """With no `give` it can only be read. With `shift` it holds that shift's entries alone."""
        super().__init__(parent, Qt.WindowType.Window)
        self._office, self._give, self._suggest = office, give, suggest
        self._register, self._shift = find_register(register_name), shift
        self._context = EntryContext(gear, now, signature, items)
        self._dialogs: dict[int | None, EntryDialog] = {}  # by serial number; None is the new entry
        self.setObjectName("register_window")
        self.setWindowTitle(str(self._register.title))

        self._model = RegisterModel(office, self._register, self)
        self.table = RegisterTable(self._model)
        self._filters = FilterBar(gear, now, bool(self._register.closed_by))
        self._count = coloured_label("count", theme.FAINT)
        self._message = coloured_label("message", theme.AMBER)
        self._amend = push_button(tr("Amend entry"), "amend_entry")
        self._close = push_button(tr("Close entry"), "close_entry")
        self._lay_out()

        self._model.unreadable.connect(self._message.setText)
        self._filters.changed.connect(self.refresh)
        self._amend.clicked.connect(self._amend_chosen)
        self._close.clicked.connect(self._close_chosen)
        self.table.activated.connect(self._amend_chosen)
        self.table.selectionModel().selectionChanged.connect(self._enable_buttons)
        self.resize(1300, 640)
        self.refresh()

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self.table.setFocus()  # or the button last used would be outlined, as if it were the one to press

    def refresh(self) -> None:
        """Reads the register again, keeping the selection, the place and whatever is half written."""
        chosen, place = self.table.chosen(), self.table.verticalScrollBar().value()
        wanted = self._filters.wanted()
        self._model.load(self._wanted())
        if chosen and not self.table.chosen():
            self.table.choose(chosen.serial)
            self.table.verticalScrollBar().setValue(place)
        if not self.table.chosen():
            self.table.selectRow(0)
        self._enable_buttons()
        if self._model.has_more:
            self._count.setText(tr("Entries: more than {count}", count=self._model.matching))
        elif self._model.matching:
            self._count.setText(tr("Entries: {count}", count=self._model.matching))
        else:
            self._count.setText(tr("No entries yet.") if wanted == EVERYTHING else tr("No entry matches."))
        try:
            for serial, dialog in self._dialogs.items():
                if serial is not None and (entry := self._office.entry(self._register.name, serial)):
                    dialog.follow(entry)
        except BadInput as error:
            self._message.setText(str(error))

    def new_entry(self, gear: str | None = None) -> EntryDialog:
        dialog = self._open(None, self._suggest)
        if gear:
            dialog.offer_subject(gear)
        return dialog

    def copy(self, other: "RegisterWindow") -> None:
        """Takes over another window's search, its choice and whatever is half written in it."""
        self._filters.copy(other._filters)
        if chosen := other.table.chosen():
            self.table.choose(chosen.serial)
        for dialog in list(other._dialogs.values()):
            entry = dialog.entry
            can_suggest = entry is None or self._is_in_the_log(entry)
            self._open(entry, self._suggest if can_suggest else None).copy(dialog)
            dialog.hide()

    def _wanted(self) -> Filter:
        return replace(self._filters.wanted(), shift=self._shift)

    def _lay_out(self) -> None:
        title = QLabel(str(self._register.title))
        title.setStyleSheet(f"font-size: {self.font().pixelSize() + 3}px; font-weight: 600")
        new = push_button(tr("New entry"), "new_entry")
        new.clicked.connect(self._new_blank_entry)
        top = QHBoxLayout()
        top.addWidget(title)
        top.addWidget(menu_button(tr("Other registers"), "other_registers", self._offer_others))
        top.addStretch()
        for each in (new, self._amend, self._close):
            top.addWidget(each)
            if self._give is None:
                each.hide()
        bottom = QHBoxLayout()
        self._count.setWordWrap(False)
        bottom.addWidget(self._count)
        bottom.addSpacing(12)
        bottom.addWidget(self._message, 1)
        bottom.addWidget(QLabel(tr("Export these entries:")))
        for format, name in FORMATS.items():
            export = push_button(str(name), f"export_{format}")
            export.clicked.connect(partial(self._export, format))
            bottom.addWidget(export)
        column = QVBoxLayout(self)
        column.setContentsMargins(8, 8, 8, 8)
        column.addLayout(top)
        column.addWidget(self._filters)
        column.addWidget(self.table, 1)
        column.addLayout(bottom)

    def _offer_others(self, menu: QMenu) -> None:
        for register in REGISTERS.values():
            if register is not self._register:
                menu_entry(menu, str(register.title), partial(self._turn_to, register.name))

    def _turn_to(self, name: str) -> None:
        self.hide()
        self.other_wanted.emit(name)

    def _enable_buttons(self) -> None:
        entry = self.table.chosen()
        self._amend.setEnabled(entry is not None)
        self._close.setEnabled(entry is not None and not entry.closed)

    def _new_blank_entry(self) -> None:
        self.new_entry()

    def _amend_chosen(self) -> None:
        self._open_chosen(closing=False)

    def _close_chosen(self) -> None:
        self._open_chosen(closing=True)

    def _open_chosen(self, closing: bool) -> None:
        self.refresh()
        if self._give and (entry := self.table.chosen()):
            self._open(entry, self._suggest if self._is_in_the_log(entry) else None).set_closing(closing)

    def _is_in_the_log(self, entry: Entry) -> bool:
        """The log tells of this shift only, and of each gear's latest failure."""
        gear = entry.subject
        if entry.shift != self._office.shift_on_duty:
            return False
        latest = self._office.entries(self._register.name, Filter(gear=gear), limit=1, newest_first=True)
        return not gear or latest[0].serial == entry.serial

    def _open(self, entry: Entry | None, suggest: Suggest | None) -> EntryDialog:
        serial = entry.serial if entry else None
        if serial not in self._dialogs:
            self._dialogs[serial] = EntryDialog(
                self._register, entry, self._context, self._write, suggest, self
            )
            self._dialogs[serial].finished.connect(partial(self._finished, serial))
            self._place(self._dialogs[serial])
        dialog = self._dialogs[serial]
        dialog.show()
        dialog.activateWindow()
        return dialog

    def _place(self, window: QWidget) -> None:
        """Qt's own place will do."""

    def _write(self, entry: Entry | None, values: Mapping[str, str]) -> Text | None:
        assert self._give is not None
        reference = self._office.reference(entry.serial) if entry else None
        return self._give(Enter(self._register.name, reference, values))

    def _finished(self, serial: int | None, result: int) -> None:
        dialog = self._dialogs.pop(serial)
        dialog.setObjectName("")
        dialog.deleteLater()
        if result != QDialog.DialogCode.Accepted:
            return
        self._message.clear()
        if serial is None:
            self._filters.clear()  # a new entry that a filter hid would seem to be lost
        self.refresh()
        if serial is None:
            self.table.selectRow(0)

    def _export(self, format: str) -> None:
        name = self._register.name
        write = partial(export_register, self._office, name, format, wanted=self._wanted())
        self._message.setText(save_as(self, tr("Export the register"), f"{name}.{format}", write))
